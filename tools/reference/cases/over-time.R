fluctuation_case <- function(name, table, columns, share, ...) {
  options <- list(...)
  case(name, "compare", table, columns, c(options, fluctuation = share), function(data) {
    losses <- losses_of(data, options)
    difference <- expected_comparison(data, options)$pairs[[1]]$score
    test <- fluctuation_test(losses[, 1] - losses[, 2], difference, share, rows_of(data, options))
    list(pairs = list(list(fluctuation = test)))
  })
}

nested_case <- function(small, large) {
  columns <- list(outcome = "y", forecasts = c("sharp", "noisy"))
  name <- paste("Clark and West's test of", large, "over", small)
  case(name, "compare", "means", columns, list(method = "robust", nested = small), function(data) {
    test <- clark_west_test(data$outcome, data$forecasts[[small]], data$forecasts[[large]])
    list(pairs = list(list(clarkWest = test)))
  })
}

sales <- list(outcome = "y", forecasts = c("ours", "theirs"), time = "week", weights = "price")

list(
  fluctuation_case("the fluctuation test, by a kernel", "positive", two_positive, 0.3, score = "qlike"),
  fluctuation_case("the fluctuation test, by cosines", "means", two_means, 0.5, method = "robust"),
  fluctuation_case("the fluctuation test, on a weighted panel", "stores", sales, 0.3),
  nested_case("noisy", "sharp"),
  nested_case("sharp", "noisy")
)

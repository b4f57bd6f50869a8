sales <- list(outcome = "y", forecasts = c("ours", "theirs"))
by_week <- list(time = "week")
by_price <- list(weights = "price")

quantiles_case <- function(name, alphas, more) {
  forecasts <- sapply(sales$forecasts, paste0, c("_low", "", "_high"), simplify = FALSE)
  columns <- c(list(outcome = "y", forecasts = forecasts), more)
  case(name, "compareQuantiles", "stores", columns, list(alphas = alphas), function(data) {
    compare_quantiles(data$outcome, data$forecasts, alphas, rows_of(data, list()))
  })
}

# Any columns will do as scores.
scores_case <- function(name, more) {
  columns <- c(list(scores = named(c("y", "ours", "theirs"))), more)
  case(name, "compareScores", "stores", columns, list(adjust = "holm", confidenceSet = TRUE), function(data) {
    rows <- rows_of(data, list())
    set <- rotation_set(do.call(cbind, data$scores), rows)
    c(holm_adjusted(compare_scores(data$scores, rows)), list(confidenceSet = set))
  })
}

list(
  compare_case("a panel with gaps", "stores", c(sales, by_week)),
  compare_case("weights on one series", "stores", c(sales, by_price), score = "expectile:0.4"),
  compare_case("a weighted panel, under Poisson deviance", "stores", c(sales, by_week, by_price), score = "poisson"),
  compare_case("a weighted panel, under the check loss", "stores", c(sales, by_week, by_price), score = "quantile:0.6"),
  quantiles_case("an interval and its median, on a weighted panel", c(0.1, 0.5, 0.9), c(by_week, by_price)),
  quantiles_case("levels of which one is too far out for a test of zero", c(0.02, 0.43, 0.87), list()),
  scores_case("scores of one's own", list()),
  scores_case("scores of one's own, on a weighted panel", c(by_week, by_price))
)

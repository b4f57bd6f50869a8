robust_case <- function(...) compare_case(..., method = "robust")

set_case <- function(name, columns, ...) {
  options <- list(method = "robust", ...)
  case(name, "confidenceSet", "means", columns, options, function(data) {
    rotation_set(losses_of(data, options), rows_of(data, options))
  })
}

cross_check <- function(data) {
  robust <- expected_comparison(data, list(method = "robust"))
  c(expected_comparison(data, list()), list(robust = robust[c("forecasts", "pairs")]))
}

value_options <- list(method = "robust", component = "mcb", value = 0.05)
against_value <- function(data) {
  tested <- robust_compare(data$outcome, data["forecast"], squared_error())$forecasts[[1]]$mcb
  test_value(tested, 0.05, tested$degreesOfFreedom, TRUE)
}

murphy_options <- list(method = "robust", thresholds = c(-1, -0.25, 0.3, 1))
bands <- function(data) murphy_diagram(data$outcome, data$forecasts, squared_error(), murphy_options$thresholds, TRUE)

list(
  robust_case("squared error, with Holm's adjustment", "means", three_means, adjust = "holm"),
  robust_case("fewer cosines than regressors", "means", two_means, cosines = 3, degree = 3, level = 0.9),
  robust_case("every cosine", "means", two_means, cosines = 159),
  robust_case("QLIKE, with a covariate", "positive", c(two_positive, with_hint), score = "qlike"),
  robust_case("a low quantile", "returns", two_vars, score = "quantile:0.05"),
  case("the cross-check", "compare", "means", two_means, list(crossCheck = TRUE), cross_check),
  case("MCB against a value", "testValue", "means", one_mean, value_options, against_value),
  case("the Murphy diagram", "murphyDiagram", "means", two_means, murphy_options, bands),
  set_case("the confidence set, with six cosines", three_means, cosines = 6),
  set_case("the confidence set, where a later test has a smaller p-value", five_means, score = "quantile:0.55")
)

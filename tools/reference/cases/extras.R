set_case <- function(name, columns, ...) {
  options <- list(...)
  case(name, "confidenceSet", "means", columns, options, function(data) {
    bootstrap_set(losses_of(data, options), options$blockLength)
  })
}

murphy_case <- function(score) {
  options <- list(score = score, thresholds = c(-1, -0.25, 0.3, 1), level = 0.9)
  case(paste("the Murphy diagram of", score), "murphyDiagram", "means", two_means, options, function(data) {
    murphy_diagram(data$outcome, data$forecasts, score_named(score), options$thresholds, level = 0.9)
  })
}

list(
  set_case("the confidence set, with long blocks", three_means, blockLength = 10),
  set_case("the confidence set, where a later test has a smaller p-value", five_means, score = "quantile:0.55"),
  murphy_case("squared-error"),
  murphy_case("quantile:0.3"),
  murphy_case("expectile:0.8"),
  case("the isotonic decomposition", "isotonicDecomposition", "means", one_mean, list(), function(data) {
    isotonic_decomposition(data$forecast, data$outcome)
  })
)

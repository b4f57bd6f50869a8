value_case <- function(method, key, value) {
  options <- list(method = method, component = key, value = value)
  case(paste(key, "against a value,", method), "testValue", "means", one_mean, options, function(data) {
    tested <- assess(data$forecast, data$outcome, squared_error(), method = method)$result[[key]]
    test_value(tested, value, length(data$outcome) - 1, method == "refined")
  })
}

combination_case <- function(weights) {
  name <- paste("the combination", toString(weights))
  case(name, "testCombination", "means", two_means, list(weights = weights), function(data) {
    fits <- lapply(data$forecasts, assess, data$outcome, squared_error())
    test_combination(fits[[1]], fits[[2]], weights)
  })
}

two_poor_means <- list(outcome = "y", forecasts = c("biased", "noisy"))

list(
  compare_case("squared error, with Holm's adjustment", "means", three_means, adjust = "holm"),
  compare_case("refined, with a baseline", "means", three_means, method = "refined", level = 0.9, baseline = "sharp"),
  compare_case("a covariate, not standardized", "means", c(two_means, with_hint), standardize = FALSE),
  compare_case("a cubic recalibration", "means", two_means, degree = 3),
  compare_case("cross-calibration", "means", two_poor_means, crossCalibration = TRUE),
  compare_case("Bartlett's kernel", "means", two_means, kernel = "bartlett"),
  compare_case("Parzen's kernel at a given bandwidth", "means", two_means, kernel = "parzen", bandwidth = 12),
  compare_case("an expectile", "means", two_means, score = "expectile:0.6"),
  compare_case("log loss", "means", list(outcome = "up", forecasts = c("chance", "guess")), score = "log-loss"),
  compare_case("QLIKE, with a covariate", "positive", c(two_positive, with_hint), score = "qlike"),
  compare_case("unnormalized QLIKE", "positive", two_positive, score = "qlike-unnormalized"),
  compare_case("Poisson deviance", "positive", modifyList(two_positive, list(outcome = "count")), score = "poisson"),
  compare_case("a Bregman score of one's own", "positive", two_positive, score = "cubic"),
  compare_case("a low quantile", "returns", two_vars, score = "quantile:0.05"),
  compare_case("a low quantile, refined", "returns", two_vars, score = "quantile:0.05", method = "refined"),
  compare_case("a quantile whose density's bandwidth is halved", "means", two_means, score = "quantile:0.02"),
  compare_case("past hits", "returns", two_vars, score = "quantile:0.05", hitLags = 1),
  compare_case("a high quantile, with a covariate", "positive", c(two_positive, with_hint), score = "quantile:0.63"),
  compare_case("a GPL score of one's own", "positive", two_positive, score = "log-quantile:0.47", method = "refined"),
  value_case("standard", "mcb", 0.05),
  value_case("refined", "dsc", 0.1),
  combination_case(c(2, 0, -1, 0)),
  combination_case(c(0, 1, -3, 0))
)

backtest_case <- function(name, columns, ...) {
  options <- list(...)
  case(name, "backtest", "returns", columns, options, function(data) {
    instruments <- do.call(cbind, as.list(data$instruments))
    do.call(backtest, c(list(data$outcome, data$forecasts, instruments = instruments), options))
  })
}

instrumented <- c(two_vars, list(instruments = named("hint")))

list(
  backtest_case("every test of VaR", two_vars, alpha = 0.05),
  backtest_case("estimated covariances", two_vars, alpha = 0.05, covariance = "hac"),
  backtest_case("too many hits, two lags and an instrument", instrumented, alpha = 0.03, lags = 2)
)

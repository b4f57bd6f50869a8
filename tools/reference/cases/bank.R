one_var <- list(outcome = "y", forecasts = "flat")
with_shortfalls <- c(two_vars, list(shortfalls = list(tracking = "tracking_es", flat = "flat_es")))

regulatory <- function(data) {
  y <- data$outcome
  models <- Map(function(x, e) list(x = x, e = e), data$forecasts, data$shortfalls)
  describe <- function(model) {
    hit <- y <= model$x
    shortfall <- shortfall_tests(model$x, model$e, y, 0.05)
    list(lastYear = last_year(hit, 0.05), duration = duration_test(hit), shortfall = shortfall)
  }
  scores <- lapply(models, function(model) fz0(model$x, model$e, y, 0.05))
  list(forecasts = each_named(models, describe), pairs = compare_scores(scores)$pairs)
}

decomposed <- function(data) {
  rows <- panel(seq_along(data$outcome))
  fits <- Map(function(x, e) shortfall_assess(x, e, data$outcome, 0.05, rows), data$forecasts, data$shortfalls)
  result <- robust_result(fits, rows, 0.95)
  list(forecasts = each_named(fits, function(f) list(shortfall = c(f$result, result["unc"]))), pairs = result$pairs)
}

ranked <- function(data) {
  list(forecasts = each_named(data$forecasts, function(x) simulated_backtests(data$outcome <= x, x, 0.05)))
}

list(
  case("the last year, durations and shortfall", "backtest", "returns", with_shortfalls, list(alpha = 0.05), regulatory),
  case("the parts of FZ0", "backtest", "returns", with_shortfalls, list(alpha = 0.05), decomposed),
  case("simulated p-values", "backtest", "returns", one_var, list(alpha = 0.05, simulations = 2000), ranked)
)

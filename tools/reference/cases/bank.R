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

ranked <- function(data) {
  list(forecasts = each_named(data$forecasts, function(x) simulated_backtests(data$outcome <= x, x, 0.05)))
}

list(
  case("the last year, durations and shortfall", "backtest", "returns", with_shortfalls, list(alpha = 0.05), regulatory),
  case("simulated p-values", "backtest", "returns", one_var, list(alpha = 0.05, simulations = 2000), ranked)
)

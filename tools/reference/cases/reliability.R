band_case <- function(name, table, outcome, forecast, functional = "mean", alpha = 0.5) {
  options <- list(score = if (functional == "mean") "squared-error" else paste0(functional, ":", alpha))
  columns <- list(outcome = outcome, forecasts = forecast)
  case(paste("the reliability band of", name), "reliabilityBands", table, columns, options, function(data) {
    list(list(points = reliability_band(data$forecasts[[1]], data$outcome, functional, alpha)))
  })
}

list(
  band_case("a mean", "means", "y", "noisy"),
  band_case("a mean, with larger neighbourhoods", "returns", "hint", "flat"),
  band_case("a forecast with ties", "positive", "y", "count"),
  band_case("a probability", "means", "up", "chance"),
  band_case("an expectile", "means", "y", "biased", "expectile", 0.8),
  band_case("a low quantile", "returns", "y", "tracking", "quantile", 0.05),
  band_case("a high quantile", "means", "hint", "biased", "quantile", 0.75)
)

# Giacomini and Rossi (2010): are two forecasts equally good at every date? `d` is the difference in score, and
# `difference` its test. Noise is studentized as the data were: by cosines, or else by its true variance.
fluctuation_test <- function(d, difference, share, rows = panel(seq_along(d)), draws = 10000) {
  window_means <- function(u) {
    m <- round(share * length(u))
    diff(c(0, cumsum(u)), lag = m) / m
  }
  statistic <- function(u, error) max(abs(window_means(u))) * sqrt(round(share * length(u)) / length(u)) / error
  by_time <- drop(rows$totals(d)) + difference$estimate
  observed <- statistic(by_time, difference$standardError)

  nu <- difference$degreesOfFreedom
  noise <- matrix(rnorm(min(rows$times, 500) * draws), ncol = draws)
  variances <- if (is.null(nu)) rep(1, draws) else colMeans(cosine_averages(noise, nu)^2)
  drawn <- sapply(1:draws, function(b) statistic(noise[, b], sqrt(variances[b] / nrow(noise))))
  # The extreme window's own mean is weighted, as the whole one is.
  start <- which.max(abs(window_means(by_time)))
  inside <- rows$at >= start & rows$at < start + round(share * rows$times)
  list(
    statistic = observed,
    pValue = simulated(mean(drawn >= observed), draws),
    window = round(share * rows$times),
    extreme = list(
      firstRow = min(which(inside)) - 1,
      lastRow = max(which(inside)) - 1,
      difference = weighted.mean(d[inside], rows$w[inside])
    )
  )
}

# Clark and West (2007), one-sided, under "robust": does the large model beat the small one that it nests?
clark_west_test <- function(y, small, large, rows = panel(seq_along(y))) {
  adjusted <- cosine_estimate(2 * (y - small) * (large - small), rows)
  statistic <- adjusted$estimate / adjusted$standardError
  list(statistic = statistic, pValue = pt(statistic, adjusted$degreesOfFreedom, lower.tail = FALSE))
}

# The weighted interval score (Bracher, Ray, Gneiting and Reich 2021): twice the check loss, averaged over the levels.

# Each forecast is a matrix, with a column for each of the rising `alphas`.
compare_quantiles <- function(y, forecasts, alphas, rows = panel(seq_along(y)), level = 0.95) {
  parts <- lapply(forecasts, function(X) {
    lapply(seq_along(alphas), function(l) robust_part(X[, l], y, quantile_score(alphas[l]), rows))
  })
  fits <- lapply(parts, robust_assess, rows, level, factor = 2)
  if (isTRUE(all.equal(alphas, 1 - rev(alphas)))) {
    for (name in names(fits)) {
      fits[[name]]$result <- c(fits[[name]]$result, interval_parts(forecasts[[name]], y, alphas, rows))
    }
  }
  mean_of <- function(u) list(estimate = rows$average(u))
  at_level <- function(l) {
    describe <- function(part) {
      with(part[[l]], list(coverage = coverage, score = mean_of(a), mcb = mean_of(a - c), dsc = mean_of(e - c)))
    }
    list(alpha = alphas[l], forecasts = each_named(parts, describe))
  }
  c(robust_result(fits, rows, level), list(quantiles = lapply(seq_along(alphas), at_level)))
}

# The score of symmetric levels as the width of their intervals and the misses on either side. The median counts as
# half an interval.
interval_parts <- function(X, y, alphas, rows) {
  m <- length(alphas)
  low <- which(alphas <= 0.5)
  lower <- X[, low, drop = FALSE]
  upper <- X[, m + 1 - low, drop = FALSE]
  total <- function(U) 2 / m * sum(ifelse(alphas[low] == 0.5, 0.5, 1) * rows$average(U))
  list(
    dispersion = total(sweep(upper - lower, 2, alphas[low], `*`)),
    overprediction = total(pmax(lower - y, 0)),
    underprediction = total(pmax(y - upper, 0))
  )
}

# Backtests of Expected Shortfall. The return y, the VaR x and the shortfall e are in the lower tail: e <= x and e < 0.

# The joint score of VaR and Expected Shortfall (Patton, Ziegel and Chen 2019).
fz0 <- function(x, e, y, alpha) -(y <= x) * (x - y) / (alpha * e) + x / e + log(-e) - 1

# Acerbi and Szekely (2014), against normal returns and Student's t with 3 degrees of freedom.
z2_test <- function(x, e, y, alpha, draws = 10000) {
  statistic <- function(x, e, y) 1 - mean((y <= x) * y / e) / alpha
  lower_tail <- function(draw, quantile) {
    shortfall <- integrate(quantile, 0, alpha, rel.tol = 1e-9)$value / alpha
    drawn <- replicate(draws, statistic(quantile(alpha), shortfall, draw(length(y))))
    simulated(mean(drawn <= statistic(x, e, y)), draws)
  }
  list(
    statistic = statistic(x, e, y),
    pValueNormal = lower_tail(rnorm, qnorm),
    pValueStudent = lower_tail(function(n) rt(n, 3), function(p) qt(p, 3))
  )
}

# McNeil and Frey (2000): on the days of hits, is the return below the shortfall on average?
residual_test <- function(x, e, y, draws = 10000) {
  residuals <- (y - e)[y <= x]
  statistic <- function(r) sqrt(length(r)) * mean(r) / sd(r)
  drawn <- replicate(draws, statistic(sample(residuals - mean(residuals), replace = TRUE)))
  list(statistic = statistic(residuals), pValue = simulated(mean(drawn <= statistic(residuals)), draws))
}

# Nolde and Ziegel (2017): do both identification functions have mean zero?
calibration_test <- function(x, e, y, alpha) {
  V <- cbind(alpha - (y <= x), e - x + (y <= x) * (x - y) / alpha)
  wald_test(colMeans(V), crossprod(V) / length(y)^2)
}

shortfall_tests <- function(x, e, y, alpha) {
  list(
    z2 = z2_test(x, e, y, alpha),
    residuals = residual_test(x, e, y),
    calibration = calibration_test(x, e, y, alpha),
    score = list(estimate = mean(fz0(x, e, y, alpha)))
  )
}

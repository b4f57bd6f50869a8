# Giacomini and White (2006): does the difference in score `d` depend on the columns of Z? Both tests are the robust
# tests of zero of a least-squares fit: against the best constant, and against zero.
depends_on <- function(d, Z, rows = panel(seq_along(d))) {
  Z <- as.matrix(Z)
  part <- robust_part(Z[, 1], d, squared_error(), rows, Z[, -1, drop = FALSE])
  test <- function(worse, columns) {
    robust_zero_test(rows$average(worse - part$c), part$whitened[, columns, drop = FALSE], part$slow, rows)$pValue
  }
  coefficients <- unname(lm.wfit(cbind(1, Z), d, rows$w)$coefficients)
  list(n = length(d), coefficients = coefficients, pValue = test(part$e, -1), pValueJoint = test(d^2, TRUE))
}

# One over the Bayes factor of the t test (Goenen, Johnson, Lu and Westfall 2005), here as a ratio of two t densities.
anytime_p <- function(d, rows = panel(seq_along(d))) {
  tested <- cosine_estimate(d, rows)
  t <- tested$estimate / tested$standardError
  spread <- sqrt(1 + rows$times / 10)
  min(1, dt(t, tested$degreesOfFreedom) / (dt(t / spread, tested$degreesOfFreedom) / spread))
}

# Hall's (1992) interval for the mean of a skewed series, with three cosines and the skewness of circular block sums.
skewed_interval <- function(d, level = 0.95) {
  block <- max(1, floor(length(d) / 25 + 0.5))
  sums <- stats::filter(d - mean(d), rep(1, block), circular = TRUE)
  skewness <- mean(sums^3) / mean(sums^2)^1.5 * sqrt(block / length(d))
  g <- function(t) t + skewness * t^2 / 3 + skewness^2 * t^3 / 27 + skewness / 6
  inverse <- function(value) uniroot(function(t) g(t) - value, c(-1e3, 1e3), tol = 1e-13)$root
  error <- cosine_estimate(d, panel(seq_along(d), fixed = 3))$standardError
  mean(d) - error * sapply(c(1, -1) * qt((1 + level) / 2, 3), inverse)
}

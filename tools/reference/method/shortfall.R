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

# VaR and ES recalibrated together under FZ0, by turns, as upper tails of the loss. A and B are the two bases.
joint_fit <- function(loss, A, B, alpha, V, E) {
  proxy <- function(V) V + pmax(loss - V, 0) / alpha
  total <- function() mean(proxy(V) / E + log(E))
  repeat {
    before <- total()
    V <- drop(A %*% check_loss_fit(A, loss, 1 - alpha, 1 / E))
    E <- drop(B %*% newton(B, proxy(V), qlike(function(x, y) y / x + log(x)), qr.solve(B, E)))
    if (before - total() < 1e-13) return(list(V = V, E = E, Z = proxy(V), total = total()))
  }
}

# One model's decomposition of FZ0, in the form of robust_assess(). The tests of zero have a block for each fit.
shortfall_assess <- function(x, e, y, alpha, rows) {
  n <- length(y)
  basis <- function(x) cbind(1, x) %*% solve(chol(crossprod(cbind(1, x)) / n))
  A <- basis(-x)
  B <- basis(-e)
  v <- rep(lower_quantile(-y, 1 - alpha), n)
  constant <- v + mean(pmax(-y - v, 0)) / alpha
  fits <- list(joint_fit(-y, A, B, alpha, -x, -e), joint_fit(-y, A, B, alpha, v, constant))
  f <- fits[[which.min(sapply(fits, `[[`, "total"))]]
  shape <- local_shape(A, -y, quantile_score(1 - alpha), f$V)
  block <- function(W, gradient, curvature) rows$cosines(gradient * W) %*% solve(chol(crossprod(W, curvature * W) / n))
  part <- list(
    a = fz0(x, e, y, alpha), c = fz0(-f$V, -f$E, y, alpha), e = fz0(-v, -constant, y, alpha),
    whitened = cbind(
      block(A, shape$gradient / (alpha * f$E), shape$curvature / (alpha * f$E)),
      block(B, (f$E - f$Z) / f$E^2, 1 / f$E^2)
    ),
    slow = drop(rows$cosines(A[, 2])^2 + rows$cosines(B[, 2])^2) / (2 * n)
  )
  tested <- function(u, columns) {
    p_zero <- robust_zero_test(mean(u), part$whitened[, columns], part$slow, rows)$pValue
    component(cosine_estimate(u, rows, 0.95), p_zero, TRUE, 0.95)
  }
  c(part, list(result = list(mcb = tested(part$a - part$c, 1:4), dsc = tested(part$e - part$c, c(2, 4)))))
}

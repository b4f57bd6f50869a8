# P(sum(lambda * chi2_1) > q). The moment generating function is inverted along a ray from its saddle point, which
# keeps 13 digits in the far tail, where Imhof's integral along the real axis fails.
quadratic_form_tail <- function(q, lambda) {
  if (q <= 0) return(1)
  q <- q / max(lambda)
  lambda <- lambda[lambda > 1e-12 * max(lambda)] / max(lambda)
  if (length(lambda) == 1) return(pchisq(q, 1, lower.tail = FALSE))

  log_integrand <- function(s) -0.5 * colSums(log(1 - 2 * outer(lambda, s))) - s * q - log(s)
  slope <- function(s) sum(lambda / (1 - 2 * lambda * s)) - q - 1 / s
  saddle <- uniroot(slope, c(1e-12, 0.5 - 1e-14), tol = 1e-14)$root
  width <- 1 / sqrt(sum(2 * lambda^2 / (1 - 2 * lambda * saddle)^2) + 1 / saddle^2)

  # The trapezoidal rule, in the logarithm of the distance along the ray.
  step <- 0.05
  distance <- width * exp(seq(-36, 40, by = step))
  ray <- exp(1i * 3 * pi / 8)
  peak <- log_integrand(saddle)
  exp(peak) * sum(Im(exp(log_integrand(saddle + distance * ray) - peak) * ray) * distance) * step / pi
}

chi_squared_test <- function(statistic, df) {
  list(statistic = statistic, pValue = pchisq(statistic, df, lower.tail = FALSE))
}

wald_test <- function(gap, covariance) chi_squared_test(drop(gap %*% solve(covariance, gap)), length(gap))

# The two-sided t test of an estimate against zero, with its interval.
t_estimate <- function(estimate, error, df, level) {
  list(
    estimate = estimate,
    standardError = error,
    interval = estimate + c(-1, 1) * qt((1 + level) / 2, df) * error,
    pValue = 2 * pt(-abs(estimate / error), df)
  )
}

# A probability from random draws. SDI draws other numbers, so the tests allow for the simulation error of both.
simulated <- function(share, draws) list(simulated = share, draws = draws)

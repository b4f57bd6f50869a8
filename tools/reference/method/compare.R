# The methods "standard" (Dimitriadis and Puke) and "refined". In each row, a is the score of the forecast, c that of
# its recalibration and e that of the best constant. MCB is the mean of a - c, and DSC the mean of e - c.

# One forecast: its three series, and its result. `Z` holds further regressors; `...` goes to kernel_estimator.
assess <- function(x, y, score, Z = NULL, standardize = TRUE, method = "standard", level = 0.95, ...) {
  n <- length(y)
  raw <- cbind(1, x, Z)
  k <- ncol(raw)
  to_standard <- diag(k)
  if (standardize) for (j in 2:k) to_standard[c(1, j), j] <- c(-mean(raw[, j]), 1) / sd(raw[, j])
  W <- raw %*% to_standard
  unchanged <- solve(to_standard, c(0, 1, rep(0, k - 2)))
  constant <- best_constant(y, score)
  theta <- fit_score(W, y, score, list(unchanged, c(constant, rep(0, k - 1))))
  fitted <- drop(W %*% theta)
  a <- score$loss(x, y)
  c <- score$loss(fitted, y)
  e <- score$loss(constant, y)
  shifted <- score$loss(x + best_shift(x, y, score), y)

  shape <- local_shape(W, y, score, fitted)
  hessian <- crossprod(W, shape$curvature * W) / n
  inverse <- solve(hessian)
  Pi <- kernel_estimator(shape$gradient * W, ...)$covariance(shape$gradient * W)
  V <- inverse %*% Pi %*% inverse / n
  mincer_zarnowitz <- wald_test(theta - unchanged, V)
  if (score$kind == "quantile" && method == "standard") {
    p_mcb <- mincer_zarnowitz$pValue
    p_dsc <- wald_test(theta[-1], V[-1, -1, drop = FALSE])$pValue
  } else {
    slopes_only <- inverse
    slopes_only[1, 1] <- inverse[1, 1] - 1 / hessian[1, 1]
    p_mcb <- quadratic_form_tail(2 * sum(a - c), Re(eigen(inverse %*% Pi)$values))
    p_dsc <- quadratic_form_tail(2 * sum(e - c), Re(eigen(slopes_only %*% Pi)$values))
  }

  estimator <- kernel_estimator(cbind(a, c, e), ...)
  series <- cbind(a, a - c, e - c, a - shifted, shifted - c, c)
  errors <- estimator$errors(series)
  estimate <- function(j) t_estimate(mean(series[, j]), errors[j], n - 1, level)
  list(a = a, c = c, e = e, result = list(
    coefficients = drop(to_standard %*% theta),
    score = without(estimate(1), "pValue"),
    mcb = component(estimate(2), p_mcb, method == "refined", level),
    dsc = component(estimate(3), p_dsc, method == "refined", level),
    unconditionalMcb = estimate(4)[1:2],
    conditionalMcb = estimate(5)[1:2],
    recalibratedScore = estimate(6)[1:2],
    mincerZarnowitz = mincer_zarnowitz,
    bandwidth = estimator$bandwidth
  ))
}

pair_estimator <- function(f, g, ...) kernel_estimator(cbind(f$a, f$c, g$a, g$c, f$e), ...)

# Two assessed forecasts, first minus second.
compare_pair <- function(f, g, method = "standard", level = 0.95, ...) {
  estimator <- pair_estimator(f, g, ...)
  test <- function(u, estimate = mean(u)) t_estimate(estimate, estimator$errors(u), length(u) - 1, level)
  components <- function(u, v, key) {
    difference <- test(u - v)
    roots <- sqrt(c(mean(u), mean(v)))
    interior <- if (method == "standard") difference else test(u / roots[1] / 2 - v / roots[2] / 2, -diff(roots))
    component_difference(difference, interior$pValue, c(f$result[[key]]$pValue, g$result[[key]]$pValue), level)
  }
  list(
    score = test(f$a - g$a),
    mcb = components(f$a - f$c, g$a - g$c, "mcb"),
    dsc = components(f$e - f$c, g$e - g$c, "dsc"),
    bandwidth = estimator$bandwidth
  )
}

# `forecasts` is a named list. The options have the names that they have in SDI.
compare <- function(y, forecasts, score, covariates = NULL, method = "standard", level = 0.95, degree = 1,
                    standardize = TRUE, crossCalibration = FALSE, hitLags = 0, baseline = NULL, ...) {
  rows <- (hitLags + 1):length(y)
  fits <- sapply(names(forecasts), simplify = FALSE, function(name) {
    x <- forecasts[[name]]
    rivals <- if (crossCalibration) do.call(cbind, without(forecasts, name))
    past_hits <- if (hitLags > 0) embed(as.numeric(y <= x), hitLags + 1)[, -1]
    others <- cbind(cbind(covariates, rivals)[rows, ], past_hits)
    assess(x[rows], y[rows], score, further_regressors(x[rows], degree, others), standardize, method, level, ...)
  })
  # Under cross-calibration all forecasts have the same regressors, so a difference in DSC is only rounding.
  pair <- function(f, g) without(compare_pair(f, g, method, level, ...), if (crossCalibration) "dsc")
  list(
    n = length(rows),
    unc = list(estimate = mean(fits[[1]]$e)),
    forecasts = each_named(fits, function(f) f$result),
    pairs = each_pair(fits, pair, baseline)
  )
}

# A component against a value above zero. `tested` is its result, and `df` the degrees of freedom of its t test.
test_value <- function(tested, value, df, on_roots) {
  root <- sqrt(tested$estimate)
  gap <- if (on_roots) (root - sqrt(value)) * 2 * root else tested$estimate - value
  modifyList(tested, list(pValue = 2 * pt(-abs(gap / tested$standardError), df)))
}

# A sum of MCB1, DSC1, MCB2 and DSC2 with weights of both signs, under "standard".
test_combination <- function(f, g, weights, level = 0.95) {
  u <- drop(cbind(f$a - f$c, f$e - f$c, g$a - g$c, g$e - g$c) %*% weights)
  sum <- t_estimate(mean(u), pair_estimator(f, g)$errors(u), length(u) - 1, level)
  p_zeros <- c(f$result$mcb$pValue, f$result$dsc$pValue, g$result$mcb$pValue, g$result$dsc$pValue)
  component_difference(sum, sum$pValue, p_zeros[weights != 0], level)
}

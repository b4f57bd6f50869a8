# The method "robust": the statistics of "refined", with cosine averages for their variances. `rows` is a panel().

# One forecast of one target: its score series, and what its tests of zero need. With fewer than five points expected
# in a quantile's tail there are no such tests.
robust_part <- function(x, y, score, rows, Z = NULL) {
  w <- rows$w
  raw <- cbind(1, x, Z)
  W <- raw %*% solve(chol(crossprod(raw, w * raw) / rows$times))
  constant <- best_constant(y, score, w)
  starts <- lapply(list(x, 0 * y + constant), qr.solve, a = W)
  fitted <- drop(W %*% fit_score(W, y, score, starts, w))
  part <- list(
    a = score$loss(x, y),
    c = score$loss(fitted, y),
    e = score$loss(constant, y),
    shifted = score$loss(x + best_shift(x, y, score, w), y),
    coefficients = unname(qr.solve(raw, fitted)),
    coverage = rows$average(y <= x)
  )
  if (score$kind == "quantile" && length(y) * min(score$alpha, 1 - score$alpha) < 5 - 1e-9) return(part)

  shape <- local_shape(W, y, score, fitted, w)
  root <- chol(crossprod(W, w * shape$curvature * W) / rows$times)
  c(part, list(
    whitened = rows$cosines(shape$gradient * W) %*% solve(root),
    slow = rowSums(rows$cosines(W[, -1])^2) / rows$times,
    gap = drop(root %*% crossprod(W, w * (fitted - x))) / rows$times
  ))
}

# The ratio test of a component `gain`. The fit takes some slow noise out of the gradient, the more so the slower the
# regressors are, and the factor on Pi puts it back.
robust_zero_test <- function(gain, whitened, slow, rows) {
  nu <- rows$count(rowSums(whitened^2))
  Pi <- crossprod(whitened[1:nu, , drop = FALSE]) / nu * (1 + 4 * sum(slow[1:nu]) / nu)
  d <- sum(diag(Pi))^2 / sum(Pi^2)
  list(pValue = pf(2 * rows$times * gain / sum(diag(Pi)), d, d * nu, lower.tail = FALSE), nu = nu, Pi = Pi)
}

# One forecast from its parts: a single one, or one for each level of a set of quantiles, whose score has `factor` 2.
robust_assess <- function(parts, rows, level, factor = 1) {
  over_levels <- function(items, key) rowMeans(sapply(items, `[[`, key))
  a <- factor * over_levels(parts, "a")
  c <- factor * over_levels(parts, "c")
  e <- factor * over_levels(parts, "e")

  tested <- Filter(function(part) !is.null(part$whitened), parts)
  zero_test <- function(worse, columns) {
    gain <- sum(sapply(tested, function(part) rows$average(part[[worse]] - part$c)))
    whitened <- do.call(cbind, lapply(tested, function(part) part$whitened[, columns, drop = FALSE]))
    robust_zero_test(gain, whitened, over_levels(tested, "slow"), rows)
  }
  mcb <- zero_test("a", TRUE)
  dsc <- zero_test("e", -1)
  estimate <- function(u) cosine_estimate(u, rows, level)
  result <- list(
    score = without(estimate(a), "pValue"),
    mcb = component(estimate(a - c), mcb$pValue, TRUE, level),
    dsc = component(estimate(e - c), dsc$pValue, TRUE, level)
  )
  if (length(parts) == 1) {
    part <- parts[[1]]
    untested <- function(u) without(estimate(u), c("interval", "pValue"))
    result <- c(result, list(
      coefficients = part$coefficients,
      unconditionalMcb = untested(a - part$shifted),
      conditionalMcb = untested(part$shifted - c),
      recalibratedScore = untested(c),
      mincerZarnowitz = hotelling_test(rows$times * drop(part$gap %*% solve(mcb$Pi, part$gap)), ncol(mcb$Pi), mcb$nu)
    ))
  }
  list(a = a, c = c, e = e, result = result)
}

# A Wald statistic of k restrictions, whose covariance came from nu cosines.
hotelling_test <- function(statistic, k, nu) {
  if (k > nu) return(list(statistic = NA, pValue = NA))
  list(statistic = statistic, pValue = pf(statistic * (nu - k + 1) / (nu * k), k, nu - k + 1, lower.tail = FALSE))
}

# The range of a^2 - b^2 over the confidence ellipse of the two roots. The columns of U are their series.
root_interval <- function(roots, U, nu, rows, level) {
  spread <- eigen(crossprod(rows$cosines(U)[1:nu, ]) / (nu * rows$times), symmetric = TRUE)
  angle <- seq(0, 2 * pi, length.out = 200001)
  circle <- qt((1 + level) / 2, nu) * rbind(cos(angle), sin(angle))
  edge <- pmax(roots + spread$vectors %*% (sqrt(pmax(spread$values, 0)) * circle), 0)
  range(edge[1, ]^2 - edge[2, ]^2)
}

robust_pair <- function(f, g, rows, level) {
  components <- function(u, v, key) {
    roots <- sqrt(c(rows$average(u), rows$average(v)))
    U <- cbind(u / roots[1], v / roots[2]) / 2
    interior <- cosine_estimate(U[, 1] - U[, 2], rows, level, -diff(roots))
    difference <- cosine_estimate(u - v, rows, level)
    difference$interval <- root_interval(roots, U, interior$degreesOfFreedom, rows, level)
    p_zeros <- c(f$result[[key]]$pValue, g$result[[key]]$pValue)
    component_difference(difference, interior$pValue, p_zeros, level)
  }
  list(
    score = cosine_estimate(f$a - g$a, rows, level),
    mcb = components(f$a - f$c, g$a - g$c, "mcb"),
    dsc = components(f$e - f$c, g$e - g$c, "dsc")
  )
}

robust_result <- function(fits, rows, level, baseline = NULL) {
  list(
    n = length(rows$w),
    unc = without(cosine_estimate(fits[[1]]$e, rows), c("interval", "pValue")),
    forecasts = each_named(fits, function(f) f$result),
    pairs = each_pair(fits, function(f, g) robust_pair(f, g, rows, level), baseline)
  )
}

robust_compare <- function(y, forecasts, score, rows = panel(seq_along(y)), covariates = NULL, level = 0.95,
                           degree = 1, baseline = NULL) {
  fits <- lapply(forecasts, function(x) {
    robust_assess(list(robust_part(x, y, score, rows, further_regressors(x, degree, covariates))), rows, level)
  })
  robust_result(fits, rows, level, baseline)
}

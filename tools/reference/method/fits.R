# Minimizing a score: the recalibration, the best constant and the best shift. `w` are the rows' weights.

# Damped Newton steps inside the score's domain, on the expected Hessian where the true one is not positive definite.
newton <- function(W, y, score, theta, w = 1, offset = 0) {
  objective <- function(b) {
    x <- offset + W %*% b
    if (min(x) <= score$domain[1] || max(x) >= score$domain[2]) Inf else mean(w * score$loss(x, y))
  }
  for (iteration in 1:200) {
    x <- offset + drop(W %*% theta)
    gradient <- colMeans(w * score$d1(x, y) * W)
    hessian <- crossprod(W, w * score$d2(x, y) * W) / length(y)
    if (min(eigen(hessian, TRUE, TRUE)$values) <= 0) hessian <- crossprod(W, w * score$d2(x, x) * W) / length(y)
    step <- solve(hessian, gradient)
    current <- objective(theta)
    damping <- 1
    while (objective(theta - damping * step) > current + 1e-14 * abs(current) && damping > 1e-12) damping <- damping / 2
    theta <- theta - damping * step
    if (sum(gradient * step) < 1e-26 * abs(current)) break
  }
  theta
}

check_loss_fit <- function(W, y, alpha, w = 1) {
  suppressWarnings(rq.fit(w * W, w * y, tau = alpha, method = "br")$coefficients)
}

# A generalized piecewise linear score, as a sequence of check-loss problems with g linearized at the last fit.
linearized_fit <- function(W, y, score, theta, w = 1) {
  for (iteration in 1:50) {
    x <- drop(W %*% theta)
    theta <- check_loss_fit(W, x + (score$g(y) - score$g(x)) / score$slope(x), score$alpha, w * score$slope(x))
  }
  theta
}

# The coefficients with the lowest score. QLIKE is not convex, so every one of `starts` is tried.
fit_score <- function(W, y, score, starts, w = 1) {
  if (score$kind == "quantile" && is.null(score$g)) return(check_loss_fit(W, y, score$alpha, w))
  descend <- if (score$kind == "quantile") linearized_fit else newton
  fits <- lapply(starts, function(start) descend(W, y, score, start, w))
  fits[[which.min(sapply(fits, function(b) mean(w * score$loss(W %*% b, y))))]]
}

# The smallest value whose cumulative weight reaches alpha.
lower_quantile <- function(y, alpha, w = 1) {
  rank <- order(y)
  cumulative <- cumsum(rep_len(w, length(y))[rank])
  y[rank][which(cumulative / max(cumulative) >= alpha - 1e-12)[1]]
}

best_constant <- function(y, score, w = 1) {
  switch(score$kind,
    mean = mean(w * y) / mean(w),
    quantile = lower_quantile(y, score$alpha, w),
    expectile = newton(matrix(1, length(y)), y, score, mean(y), w)
  )
}

best_shift <- function(x, y, score, w = 1) {
  if (score$kind != "quantile") return(newton(matrix(1, length(y)), y, score, 0, w, offset = x))
  if (is.null(score$g)) return(lower_quantile(y - x, score$alpha, w))
  # Between two errors the loss is smooth, so search among the errors and then on either side of the best.
  objective <- function(b) mean(w * score$loss(x + b, y))
  errors <- sort((y - x)[y - x > -min(x)])
  best <- which.min(sapply(errors, objective))
  near <- c(errors[best], sapply(0:1, function(i) optimize(objective, errors[best + i - 1:0], tol = 1e-12)$minimum))
  near[which.min(sapply(near, objective))]
}

# The gradient and the curvature of each row's score at the fit. For a quantile the curvature is Hendricks and
# Koenker's density, with Hall and Sheather's bandwidth and a floor under the spread.
local_shape <- function(W, y, score, fitted, w = 1) {
  if (score$kind != "quantile") return(list(gradient = score$d1(fitted, y), curvature = score$d2(fitted, y)))
  alpha <- score$alpha
  h <- bandwidth.rq(alpha, length(y))
  while (alpha - h <= 0 || alpha + h >= 1) h <- h / 2
  spread <- drop(W %*% (check_loss_fit(W, y, alpha + h, w) - check_loss_fit(W, y, alpha - h, w)))
  density <- 2 * h / pmax(spread, mean(w * spread) / mean(w) / 4)
  # A point on the fitted line counts as in the tail.
  tiny <- 1e-9 * sd(y)
  below <- if (alpha <= 0.5) y - fitted <= tiny else y - fitted < -tiny
  list(gradient = (below - alpha) * score$slope(fitted), curvature = density * score$slope(fitted))
}

# The regressors after the intercept and the forecast: powers of the standardized forecast, then `others`.
further_regressors <- function(x, degree, others) cbind(if (degree > 1) outer(drop(scale(x)), 2:degree, `^`), others)

# A score is its loss S(x, y) for the forecast x and the outcome y. A smooth one also has its first two derivatives in
# x (d1 and d2), and the open interval in which forecasts lie.

smooth_score <- function(loss, d1, d2, domain = c(-Inf, Inf), kind = "mean") {
  list(kind = kind, domain = domain, loss = loss, d1 = d1, d2 = d2)
}

# A score for the mean, from its loss and the second and third derivatives of its convex function.
bregman_score <- function(loss, phi2, phi3, domain) {
  smooth_score(loss, function(x, y) phi2(x) * (x - y), function(x, y) phi2(x) + phi3(x) * (x - y), domain)
}

squared_error <- function() {
  smooth_score(function(x, y) (x - y)^2, function(x, y) 2 * (x - y), function(x, y) 2 + 0 * x * y)
}

qlike <- function(loss = function(x, y) y / x - log(y / x) - 1) {
  smooth_score(loss, function(x, y) (x - y) / x^2, function(x, y) (2 * y - x) / x^3, c(0, Inf))
}

poisson_deviance <- function() {
  loss <- function(x, y) 2 * (ifelse(y > 0, y * log(y / x), 0) - y + x)
  bregman_score(loss, function(x) 2 / x, function(x) -2 / x^2, c(0, Inf))
}

tweedie_deviance <- function(p) {
  loss <- function(x, y) 2 * (y^(2 - p) / ((1 - p) * (2 - p)) - y * x^(1 - p) / (1 - p) + x^(2 - p) / (2 - p))
  bregman_score(loss, function(x) 2 * x^-p, function(x) -2 * p * x^(-p - 1), c(0, Inf))
}

log_loss <- function() {
  loss <- function(x, y) -y * log(x) - (1 - y) * log(1 - x)
  bregman_score(loss, function(x) 1 / x + 1 / (1 - x), function(x) 1 / (1 - x)^2 - 1 / x^2, c(0, 1))
}

# The Bregman score of x^3, which stands for a score of the user's own.
cubic_score <- function() {
  bregman_score(function(x, y) y^3 - x^3 - 3 * x^2 * (y - x), function(x) 6 * x, function(x) 6, c(0, Inf))
}

expectile_score <- function(alpha) {
  side <- function(x, y) abs((y <= x) - alpha)
  smooth_score(
    loss = function(x, y) side(x, y) * (x - y)^2,
    d1 = function(x, y) 2 * side(x, y) * (x - y),
    d2 = function(x, y) 2 * side(x, y),
    kind = "expectile"
  )
}

# The check loss; or, given an increasing g and its slope, a generalized piecewise linear score.
quantile_score <- function(alpha, g = NULL, slope = function(x) 1) {
  on_scale <- if (is.null(g)) identity else g
  loss <- function(x, y) ((y <= x) - alpha) * (on_scale(x) - on_scale(y))
  list(kind = "quantile", alpha = alpha, g = g, slope = slope, loss = loss)
}

# The score of a name such as "qlike" or "quantile:0.05".
score_named <- function(name) {
  part <- strsplit(name, ":")[[1]]
  alpha <- as.numeric(part[2])
  switch(part[1],
    `squared-error` = squared_error(),
    qlike = qlike(),
    `qlike-unnormalized` = qlike(function(x, y) y / x + log(x)),
    poisson = poisson_deviance(),
    tweedie = tweedie_deviance(alpha),
    `log-loss` = log_loss(),
    cubic = cubic_score(),
    expectile = expectile_score(alpha),
    quantile = quantile_score(alpha),
    `log-quantile` = quantile_score(alpha, log, function(x) 1 / x),
    stop("unknown score ", name)
  )
}

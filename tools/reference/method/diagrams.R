# The isotonic decomposition under squared error (Dimitriadis, Gneiting and Jordan 2021), for distinct forecasts.
isotonic_decomposition <- function(x, y) {
  recalibrated <- mean((isoreg(y[order(x)])$yf - y[order(x)])^2)
  list(
    mcb = list(estimate = mean((x - y)^2) - recalibrated),
    dsc = list(estimate = mean((mean(y) - y)^2) - recalibrated),
    line = setNames(as.list(coef(lm(y ~ x))), c("intercept", "slope"))
  )
}

# Each row's elementary score at a threshold (Ehm, Gneiting, Jordan and Krueger 2016), scaled so that its area over
# all thresholds is the squared error, the expectile score or the check loss.
elementary_scores <- function(x, y, score, threshold) {
  between <- pmin(x, y) <= threshold & threshold < pmax(x, y)
  between * if (score$kind == "quantile") abs((y < x) - score$alpha) else score$d2(x, y) * abs(y - threshold)
}

# The Murphy diagram. A pair's band has the bandwidth of its difference in score; or, if `robust`, each threshold
# has its own cosines.
murphy_diagram <- function(y, forecasts, score, thresholds, robust = FALSE, level = 0.95) {
  curves <- function(x) sapply(thresholds, function(threshold) elementary_scores(x, y, score, threshold))
  band <- function(first, second) {
    estimator <- kernel_estimator(score$loss(first, y) - score$loss(second, y))
    differences <- curves(first) - curves(second)
    ends <- apply(differences, 2, function(u) {
      if (robust) return(cosine_estimate(u, panel(seq_along(y)), level)$interval)
      t_estimate(mean(u), estimator$errors(u), length(y) - 1, level)$interval
    })
    list(difference = colMeans(differences), lower = ends[1, ], upper = ends[2, ])
  }
  list(
    forecasts = each_named(forecasts, function(x) list(scores = colMeans(curves(x)))),
    pairs = each_pair(forecasts, band)
  )
}

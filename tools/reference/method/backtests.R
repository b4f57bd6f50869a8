# Backtests of Value-at-Risk. x forecasts the alpha-quantile of the return y, in the lower tail, and a hit is y <= x.

# Regresses hit - alpha on a constant, the instruments and its own lags, and tests that all coefficients are zero.
hit_regression <- function(hit, alpha, lags, instruments = NULL, covariance = "null") {
  lagged <- embed(hit - alpha, lags + 1)
  v <- lagged[, 1]
  regressors <- cbind(if (!is.null(instruments)) scale(tail(instruments, length(v))), lagged[, -1, drop = FALSE])
  model <- if (ncol(regressors) > 0) lm(v ~ regressors) else lm(v ~ 1)
  if (covariance == "null") return(chi_squared_test(sum(fitted(model)^2) / (alpha * (1 - alpha)), model$rank))
  statistic <- wald_test(coef(model), vcovHAC(model))$statistic / model$rank
  list(statistic = statistic, pValue = pf(statistic, model$rank, model$df.residual, lower.tail = FALSE))
}

likelihood_ratio <- function(seen, expected) 2 * sum(ifelse(seen > 0, seen * log(seen / expected), 0))

# Kupiec (1995): is the hit rate alpha?
coverage_ratio <- function(hit, alpha) likelihood_ratio(c(sum(hit), sum(!hit)), length(hit) * c(alpha, 1 - alpha))

# Christoffersen (1998): is a hit as likely after a hit as after none?
independence_ratio <- function(hit) {
  moves <- matrix(tabulate(1 + head(hit, -1) + 2 * hit[-1], 4), 2)
  likelihood_ratio(moves, outer(rowSums(moves), colSums(moves)) / sum(moves))
}

traffic_light <- function(hits, n, alpha) {
  cumulative <- pbinom(hits, n, alpha)
  list(
    zone = if (cumulative < 0.95) "green" else if (cumulative < 0.9999) "yellow" else "red",
    cumulativeProbability = cumulative,
    pValue = pbinom(hits - 1, n, alpha, lower.tail = FALSE)
  )
}

# Nolde and Ziegel (2017), one-sided against too many hits.
nolde_ziegel <- function(hit, alpha) {
  n <- length(hit)
  lags <- ceiling(2 * sqrt(n))
  gamma <- drop(acf(as.numeric(hit), lags, "covariance", plot = FALSE)$acf)
  z <- sqrt(n) * mean(hit - alpha) / sqrt(gamma[1] + 2 * sum(kweights(1:lags / lags, "Parzen") * gamma[-1]))
  list(statistic = z, pValue = pnorm(z, lower.tail = FALSE))
}

# Their conditional test: two moments, joined by Hommel's rule.
conditional_nolde_ziegel <- function(hit, x, alpha) {
  moments <- (hit - alpha) * cbind(1, abs(x))
  z <- sqrt(length(hit)) * colMeans(moments) / sqrt(colMeans(moments^2))
  list(statistic = max(z), pValue = min(1, 3 * sort(pnorm(z, lower.tail = FALSE)) / 1:2))
}

backtest_one <- function(x, y, alpha, covariance = "null", lags = 4, instruments = NULL) {
  hit <- y <= x
  list(
    hits = sum(hit),
    hitRate = mean(hit),
    uc = hit_regression(hit, alpha, 0, NULL, "hac"),
    cc = hit_regression(hit, alpha, 1, NULL, covariance),
    dq = hit_regression(hit, alpha, lags, NULL, covariance),
    dqx = hit_regression(hit, alpha, lags, cbind(x, instruments), covariance),
    vqr = assess(x, y, quantile_score(alpha))$result$mincerZarnowitz,
    basel = traffic_light(sum(hit), length(y), alpha),
    nz = nolde_ziegel(hit, alpha),
    nzConditional = conditional_nolde_ziegel(hit, x, alpha),
    kupiec = chi_squared_test(coverage_ratio(hit, alpha), 1),
    independence = chi_squared_test(independence_ratio(hit), 1),
    christoffersen = chi_squared_test(coverage_ratio(hit, alpha) + independence_ratio(hit), 2)
  )
}

backtest <- function(y, forecasts, alpha, ...) {
  list(
    n = length(y),
    expectedHits = length(y) * alpha,
    forecasts = each_named(forecasts, function(x) backtest_one(x, y, alpha, ...))
  )
}

# The regulator's count, over the last 250 days.
last_year <- function(hit, alpha) {
  counts <- rowSums(embed(hit, 250))
  hits <- tail(counts, 1)
  list(hits = hits, zone = traffic_light(hits, 250, alpha)$zone, mostHits = max(counts))
}

# Christoffersen and Pelletier (2004): are the spells between hits exponential, against Weibull? The spells before
# the first hit and after the last are censored.
duration_test <- function(hit) {
  at <- which(hit)
  whole <- diff(at)
  spells <- c(whole, if (at[1] > 1) at[1], if (max(at) < length(hit)) length(hit) - max(at))
  m <- length(whole)
  likelihood <- function(b) m * log(m / sum(spells^b)) + m * log(b) + (b - 1) * sum(log(whole)) - m
  best <- optimize(likelihood, c(0.001, 10), maximum = TRUE, tol = 1e-10)
  c(list(shape = best$maximum), chi_squared_test(2 * (best$objective - likelihood(1)), 1))
}

# The share of random sequences of hits whose statistic is at least as large. Tests of independence alone shuffle the
# days of the observed hits.
simulated_backtests <- function(hit, x, alpha, draws = 4000) {
  independent <- function() runif(length(hit)) < alpha
  shuffled <- function() sample(hit)
  rank <- function(statistic, draw) {
    share <- mean(replicate(draws, statistic(draw())) >= statistic(hit) - 1e-9)
    list(pValueSimulated = simulated(share, draws))
  }
  list(
    kupiec = rank(function(h) coverage_ratio(h, alpha), independent),
    christoffersen = rank(function(h) coverage_ratio(h, alpha) + independence_ratio(h), independent),
    nz = rank(function(h) nolde_ziegel(h, alpha)$statistic, independent),
    dqx = rank(function(h) hit_regression(h, alpha, 4, cbind(x))$statistic, independent),
    independence = rank(independence_ratio, shuffled),
    duration = rank(function(h) duration_test(h)$statistic, shuffled)
  )
}

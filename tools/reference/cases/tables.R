# The simulated data of the cases. Numbers are rounded here, so that R and the tests read the very same ones.

# A stationary AR(1) series of variance 1.
signal <- function(n, persistence) {
  as.numeric(arima.sim(list(ar = persistence), n, n.start = 1000)) * sqrt(1 - persistence^2)
}

simulate_tables <- list(
  # Forecasts of a mean, and of the chance that it is positive. The effects are modest, so that few p-values are
  # near 0 or 1, where a wrong formula would not show.
  means = function(n = 160) {
    seen <- signal(n, 0.7)
    missed <- signal(n, 0.9)
    y <- 0.5 * seen + 0.4 * missed + rnorm(n)
    data.frame(
      y = y,
      sharp = 0.6 * seen + 0.2 * missed + 0.15 * rnorm(n),
      biased = 0.3 + 0.7 * seen + 0.3 * rnorm(n),
      noisy = 0.25 * seen + 0.4 * signal(n, 0.5),
      hint = missed + rnorm(n),
      up = as.numeric(y > 0),
      chance = pnorm(0.4 * seen + 0.2 * missed),
      guess = pnorm(0.2 + 0.2 * seen + 0.15 * rnorm(n))
    )
  },
  # Two forecasts of a positive quantity, a noisy measure of it, and a count with that mean.
  positive = function(n = 160) {
    state <- 0.4 * signal(n, 0.9)
    data.frame(
      y = 3 * exp(state + 0.4 * rnorm(n)),
      count = rpois(n, 3 * exp(state)),
      close = 3 * exp(state + 0.1 * rnorm(n)),
      rough = 3.4 * exp(0.6 * state + 0.2 * rnorm(n)),
      hint = state + 0.5 * rnorm(n)
    )
  },
  # Returns, with the 5% VaR and Expected Shortfall of a model that tracks their volatility and of one that hardly does.
  returns = function(n = 500) {
    state <- 0.4 * signal(n, 0.97)
    tracking <- exp(state + 0.1 * rnorm(n))
    flat <- 0.95 * exp(0.2 * state + 0.1 * signal(n, 0.9))
    data.frame(
      y = exp(state) * rnorm(n),
      tracking = qnorm(0.05) * tracking,
      flat = qnorm(0.05) * flat,
      tracking_es = -dnorm(qnorm(0.05)) / 0.05 * tracking,
      flat_es = -dnorm(qnorm(0.05)) / 0.05 * flat,
      hint = state + 0.3 * rnorm(n)
    )
  },
  # Five stores with gaps, uneven times and a common shock; two forecasts of the mean, and of three quantiles.
  stores = function(times = 40, stores = 5) {
    n <- times * stores
    at <- rep(1:times, each = stores)
    seen <- as.vector(t(replicate(stores, signal(times, 0.6))))
    ours <- 0.7 * seen + 0.2 * rnorm(n)
    theirs <- 0.3 + 0.6 * seen + 0.5 * rnorm(n)
    table <- data.frame(
      week = cumsum(sample(1:3, times, TRUE))[at],
      price = runif(n, 0.5, 4),
      y = 10 + 0.7 * seen + 0.5 * signal(times, 0.5)[at] + rnorm(n),
      ours = 10 + ours,
      theirs = 10 + theirs,
      ours_low = 10 + ours - runif(n, 1.2, 1.6),
      ours_high = 10 + ours + runif(n, 1.2, 1.6),
      theirs_low = 10 + theirs - runif(n, 0.8, 1.4),
      theirs_high = 10 + theirs + runif(n, 0.8, 1.4)
    )
    table[runif(n) > 0.15, ]
  },
  # Ten shops whose sales wander at different levels, with gaps. The last shop opens late. Some weeks have two rows.
  shops = function(times = 30, shops = 10) {
    shop <- rep(1:shops, each = times)
    seen <- rnorm(times * shops)
    surprise <- rnorm(times * shops)
    y <- 30 + 5 * shop + ave(0.4 * seen + surprise, shop, FUN = cumsum)
    table <- data.frame(shop, week = rep(cumsum(sample(1:3, times, TRUE)), shops), ahead = 1, size = shop / 3 + 1, y)
    table$expected <- y - surprise
    table <- table[runif(nrow(table)) > 0.1 & (shop < shops | rep(1:times, shops) > 20), ]
    table <- rbind(table, transform(table[runif(nrow(table)) < 0.2, ], ahead = 3))
    n <- nrow(table)
    table$ours <- table$expected + 0.3 * rnorm(n) + 0.4 * sin(table$shop)
    table$theirs <- table$expected + 0.5 * rnorm(n)
    table$ours_low <- table$ours - runif(n, 0.6, 1)
    table$theirs_low <- table$theirs - runif(n, 0.5, 1.2)
    table[names(table) != "expected"]
  }
)

tables <- lapply(simulate_tables, function(simulate) {
  set.seed(1)
  round(simulate(), 5)
})

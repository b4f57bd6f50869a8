# Long-run variances from cosine averages (Lazarus, Lewis, Stock and Watson 2018), and SDI's rule for their number.

most_cosines <- function(times) max(4, min(64, floor(0.4 * times^(2 / 3) + 1e-9)))

# A row for each of the first `count` cosines, and a column for each of U's.
cosine_averages <- function(U, count) {
  times <- NROW(U)
  sqrt(2 / times) * cos(pi * outer(seq_len(count), (1:times - 0.5) / times)) %*% U
}

# Each candidate spectrum is white noise plus a slow part, and has a safe count, up to which it is nearly flat. Its
# weight comes from Whittle's likelihood of the cosines' squares, and a prior that gives white noise one half.
weigh_spectra <- function(power, times) {
  top <- most_cosines(times)
  count <- length(power)
  slow <- expand.grid(height = c(1, 3, 10, 30, 100, 1000), corner = 2^(1:floor(log2(count))))
  shapes <- rbind(data.frame(height = 0, corner = 1), slow)
  prior <- c(1, rep(1 / nrow(slow), nrow(slow)))
  each <- mapply(shapes$height, shapes$corner, FUN = function(height, corner) {
    spectrum <- 1 + height / (1 + (1:count / corner)^2)
    c(
      likelihood = -(count * log(sum(power / spectrum)) + sum(log(spectrum))) / 2,
      safe = max(0, which(cumsum(spectrum[1:top]) / 1:top >= 0.9 * (1 + height)))
    )
  })
  weight <- prior * exp(each["likelihood", ] - max(each["likelihood", ]))
  list(weight = weight / sum(weight), safe = each["safe", ])
}

# The number of cosines to use: the weighted harmonic mean of the safe counts, each taken as at least 4.
choose_cosines <- function(power, times) {
  spectra <- weigh_spectra(power, times)
  floor(1 / sum(spectra$weight / pmax(4, spectra$safe)) + 0.5)
}

# Rows with times and weights; a plain series has one row for each time. The weights are scaled to sum to the number
# of times, and cosines are taken of each time's total (Driscoll and Kraay 1998). `fixed` fixes their number.
panel <- function(time, weights = NULL, fixed = NULL) {
  times <- length(unique(time))
  if (is.null(weights)) weights <- rep(1, length(time))
  w <- weights * times / sum(weights)
  average <- function(U) unname(colSums(w * as.matrix(U))) / times
  totals <- function(U) rowsum(w * sweep(as.matrix(U), 2, average(U)), time)
  list(
    times = times,
    at = match(time, sort(unique(time))),
    w = w,
    average = average,
    totals = totals,
    cosines = function(U) cosine_averages(totals(U), max(fixed, min(times - 1, 4 * most_cosines(times)))),
    count = function(power) if (is.null(fixed)) choose_cosines(power, times) else fixed
  )
}

# The t test of the mean of u, or of another estimate that has its variance.
cosine_estimate <- function(u, rows, level = 0.95, estimate = rows$average(u)) {
  power <- drop(rows$cosines(u))^2
  nu <- rows$count(power)
  c(t_estimate(estimate, sqrt(mean(power[1:nu]) / rows$times), nu, level), list(degreesOfFreedom = nu))
}

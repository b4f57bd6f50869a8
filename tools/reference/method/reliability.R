# The pointwise consistency band of a reliability diagram. `functional` is "mean", "quantile" or "expectile".
reliability_band <- function(x, y, functional = "mean", alpha = 0.5) {
  n <- length(x)
  sorted <- sort(x)
  shares <- 0:23 / 23
  by_value <- sapply(min(x) + shares * diff(range(x)), function(value) min(x[x >= value], max(x)))
  lapply(sort(unique(c(sorted[1 + round(shares * (n - 1))], by_value))), function(at) {
    noise <- local_noise(x, y, at, functional, alpha)
    # The least distance within which there are enough forecasts to tell it from noise.
    half_width <- function(side) {
      distances <- sort(side * (x - at))
      distances <- distances[distances >= 0]
      min(pmax(distances, noise(seq_along(distances), side)))
    }
    list(x = at, interval = c(max(min(y, at), at - half_width(-1)), min(max(y, at), at + half_width(1))))
  })
}

# How far an estimate from `count` rows near `at` errs to one side, once in 40 samples.
local_noise <- function(x, y, at, functional, alpha) {
  n <- length(x)
  tail <- if (functional == "quantile") min(alpha, 1 - alpha) else 0.5
  size <- min(n, ceiling(max(30, 10 / tail, n^(2 / 3))))
  first <- max(0, min(n - size, sum(x < at) - size %/% 2))
  rows <- which(x >= sort(x)[first + 1] & x <= sort(x)[first + size])
  errors <- (y - x)[rows]
  # Rows in one block of time may move together.
  inflation <- function(u) max(1, sum(rowsum(u, (rows - 1) %/% ceiling(sqrt(n)))^2) / sum(u^2), na.rm = TRUE)
  critical <- 1.994

  if (functional == "quantile") {
    centre <- quantile(errors, alpha, names = FALSE)
    hits <- errors <= centre
    return(function(count, side) {
      z <- critical^2 * inflation(hits - mean(hits)) / count
      wilson <- (alpha + z / 2 + side * sqrt(z * alpha * (1 - alpha) + z^2 / 4)) / (1 + z)
      abs(quantile(errors, wilson, names = FALSE) - centre)
    })
  }
  weights <- function(centre) ifelse(errors > centre, alpha, 1 - alpha)
  centre <- uniroot(function(e) sum(weights(e) * (errors - e)), range(errors), tol = 1e-12)$root
  residuals <- weights(centre) * (errors - centre) / mean(weights(centre))
  variance <- if (functional == "mean" && all(y %in% 0:1)) at * (1 - at) else var(residuals)
  function(count, side) critical * sqrt(variance * inflation(residuals) / count)
}

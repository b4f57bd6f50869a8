# The error of a mean by cosines. The column is cut, or repeated, to the number of times.
mean_case <- function(table, column, times) {
  case(paste(column, "over", times, "times"), "cosineMethod", table, list(values = column), list(times = times), function(data) {
    values <- rep_len(data$values, times)
    rows <- panel(1:times)
    spectra <- weigh_spectra(drop(rows$cosines(values))^2, times)
    error <- cosine_estimate(values, rows)[c("standardError", "degreesOfFreedom")]
    c(error, tooSlow = sum(spectra$weight[spectra$safe < 4]))
  })
}

list(
  mean_case("means", "y", 9),
  mean_case("means", "hint", 40),
  mean_case("means", "y", 125),
  mean_case("means", "sharp", 160),
  mean_case("returns", "tracking", 500),
  mean_case("returns", "hint", 500),
  mean_case("returns", "y", 2500),
  mean_case("returns", "hint", 2500)
)

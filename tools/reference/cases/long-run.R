covariance_case <- function(kernel, bandwidth = NULL) {
  options <- c(list(kernel = kernel), bandwidth = bandwidth)
  name <- paste(kernel, "kernel,", if (is.null(bandwidth)) "Andrews' bandwidth" else "a given bandwidth")
  case(name, "longRunCovariance", "means", list(columns = c("y", "sharp", "hint")), options, function(data) {
    estimator <- kernel_estimator(data$columns, kernel, bandwidth)
    list(bandwidth = estimator$bandwidth, covariance = unname(estimator$covariance(data$columns)))
  })
}

c(lapply(names(KERNELS), covariance_case), lapply(names(KERNELS), covariance_case, 7.5))

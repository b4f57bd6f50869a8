# Long-run covariances by kernels (Andrews 1991), over all lags and without prewhitening.

KERNELS <- c(`quadratic-spectral` = "Quadratic Spectral", bartlett = "Bartlett", parzen = "Parzen")

centred <- function(U) scale(as.matrix(U), scale = FALSE)

# The sum of w(l / bandwidth) Gamma(l), taken in the frequency domain.
long_run <- function(U, bandwidth, kernel = "quadratic-spectral") {
  U <- centred(U)
  n <- nrow(U)
  size <- nextn(2 * n)
  w <- kweights(0:(n - 1) / bandwidth, KERNELS[[kernel]])
  window <- Re(fft(c(w, rep(0, size - 2 * n + 1), rev(w[-1]))))
  spectra <- mvfft(rbind(U, matrix(0, size - n, ncol(U))))
  Re(t(Conj(spectra)) %*% (window * spectra)) / size / n
}

# An estimator whose bandwidth is chosen on the m columns of `pooled`, and which has the factor n / (n - m).
kernel_estimator <- function(pooled, kernel = "quadratic-spectral", bandwidth = NULL) {
  n <- NROW(pooled)
  if (is.null(bandwidth)) {
    bandwidth <- min(n, bwAndrews(centred(pooled), kernel = KERNELS[[kernel]], weights = 1, prewhite = 0))
  }
  covariance <- function(U) long_run(U, bandwidth, kernel) * n / (n - NCOL(pooled))
  list(bandwidth = bandwidth, covariance = covariance, errors = function(U) unname(sqrt(diag(covariance(U)) / n)))
}

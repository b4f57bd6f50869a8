# An outcome, a timid forecast and a noisy one.
set.seed(1)
signal <- rnorm(120)
sales <- data.frame(y = signal + rnorm(120), a = signal / 2, b = signal + rnorm(120))
backwards <- 120:1
later <- 21:120

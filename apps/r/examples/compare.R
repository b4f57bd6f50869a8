set.seed(1)
signal <- rnorm(200)
sales <- data.frame(y = signal + rnorm(200), timid = signal / 2, noisy = signal + rnorm(200))
compare(sales, outcome = "y")
compare(outcome = sales$y, forecasts = list(timid = sales$timid))$forecasts

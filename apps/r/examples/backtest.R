set.seed(1)
deviation <- 1 + sin(1:1000 / 40) / 2
desk <- data.frame(pnl = deviation * rnorm(1000), var = 1.96 * deviation)
backtest(desk, pnl = "pnl", var = "var", confidence = 0.975)

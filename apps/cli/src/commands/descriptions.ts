import type { Command } from "@sdi/run";

/** What `--help` says of each analysis, beside its flags. */
export const descriptions: Readonly<Record<Command, { summary: string; description: string; examples: string }>> = {
  compare: {
    summary: "decompose and compare forecasts",
    description:
      "Split each forecast's mean score into miscalibration (MCB), discrimination (DSC) and uncertainty (UNC), " +
      "and test where forecasts differ.",
    examples: `
  sdi compare inflation.csv --outcome inflation
  sdi compare variance.csv --outcome realized --forecasts garch,har --score qlike
  sdi compare var.csv --outcome return --score quantile:0.01 --var-sign loss --report var.html
  sdi compare prices.xlsx --outcome price --baseline naive --adjust holm --confidence-set
  sdi compare arima.csv ets.csv --outcome sales --pool store --weights price
  sdi compare hub.csv --join truth.csv --outcome observed --forecasts predicted --model model \\
    --quantile quantile_level --pool location,horizon`,
  },
  rank: {
    summary: "test the differences in scores that you already have",
    description:
      "Rank forecasts by a score that you have computed for each row, such as a CRPS or a log score, and test " +
      "the differences. Lower is better.",
    examples: `
  sdi rank crps.csv --confidence-set
  sdi rank errors.csv --scores arima,ets,naive --baseline naive --adjust holm
  sdi rank scores.csv --scores log_score --model model --pool location,horizon`,
  },
  recalibrate: {
    summary: "mend forecasts with what was known at the time",
    description:
      "Recalibrate each forecast out of sample, and print the rows after the training part with a column " +
      "NAME_recalibrated beside each. Rows with no outcome yet are recalibrated too.",
    examples: `
  sdi recalibrate demand.csv --outcome demand --train 100 > mended.csv
  sdi recalibrate survey.csv --outcome gdp --train 1999-12-31 --horizon 4 --window 60
  sdi recalibrate rv.csv --outcome rv --score qlike --train 500 |
    sdi compare - --outcome rv --score qlike`,
  },
  backtest: {
    summary: "backtest Value-at-Risk and Expected Shortfall",
    description:
      "Count a VaR's exceptions as the regulator does, and test whether it and its Expected Shortfall are " +
      "calibrated. To learn which VaR is better, use sdi compare.",
    examples: `
  sdi backtest desk.xlsx --pnl PnL --var VaR --confidence 99% --report desk.html
  sdi backtest desk.xlsx --pnl Actual,Hypothetical --var VaR --confidence 99% --report desk.xlsx
  sdi backtest book.csv --loss loss --var old,new --es old_es,new_es --confidence 97.5%
  sdi backtest var.csv --outcome return --alpha 0.01   # every other column is a 1% quantile`,
  },
  forecast: {
    summary: "forecast variance, Value-at-Risk or Expected Shortfall with standard models",
    description:
      "Fit risk models on the first part of a table of daily returns or prices, and forecast each later day from " +
      "the days before it. sdi compare and sdi backtest read the result as it is.",
    examples: `
  sdi forecast index.csv --returns return --train 2000 --alpha 0.025 --es > risk.csv
  sdi forecast index.csv --returns return --realized rv --train 2007-12-31 > variances.csv
  sdi forecast ohlc.csv --prices close --range true-range --rescale --train 2000 > variances.csv
  sdi forecast book.csv --returns pnl --train 1000 --alpha 0.01 --keep our_var > benchmarks.csv`,
  },
};

import { type BacktestOptions, backtest } from "@sdi/backtests";
import { formatBacktests, relabel } from "@sdi/report";
import { type Command, Option } from "commander";
import { analyse } from "../analyse.js";
import { addFigureOptions, checkedLabels, type FigureFlags, wantsFiles } from "../figure-flags.js";
import { number, repeated } from "../flag-values.js";
import { addFormatOption, type OutputFlags, print } from "../output.js";
import { addShapeOptions, addTableOptions, inputsOf, loadSeries, type TableFlags } from "../table-options.js";

interface Flags extends TableFlags, OutputFlags, FigureFlags, BacktestOptions {
  readonly outcome: string;
  readonly forecasts?: string[];
  readonly instruments?: string[];
}

const EXAMPLES = `
Examples:
  sdi backtest var.csv --outcome return --alpha 0.01                   # VaR as a negative return
  sdi backtest var.csv --outcome return --alpha 0.01 --var-sign loss   # VaR as a positive number
  sdi backtest var.csv --outcome loss --alpha 0.99                     # losses and VaR positive
  sdi backtest year.csv --outcome return --alpha 0.01 --simulations 9999 --report year.html`;

export function addBacktest(program: Command): void {
  const command = program
    .command("backtest")
    .summary("backtest Value-at-Risk forecasts")
    .description("Test whether Value-at-Risk forecasts are calibrated. To learn which is better, use sdi compare.")
    .requiredOption("--outcome <column>", "returns, or losses")
    .requiredOption("--alpha <number>", "the quantile's level: 0.01 for returns, 0.99 for losses", number)
    .option("--forecasts <columns>", "separated by commas (default: every other numeric column)", repeated)
    .addOption(
      new Option("--var-sign <sign>", "loss: a positive VaR beside returns (default: quantile)").choices([
        "quantile",
        "loss",
      ]),
    )
    .optionsGroup("Tests:")
    .addOption(new Option("--covariance <kind>", "for cc, dq and dqx (default: null)").choices(["null", "hac"]))
    .option("--lags <number>", "past hits in dq and dqx (default: 4)", number)
    .option("--instruments <columns>", "further regressors for dqx, known the day before", repeated)
    .option("--simulations <number>", "add p-values from this many simulated samples", number)
    .option("--seed <number>", "for the simulations (default: 1)", number)
    .addHelpText("after", EXAMPLES)
    .action(run);
  addFigureOptions(addFormatOption(addShapeOptions(addTableOptions(command))));
}

async function run(files: string[], flags: Flags): Promise<void> {
  const { alpha, varSign, covariance, lags, simulations, seed } = flags;
  const options: BacktestOptions = { alpha, varSign, covariance, lags, simulations, seed };
  const selection = await loadSeries(files, flags, {
    outcome: flags.outcome,
    forecasts: flags.forecasts,
    covariates: flags.instruments,
  });
  const labels = checkedLabels(flags, selection);
  const result = analyse(selection, ({ outcome, forecasts, covariates }) =>
    backtest({ outcome, forecasts, instruments: covariates }, options),
  );
  if (wantsFiles(flags)) {
    const { writeBacktestFigures } = await import("../write-figures.js");
    await writeBacktestFigures({ inputs: inputsOf(files, flags), selection, options, result }, flags);
  }
  print(
    formatBacktests(relabel(result, labels), {
      format: flags.format,
      outcome: labels?.[flags.outcome] ?? flags.outcome,
    }),
    result,
  );
}

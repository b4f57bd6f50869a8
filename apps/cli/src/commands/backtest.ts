import { type BacktestRequest, planBacktest } from "@sdi/backtests";
import { selectRiskSeries } from "@sdi/io";
import { formatBacktests, relabel } from "@sdi/report";
import { type Command, Option } from "commander";
import { analyse } from "../analyse.js";
import { addFigureOptions, checkedLabels, type FigureFlags, wantsFiles } from "../figure-flags.js";
import { number, repeated } from "../flag-values.js";
import { addFormatOption, type OutputFlags, print } from "../output.js";
import {
  addQuantileOption,
  addShapeOptions,
  addTableOptions,
  inputsOf,
  loadRoles,
  split,
  type TableFlags,
} from "../table-options.js";
import { compareCommands } from "./backtest-comparisons.js";

interface Flags extends TableFlags, OutputFlags, FigureFlags, Omit<BacktestRequest, "quantile"> {
  readonly forecasts?: string[];
  readonly title?: string;
}

const EXAMPLES = `
Examples:
  sdi backtest desk.xlsx --pnl PnL --var VaR --confidence 99% --report desk.html
  sdi backtest desk.xlsx --pnl Actual,Hypothetical --var VaR --confidence 99% --report desk.xlsx
  sdi backtest book.csv --loss loss --var old,new --es old_es,new_es --confidence 97.5%
  sdi backtest var.csv --outcome return --alpha 0.01   # every other column is a 1% quantile`;

export function addBacktest(program: Command): void {
  const command = program
    .command("backtest")
    .summary("backtest Value-at-Risk and Expected Shortfall")
    .description(
      "Count a VaR's exceptions as the regulator does, and test whether it and its Expected Shortfall are " +
        "calibrated. To learn which model is better, use sdi compare.",
    )
    .option("--pnl <columns>", "profit and loss, gains positive; give actual and hypothetical together", repeated)
    .option("--loss <columns>", "or losses, as positive numbers", repeated)
    .option("--var <columns>", "Value-at-Risk, of either sign, separated by commas", repeated)
    .option("--es <columns>", "Expected Shortfall at the same confidence, one for each VaR", repeated)
    .option("--confidence <level>", "such as 99% or 0.975")
    .optionsGroup("Or as quantiles:")
    .option("--outcome <column>", "returns, or losses")
    .option("--alpha <number>", "the quantile's level: 0.01 for returns, 0.99 for losses", number)
    .addOption(
      new Option("--forecasts <columns>", "as --var (default: every other numeric column)")
        .argParser(repeated)
        .conflicts("var"),
    )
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
    .option("--simulations <number>", "for simulated p-values (default: 9999 if under 50 hits are expected)", number)
    .option("--seed <number>", "for the simulations (default: 1)", number)
    .addHelpText("after", EXAMPLES)
    .action(run);
  addQuantileOption(addShapeOptions(addTableOptions(command)));
  addFigureOptions(addFormatOption(command), ["html", "xlsx"]).option("--title <text>", "the report's title");
}

async function run(files: string[], flags: Flags): Promise<void> {
  const { outcome, confidence, alpha, varSign, quantile, covariance, lags, simulations, seed } = flags;
  const { table, options, contents } = await loadRoles(files, flags, {
    outcome: outcome ?? split(flags.pnl ?? flags.loss)?.[0],
  });
  const columns = table.columns.map(({ name }) => name);
  const lists = [flags.pnl, flags.loss, flags.var ?? flags.forecasts, flags.es, flags.instruments];
  const [pnl, loss, quantiles, es, instruments] = lists.map((list) => split(list, columns));
  const plan = planBacktest({
    ...{ pnl, loss, outcome, var: quantiles, es, instruments },
    ...{ confidence, alpha, varSign, quantile, covariance, lags, simulations, seed },
  });
  const selection = selectRiskSeries(table, { ...options, ...plan.columns });
  const labels = checkedLabels(flags, selection);
  const result = analyse(selection, (_, group) => plan.run(group, selection.groups.length), "backtesting");
  if (wantsFiles(flags)) {
    const { writeBacktestFigures } = await import("../write-figures.js");
    await writeBacktestFigures({ inputs: inputsOf(files, flags), contents, selection, result }, flags);
  }
  const comparisons = compareCommands(files, flags, selection, result);
  print(formatBacktests(relabel(result, labels), { format: flags.format, comparisons }), result, flags.format);
}

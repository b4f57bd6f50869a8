import { type ComparisonRequest, planComparison } from "@sdi/inference";
import type { Command } from "commander";
import { analyse } from "../analyse.js";
import { addFigureOptions, checkedLabels, type FigureFlags } from "../figure-flags.js";
import { addForecastOptions, addRegressorOptions, type ForecastFlags } from "../forecast-options.js";
import { addFormatOption, type OutputFlags } from "../output.js";
import { showComparison } from "../show-comparison.js";
import {
  addPoolOptions,
  addQuantileOption,
  addShapeOptions,
  addTableOptions,
  inputsOf,
  loadSeries,
  type TableFlags,
} from "../table-options.js";
import { addPairOptions, addTestOptions, describeWork, type TestFlags, testOptions } from "../test-options.js";

type Flags = TableFlags &
  OutputFlags &
  FigureFlags &
  ForecastFlags &
  TestFlags &
  Omit<ComparisonRequest, keyof TestFlags>;

const EXAMPLES = `
Examples:
  sdi compare inflation.csv --outcome inflation
  sdi compare variance.csv --outcome realized --forecasts garch,har --score qlike
  sdi compare var.csv --outcome return --score quantile:0.01 --var-sign loss --report var.html
  sdi compare prices.xlsx --outcome price --baseline naive --adjust holm --confidence-set
  sdi compare arima.csv ets.csv --outcome sales --pool store --weights price
  sdi compare hub.csv --join truth.csv --outcome observed --forecasts predicted --model model \\
    --quantile quantile_level --pool location,horizon`;

export function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .summary("decompose and compare forecasts")
    .description(
      "Split each forecast's mean score into miscalibration (MCB), discrimination (DSC) and uncertainty (UNC), " +
        "and test where forecasts differ.",
    )
    .addHelpText("after", EXAMPLES)
    .action(run);
  addRegressorOptions(addPoolOptions(addQuantileOption(addShapeOptions(addTableOptions(addForecastOptions(command))))));
  addTestOptions(command, "default: standard, the paper's; robust if pooled or weighted")
    .option("--no-standardize", "choose bandwidths in the data's own units, as the R package does")
    .option("--cross-check", "add the robust p-values (default: on, unless a method is chosen)")
    .option("--no-cross-check", "leave them out");
  addPairOptions(command)
    .option("--nested <forecast>", "Clark and West's test, if this one's model is nested in the others")
    .option("--isotonic", "add the decomposition with a non-decreasing recalibration")
    .option("--murphy", "add Murphy diagrams: does the ranking depend on the score?");
  addFigureOptions(addFormatOption(command));
}

async function run(files: string[], flags: Flags): Promise<void> {
  const { score, quantile, varSign, degree, crossCalibration, hitLags } = flags;
  const { standardize, crossCheck, nested, isotonic, murphy } = flags;
  const plan = planComparison({
    ...{ score, quantile, varSign, degree, crossCalibration, hitLags },
    ...{ ...testOptions(flags), standardize, crossCheck, nested, isotonic, murphy },
  });
  const { outcome, forecasts, covariates } = flags;
  const selection = await loadSeries(files, flags, { outcome, forecasts, covariates, ...plan.columns });
  checkedLabels(flags, selection);
  const result = analyse(selection, (_, group) => plan.run(group), describeWork(flags));
  await showComparison({ inputs: inputsOf(files, flags), selection, options: plan.optionsFor, result }, flags);
}

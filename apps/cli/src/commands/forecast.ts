import { trainingRows } from "@sdi/io";
import { formatReading, formatTable } from "@sdi/report";
import type { ModelName, RiskForecasts, RiskOptions } from "@sdi/risk-models";
import { type Command, Option } from "commander";
import { analyse } from "../analyse.js";
import { number, repeated } from "../flag-values.js";
import { addFormatOption, type OutputFlags, print } from "../output.js";
import { addTableOptions, split } from "../table-options.js";
import { type InputFlags, loadAsset } from "./forecast-input.js";
import { describeRun, forecastTable, parameterTable } from "./forecast-output.js";

interface Flags extends InputFlags, OutputFlags, Pick<RiskOptions, "alpha" | "es" | "rescale" | "window"> {
  readonly train: string;
  readonly models?: string[];
  readonly parameters?: boolean;
}

const EXAMPLES = `
Examples:
  sdi forecast index.csv --returns return --train 2000 --alpha 0.025 --es > risk.csv
  sdi forecast index.csv --returns return --realized rv --train 2007-12-31 > variances.csv
  sdi forecast ohlc.csv --prices close --range true-range --rescale --train 2000 > variances.csv
  sdi forecast book.csv --returns pnl --train 1000 --alpha 0.01 --keep our_var > benchmarks.csv`;

export function addForecast(program: Command): void {
  const command = program
    .command("forecast")
    .summary("forecast variance, Value-at-Risk or Expected Shortfall with standard models")
    .description(
      "Fit risk models on the first part of a table of daily returns or prices, and forecast each later day from " +
        "the days before it. sdi compare and sdi backtest read the result as it is.",
    )
    .option("--returns <column>", "daily returns, as fractions or in per cent")
    .addOption(new Option("--prices <column>", "or prices, for log returns in per cent").conflicts("returns"))
    .requiredOption("--train <rows|date>", "fit on this many rows, or up to and with this day")
    .option("--alpha <number>", "forecast this quantile, such as 0.01 (default: the variance)", number)
    .option("--es", "with --alpha, add each model's Expected Shortfall, as in garch_es")
    .option("--models <names>", "garch, gjr, har, midas, hs (default: all that apply)", repeated)
    .option("--window <number>", "past returns in hs, historical simulation (default: 250)", number)
    .option("--keep <columns>", "forecasts of your own, to copy beside the models'", repeated)
    .optionsGroup("Realized variance, for har and midas:")
    .option("--realized <column>", "daily variances, in the units of the squared returns")
    .addOption(
      new Option("--range <estimator>", "or estimate them from each day's range")
        .choices(["true-range", "parkinson", "garman-klass"])
        .conflicts("realized"),
    )
    .option("--open <column>", "for garman-klass (default: open)")
    .option("--high <column>", "(default: high)")
    .option("--low <column>", "(default: low)")
    .option("--close <column>", "(default: close, or else the prices)")
    .option("--rescale", "scale them to the mean squared return of the training part")
    .addHelpText("after", EXAMPLES)
    .action(run);
  addFormatOption(addTableOptions(command), "csv").option("--parameters", "print the fitted parameters instead");
}

async function run(files: string[], flags: Flags): Promise<void> {
  const [asset, { forecastRisk }] = await Promise.all([loadAsset(files, flags), import("@sdi/risk-models")]);
  const { alpha, es, range, rescale, window } = flags;
  const train = trainingRows(flags.train, asset.group.time);
  // The library checks the names.
  const models = split(flags.models)?.map((name) => name.trim().toLowerCase() as ModelName);
  const options = { train, alpha, es, models, range, rescale, window };
  const result = analyse(asset.selection, () => forecastRisk(asset.data, options), "fitting") as RiskForecasts;
  const table = flags.parameters ? parameterTable(result) : forecastTable(result, asset);
  print(formatTable(table, { format: flags.format }), result);
  // Standard output holds the table alone, for the next command to read.
  const lines = [...formatReading(result), ...(flags.parameters ? [] : describeRun(result, asset))];
  process.stderr.write(`${lines.join("\n")}\n`);
}

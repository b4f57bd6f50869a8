import { planRecalibration, type RecalibrateOptions } from "@sdi/inference";
import { trainingRows } from "@sdi/io";
import { formatGains, formatReading, formatTable, recalibratedTable } from "@sdi/report";
import type { Command } from "commander";
import { analyse } from "../analyse.js";
import { number } from "../flag-values.js";
import { addForecastOptions, addRegressorOptions, type ForecastFlags } from "../forecast-options.js";
import { addFormatOption, type OutputFlags, print } from "../output.js";
import { addQuantileOption, addShapeOptions, addTableOptions, loadSeries, type TableFlags } from "../table-options.js";

interface Flags extends TableFlags, OutputFlags, ForecastFlags, Omit<RecalibrateOptions, "score" | "train"> {
  readonly train: string;
}

const EXAMPLES = `
Examples:
  sdi recalibrate demand.csv --outcome demand --train 100 > mended.csv
  sdi recalibrate survey.csv --outcome gdp --train 1999-12-31 --horizon 4 --window 60
  sdi recalibrate rv.csv --outcome rv --score qlike --train 500 |
    sdi compare - --outcome rv --score qlike`;

export function addRecalibrate(program: Command): void {
  const command = program
    .command("recalibrate")
    .summary("mend forecasts with what was known at the time")
    .description(
      "Recalibrate each forecast out of sample, and print the rows after the training part with a column " +
        "NAME_recalibrated beside each. Rows with no outcome yet are recalibrated too.",
    )
    .addHelpText("after", EXAMPLES)
    .action(run);
  addForecastOptions(command)
    .requiredOption("--train <rows|date>", "only learn from this many rows, or up to and with this day")
    .option("--horizon <rows>", "how far ahead the forecasts look (default: as the table says, else 1)", number)
    .option("--window <rows>", "learn from this many of the latest outcomes (default: all)", number)
    .option("--refit-every <rows>", "default: 1 under squared error, else 2% of the rows in the fit", number);
  addFormatOption(addRegressorOptions(addQuantileOption(addShapeOptions(addTableOptions(command)))), "csv");
}

async function run(files: string[], flags: Flags): Promise<void> {
  const { score, quantile, varSign, degree, crossCalibration, hitLags, horizon, window, refitEvery } = flags;
  const plan = planRecalibration({
    ...{ score, quantile, varSign, degree, crossCalibration, hitLags },
    ...{ horizon, window, refitEvery },
  });
  const { outcome, forecasts, covariates } = flags;
  const missing = flags.missing === "error" ? "error" : plan.columns.missing;
  const selection = await loadSeries(files, flags, { outcome, forecasts, covariates, ...plan.columns, missing });
  const result = analyse(selection, (_, group) => plan.run(group, trainingRows(flags.train, group.time)), "fitting");
  print(formatTable(recalibratedTable(result, selection), { format: flags.format }), result);
  // Standard output holds the table alone, for the next command to read.
  process.stderr.write(`${[...formatReading(result), ...formatGains(result)].join("\n")}\n`);
}

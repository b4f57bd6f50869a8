import { type CompareOptions, compare } from "@sdi/inference";
import { formatComparison, relabel } from "@sdi/report";
import { parseScore, scoreNames } from "@sdi/scores";
import { type Command, Option } from "commander";
import { analyse } from "../analyse.js";
import { addFigureOptions, checkedLabels, type FigureFlags, wantsFiles } from "../figure-flags.js";
import { number, repeated } from "../flag-values.js";
import { addFormatOption, type OutputFlags, print } from "../output.js";
import { addShapeOptions, addTableOptions, inputsOf, loadSeries, type TableFlags } from "../table-options.js";

interface Flags extends TableFlags, OutputFlags, FigureFlags, Omit<CompareOptions, "score"> {
  readonly outcome: string;
  readonly forecasts?: string[];
  readonly covariates?: string[];
  readonly score?: string;
}

const EXAMPLES = `
Examples:
  sdi compare inflation.csv --outcome inflation
  sdi compare variance.csv --outcome realized --forecasts garch,har --score qlike
  sdi compare var.csv --outcome return --score quantile:0.01 --method refined --report var.html
  sdi compare prices.xlsx --outcome price --baseline naive --adjust holm --confidence-set
  sdi compare hub.csv --outcome observed --forecasts predicted --model model --by location,horizon`;

export function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .summary("decompose and compare forecasts")
    .description(
      "Split each forecast's mean score into miscalibration (MCB), discrimination (DSC) and uncertainty (UNC), " +
        "and test where forecasts differ.",
    )
    .requiredOption("--outcome <column>", "what happened")
    .option("--forecasts <columns>", "separated by commas (default: every other numeric column)", repeated)
    .option("--score <name>", `${scoreNames.join(", ")} (default: squared-error)`)
    .optionsGroup("Recalibration:")
    .option("--covariates <columns>", "further regressors, known when the forecast was made", repeated)
    .option("--degree <number>", "use a polynomial in the forecast (default: 1)", number)
    .option("--cross-calibration", "use the other forecasts as regressors too")
    .option("--hit-lags <number>", "for quantiles, use this many past hits too (default: 0)", number)
    .optionsGroup("Tests:")
    .addOption(
      new Option("--method <name>", "the paper's, or with more power near zero (default: standard)").choices([
        "standard",
        "refined",
      ]),
    )
    .option("--level <number>", "the level of the intervals (default: 0.95)", number)
    .option("--kernel <name>", "quadratic-spectral (the default), bartlett or parzen")
    .option("--bandwidth <number>", "a fixed bandwidth (default: Andrews' rule)", number)
    .option("--no-standardize", "choose bandwidths in the data's own units, as the R package does")
    .optionsGroup("Many forecasts, and other views:")
    .option("--baseline <forecast>", "test each other forecast against this one only")
    .addOption(new Option("--adjust <rule>", "adjust p-values for the number of pairs").choices(["holm", "none"]))
    .option("--confidence-set", "find the forecasts that cannot be told from the best")
    .option("--seed <number>", "for the confidence set's bootstrap (default: 1)", number)
    .option("--isotonic", "add the decomposition with a non-decreasing recalibration")
    .option("--murphy", "add Murphy diagrams: does the ranking depend on the score?")
    .addHelpText("after", EXAMPLES)
    .action(run);
  addFigureOptions(addFormatOption(addShapeOptions(addTableOptions(command))));
}

async function run(files: string[], flags: Flags): Promise<void> {
  const { method, level, degree, crossCalibration, hitLags, standardize, kernel, bandwidth } = flags;
  const { baseline, adjust, confidenceSet, seed, isotonic, murphy } = flags;
  const options: CompareOptions = {
    score: flags.score === undefined ? undefined : parseScore(flags.score),
    ...{ method, level, degree, crossCalibration, hitLags, standardize, kernel, bandwidth },
    ...{ baseline, adjust, confidenceSet, seed, isotonic, murphy },
  };
  const selection = await loadSeries(files, flags, flags);
  const labels = checkedLabels(flags, selection);
  const result = analyse(selection, (series) => compare(series, options));
  if (wantsFiles(flags)) {
    const { writeComparisonFigures } = await import("../write-figures.js");
    await writeComparisonFigures({ inputs: inputsOf(files, flags), selection, options, result }, flags);
  }
  print(
    formatComparison(relabel(result, labels), {
      format: flags.format,
      outcome: labels?.[flags.outcome] ?? flags.outcome,
    }),
    result,
  );
}

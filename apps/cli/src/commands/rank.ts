import { rankGroup } from "@sdi/inference";
import type { Command } from "commander";
import { analyse } from "../analyse.js";
import { addFigureOptions, checkedLabels, type FigureFlags } from "../figure-flags.js";
import { repeated } from "../flag-values.js";
import { addFormatOption, type OutputFlags } from "../output.js";
import { showComparison } from "../show-comparison.js";
import {
  addPoolOptions,
  addShapeOptions,
  addTableOptions,
  inputsOf,
  loadSeries,
  type TableFlags,
} from "../table-options.js";
import { addPairOptions, addTestOptions, describeWork, type TestFlags, testOptions } from "../test-options.js";

interface Flags extends TableFlags, OutputFlags, FigureFlags, TestFlags {
  readonly scores?: string[];
}

const EXAMPLES = `
Examples:
  sdi rank crps.csv --confidence-set
  sdi rank errors.csv --scores arima,ets,naive --baseline naive --adjust holm
  sdi rank scores.csv --scores log_score --model model --pool location,horizon`;

export function addRank(program: Command): void {
  const command = program
    .command("rank")
    .summary("test the differences in scores that you already have")
    .description(
      "Rank forecasts by a score that you have computed for each row, such as a CRPS or a log score, and test " +
        "the differences. Lower is better.",
    )
    .option("--scores <columns>", "separated by commas (default: every numeric column)", repeated)
    .addHelpText("after", EXAMPLES)
    .action(run);
  addPoolOptions(addShapeOptions(addTableOptions(command)));
  addPairOptions(addTestOptions(command, "standard is Diebold and Mariano's test (default: robust)"));
  addFigureOptions(addFormatOption(command));
}

async function run(files: string[], flags: Flags): Promise<void> {
  const options = testOptions(flags);
  const selection = await loadSeries(files, flags, { scores: flags.scores ?? true });
  checkedLabels(flags, selection);
  const result = analyse(selection, (_, group) => rankGroup(group, options), describeWork(flags));
  await showComparison({ inputs: inputsOf(files, flags), selection, options, result }, flags);
}

import type { Command } from "commander";
import { addPlotOptions } from "../figure-flags.js";
import { number } from "../flag-values.js";
import { addFormatOption } from "../output.js";
import type { SimulateFlags } from "../simulate/flags.js";

const EXAMPLES = `
The paper's designs are mean-1a, mean-1b, … mean-6b, quantile-1, quantile-2, quantile-4 and
quantile-5. In your own, the outcome and two forecasts are sums of independent AR(1) signals, and
the outcome has standard normal noise too.

Examples:
  sdi simulate --design mean-2b --k 0.15 --method standard,robust
  sdi simulate --design quantile-1 --alpha 0.01 --k 0,0.5 --n 250,1000
  sdi simulate --design mean,quantile --checkpoint study.json --plots figures   # the whole paper
  sdi simulate --outcome-slopes 0.5,0.3 --first-slopes 0.5,0 --second-slopes 0.5,0.3 --n 100,400`;

const words = (text: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...text.split(",").map((word) => word.trim()),
];
const numbers = (text: string, earlier: readonly number[] = []): number[] => [...earlier, ...words(text).map(number)];

export function addSimulate(program: Command): void {
  const command = program
    .command("simulate")
    .summary("measure the size and power of the tests")
    .description("Draw many samples from a design, and count how often the tests of sdi compare reject.")
    .option("--design <names>", "the paper's designs, or mean or quantile for a whole study", words)
    .option("--k <numbers>", "their parameter (default: 0, 0.05, … to 0.5, or to 1 for quantiles)", numbers)
    .option("--alpha <numbers>", "the quantiles' levels (default: 0.01, 0.05, 0.1, 0.25, 0.5)", numbers)
    .option("--n <numbers>", "the rows in a sample (default: 500)", numbers)
    .option("--method <names>", "standard, refined, robust, or several with commas (default: standard)", words)
    .option("--significance <number>", "the level of the tests (default: 0.1)", number)
    .option("--replications <number>", "the samples in each cell, at most a billion (default: 5000)", number)
    .option("--seed <number>", "(default: 1)", number)
    .optionsGroup("A design of your own, for the mean unless --alpha is given:")
    .option("--outcome-slopes <numbers>", "the outcome's slope on each signal", numbers)
    .option("--first-slopes <numbers>", "the first forecast's", numbers)
    .option("--second-slopes <numbers>", "the second forecast's", numbers)
    .option("--first-intercept <number>", "(default: 0)", number)
    .option("--second-intercept <number>", "(default: 0)", number)
    .option("--persistence <number>", "the signals' AR(1) coefficient (default: 0.25)", number)
    .optionsGroup("Running:")
    .option("--workers <number>", "(default: one for each core)", number)
    .option("--checkpoint <file>", "keep each finished cell here, and skip those that it holds")
    .addHelpText("after", EXAMPLES)
    .action(async (flags: SimulateFlags) => (await import("../simulate/run.js")).run(flags));
  addPlotOptions(addFormatOption(command));
}

import { Command } from "commander";
import { addAnalyses, addRun } from "./commands/analyses.js";
import { addApp } from "./commands/app.js";
import { addSimulate } from "./commands/simulate.js";
import { endQuietlyOnClosedPipe, reportFailure } from "./failure.js";
import { version } from "./invocation.js";
import { printText } from "./output.js";
import { endProgress } from "./progress.js";

const program = new Command("sdi")
  .description("Why one forecast beats another, and whether the difference is real.")
  .version(version)
  .exitOverride()
  .configureOutput({ writeOut: printText })
  .configureHelp({ helpWidth: Math.min(100, process.stdout.columns ?? 100) })
  .addHelpText(
    "after",
    `
Examples:
  sdi compare forecasts.csv --outcome inflation
  sdi compare stores.csv --outcome sales --pool store
  sdi backtest desk.xlsx --pnl PnL --var VaR --confidence 99%
  sdi compare --help

Exit status: 0 for a result, 1 for data that cannot be used, 2 for a wrong call.`,
  );
addAnalyses(program);
addRun(program);
addSimulate(program);
addApp(program);

/** It reads the words itself, since the failure may be that they could not be parsed. */
function wantsJson(words: readonly string[]): boolean {
  const formats = words.flatMap((word, i) =>
    word === "--format" ? words[i + 1] : (/^--format=(.*)/.exec(word)?.[1] ?? []),
  );
  return (formats.at(-1) ?? (words[0] === "run" ? "json" : "")) === "json";
}

endQuietlyOnClosedPipe();
program
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = reportFailure(error, wantsJson(process.argv.slice(2)));
  })
  .finally(endProgress);

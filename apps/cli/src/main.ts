import { Command } from "commander";
import { addApp } from "./commands/app.js";
import { addBacktest } from "./commands/backtest.js";
import { addCompare } from "./commands/compare.js";
import { addForecast } from "./commands/forecast.js";
import { addRank } from "./commands/rank.js";
import { addRecalibrate } from "./commands/recalibrate.js";
import { addSimulate } from "./commands/simulate.js";
import { endQuietlyOnClosedPipe, reportFailure } from "./failure.js";
import { version } from "./invocation.js";
import { endProgress } from "./progress.js";

const program = new Command("sdi")
  .description("Why one forecast beats another, and whether the difference is real.")
  .version(version)
  .exitOverride()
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
addCompare(program);
addRank(program);
addRecalibrate(program);
addBacktest(program);
addForecast(program);
addSimulate(program);
addApp(program);

endQuietlyOnClosedPipe();
program
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = reportFailure(error, program);
  })
  .finally(endProgress);

// The study in docs/risk.md: five risk models on the S&P 500, from prices to reports, by way of the command line.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { auditRanges } from "./risk-audit.js";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const cli = path("../../apps/cli/dist/main.js");
const folder = path("../../out/risk/");
const prices = readFileSync(path("../node_modules/vega-datasets/data/sp500-2000.csv"));

/** Saves text in the study's folder, and shows it unless it is a table of forecasts. */
function save(file: string, text: string): void {
  writeFileSync(folder + file, text);
  if (!file.endsWith(".csv")) process.stdout.write(text);
}

/** Runs `sdi` in the study's folder, with the prices on its standard input if it reads that. */
function sdi(command: string, file: string): void {
  const words = command.split(" ");
  const input = words.includes("-") ? prices : "";
  console.log(`\n$ sdi ${command}${input ? " < sp500-2000.csv" : ""} > ${file}`);
  const run = spawnSync(process.execPath, [cli, ...words], { cwd: folder, input, stdio: ["pipe", "pipe", "inherit"] });
  if (run.status !== 0) {
    console.error(`The study stopped at this command. ${run.error?.message ?? ""}`);
    process.exit(1);
  }
  save(file, run.stdout.toString());
}

/** Evaluates a table of forecasts, as text and as a report. */
function evaluate(command: string, name: string): void {
  sdi(`${command} --report ${name}.html`, `${name}.txt`);
}

const MODELS = ["garch", "gjr", "har", "midas", "hs"];

/** The whole study under one treatment of the range, with `prefix` on each file. */
function study(forecast: string, prefix: string): void {
  sdi(forecast, `${prefix}variance.csv`);
  for (const score of ["qlike", "squared-error"]) {
    evaluate(`compare ${prefix}variance.csv --outcome range_variance --score ${score}`, `${prefix}variance-${score}`);
  }
  const columns = `--pnl return --var ${MODELS.join()}`;
  for (const percent of [1, 5]) {
    const [name, alpha] = [`${prefix}var-${percent}`, percent / 100];
    sdi(`${forecast} --alpha ${alpha}`, `${name}.csv`);
    evaluate(`backtest ${name}.csv ${columns} --confidence ${100 - percent}%`, `${name}-backtests`);
    evaluate(`compare ${name}.csv --outcome return --score quantile:${alpha}`, `${name}-scores`);
  }
  // Basel's capital rests on Expected Shortfall at 97.5%.
  const shortfalls = MODELS.map((model) => `${model}_es`).join();
  sdi(`${forecast} --alpha 0.025 --es`, `${prefix}es.csv`);
  evaluate(`backtest ${prefix}es.csv ${columns} --es ${shortfalls} --confidence 97.5%`, `${prefix}es-backtests`);
}

const forecast = "forecast - --prices close --range true-range --train 2007-12-31";
mkdirSync(folder, { recursive: true });
save("data-audit.txt", await auditRanges(prices));
sdi(`${forecast} --rescale --parameters --format table`, "parameters.txt");
if (process.argv.includes("--unscaled")) study(forecast, "unscaled-");
else study(`${forecast} --rescale`, "");
console.log("\nThe tables and the HTML reports are in out/risk. docs/risk.md says what they show.");

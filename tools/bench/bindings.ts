// `npm run bench:bindings` times the Python and R packages. All the work is in other processes, so tsx may run it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Cell, formatTable, type Table } from "@sdi/report";
import { hasPython, hasR, type Installation, installPython, installR } from "../environments.js";
import { sample, writeCsv } from "./data.js";
import { CLI, median, node } from "./timing.js";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const ROUNDS = 3;

/** `compare` on a data frame from Python and from R, beside the command line on the same rows as a CSV file. */
function bindings(folder: string): Table {
  const python = hasPython("pandas") ? installPython(folder) : undefined;
  const r = hasR("V8", "jsonlite") ? installR(folder) : undefined;
  const rows = [500, 1_000_000].map((n): Cell[] => {
    const file = join(folder, `${n}.csv`);
    writeCsv(file, sample(n), 8, true);
    // They take turns, so that a slow spell of the machine hits all alike.
    const rounds = Array.from({ length: ROUNDS }, () => {
      const { milliseconds, stdout } = node([CLI, "compare", file, "--outcome", "y", "--format", "json"]);
      const { pValue } = JSON.parse(stdout).pairs[0].mcb;
      return [milliseconds / 1000, firstCall(python, "call.py", file, pValue), firstCall(r, "call.R", file, pValue)];
    });
    const [cli, ...others] = rounds[0].map((_, j) => median(rounds.map((round) => round[j])));
    return [n, cli, ...others.flatMap((seconds) => (Number.isNaN(seconds) ? [null, null] : [seconds, seconds / cli]))];
  });
  const columns = ["Command line, s", "Python, s", "Python ÷ command line", "R, s", "R ÷ command line"];
  return {
    caption:
      "Two dated forecasts: the first call once the package is loaded. A language that is not installed is left out",
    columns: ["n", ...columns.map((name) => ({ name, decimals: 2 }))],
    rows,
  };
}

/** Seconds, which count only if the result is the command line's. */
function firstCall(installation: Installation | undefined, script: string, file: string, pValue: number): number {
  if (!installation) return Number.NaN;
  const env = { ...installation.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };
  const printed = execFileSync(installation.command, [here(script), file], { env, stdio: "pipe" });
  const [seconds, found] = String(printed).split(" ").map(Number);
  if (Math.abs(found - pValue) <= 1e-6 * pValue) return seconds;
  throw new Error(`${script} gives p = ${found}, and the command line ${pValue}`);
}

const scratch = mkdtempSync(join(tmpdir(), "sdi-bench-"));
try {
  console.log(formatTable(bindings(scratch), { format: "markdown" }));
} finally {
  rmSync(scratch, { recursive: true });
}

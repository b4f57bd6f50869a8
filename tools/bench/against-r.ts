import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Cell, Table } from "@sdi/report";
import { SCORES, sample, writeCsv } from "./data.js";
import { node, rounded } from "./timing.js";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
/** Several samples take turns, so that the processor cannot learn the branches of one. */
const SIZES = [
  { n: 500, samples: 8, calls: 200 },
  { n: 3617, samples: 8, calls: 200 },
  { n: 100_000, samples: 1, calls: 7 },
];

/** `compare` on two forecasts beside the R baseline, on the same data, each in a fresh process. */
export function againstR(folder: string): Table {
  const hasR = spawnSync("Rscript", ["-e", "library(sandwich); library(quantreg)"]).status === 0;
  const rows = SIZES.flatMap(({ n, samples, calls }) => {
    const files = Array.from({ length: samples }, (_, i) => join(folder, `${n}-${i}.csv`));
    for (const [i, path] of files.entries()) writeCsv(path, sample(n, 2, i + 1), 17);
    return SCORES.map((score): Cell[] => {
      const { stdout } = node([here("calls.js"), score, ...[n, samples, calls].map(String)]);
      const [first, ours, held, pValue] = stdout.split(" ").map(Number);
      const theirs = hasR ? timeBaseline(score, calls, files, pValue) : null;
      const [firstText, oursText, theirsText] = [first, ours, theirs].map((value) => value && String(rounded(value)));
      return [n, score, firstText, oursText, theirsText, theirs && theirs / ours, theirs && theirs / held];
    });
  });
  return {
    caption: `Two forecasts, every test and interval${hasR ? "" : ". There is no baseline: R with sandwich and quantreg is not installed"}`,
    columns: [
      "n",
      "Score",
      "First call, ms",
      "Median, ms",
      "R's median, ms",
      ...["Times faster", "With a workspace"].map((name) => ({ name, decimals: 1 })),
    ],
    rows,
  };
}

/** A time counts only if the two programs agree on the result. */
function timeBaseline(score: string, calls: number, files: readonly string[], pValue: number): number {
  const args = [here("../bench/baseline.R"), here("../reference/sdi.R"), score, String(calls), ...files];
  const run = spawnSync("Rscript", args, { encoding: "utf8" });
  const [, milliseconds, theirs] = run.stdout.split(" ").map(Number);
  if (Math.abs(theirs - pValue) <= 1e-4 * pValue) return milliseconds;
  throw new Error(`${score}: the baseline gives p = ${theirs}, and SDI ${pValue}. ${run.stderr}`);
}

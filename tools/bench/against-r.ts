import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compare } from "@sdi/inference";
import type { Cell, Table } from "@sdi/report";
import { parseScore } from "@sdi/scores";
import { sample, writeCsv } from "./data.js";
import { rounded, time } from "./timing.js";

const BASELINE = fileURLToPath(new URL("../reference/sdi.R", import.meta.url));
const SCRIPT = fileURLToPath(new URL("../bench/baseline.R", import.meta.url));
const TARGETS: readonly (readonly [n: number, ratio: number])[] = [
  [500, 20],
  [3617, 8],
  [100_000, 4],
];

/** `compare` on two forecasts beside the R baseline, on the same data. */
export function againstR(folder: string): Table {
  const missing = whatIsMissing();
  const rows = TARGETS.flatMap(([n, target]) => {
    // Several samples, so that the processor cannot learn the branches of one.
    const samples = Array.from({ length: n > 10_000 ? 1 : 8 }, (_, i) => sample(n, 2, i + 1));
    const files = samples.map((data, i) => {
      const path = join(folder, `${n}-${i}.csv`);
      writeCsv(path, data, 17);
      return path;
    });
    return ["squared-error", "qlike", "quantile:0.05"].map((name): Cell[] => {
      const score = parseScore(name);
      const ours = time(() => samples.map((data) => compare(data, { score }))) / samples.length;
      const theirs = missing ? null : timeBaseline(name, files, compare(samples[0], { score }).pairs[0].dsc.pValue);
      return [n, name, String(rounded(ours)), theirs && String(rounded(theirs)), theirs && theirs / ours, target];
    });
  });
  return {
    caption: `Two forecasts, every test and interval${missing ? `. There is no baseline: ${missing}` : ""}`,
    columns: ["n", "Score", "SDI, ms", "R, ms", { name: "Times faster", decimals: 1 }, "Target"],
    rows,
  };
}

function whatIsMissing(): string | null {
  const probe = spawnSync("Rscript", ["-e", "library(sandwich); library(quantreg)"]);
  return probe.status === 0 ? null : "R with sandwich and quantreg is not installed";
}

/** A time counts only if the two programs agree on the result. */
function timeBaseline(score: string, files: readonly string[], pValue: number | null): number {
  const run = spawnSync("Rscript", [SCRIPT, BASELINE, score, ...files], { encoding: "utf8" });
  const [milliseconds, theirs] = run.stdout.split(" ").map(Number);
  if (pValue !== null && Math.abs(theirs - pValue) <= 1e-4 * pValue) return milliseconds;
  throw new Error(`${score}: the baseline gives p = ${theirs}, and SDI ${pValue}. ${run.stderr}`);
}

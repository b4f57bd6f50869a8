import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compare } from "@sdi/inference";
import type { Cell, Table } from "@sdi/report";
import { parseScore } from "@sdi/scores";
import { sample, writeCsv } from "./data.js";
import { median, rounded, time, timeOnce } from "./timing.js";

const CLI = fileURLToPath(new URL("../../apps/cli/dist/main.js", import.meta.url));
const SCORES = ["squared-error", "qlike", "quantile:0.05"];
const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

function node(args: readonly string[]): { milliseconds: number; stderr: string } {
  // Extra certificates slow every start of Node alike, which would flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };
  let stderr = "";
  const milliseconds = timeOnce(() => {
    const run = spawnSync(process.execPath, args, { encoding: "utf8", env });
    if (run.status !== 0) throw new Error(run.stderr);
    stderr = run.stderr;
  });
  return { milliseconds, stderr };
}

/** The command line, from file to result. */
export function largeFiles(folder: string): Table {
  const files = [100_000, 1_000_000].map((n) => {
    const path = join(folder, `large-${n}.csv`);
    writeCsv(path, sample(n), 9, true);
    return path;
  });
  const rows = SCORES.map((score): Cell[] => {
    const [small, large] = files.map((file) => {
      const runs = [1, 2, 3].map(() =>
        node(["--import", PRINT_PEAK, CLI, "compare", file, "--outcome", "y", "--score", score]),
      );
      const peaks = runs.map(({ stderr }) => Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024);
      return { seconds: median(runs.map(({ milliseconds }) => milliseconds)) / 1000, peak: Math.max(...peaks) };
    });
    return [score, small.seconds, large.seconds, large.seconds / small.seconds, Math.round(large.peak)];
  });
  const decimals = (name: string): { name: string; decimals: number } => ({ name, decimals: 2 });
  return {
    caption: "A CSV with timestamps and two forecasts. Targets: a ratio of at most 15, under 1024 MiB",
    columns: ["Score", ...["100,000 rows, s", "1,000,000 rows, s", "Ratio"].map(decimals), "Peak MiB"],
    rows,
  };
}

export function manyForecasts(): Table {
  const [two, fifty] = [sample(3617, 2), sample(3617, 50)];
  const rows = SCORES.map((name): Cell[] => {
    const [one, all] = [two, fifty].map((data) => time(() => compare(data, { score: parseScore(name) })));
    return [name, Math.round(all), Math.round(all / one)];
  });
  return {
    caption: "50 forecasts, 1225 pairs, n = 3617. Aim: 1000 ms",
    columns: ["Score", "ms", "Times one pair"],
    rows,
  };
}

export function startUp(folder: string): Table {
  const file = join(folder, "small.csv");
  writeCsv(file, sample(200), 6, true);
  const runs = Array.from({ length: 21 }, () => [node(["-e", "0"]), node([CLI, "compare", file, "--outcome", "y"])]);
  const [bare, full] = [0, 1].map((i) => median(runs.map((pair) => pair[i].milliseconds)));
  return {
    caption: "A CSV of 200 rows. Target: a ratio of at most 3",
    columns: ["node -e 0, ms", "sdi compare, ms", "Ratio"],
    rows: [[bare, full, full / bare].map((value) => String(rounded(value)))],
  };
}

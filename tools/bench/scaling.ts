import { join } from "node:path";
import { compare } from "@sdi/inference";
import type { Cell, Table } from "@sdi/report";
import { parseScore } from "@sdi/scores";
import { SCORES, sample, writeCsv } from "./data.js";
import { CLI, median, node, race, rounded, time } from "./timing.js";

/** The command line, from file to result. */
export function largeFiles(folder: string): Table {
  const files = [100_000, 1_000_000].map((n) => {
    const path = join(folder, `large-${n}.csv`);
    writeCsv(path, sample(n), 9, true);
    return path;
  });
  const rows = SCORES.map((score): Cell[] => {
    const [small, large] = race(
      files.map((file) => [CLI, "compare", file, "--outcome", "y", "--score", score]),
      3,
    );
    return [score, small.seconds, large.seconds, large.seconds / small.seconds, large.peak];
  });
  const decimals = (name: string): { name: string; decimals: number } => ({ name, decimals: 2 });
  return {
    caption: "A CSV with timestamps and two forecasts",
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
    caption: "50 forecasts, 1225 pairs, n = 3617",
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
    caption: "A CSV of 200 rows",
    columns: ["node -e 0, ms", "sdi compare, ms", "Ratio"],
    rows: [[bare, full, full / bare].map((value) => String(rounded(value)))],
  };
}

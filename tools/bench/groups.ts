// What a second thread gains under --by, from file to result.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Cell, Table } from "@sdi/report";
import { sample } from "./data.js";
import { CLI, node, race } from "./timing.js";

/** The yardstick keeps both cores for the engine's own compiler and collector, and only starts no worker. */
const ONE_THREAD = ["--import", 'data:text/javascript,import os from "node:os"; os.availableParallelism = () => 1'];

const JOBS = [
  { label: "two forecasts", forecasts: 2, flags: [] },
  { label: "six forecasts of a quantile", forecasts: 6, flags: ["--score", "quantile:0.9"] },
  { label: "six forecasts, with the confidence set", forecasts: 6, flags: ["--confidence-set"] },
];

export function groups(folder: string): Table {
  const path = join(folder, "groups.csv");
  const rows = JOBS.map(({ label, forecasts: count, flags }): Cell[] => {
    const { outcome, forecasts } = sample(250_000, count);
    const columns = [outcome, ...Object.values(forecasts)];
    const lines = Array.from(outcome, (_, t) => [`g${t % 500}`, ...columns.map((one) => one[t].toFixed(4))].join());
    writeFileSync(path, `group,y,${Object.keys(forecasts)}\n${lines.join("\n")}\n`);
    const shared = [CLI, "compare", path, "--outcome", "y", "--by", "group", "--format", "csv", ...flags];
    const alone = [...ONE_THREAD, ...shared];
    if (node(shared).stdout !== node(alone).stdout) throw new Error(`${label}: two threads give another result`);
    const [one, two] = race([alone, shared], 3);
    return [label, one.seconds, two.seconds, one.seconds / two.seconds];
  });
  return {
    caption: "500 groups of 500 rows, with the same bytes out",
    columns: ["Job", ...["One thread, s", "Two, s", "Times faster"].map((name) => ({ name, decimals: 2 }))],
    rows,
  };
}

// What each further job costs on the command line, from file to result, as a multiple of the run without it.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Cell, Table } from "@sdi/report";
import { sample, writeCsv, writeHub, writeReturns } from "./data.js";
import { CLI, race } from "./timing.js";

type Job = readonly [label: string, command: readonly string[]];

function relativeTo(base: readonly string[], ...jobs: Job[]): Cell[][] {
  const [plain, ...others] = race([base, ...jobs.map(([, command]) => command)]);
  return others.map(({ seconds, peak }, i) => [jobs[i][0], seconds, plain.seconds, seconds / plain.seconds, peak]);
}

export function costs(folder: string): Table {
  const [long, wide, hub, small, desk] = ["long", "wide", "hub", "small-hub", "desk"].map((name) =>
    join(folder, `${name}.csv`),
  );
  writeCsv(long, sample(500_000), 9, true);
  writeCsv(wide, sample(17_000, 10), 6, true);
  writeHub(hub, 50);
  writeHub(small, 5);
  writeReturns(desk, 2500);
  const compare = (file: string, ...flags: string[]): string[] => [CLI, "compare", file, "--outcome", "y", ...flags];
  const onHub = (file: string): string[] =>
    compare(file, ..."--forecasts value --model model --time week --quantile level --pool place".split(" "));
  const backtest = (simulations: number): string[] => [
    ...[CLI, "backtest", desk, "--pnl", "pnl", "--var", "a,b,c", "--confidence", "99%"],
    ...["--simulations", String(simulations)],
  ];
  const extras = ["--confidence-set", "--murphy", "--isotonic", "--report", join(folder, "report.html")];
  const rows = [
    ...relativeTo(
      compare(long, "--no-cross-check"),
      ["500,000 rows: the cross-check; none", compare(long)],
      [
        "500,000 rows: robust with its confidence set; standard with none",
        compare(long, "--method", "robust", "--confidence-set"),
      ],
    ),
    ...relativeTo(compare(wide), [
      "Ten forecasts of 17,000 rows: confidence set, Murphy, isotonic and report; none",
      compare(wide, ...extras),
    ]),
    ...relativeTo(
      [fileURLToPath(new URL("read-only.js", import.meta.url)), hub],
      ["A hub's 460,000 rows: the verdict; reading every cell", onHub(hub)],
    ),
    ...relativeTo(onHub(small), ["The same hub: 50 places; 5", onHub(hub)]),
    ...relativeTo(backtest(0), ["Three VaR models over 2500 days: 9999 simulations; none", backtest(9999)]),
  ];
  const decimals = (name: string): { name: string; decimals: number } => ({ name, decimals: 2 });
  return {
    caption: "What more costs, from file to result",
    columns: ["Job; yardstick", ...["Job, s", "Yardstick, s", "Ratio"].map(decimals), "Peak MiB"],
    rows,
  };
}

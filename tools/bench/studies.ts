// A share of the paper's two studies, beside another built checkout, whose folder the variable SDI_EARLIER names.
import { join } from "node:path";
import type { Cell, Table } from "@sdi/report";
import { CLI, race } from "./timing.js";

const STUDIES = [
  ["mean", "500"],
  ["quantile", "100"],
];

export function studies(): Table {
  const earlier = process.env.SDI_EARLIER;
  const programs = earlier ? [CLI, join(earlier, "apps/cli/dist/main.js")] : [CLI];
  const rows = STUDIES.map(([design, replications]): Cell[] => {
    const flags = ["simulate", "--design", design, "--replications", replications, "--format", "csv"];
    const [ours, theirs] = race(
      programs.map((program) => [program, ...flags]),
      3,
    );
    return [design, replications, ours.seconds, theirs?.seconds ?? null, theirs ? theirs.seconds / ours.seconds : null];
  });
  return {
    caption: `Every cell of the paper's studies${earlier ? "" : ". SDI_EARLIER names no checkout to compare with"}`,
    columns: [
      "Study",
      "Replications",
      ...["Now, s", "Earlier, s", "Times faster"].map((name) => ({ name, decimals: 2 })),
    ],
    rows,
  };
}

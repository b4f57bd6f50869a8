// The figure and the table of docs/validity.md, from the grid.
import type { Method } from "@sdi/inference";
import { formatTable } from "@sdi/report";
import { simulationFigures } from "@sdi/report/figures";
import { summarize } from "@sdi/simulate";
import { parseHTML } from "linkedom";
import { type Grid, REPLICATIONS, SIGNIFICANCE } from "./grid.js";
import { design } from "./world.js";
import { worlds } from "./worlds.js";

const COLUMNS = [
  ["standard", 500],
  ["robust", 50],
  ["robust", 150],
  ["robust", 500],
  ["robust", 3000],
] as const;

/** In each world, the highest rate at which any test rejected a true hypothesis, in percent. */
export function summaryTable(grid: Grid): string {
  const sizes = grid.filter(({ study, measure, samples }) => study === "pairs" && measure === "size" && samples > 0);
  const rows = worlds.map(({ name }) => [
    name,
    ...COLUMNS.map(([method, n]) => {
      const rates = sizes.filter((row) => row.data === name && row.method === method && row.n === n);
      return Math.round(Math.max(...rates.map(({ count, samples }) => (100 * count) / samples)));
    }),
  ]);
  const columns = ["Data", ...COLUMNS.map(([method, n]) => `${method}, ${n}`)];
  return formatTable({ columns, rows }, { format: "markdown" });
}

/** The size of the test of zero MCB for a calibrated forecast that misses a signal, with a panel for each world. */
export function sizeFigure(grid: Grid): string {
  const finished = worlds.flatMap((world) =>
    grid
      .filter(({ study, data, forecasts }) => study === "pairs" && data === world.name && forecasts === "calibrated")
      .filter(({ of }) => of === "mcb1")
      .map(({ n, method, count, samples }) => ({
        design: { name: world.name, generate: design(world, "calibrated").generate },
        settings: { n, method: method as Method, replications: REPLICATIONS, significance: SIGNIFICANCE, seed: 1 },
        tally: { replications: REPLICATIONS, "rejected mcb1": count, "unavailable mcb1": REPLICATIONS - samples },
      })),
  );
  const { document } = parseHTML("<html></html>");
  return simulationFigures(summarize(finished), { document, tests: ["mcb1"], width: 760 })[0].svg;
}

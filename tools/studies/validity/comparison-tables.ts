import type { ByTest, SimulationCell } from "@sdi/simulate";
import { markdownTable } from "./markdown-table.js";
import { type Judge, percentages, tooFewCover, tooManyReject } from "./percentages.js";
import { designName, type Pair, type World } from "./world.js";
import { worlds } from "./worlds.js";

type Column = readonly [label: string, pair: Pair, test: keyof ByTest<unknown>];

interface Layout {
  readonly caption: string;
  readonly measure: "rejectionRate" | "coverage";
  readonly isBad: Judge;
  readonly columns: readonly Column[];
}

const LAYOUTS: readonly Layout[] = [
  {
    caption: "Size of the tests of zero",
    measure: "rejectionRate",
    isBad: tooManyReject,
    columns: [
      ["MCB = 0, ideal forecast", "unequal", "mcb1"],
      ["MCB = 0, partial forecast", "calibrated", "mcb1"],
      ["DSC = 0, useless forecast", "useless", "dsc1"],
    ],
  },
  {
    caption: "Size of the tests of equality, for two partial forecasts",
    measure: "rejectionRate",
    isBad: tooManyReject,
    columns: [
      ["Equal score", "calibrated", "score"],
      ["Equal MCB, both zero", "calibrated", "mcb"],
      ["Equal DSC, both positive", "calibrated", "dsc"],
    ],
  },
  {
    caption: "Size of the tests of equality, for two useless forecasts",
    measure: "rejectionRate",
    isBad: tooManyReject,
    columns: [
      ["Equal score", "useless", "score"],
      ["Equal MCB, both positive", "useless", "mcb"],
      ["Equal DSC, both zero", "useless", "dsc"],
    ],
  },
  {
    caption: "Power",
    measure: "rejectionRate",
    isBad: () => false,
    columns: [
      ["MCB = 0, biased forecast", "unequal", "mcb2"],
      ["DSC = 0, biased forecast", "unequal", "dsc2"],
      ["Equal MCB, ideal and biased", "unequal", "mcb"],
      ["Equal DSC, ideal and biased", "unequal", "dsc"],
    ],
  },
  {
    caption: "Coverage",
    measure: "coverage",
    isBad: tooFewCover,
    columns: [
      ["MCB, biased forecast", "unequal", "mcb2"],
      ["DSC, biased forecast", "unequal", "dsc2"],
      ["Difference in score", "unequal", "score"],
      ["Difference in MCB", "unequal", "mcb"],
      ["Difference in DSC", "unequal", "dsc"],
    ],
  },
];

const LONG_BANDWIDTH: Layout = {
  caption: "Size with a bandwidth of 2√n, for two partial forecasts",
  measure: "rejectionRate",
  isBad: tooManyReject,
  columns: [
    ["MCB = 0", "calibrated", "mcb1"],
    ["Equal score", "calibrated", "score"],
    ["Equal DSC, both positive", "calibrated", "dsc"],
  ],
};

/** Markdown tables with a row for each world and method. Each entry lists the sample sizes in order. */
export function comparisonTables(cells: readonly SimulationCell[], longBandwidth: readonly SimulationCell[]): string[] {
  return [...LAYOUTS.map((layout) => table(layout, cells)), table(LONG_BANDWIDTH, longBandwidth), warningTable(cells)];
}

function warningTable(cells: readonly SimulationCell[]): string {
  const rates = (world: World, pair: Pair): string =>
    cells
      .filter(({ design, method }) => design === designName(world, pair) && method === "refined")
      .map(({ warningRate }) => Math.round(100 * (warningRate["short-bandwidth"] ?? 0)))
      .join(", ");
  const rows = worlds.map((world) => [world.name, rates(world, "calibrated"), rates(world, "useless")]);
  return markdownTable(
    "Samples with a short-bandwidth warning",
    ["Data", "Two partial forecasts", "Two useless forecasts"],
    rows,
  );
}

function table(layout: Layout, cells: readonly SimulationCell[]): string {
  const methods = [...new Set(cells.map(({ method }) => method))];
  const rows = worlds.flatMap((world) => {
    const lines = methods.map((method) =>
      entries(
        layout,
        world,
        cells.filter((cell) => cell.method === method),
      ),
    );
    if (lines[0].join() === lines[1]?.join()) return [[world.name, "both", ...lines[0]]];
    return lines.map((line, i) => [i === 0 ? world.name : "", methods[i], ...line]);
  });
  return markdownTable(layout.caption, ["Data", "Method", ...layout.columns.map(([label]) => label)], rows);
}

function entries({ measure, isBad, columns }: Layout, world: World, cells: readonly SimulationCell[]): string[] {
  return columns.map(([, pair, test]) => {
    const shares = cells
      .filter(({ design }) => design === designName(world, pair))
      .map((cell) => ({
        share: cell[measure]?.[test] ?? null,
        unavailable: cell.unavailable[test] / cell.replications,
      }));
    return percentages(shares, isBad);
  });
}

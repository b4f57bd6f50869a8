import * as Plot from "@observablehq/plot";
import type { SimulationCell } from "@sdi/simulate";
import { type Axis, extent, linearAxis, logAxis } from "../svg/axis.js";
import type { Canvas } from "../svg/figure.js";
import type { LegendEntry } from "../svg/legend.js";

export type Across = "k" | "n";

/** A quantity of each cell, with its look and its name in the legend. A cell without a value has no point. */
export interface Curve extends LegendEntry {
  readonly symbol?: Plot.SymbolName;
  value(cell: SimulationCell): number | null | undefined;
}

/** Past this many points, a symbol on each would hide the line. */
const MOST_SYMBOLS = 11;

export function curveMarks(curves: readonly Curve[], cells: readonly SimulationCell[], across: Across): Plot.Markish[] {
  return curves.map(({ value, color, dash, symbol }) => {
    const points = cells
      .map((cell) => [cell[across], value(cell)])
      .filter((point): point is number[] => point.every((coordinate) => typeof coordinate === "number"))
      .sort((a, b) => a[0] - b[0]);
    if (points.length === 0) return null;
    const line = Plot.line(points, { stroke: color, strokeDasharray: dash, strokeWidth: 1.6, strokeLinecap: "butt" });
    const dots = Plot.dot(points, { symbol, r: 2, stroke: color, fill: dash ? "#fff" : color, strokeWidth: 1 });
    return points.length > MOST_SYMBOLS ? line : [line, dots];
  });
}

export function acrossAxis(cells: readonly SimulationCell[], across: Across): Axis {
  const range = extent(cells.flatMap((cell) => cell[across] ?? []));
  return across === "n" ? { ...logAxis(range), whole: true } : linearAxis(range);
}

/** An axis from zero that holds every point of the curves, and the `also` values. */
export function upAxis(curves: readonly Curve[], cells: readonly SimulationCell[], also: number[] = []): Axis {
  return linearAxis(extent([0, ...also], ...curves.map(({ value }) => cells.flatMap((cell) => value(cell) ?? []))));
}

/** As many panels to a row as fit, spread evenly over the rows, so that a study's grid keeps its shape. */
export function columnsFor(panels: number, { width }: Canvas): number {
  return Math.ceil(panels / Math.ceil(panels / Math.floor(width / 200)));
}

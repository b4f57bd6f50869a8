import type { SimulationCell } from "@sdi/simulate";
import { type Axis, extent, linearAxis, logAxis } from "../svg/axis.js";
import type { Canvas } from "../svg/figure.js";
import type { LegendEntry } from "../svg/legend.js";
import { dots, line, type Mark } from "../svg/marks.js";
import { colors } from "../svg/theme.js";
import type { Point } from "../svg/thin-line.js";

export type Across = "k" | "n";

/** A quantity of each cell, with its look and its name in the legend. A cell without a value has no point. */
export interface Curve extends LegendEntry {
  value(cell: SimulationCell): number | null | undefined;
}

/** Past this many points, a symbol on each would hide the line. */
const MOST_SYMBOLS = 11;

export function curveMarks(curves: readonly Curve[], cells: readonly SimulationCell[], across: Across): Mark[] {
  return curves.flatMap(({ value, color, dash, symbol }) => {
    const points = cells
      .flatMap((cell): Point[] => {
        const [x, y] = [cell[across], value(cell)];
        return typeof x === "number" && typeof y === "number" ? [[x, y]] : [];
      })
      .sort((a, b) => a[0] - b[0]);
    const symbols = dots(points, { symbol, radius: 2, color, fill: dash ? colors.paper : color });
    return [line(points, { color, dash }), ...(points.length > MOST_SYMBOLS ? [] : [symbols])];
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

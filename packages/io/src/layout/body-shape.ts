import type { Cell } from "../table.js";
import { isMissing, isValue, isWord } from "../values/cell-kind.js";
import { type Grid, isComment, rowCells } from "./grid.js";

/** What a typical row of data looks like. */
export interface BodyShape {
  /** The usual number of cells, up to the last that is not empty. */
  readonly extent: number;
  /** The positions of the columns that mostly hold numbers or dates. */
  readonly valueColumns: readonly number[];
  /** The position of the last such column, even one that is empty in most rows. */
  readonly lastValue: number;
}

/** Learns the shape from rows spread over the whole grid, so that a long preamble does not decide it. */
export function bodyShape(grid: Grid): BodyShape {
  const sample: Cell[][] = [];
  const step = Math.max(1, grid.lines.length / 24);
  for (let at = 0; at < grid.lines.length; at += step) {
    const cells = isComment(grid, Math.floor(at)) ? [] : rowCells(grid, Math.floor(at));
    if (cells.some(isValue)) sample.push(cells);
  }
  const extents = sample.map((cells) => cells.length).sort((a, b) => a - b);
  const extent = extents[Math.floor(extents.length / 2)] ?? 0;
  const valueColumns: number[] = [];
  for (let column = 0; column < (extents.at(-1) ?? 0); column++) {
    const cells = sample.map((row) => row[column] ?? "").filter((cell) => !isMissing(cell));
    if (2 * cells.filter(isValue).length > cells.length) valueColumns.push(column);
  }
  return {
    extent,
    valueColumns: valueColumns.filter((column) => column < extent),
    lastValue: valueColumns.at(-1) ?? 0,
  };
}

/** How many values, and how many words, a row has where the body has values. */
export function tally(cells: readonly Cell[], shape: BodyShape): { values: number; words: number } {
  const held = shape.valueColumns.map((column) => cells[column] ?? "");
  return { values: held.filter(isValue).length, words: held.filter(isWord).length };
}

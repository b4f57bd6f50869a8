import { predict } from "@sdi/linalg";
import type { Domain } from "@sdi/scores";

/** The change offset + slope × column[t] in each row. A fit on one regressor then needs no column of its own for it. */
export interface Move {
  readonly offset: number;
  readonly slope: number;
  readonly column: Float64Array;
}

/** The move with these coordinates on a basis. With several regressors it is written to `spare`. */
export function moveAlong(columns: readonly Float64Array[], direction: readonly number[], spare: Float64Array): Move {
  if (columns.length > 2) return { offset: 0, slope: 1, column: predict(columns, direction, spare) };
  return { offset: direction[0], slope: direction[1] ?? 0, column: columns[1] ?? columns[0] };
}

/** Writes `from` plus that share of the move to `out`. */
export function partStep(
  from: Float64Array,
  { offset, slope, column }: Move,
  share: number,
  out: Float64Array,
): Float64Array {
  for (let t = 0; t < from.length; t++) out[t] = from[t] + share * (offset + slope * column[t]);
  return out;
}

/**
 * Writes `from` plus the move to `out`, and measures the move on the way.
 * `reach`: the largest move as a share of that row's distance to the nearer edge.
 * `room`: a step shorter than this multiple of the move stays inside, with a margin for rounding.
 * `size`: the largest move.
 */
export function fullStep(
  from: Float64Array,
  move: Move,
  [lower, upper]: Domain,
  out: Float64Array,
): { reach: number; room: number; size: number } {
  const edges = upper < Number.POSITIVE_INFINITY ? [lower, upper] : [lower];
  let [toward, away, size] = [0, 0, 0];
  for (const edge of edges) {
    const found = stepBeside(edge, edge === lower ? 1 : -1, from, move, out);
    [toward, away, size] = [Math.max(toward, found[0]), Math.max(away, found[1]), found[2]];
  }
  return { reach: Math.max(toward, away), room: 0.999 / toward, size };
}

/** The largest moves toward and away from one edge, as shares of the distance to it, and the largest move itself. */
function stepBeside(
  edge: number,
  inward: number,
  from: Float64Array,
  { offset, slope, column }: Move,
  out: Float64Array,
): [number, number, number] {
  let toward = 0;
  let away = 0;
  let size = 0;
  for (let t = 0; t < from.length; t++) {
    const change = offset + slope * column[t];
    out[t] = from[t] + change;
    const distance = inward * (from[t] - edge);
    // Division is slow, so it waits for a new record.
    if (inward * change > away * distance) away = (inward * change) / distance;
    if (-inward * change > toward * distance) toward = (-inward * change) / distance;
    if (Math.abs(change) > size) size = Math.abs(change);
  }
  return [toward, away, size];
}

import { shiftAndScale } from "@sdi/linalg";
import type { Refitter, Stretch } from "../stretch.js";
import { edgeDescent } from "./edge-descent.js";
import { type Problem, tiltedProblem } from "./problem.js";
import { merge, release, sidesOfBand } from "./reduce-rows.js";

/** The band holds this many times √n rows, a few times as many as the plane passes while 2% of the rows change. */
const BAND = 1.5;

/**
 * Exact check-loss fits on a moving range. The rows that every range has are reduced once, as in reduce-rows.ts, and
 * laid between those that will leave and those that will arrive. Each fit is then a small problem on a slice of that.
 */
export function quantileRefitter(
  { columns, y, weights = columns[0], fitted, theta: start, leaving }: Stretch,
  alpha: number,
): Refitter {
  // Taking out an outcome keeps a high level from costing digits. The one nearest the fit's mean is no outlier.
  const level = y
    .subarray(0, fitted)
    .reduce((best, value) => (Math.abs(value - start[0]) < Math.abs(best - start[0]) ? value : best));
  const all = { columns, y: shiftAndScale(y, -level, 1), weights };
  const slice = (rows: typeof all, from: number, to: number): Problem => {
    const cut = (column: Float64Array): Float64Array => column.subarray(from, to);
    return tiltedProblem(rows.columns.map(cut), cut(rows.y), cut(rows.weights), alpha);
  };
  const lasting = slice(all, leaving, fitted);
  let theta: readonly number[] = start.with(0, start[0] - level);
  const sides = sidesOfBand(lasting, theta, Math.ceil(BAND * Math.sqrt(fitted)) + 10 * columns.length);
  const reduce = (): { small: typeof all; saved: number; merged: [number, number] } => {
    const { reduced, rows } = merge(lasting, sides);
    const spliced = (column: Float64Array, middle: Float64Array): Float64Array => {
      const joined = new Float64Array(leaving + middle.length + column.length - fitted);
      joined.set(column.subarray(0, leaving));
      joined.set(middle, leaving);
      joined.set(column.subarray(fitted), leaving + middle.length);
      return joined;
    };
    const small = {
      columns: columns.map((column, j) => spliced(column, reduced.columns[j])),
      y: spliced(all.y, reduced.y),
      weights: spliced(weights, reduced.weights),
    };
    return {
      small,
      saved: lasting.y.length - reduced.y.length,
      merged: [leaving + rows.length, leaving + reduced.y.length],
    };
  };
  let reduction = reduce();

  return (from, to) => {
    for (let repair = 0; repair < 4; repair++) {
      const { small, saved, merged } = reduction;
      const problem = {
        ...slice(small, from, to - saved),
        tilt: lasting.tilt,
        flat: lasting.flat,
        workspace: lasting.workspace,
      };
      const vertex = problem.workspace.lend(() => edgeDescent(problem, theta));
      if (!vertex || vertex.rows.some((row) => row + from >= merged[0] && row + from < merged[1])) return null;
      theta = vertex.theta;
      if (release(lasting, sides, vertex) === 0) return theta.with(0, theta[0] + level);
      reduction = reduce();
    }
    return null;
  };
}

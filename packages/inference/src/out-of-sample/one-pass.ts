import { regressorColumns, scaleOf } from "../fits/regressors.js";
import { type History, onRows, rowsBetween, take } from "./history.js";
import { RunningMoments } from "./running-moments.js";

/**
 * Recalibrates each row from `train` on by least squares on all that it may see. The sums are updated row by row, and
 * made afresh each time that as many rows have passed as they began with. That keeps the work linear, and keeps
 * rounding errors and the scale of the powers from growing stale.
 */
export function inOnePass(history: History): Float64Array {
  const { train, usable, outcome } = history;
  const values = new Float64Array(outcome.length - train);
  for (let row = train; row < outcome.length; ) {
    let [from, to] = history.sampleFor(row);
    const [first, end] = [usable[from], Math.min(outcome.length, row + to - from)];
    const scale = scaleOf(take(history.forecast.values, usable.subarray(from, to)));
    const columns = regressorColumns(...onRows(history, rowsBetween(first, end)), scale);
    const moments = new RunningMoments(
      columns.map((column) => column.values),
      outcome.subarray(first, end),
    );
    for (to = from; row < end; row++) {
      const [nextFrom, nextTo] = history.sampleFor(row);
      while (to < nextTo) moments.update(usable[to++] - first, 1);
      while (from < nextFrom) moments.update(usable[from++] - first, -1);
      if (!moments.isAccurate()) break;
      values[row - train] = moments.predict(row - first);
    }
  }
  return values;
}

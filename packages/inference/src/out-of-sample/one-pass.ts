import { scaleOf } from "../fits/regressors.js";
import { take } from "../sample/take.js";
import { type History, regressorsOn, rowsOf } from "./history.js";
import { RunningMoments } from "./running-moments.js";

/**
 * Recalibrates each target by least squares on all that it may see, and writes it to its row of `values`. The sums are
 * updated row by row, and made afresh each time that as many targets have passed as they began with rows. That keeps
 * the work linear, and keeps rounding errors and the scale of the powers from growing stale.
 */
export function inOnePass(history: History, values: Float64Array): void {
  const { targets, usable, outcome, weights } = history;
  for (let next = 0; next < targets.length; ) {
    const { from: first, to: known } = targets[next];
    const block = targets.slice(next, next + known - first);
    const learnt = usable.subarray(first, block[block.length - 1].to);
    const rows = new Uint32Array(learnt.length + block.length);
    rows.set(learnt);
    rows.set(rowsOf(block), learnt.length);
    const scale = scaleOf(take(history.forecast.values, usable.subarray(first, known)));
    const moments = new RunningMoments(regressorsOn(history, rows, scale), take(outcome, learnt));
    const update = (place: number, sign: number): void =>
      moments.update(place - first, sign * (weights?.[usable[place]] ?? 1));
    let [from, to] = [first, first];
    for (const [i, target] of block.entries()) {
      while (to < target.to) update(to++, 1);
      while (from < target.from) update(from++, -1);
      if (!moments.isAccurate()) break;
      values[target.row] = moments.predict(learnt.length + i);
      next++;
    }
  }
}

import type { CosineMethod, StandardError } from "@sdi/hac";
import { combine, dot } from "@sdi/linalg";
import type { Interval } from "../results.js";
import type { Component } from "./component.js";

/** The function on the ellipse has at most two peaks, and this many angles tell them apart. */
const ANGLES = 32;
/** Each step shrinks the bracket to 0.62 of itself. The error at a peak is its square: 1e-11 after these. */
const GOLDEN_STEPS = 26;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * The interval for a² − b², where a and b are the square roots of two components: the range of
 * max(a, 0)² − max(b, 0)² over the confidence ellipse of (a, b), whose radius is the critical value. It excludes zero
 * just when the test of a = b rejects. `gap` is a − b, and `error` its standard error, whose cosines serve for b too.
 */
export function rootInterval(
  gap: Component,
  b: Component,
  { standardError, degreesOfFreedom }: StandardError,
  radius: number,
  method: CosineMethod,
): Interval {
  const [ofGap, ofB] = [gap, b].map((root) => scaledCosines(root, degreesOfFreedom, method));
  // The ellipse is drawn for (a − b, b), which keeps the digits of a − b when two forecasts are close.
  const shared = standardError > 0 ? dot(ofGap, ofB) / standardError : 0;
  const own = Math.sqrt(Math.max(0, dot(ofB, ofB) - shared * shared));
  const onEdge = (angle: number): number => {
    const [along, across] = [radius * Math.cos(angle), radius * Math.sin(angle)];
    const difference = gap.estimate + standardError * along;
    const second = b.estimate + shared * along + own * across;
    const first = second + difference;
    return first > 0 && second > 0 ? difference * (first + second) : Math.max(first, 0) ** 2 - Math.max(second, 0) ** 2;
  };
  // The function never falls with a or rises with b, so its extremes are on the edge.
  return [0 - largest((angle) => -onEdge(angle)), largest(onEdge)];
}

/** The first `count` cosine averages of an estimate's series, scaled so that their inner products are covariances. */
function scaledCosines({ terms }: Component, count: number, method: CosineMethod): Float64Array {
  if (terms.length === 0) return new Float64Array(count);
  const scale = 1 / Math.sqrt(count * terms[0].series.losses.values.length);
  return combine(
    terms.map(({ series }) => method.cosines(series.losses).subarray(0, count)),
    terms.map(({ weight }) => weight * scale),
  );
}

/** The maximum of a function on the circle: each peak on a grid is refined by golden sections. */
function largest(f: (angle: number) => number): number {
  const step = (2 * Math.PI) / ANGLES;
  const grid = Array.from({ length: ANGLES }, (_, i) => f(i * step));
  let best = Math.max(...grid);
  grid.forEach((value, i) => {
    if (!(value >= grid[(i + ANGLES - 1) % ANGLES] && value > grid[(i + 1) % ANGLES])) return;
    let [from, to] = [(i - 1) * step, (i + 1) * step];
    for (let k = 0; k < GOLDEN_STEPS; k++) {
      const [left, right] = [to - GOLDEN * (to - from), from + GOLDEN * (to - from)];
      if (f(left) < f(right)) from = left;
      else to = right;
    }
    best = Math.max(best, f((from + to) / 2));
  });
  return best;
}

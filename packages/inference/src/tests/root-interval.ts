import type { CosineMethod, StandardError } from "@sdi/hac";
import type { Interval } from "../results.js";
import type { Component } from "./component.js";

/** The function on the ellipse has at most two peaks, and this many directions tell them apart. */
const STEP = Math.PI / 16;
const COSINES = Array.from({ length: 32 }, (_, i) => Math.cos(i * STEP));
const SINES = COSINES.map((_, i) => Math.sin(i * STEP));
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
  let [covariance, variance] = [0, 0];
  for (let j = 0; j < degreesOfFreedom; j++) {
    const ofB = cosineOf(b, j, method);
    covariance += cosineOf(gap, j, method) * ofB;
    variance += ofB * ofB;
  }
  // The ellipse is drawn for (a − b, b), which keeps the digits of a − b when two forecasts are close.
  const count = degreesOfFreedom * (b.terms[0]?.series.losses.values.length ?? 1);
  const shared = standardError > 0 ? covariance / count / standardError : 0;
  const own = Math.sqrt(Math.max(0, variance / count - shared * shared));
  const onEdge = (along: number, across: number): number => {
    const difference = gap.estimate + radius * standardError * along;
    const second = b.estimate + radius * (shared * along + own * across);
    const first = second + difference;
    return first > 0 && second > 0 ? difference * (first + second) : Math.max(first, 0) ** 2 - Math.max(second, 0) ** 2;
  };
  // The function never falls with a or rises with b, so its extremes are on the edge.
  return [0 - largest(onEdge, -1), largest(onEdge, 1)];
}

/** Cosine average number j + 1 of an estimate's series. */
function cosineOf({ terms }: Component, j: number, method: CosineMethod): number {
  let total = 0;
  for (const { weight, series } of terms) total += weight * method.cosines(series.losses)[j];
  return total;
}

/** The maximum of sign × f on the unit circle: each peak on a grid is refined by golden sections along its tangent. */
function largest(f: (x: number, y: number) => number, sign: number): number {
  const near = (i: number, offset: number): number => {
    const length = Math.sqrt(1 + offset * offset);
    return sign * f((COSINES[i] - offset * SINES[i]) / length, (SINES[i] + offset * COSINES[i]) / length);
  };
  const grid = COSINES.map((cosine, i) => sign * f(cosine, SINES[i]));
  let best = grid[0];
  for (let i = 0; i < grid.length; i++) {
    if (grid[i] < grid[(i || grid.length) - 1] || grid[i] <= grid[(i + 1) % grid.length]) continue;
    // The best point so far divides the bracket, and the next is tried in its longer part.
    let at = 0;
    let peak = grid[i];
    let from = -Math.tan(STEP);
    let to = -from;
    for (let k = 0; k < GOLDEN_STEPS; k++) {
      const next = at + (1 - GOLDEN) * ((to - at > at - from ? to : from) - at);
      const value = near(i, next);
      const worse = value > peak ? at : next;
      if (value > peak) at = next;
      peak = Math.max(peak, value);
      if (worse < at) from = worse;
      else to = worse;
    }
    best = Math.max(best, peak);
  }
  return best;
}

import { checkProbability, toColumn } from "@sdi/core";
import { cholesky, choleskySolve, symmetric } from "@sdi/linalg";

export interface LocalOptions {
  /** The share of the rows in each neighbourhood. Default 0.75. */
  readonly span?: number;
  /** The variance of y about the curve, if it is known. By default each row's squared residual stands for its own. */
  readonly variance?: number;
}

export interface LocalEstimate {
  readonly estimate: number;
  /** Takes the rows as uncorrelated. */
  readonly standardError: number;
}

/**
 * A local quadratic regression of `y` on `x` with tricube weights (Cleveland 1979), at each of the points `at`.
 * Where a neighbourhood has too few distinct values of `x`, the degree is lowered.
 */
export function localRegression(
  x: Float64Array,
  y: Float64Array,
  at: readonly number[],
  { span = 0.75, variance }: LocalOptions = {},
): LocalEstimate[] {
  toColumn("y", y, toColumn("x", x).length);
  const neighbours = Math.ceil(checkProbability("span", span) * x.length);
  // In order of x, a neighbourhood is one run of rows, and no row outside it is looked at.
  const order = new Uint32Array(x.length).map((_, t) => t).sort((s, t) => x[s] - x[t]);
  const [sorted, beside] = [x, y].map((column) => Float64Array.from(order, (t) => column[t]));
  return at.map((point) => {
    // A little wider than the neighbourhood, so that rows tied at its edge keep some weight.
    const radius = 1.001 * reach(sorted, point, neighbours) || Number.MIN_VALUE;
    const [from, to] = [-1, 1].map((side) => countBefore(sorted, (value) => (value - point) / radius < side));
    return fitAt(point, radius, sorted.subarray(from, to), beside.subarray(from, to), variance);
  });
}

/** The number of first values that pass a test which no later one does. */
function countBefore(sorted: Float64Array, passes: (value: number) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The distance from `point` within which `count` values lie. They are a run of the sorted ones, found by bisection. */
function reach(sorted: Float64Array, point: number, count: number): number {
  let [low, high] = [0, sorted.length - count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (point - sorted[middle] > sorted[middle + count] - point) low = middle + 1;
    else high = middle;
  }
  return Math.max(point - sorted[low], sorted[low + count - 1] - point);
}

function tricube(u: number): number {
  const room = 1 - Math.abs(u * u * u);
  return room * room * room;
}

function fitAt(point: number, radius: number, x: Float64Array, y: Float64Array, variance?: number): LocalEstimate {
  // The weighted sums of the powers of u, and of those times y.
  let m0 = 0;
  let m1 = 0;
  let m2 = 0;
  let m3 = 0;
  let m4 = 0;
  let p0 = 0;
  let p1 = 0;
  let p2 = 0;
  for (let t = 0; t < x.length; t++) {
    const u = (x[t] - point) / radius;
    const weight = tricube(u);
    const square = weight * u * u;
    m0 += weight;
    m1 += weight * u;
    m2 += square;
    m3 += square * u;
    m4 += square * u * u;
    p0 += weight * y[t];
    p1 += weight * u * y[t];
    p2 += square * y[t];
  }
  const moments = [m0, m1, m2, m3, m4];
  const gram = (size: number): number[][] => symmetric(size, (i, j) => moments[i + j]);
  const factor = cholesky(gram(3), 1e-8) ?? cholesky(gram(2), 1e-8) ?? [[Math.sqrt(m0)]];
  const [estimate, slope = 0, bend = 0] = choleskySolve(factor, [p0, p1, p2]);

  // The estimate is Σ lₜ yₜ, with lₜ = weightₜ (l0 + l1 u + l2 u²).
  const [l0, l1 = 0, l2 = 0] = choleskySolve(factor, [1, 0, 0]);
  let total = 0;
  for (let t = 0; t < x.length; t++) {
    const u = (x[t] - point) / radius;
    const share = tricube(u) * (l0 + u * (l1 + u * l2));
    const residual = y[t] - (estimate + u * (slope + u * bend));
    total += share * share * (variance ?? residual * residual);
  }
  return { estimate, standardError: Math.sqrt(total) };
}

import { chiSquaredTail } from "@sdi/chisq";
import type { Hits } from "../hits.js";
import type { DurationTest } from "../results.js";
import { NO_TEST } from "./no-test.js";

/** Two gaps are the fewest that can show a shape. */
const FEWEST_HITS = 3;
/** Equal gaps would send the shape to infinity. No lower limit is needed: the best shape is above 1/log n. */
const LARGEST_SHAPE = 10;
/** After a Newton step of this share of the shape, the shape is off by about its square and ℓ by its cube. */
const LAST_STEP = 1e-4;

/**
 * Christoffersen and Pelletier's (2004) test that the spells D between hits have no memory, against a Weibull law of
 * shape b. With m whole spells, and those at the two ends censored, the likelihood with the scale taken out is
 * ℓ(b) = m log(m / Σ D^b) + m log b + (b − 1) Σ_whole log D − m, and 2 (max ℓ − ℓ(1)) is χ²₁.
 */
export function durationTest(n: number): (hits: Hits) => DurationTest {
  const logOf = new Float64Array(n + 1).map((_, spell) => Math.log(spell));
  return ({ days }) => {
    if (days.length < FEWEST_HITS) return { shape: null, ...NO_TEST };
    const m = days.length - 1;
    const logs: number[] = [];
    let total = 0;
    for (let i = 0; i < m; i++) {
      logs.push(logOf[days[i + 1] - days[i]]);
      total += logs[i];
    }
    if (days[0] > 0) logs.push(logOf[days[0] + 1]);
    if (days[m] < n - 1) logs.push(logOf[n - 1 - days[m]]);
    const { shape, gain } = bestShape(logs, total / m);
    const statistic = Math.max(0, 2 * m * gain);
    return { shape, statistic, pValue: chiSquaredTail(statistic, 1) };
  };
}

/** The best shape, and (max ℓ − ℓ(1))/m. ℓ is concave, so Newton's steps, kept inside a shrinking bracket, reach it. */
function bestShape(logs: readonly number[], meanLog: number): { shape: number; gain: number } {
  const start = likelihood(logs, meanLog, 1);
  let low = 0;
  let high = Number.POSITIVE_INFINITY;
  for (let shape = 1, fit = start; ; fit = likelihood(logs, meanLog, shape)) {
    if (fit.slope > 0) low = shape;
    else high = shape;
    const next = Math.min(shape - fit.slope / fit.curvature, LARGEST_SHAPE);
    const step = next - shape;
    if (Math.abs(step) <= LAST_STEP * shape) {
      return { shape: next, gain: fit.value + step * (fit.slope + (step * fit.curvature) / 2) - start.value };
    }
    shape = next > low && next < high ? next : (low + high) / 2;
  }
}

interface Fit {
  readonly value: number;
  readonly slope: number;
  readonly curvature: number;
}

/** ℓ(b)/m up to a constant, with its two derivatives. Spells are measured against the whole ones' geometric mean. */
function likelihood(logs: readonly number[], meanLog: number, shape: number): Fit {
  let sum = 0;
  let first = 0;
  let second = 0;
  for (let i = 0; i < logs.length; i++) {
    const log = logs[i] - meanLog;
    const power = Math.exp(shape * log);
    sum += power;
    first += power * log;
    second += power * log * log;
  }
  const mean = first / sum;
  return {
    value: Math.log(shape / sum),
    slope: 1 / shape - mean,
    curvature: -1 / shape ** 2 - Math.max(0, second / sum - mean * mean),
  };
}

import { chiSquaredTail } from "@sdi/chisq";
import type { Hits } from "../hits.js";
import type { DurationTest } from "../results.js";
import { NO_TEST } from "./no-test.js";

/** Two gaps are the fewest that can show a shape. */
const FEWEST_HITS = 3;
/** Equal gaps would send the shape to infinity. */
const SHAPES = { least: 0.001, most: 10 } as const;
/** The shape is found to this share of its size. The likelihood is flat there, so the statistic has twice the digits. */
const PRECISION = 1e-8;

/**
 * Christoffersen and Pelletier's (2004) test that the spells D between hits have no memory, against a Weibull law of
 * shape b. With m whole spells, and those at the two ends censored, the likelihood with the scale taken out is
 * ℓ(b) = m log(m / Σ D^b) + m log b + (b − 1) Σ_whole log D − m, and 2 (max ℓ − ℓ(1)) is χ²₁.
 */
export function durationTest({ n, days }: Hits): DurationTest {
  if (days.length < FEWEST_HITS) return { shape: null, ...NO_TEST };
  const m = days.length - 1;
  const logs: number[] = [];
  for (let i = 0; i < m; i++) logs.push(Math.log(days[i + 1] - days[i]));
  const meanLog = logs.reduce((total, value) => total + value) / m;
  if (days[0] > 0) logs.push(Math.log(days[0] + 1));
  if (days[m] < n - 1) logs.push(Math.log(n - 1 - days[m]));

  // ℓ is concave, so Newton's steps, kept inside a bracket that shrinks, reach its one maximum.
  const start = likelihood(logs, meanLog, 1);
  let [low, high, shape, fit]: [number, number, number, Fit] = [SHAPES.least, Number.POSITIVE_INFINITY, 1, start];
  for (;;) {
    if (fit.slope > 0) low = shape;
    else high = shape;
    const proposed = Math.min(shape - fit.slope / fit.curvature, SHAPES.most);
    if (Math.min(Math.abs(proposed - shape), high - low) <= PRECISION * shape) break;
    shape = proposed > low && proposed < high ? proposed : (low + high) / 2;
    fit = likelihood(logs, meanLog, shape);
  }
  const statistic = Math.max(0, 2 * m * (fit.value - start.value));
  return { shape, statistic, pValue: chiSquaredTail(statistic, 1) };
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

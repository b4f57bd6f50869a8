import type { Target } from "@sdi/scores";

/** How far above (side 1) or below (side −1) the truth an estimate from `count` rows lies once in 40 samples. */
export type LocalNoise = (count: number, side: 1 | -1) => number;

/** 2 × 0.998^1.5: see `reliabilityBands`. */
const CRITICAL = 1.994;
/** A spread from fewer rows is too rough. */
const FEWEST_ROWS = 30;
/** A quantile's neighbourhood is wide enough to expect this many outcomes in its tail. */
const FEWEST_IN_TAIL = 10;
/** An expectile's reweighting settles in a few steps, and this many are always enough for a picture. */
const EXPECTILE_STEPS = 8;

/** The noise of the outcomes `y` near each value of the forecasts `x`. Rows are in time order, and `sorted` is x sorted. */
export function localNoise(
  x: Float64Array,
  sorted: Float64Array,
  y: Float64Array,
  target: Target,
): (at: number) => LocalNoise {
  const n = y.length;
  const tail = target.functional === "quantile" ? Math.min(target.alpha, 1 - target.alpha) : 0.5;
  // The isotonic fit itself averages over some n^⅔ rows.
  const size = Math.min(n, Math.ceil(Math.max(FEWEST_ROWS, FEWEST_IN_TAIL / tail, n ** (2 / 3))));
  const isEvent = target.functional === "mean" && y.every((value) => value === 0 || value === 1);
  const blockLength = Math.ceil(Math.sqrt(n));

  return (at) => {
    const rows = neighbours(x, sorted, at, size);
    const errors = new Float64Array(rows.length).map((_, i) => y[rows[i]] - x[rows[i]]);
    const blocks = rows.map((t) => Math.floor(t / blockLength));
    if (target.functional === "quantile") return quantileNoise(errors, blocks, target.alpha);
    const residuals = expectileResiduals(errors, target.functional === "mean" ? 0.5 : target.alpha);
    // A calibrated probability states its own variance, which matters where no event has happened.
    const variance = isEvent ? Math.max(0, at * (1 - at)) : sumOfSquares(residuals) / (rows.length - 1);
    const margin = CRITICAL * Math.sqrt(variance * inflation(residuals, blocks));
    return (count) => margin / Math.sqrt(count);
  };
}

/** The rows, in time order, of `size` forecasts that surround `at` by rank, and of those tied with them. */
function neighbours(x: Float64Array, sorted: Float64Array, at: number, size: number): number[] {
  const first = Math.max(0, Math.min(x.length - size, sorted.indexOf(at) - (size >> 1)));
  const [low, high] = [sorted[first], sorted[first + size - 1]];
  const rows: number[] = [];
  for (let t = 0; t < x.length; t++) if (x[t] >= low && x[t] <= high) rows.push(t);
  return rows;
}

/** The share of outcomes below a quantile is uncertain as a binomial's is, and the errors turn that into a distance. */
function quantileNoise(errors: Float64Array, blocks: readonly number[], alpha: number): LocalNoise {
  const sorted = errors.toSorted();
  const quantile = (share: number): number => {
    const place = Math.max(0, Math.min(1, share)) * (sorted.length - 1);
    const below = sorted[Math.floor(place)];
    return below + (place % 1) * (sorted[Math.ceil(place)] - below);
  };
  const centre = quantile(alpha);
  const hits = errors.map((error) => Number(error <= centre));
  const squared = CRITICAL ** 2 * inflation(expectileResiduals(hits, 0.5), blocks);
  return (count, side) => {
    // Wilson's bound, which is lopsided as it should be where few rows are expected in the tail.
    const z = squared / count;
    const share = (alpha + z / 2 + side * Math.sqrt(z * alpha * (1 - alpha) + (z * z) / 4)) / (1 + z);
    return Math.abs(quantile(share) - centre);
  };
}

/** Each value's pull on the values' expectile, scaled so that the expectile errs by their mean. At ½ it is the mean. */
function expectileResiduals(values: Float64Array, alpha: number): Float64Array {
  let [centre, weights] = [0, 0];
  const weight = (value: number): number => (value > centre ? alpha : 1 - alpha);
  for (let step = 0; step < (alpha === 0.5 ? 1 : EXPECTILE_STEPS); step++) {
    weights = values.reduce((sum, value) => sum + weight(value), 0);
    centre = values.reduce((sum, value) => sum + weight(value) * value, 0) / weights;
  }
  return values.map((value) => (weight(value) * (value - centre) * values.length) / weights);
}

/** How much the variance of the residuals' sum grows because rows in one block of time move together. At least 1. */
function inflation(residuals: Float64Array, blocks: readonly number[]): number {
  const totals = new Float64Array(blocks[blocks.length - 1] + 1);
  for (let i = 0; i < blocks.length; i++) totals[blocks[i]] += residuals[i];
  return Math.max(1, sumOfSquares(totals) / sumOfSquares(residuals) || 1);
}

function sumOfSquares(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value * value, 0);
}

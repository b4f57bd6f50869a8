import { checkInteger, option, phrase, SdiError, seededRandom, type Warning } from "@sdi/core";
import { andrewsBandwidth, longRunEstimator, PreparedSeries } from "@sdi/hac";
import { addScaled, combine } from "@sdi/linalg";
import type { PooledData } from "../data.js";
import { scored } from "../fits/outcome.js";
import type { CompareOptions } from "../options.js";
import type { ConfidenceSet } from "../results.js";
import { prepareSample } from "../sample/sample.js";
import { chooseMethods, meanErrors, requireTests, type TestMethod } from "../tests/method.js";
import { NEGLIGIBLE } from "../tests/t-test.js";
import { type Contender, testScores } from "../tests/test-equal.js";
import { distinct } from "../warnings/distinct.js";
import { eliminate } from "./elimination.js";
import { rotationDraws } from "./rotation.js";
import { bootstrapDraws } from "./stationary-bootstrap.js";

export interface ConfidenceSetOptions extends CompareOptions {
  /** Default 2000. */
  readonly resamples?: number;
  /**
   * The mean length of the bootstrap's blocks, at least 1. Default: the `bandwidth`, or else Andrews' for the Bartlett
   * kernel. The robust method has no bootstrap.
   */
  readonly blockLength?: number;
}

/**
 * The model confidence set (Hansen, Lunde and Nason 2011): it holds all the forecasts with the best expected score,
 * with probability `level`. The worst is dropped for as long as the range of the t statistics is too wide.
 *
 * @example
 * confidenceSet({ outcome, forecasts }, { level: 0.9, method: "robust" }).forecasts.filter(({ included }) => included);
 */
export function confidenceSet(
  data: PooledData,
  options: ConfidenceSetOptions = {},
): ConfidenceSet & { readonly warnings: readonly Warning[] } {
  const { outcome, forecasts, settings, warnings } = prepareSample(data, options, ["resamples", "blockLength"]);
  const [method] = chooseMethods(settings, { ...options, crossCheck: false }, outcome.timeline, forecasts.length);
  requireTests(method);
  const contenders = forecasts.map(({ name, values }) => ({
    name,
    forecast: scored(`forecast "${name}"`, values, outcome),
  }));
  const [best, ...others] = contenders.toSorted((a, b) => a.forecast.losses.mean - b.forecast.losses.mean);
  const ofPairs = others.flatMap(
    (other) => testScores(other, best, method, meanErrors(method, [other.forecast, best.forecast])).warnings,
  );
  return { ...confidenceSetOf(contenders, method, options), warnings: distinct([...warnings, ...ofPairs]) };
}

export function confidenceSetOf(
  contenders: readonly Contender[],
  method: TestMethod,
  options: ConfidenceSetOptions,
): ConfidenceSet {
  const { seed = 1, resamples = 2000 } = options;
  checkInteger("resamples", resamples, 1, 100_000);
  if (method.cosines && options.blockLength !== undefined) {
    throw new SdiError(
      "invalid-option",
      phrase`${option("blockLength")} cannot be used with the robust method, which has no bootstrap`,
    );
  }
  const excess = lessTheirAverage(contenders.map(({ forecast }) => forecast.losses.values));
  const rounding = (i: number, j: number): number =>
    NEGLIGIBLE * Math.max(contenders[i].forecast.size, contenders[j].forecast.size);
  const differ = (i: number, j: number, gap: number): boolean => Math.abs(gap) > rounding(i, j);

  const random = seededRandom(seed, "confidence set");
  const rotated = method.cosines && rotationDraws(excess, resamples, method.cosines, differ, random);
  const blockLength = rotated ? 0 : chooseBlockLength(excess, options);
  const drawn = rotated ?? bootstrapDraws(excess, resamples, blockLength, random);
  // The floor makes the statistic about 0 for identical forecasts, and huge for a constant difference.
  const errors = drawn.errors.map((row, i) => row.map((error, j) => Math.max(error, rounding(i, j))));
  const statistics = excess.map((own, i) =>
    excess.map((other, j) => (differ(i, j, own.mean - other.mean) ? (own.mean - other.mean) / errors[i][j] : 0)),
  );
  const pValues = eliminate(statistics, { draws: drawn.draws, errors });

  const { level } = method;
  const forecasts = contenders.map(({ name }, i) => ({ name, pValue: pValues[i], included: pValues[i] > 1 - level }));
  return { level, resamples, blockLength, ...(rotated && { degreesOfFreedom: rotated.count }), seed, forecasts };
}

/** Only differences matter, so what the scores share is taken out before it can cost digits. */
function lessTheirAverage(columns: readonly Float64Array[]): PreparedSeries[] {
  const average = combine(columns, Array(columns.length).fill(1 / columns.length));
  return columns.map((column) => new PreparedSeries(addScaled(column, -1, average)));
}

function chooseBlockLength(
  series: readonly PreparedSeries[],
  { blockLength, bandwidth }: ConfidenceSetOptions,
): number {
  const n = series[0].values.length;
  if (blockLength === undefined) {
    const given = bandwidth === undefined ? null : longRunEstimator(series, { bandwidth }, 0).bandwidth;
    return Math.max(1, given ?? Math.min(andrewsBandwidth(series, "bartlett"), n / 4));
  }
  if (blockLength >= 1 && blockLength <= n) return blockLength;
  throw new SdiError(
    "invalid-option",
    phrase`${option("blockLength")} must be from 1 to the number of rows, got ${String(blockLength)}`,
  );
}

import { checkInteger, SdiError, seededRandom } from "@sdi/core";
import { andrewsBandwidth, PreparedSeries } from "@sdi/hac";
import { addScaled, combine, type Matrix, meanProduct, symmetric } from "@sdi/linalg";
import type { ForecastData } from "../data.js";
import { scored } from "../decomposition/scored.js";
import { NEGLIGIBLE } from "../hypotheses/t-test.js";
import type { CompareOptions } from "../options.js";
import type { ConfidenceSet } from "../results.js";
import { prepareStudy, type Study } from "../study.js";
import { bootstrapMeans } from "./stationary-bootstrap.js";

export interface ConfidenceSetOptions extends CompareOptions {
  /** Default 2000. */
  readonly resamples?: number;
  /** The mean length of the bootstrap's blocks. Default: Andrews' bandwidth for the Bartlett kernel, at least 1. */
  readonly blockLength?: number;
}

/**
 * The model confidence set (Hansen, Lunde and Nason 2011): it holds all the forecasts with the best expected score,
 * with probability `level`. The worst is dropped for as long as the range of the t statistics is too wide.
 *
 * @example
 * confidenceSet({ outcome, forecasts }, { level: 0.9 }).forecasts.filter(({ included }) => included);
 */
export function confidenceSet(data: ForecastData, options: ConfidenceSetOptions = {}): ConfidenceSet {
  return confidenceSetOf(prepareStudy(data, options, ["resamples", "blockLength"]), options);
}

export function confidenceSetOf(
  { y, score, forecasts, settings }: Study,
  options: ConfidenceSetOptions,
): ConfidenceSet {
  const { seed = 1, resamples = 2000 } = options;
  checkInteger("resamples", resamples, 1, 100_000);
  const scores = forecasts.map(({ name, values }) => scored(`forecast "${name}"`, values, y, score));
  // Only differences matter, so what the scores share is taken out first.
  const columns = scores.map(({ losses }) => losses.values);
  const average = combine(
    columns,
    columns.map(() => 1 / columns.length),
  );
  const excess = columns.map((column) => new PreparedSeries(addScaled(column, -1, average)));
  const blockLength = options.blockLength ?? Math.max(1, Math.min(andrewsBandwidth(excess, "bartlett"), y.length / 4));
  if (!(blockLength >= 1 && blockLength <= y.length)) {
    throw new SdiError("invalid-option", `blockLength must be from 1 to the number of rows, got ${blockLength}`);
  }

  const draws = bootstrapMeans(excess, resamples, blockLength, seededRandom(seed, "confidence set"));
  // The floor makes the t statistic about 0 for identical forecasts, and huge for a constant difference.
  const errors = symmetric(scores.length, (i, j) => {
    const gap = addScaled(draws[i], -1, draws[j]);
    return Math.max(Math.sqrt(meanProduct(gap, gap)), NEGLIGIBLE * Math.max(scores[i].size, scores[j].size));
  });
  const tStatistics = excess.map((own, i) =>
    excess.map((other, j) => {
      const gap = own.mean - other.mean;
      return Math.abs(gap) > NEGLIGIBLE * Math.max(scores[i].size, scores[j].size) ? gap / errors[i][j] : 0;
    }),
  );
  const pValues = eliminate(tStatistics, errors, draws);
  const { level } = settings;

  const included = (pValue: number): boolean => pValue > 1 - level;
  const members = forecasts.map(({ name }, i) => ({ name, pValue: pValues[i], included: included(pValues[i]) }));
  return { level, resamples, blockLength, seed, forecasts: members };
}

/** Each forecast's p-value: the largest among the tests up to the one that drops it. */
function eliminate(tStatistics: Matrix, errors: Matrix, draws: readonly Float64Array[]): number[] {
  const left = tStatistics.map((_, i) => i);
  const dropped: { index: number; range: number }[] = [];
  while (left.length > 0) {
    const worst = left.map((i) => left.reduce((most, j) => Math.max(most, tStatistics[i][j]), 0));
    const range = Math.max(...worst);
    dropped.push({ index: left.splice(worst.indexOf(range), 1)[0], range });
  }

  // Backwards, each set is the one before plus one forecast, so its bootstrap range needs only the new pairs.
  const ranges = new Float64Array(draws[0].length);
  const tests: number[] = [];
  for (let step = dropped.length - 1; step >= 0; step--) {
    const { index: i, range } = dropped[step];
    for (const { index: j } of dropped.slice(step + 1)) {
      const inverse = errors[i][j] > 0 ? 1 / errors[i][j] : 0;
      for (let b = 0; b < ranges.length; b++)
        ranges[b] = Math.max(ranges[b], Math.abs(draws[i][b] - draws[j][b]) * inverse);
    }
    tests[step] = (1 + ranges.filter((drawn) => drawn >= range).length) / (1 + ranges.length);
  }

  const pValues: number[] = tests.map(() => 0);
  let running = 0;
  dropped.forEach(({ index }, step) => {
    running = Math.max(running, tests[step]);
    pValues[index] = running;
  });
  return pValues;
}

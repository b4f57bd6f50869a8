import { PreparedSeries } from "@sdi/hac";
import { dot, mean } from "@sdi/linalg";
import { FEWEST_TIMES, type Timeline } from "../sample/timeline.js";
import type { ScoreSeries } from "../series.js";
import { meanScore, minus } from "../tests/component.js";
import { meanErrors, type TestMethod } from "../tests/method.js";
import { type Measured, measureDifference } from "../tests/t-test.js";
import type { Look } from "./types.js";

/** The prior on the mean difference, in standard deviations, counts as this many times. */
const PRIOR_TIMES = 10;
const [FEWEST_LOOKS, MOST_LOOKS] = [10, 100];
/** A look costs a test for each pair, and a pass over each forecast's scores. These keep all looks to a few seconds. */
const [MOST_TESTS, MOST_VALUES] = [200_000, 100_000_000];

/**
 * The logarithm of the t test's Bayes factor (Gönen, Johnson, Lu and Westfall 2005), with s = 10/(10 + T):
 * e = √s ((1 + t²/ν) / (1 + s t²/ν))^((ν + 1)/2). For independent normal differences and ν = T − 1 it is a martingale,
 * so the chance that it ever reaches 1/α under the null is at most α. With fewer cosines that is approximate.
 */
function logEvidence({ estimate, error }: Measured, times: number): number | null {
  if (!error) return null;
  const share = PRIOR_TIMES / (PRIOR_TIMES + times);
  // ν/t² is 0 for a constant difference, which has a finite e all the same.
  const inverse = error.degreesOfFreedom * (error.standardError / estimate) ** 2;
  const growth = Number.isFinite(inverse) ? Math.log1p((1 - share) / (inverse + share)) : 0;
  return (Math.log(share) + (error.degreesOfFreedom + 1) * growth) / 2;
}

/** min(1, 1/e): a p-value that may be looked at as often as one likes. */
export function anytimePValue(difference: Measured, times: number): number | null {
  const log = logEvidence(difference, times);
  return log === null ? null : Math.min(1, Math.exp(-log));
}

/** For each pair, the evidence at evenly spaced past times and at the present, each from the scores up to it alone. */
export function pastEvidence(
  pairs: readonly (readonly [first: ScoreSeries, second: ScoreSeries])[],
  timeline: Timeline,
  methodFor: (timeline: Timeline) => TestMethod,
): Look[][] {
  const { lastRows, shares } = timeline.describeTimes();
  const all = [...new Set(pairs.flat())];
  const affordable = Math.min(MOST_TESTS / pairs.length, MOST_VALUES / all.length / timeline.times);
  const count = Math.max(FEWEST_LOOKS, Math.min(MOST_LOOKS, Math.floor(affordable)));
  const looks = pairs.map((): Look[] => []);
  for (const times of evenlySpaced(FEWEST_TIMES, timeline.times, count)) {
    const early = shares.subarray(0, times);
    // Rounding must not turn 8 equal times into 7.999.
    const effectiveTimes = (times * mean(early)) ** 2 / dot(early, early) + 1e-6;
    const errors = meanErrors(methodFor({ ...timeline, times, effectiveTimes }), []);
    const soFar = new Map(all.map((series) => [series, upTo(series, early)]));
    pairs.forEach((pair, i) => {
      const [first, second] = pair.map((series) => meanScore(soFar.get(series) ?? series));
      const measured = measureDifference(minus(first, second), errors);
      const log = logEvidence(measured, times);
      if (log === null) return;
      looks[i].push({
        row: lastRows[times - 1],
        times,
        difference: measured.estimate,
        log10Evidence: log / Math.LN10,
        pValueAnytime: Math.min(1, Math.exp(-log)),
      });
    });
  }
  return looks;
}

/** Up to `most` whole numbers that end at `last`. */
function evenlySpaced(first: number, last: number, most: number): number[] {
  const count = Math.max(0, Math.min(most, last - first + 1));
  return Array.from(
    { length: count },
    (_, i) => last - Math.round(((count - 1 - i) * (last - first)) / (count - 1 || 1)),
  );
}

/**
 * The series as its first times alone would have given it. Each time departs from the mean of all by its weighted
 * total, so the totals are taken again about the mean of these times, which have these `shares` of the weight.
 */
function upTo(series: ScoreSeries, shares: Float64Array): ScoreSeries {
  const { values, mean: centre } = series.losses;
  const times = shares.length;
  if (times === values.length) return series;
  let [weight, total] = [0, 0];
  for (let t = 0; t < times; t++) {
    weight += shares[t];
    total += values[t] - centre;
  }
  const shift = total / weight;
  const own = new Float64Array(times);
  for (let t = 0; t < times; t++) own[t] = centre + shift + (values[t] - centre - shares[t] * shift) * (times / weight);
  return { ...series, losses: new PreparedSeries(own) };
}

import type { PooledData } from "../data.js";
import { targetFitter } from "../fits/fitted.js";
import type { CompareOptions } from "../options.js";
import type { CumulativeScores, Diagnostics } from "../results.js";
import { prepareSample } from "../sample/sample.js";
import { buildTimeline, type Timeline } from "../sample/timeline.js";
import type { Decomposed, RowScores } from "../series.js";

/** A forecast's scores, with those of its fits if it has any. */
export type Accumulated = Pick<Decomposed, "name" | "forecast"> & Partial<Decomposed>;

/**
 * Each forecast's score, MCB and DSC as they build up over time. The difference between two forecasts' curves shows
 * when one of them gained, and by which part. The recalibration is that of the whole sample.
 */
export function cumulativeScores(data: PooledData, options: CompareOptions = {}): CumulativeScores {
  const sample = prepareSample(data, options);
  const fit = targetFitter(sample);
  // Every forecast has a fit here, so every entry has MCB and DSC.
  return runningSums(
    sample.timeline,
    sample.forecasts.map((_, i) => fit(i)),
  ) as CumulativeScores;
}

export function runningSums(tested: Timeline, fits: readonly Accumulated[]): NonNullable<Diagnostics["cumulative"]> {
  // Tests across units take no account of time, but the sums still run over it.
  const timeline = tested.layout.units ? buildTimeline(tested.n, { ...tested.layout, units: undefined }) : tested;
  const { lastRows, shares } = timeline.describeTimes();
  const runningSum = (scores: RowScores): Float64Array => {
    const { values, mean } = timeline === tested ? scores.losses : timeline.byTime(scores.byRow());
    let total = 0;
    // A time's value departs from the mean by its weighted total, and the mean itself counts by the time's weight.
    return values.map((value, t) => {
      total += value - mean + shares[t] * (mean + (scores.optimism ?? 0));
      return total / values.length;
    });
  };
  const reference = fits[0].reference && runningSum(fits[0].reference);
  const forecasts = fits.map(({ name, forecast, fit }) => {
    const score = runningSum(forecast);
    if (!fit || !reference) return { name, score };
    const fitted = runningSum(fit);
    return {
      name,
      score,
      mcb: score.map((value, t) => value - fitted[t]),
      dsc: reference.map((value, t) => value - fitted[t]),
    };
  });
  return { rows: lastRows, forecasts };
}

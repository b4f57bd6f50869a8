import type { PooledData } from "./data.js";
import { recalibrator } from "./fits/recalibration.js";
import type { CompareOptions } from "./options.js";
import type { CumulativeScores } from "./results.js";
import { prepareSample } from "./sample/sample.js";
import type { ScoreSeries } from "./series.js";

/**
 * Each forecast's score, MCB and DSC as they build up over time. The difference between two forecasts' curves shows
 * when one of them gained, and by which part. The recalibration is that of the whole sample.
 */
export function cumulativeScores(data: PooledData, options: CompareOptions = {}): CumulativeScores {
  const sample = prepareSample(data, options);
  const { lastRows, shares } = sample.outcome.timeline.describeTimes();
  const runningSum = ({ losses: { values, mean } }: ScoreSeries): Float64Array => {
    let total = 0;
    // A time's value departs from the mean by its weighted total, and the mean itself counts by the time's weight.
    return values.map((value, t) => {
      total += value - mean + shares[t] * mean;
      return total / values.length;
    });
  };
  const recalibrate = recalibrator(sample.outcome, sample);
  const reference = runningSum(sample.outcome.reference);
  const forecasts = sample.forecasts.map((given) => {
    const { name, forecast, fit } = recalibrate(given);
    const [score, fitted] = [runningSum(forecast), runningSum(fit)];
    return {
      name,
      score,
      mcb: score.map((value, t) => value - fitted[t]),
      dsc: reference.map((value, t) => value - fitted[t]),
    };
  });
  return { rows: lastRows, forecasts };
}

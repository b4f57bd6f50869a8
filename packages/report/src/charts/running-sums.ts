import { type CompareOptions, cumulativeScores } from "@sdi/inference";
import type { PooledSeries, Series, UsableGroup } from "@sdi/io";
import { checkLoss } from "@sdi/scores";
import type { RunningSums } from "./input.js";

/** The weighted interval score is twice the mean of its levels' check losses, and so are its running sums. */
export function quantileSums(
  series: Series,
  { alphas, forecasts }: NonNullable<UsableGroup["quantiles"]>,
  { degree, crossCalibration, varSign }: CompareOptions,
): RunningSums {
  const levels = alphas.map((alpha, level) =>
    cumulativeScores(
      { ...series, forecasts: new Map([...forecasts].map(([name, columns]) => [name, columns[level]])) },
      { score: checkLoss(alpha), degree, crossCalibration, varSign },
    ),
  );
  const [{ rows, forecasts: models }] = levels;
  const combined = (model: number, part: "score" | "mcb" | "dsc"): Float64Array =>
    new Float64Array(rows.length).map(
      (_, t) => (2 * levels.reduce((sum, level) => sum + level.forecasts[model][part][t], 0)) / levels.length,
    );
  return {
    rows,
    forecasts: models.map(({ name }, i) => ({
      name,
      score: combined(i, "score"),
      mcb: combined(i, "mcb"),
      dsc: combined(i, "dsc"),
    })),
  };
}

/** The weighted running sums of scores of one's own, at the last row of each time. The rows are in time order. */
export function ownScoreSums({ forecasts, time, weights }: Series & Partial<PooledSeries>): RunningSums {
  const [{ length }] = forecasts.values();
  const rows = new Uint32Array(length).map((_, t) => t).filter((t) => !time || time[t] !== time[t + 1]);
  const whole = weights?.reduce((sum, weight) => sum + weight, 0) ?? length;
  const running = (scores: Float64Array): Float64Array => {
    let total = 0;
    const byRow = scores.map((score, t) => {
      total += score * (weights?.[t] ?? 1);
      return total / whole;
    });
    return Float64Array.from(rows, (t) => byRow[t]);
  };
  return { rows, forecasts: [...forecasts].map(([name, scores]) => ({ name, score: running(scores) })) };
}

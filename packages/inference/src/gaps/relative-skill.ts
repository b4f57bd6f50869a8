import type { ScoresByRow } from "../results.js";
import type { Timeline } from "../sample/timeline.js";

/**
 * Each forecast's relative skill (Cramer et al. 2022): the geometric mean, over all the forecasts including itself, of
 * the ratio of its mean score to theirs on the rows that both have, divided by that of the baseline if there is one.
 * `meanScore(i, j)` is that of forecast i on the rows that it shares with j, or `null` if there are none.
 * The forecasts are returned as they are unless every mean score is positive.
 */
export function withRelativeSkill<Forecast extends { readonly name: string }>(
  forecasts: readonly Forecast[],
  meanScore: (i: number, j: number) => number | null,
  baseline: string | null,
): readonly (Forecast & { readonly relativeSkill?: number })[] {
  const logs = forecasts.map((_, i) => {
    let [total, count] = [0, 0];
    forecasts.forEach((_, j) => {
      const [own, other] = [meanScore(i, j), meanScore(j, i)];
      if (own === null || other === null) return;
      total += Math.log(own) - Math.log(other);
      count++;
    });
    return total / count;
  });
  const base = logs[forecasts.findIndex(({ name }) => name === baseline)] ?? 0;
  const skills = logs.map((log) => Math.exp(log - base));
  if (!skills.every(Number.isFinite)) return forecasts;
  return forecasts.map((forecast, i) => ({ ...forecast, relativeSkill: skills[i] }));
}

/** The `meanScore` for forecasts with these scores, each on rows of its own among those of the timeline. */
export function sharedMeans(
  forecasts: readonly (ScoresByRow | undefined)[],
  { n, layout, weights }: Timeline,
): (i: number, j: number) => number | null {
  const columns = forecasts.map((forecast) => {
    const column = new Float64Array(n).fill(Number.NaN);
    for (let t = 0, next = 0; t < n; t++) {
      if (forecast?.rows[next] === (layout.positions?.[t] ?? t)) column[t] = forecast.scores[next++];
    }
    return column;
  });
  return (i, j) => {
    let [total, weight] = [0, 0];
    for (let t = 0; t < n; t++) {
      if (Number.isNaN(columns[i][t] + columns[j][t])) continue;
      total += (weights ? weights[t] : 1) * columns[i][t];
      weight += weights ? weights[t] : 1;
    }
    return weight > 0 ? total / weight : null;
  };
}

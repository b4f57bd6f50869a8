import { PreparedSeries } from "@sdi/hac";
import { combine } from "@sdi/linalg";
import type { Score } from "@sdi/scores";
import type { SeriesResult } from "../sample/results.js";
import type { Rows } from "../sample/rows.js";
import { sampleOf } from "../sample/sample.js";
import type { RowScores } from "../series.js";
import { firstOfEachCode } from "../warnings/distinct.js";
import { type Fitted, type TargetFit, targetFitter } from "./fitted.js";

/** The fit of a set of quantiles. Its a, c and e are twice the means of its levels'. */
export interface LevelsFit extends Fitted {
  readonly levels: readonly TargetFit[];
}

/** Fits each model, with a recalibration for each of its columns under that level's score. */
export function fitLevels(rows: Rows, scores: readonly Extract<Score, { kind: "quantile" }>[]): LevelsFit[] {
  const byLevel = scores.map((score, l) => {
    const models = rows.models.map(({ name, columns }) => ({
      name: `${name} at level ${score.target.alpha}`,
      columns: [columns[l]],
    }));
    const fit = targetFitter(sampleOf({ ...rows, models }, score));
    return models.map((_, i) => fit(i));
  });
  const reference = overLevels(byLevel.map(([first]) => first.reference));
  return rows.models.map(({ name }, i) => {
    const levels = byLevel.map((fits) => fits[i]);
    return {
      name,
      forecast: overLevels(levels.map(({ forecast }) => forecast)),
      fit: overLevels(levels.map(({ fit }) => fit)),
      reference,
      boundaries: levels.flatMap(({ boundaries }) => boundaries),
      series: levels[0].series?.map((_, s) => seriesOverLevels(levels.flatMap(({ series }) => series?.[s] ?? []))),
      warnings: firstOfEachCode(
        levels.flatMap(({ warnings }) => warnings),
        "levels",
      ),
      levels,
    };
  });
}

/** Twice the mean of the levels' scores. */
export function overLevels(levels: readonly RowScores[]): RowScores {
  const weights = levels.map(() => 2 / levels.length);
  return {
    losses: new PreparedSeries(
      combine(
        levels.map(({ losses }) => losses.values),
        weights,
      ),
    ),
    size: twiceMean(levels.map(({ size }) => size)),
    optimism: levels[0].optimism === undefined ? undefined : twiceMean(levels.map(({ optimism = 0 }) => optimism)),
    byRow: () =>
      combine(
        levels.map((level) => level.byRow()),
        weights,
      ),
  };
}

function seriesOverLevels(levels: readonly SeriesResult[]): SeriesResult {
  const [{ key, n, share }] = levels;
  const [score, mcb, dsc, unc] = (["score", "mcb", "dsc", "unc"] as const).map((part) =>
    twiceMean(levels.map((level) => level[part])),
  );
  return { key, n, share, score, mcb, dsc, unc };
}

function twiceMean(values: readonly number[]): number {
  return (2 / values.length) * values.reduce((total, value) => total + value, 0);
}

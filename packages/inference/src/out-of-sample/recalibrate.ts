import { checkOptionNames, toColumns } from "@sdi/core";
import { checkLoss, type Score } from "@sdi/scores";
import type { QuantileData } from "../data.js";
import { sortedLevels } from "../quantiles/levels.js";
import {
  type Columns,
  checkSize,
  countRegressors,
  describeWithin,
  horizonRange,
  type Rows,
  readRows,
} from "../sample/rows.js";
import { rowsWhere, take } from "../sample/take.js";
import { refuseOptions, resolveOptions } from "../settings.js";
import { distinct } from "../warnings/distinct.js";
import { targetChangeWarnings } from "../warnings/question.js";
import { firstOf, paddedOutcome, type RecalibrationData } from "./data.js";
import { recalibrateLevel } from "./one-level.js";
import { checkTiming, OWN, type RecalibrateOptions, SHARED } from "./options.js";
import type { Recalibrated } from "./results.js";
import { blankWarnings, gapWarnings, rangeWarnings } from "./warnings.js";

/**
 * Recalibrates each forecast out of sample. Each row after the first `train` times gets Wθ, with the regressors W of
 * `compare`, and with θ and the standardization taken only from rows at least `horizon` earlier. The fits are made
 * after `transform`, `relativeTo` and `scale`, and the values come back in the units given.
 *
 * @example
 * const [{ values, before, after }] = recalibrate({ outcome, forecasts: { model } }, { train: 100 }).forecasts;
 */
export function recalibrate(data: RecalibrationData, options: RecalibrateOptions): Recalibrated {
  checkOptionNames(options, [...SHARED, ...OWN]);
  const { score } = resolveOptions(options, data ?? {}, OWN);
  const y = paddedOutcome(data, firstOf(data?.forecasts));
  const forecasts = toColumns("forecast", data.forecasts, y.length, { gaps: true });
  const models = forecasts.map(({ name, values }) => ({ name, columns: [values] }));
  return recalibrateModels(data, { models, target: { y, score } }, [score], options);
}

/**
 * Recalibrates sets of quantiles, each level alone under its check loss. A row's quantiles are then put in order, which
 * cannot raise their total loss. The result has an entry for each model and level.
 *
 * @example
 * recalibrateQuantiles({ outcome, forecasts: { ours: [low, median, high] } }, { alphas: [0.1, 0.5, 0.9], train: 100 });
 */
export function recalibrateQuantiles(
  data: QuantileData,
  options: Omit<RecalibrateOptions, "score"> & { readonly alphas: readonly number[] },
): Recalibrated {
  checkOptionNames(options, [...SHARED, ...OWN, "alphas"]);
  refuseOptions(options, ["score"], "a set of quantiles");
  const { alphas: given, ...rest } = options;
  const y = paddedOutcome(data, firstOf(data?.forecasts)?.[0]);
  const { alphas, models } = sortedLevels(data.forecasts, given, y.length, true);
  // A row that lacks one of a model's levels lacks them all.
  const whole = models.map(({ name, columns }) => {
    const gaps = y.map((_, t) => columns.reduce((sum, column) => sum + 0 * column[t], 0));
    return { name, columns: columns.map((column) => column.map((x, t) => x + gaps[t])) };
  });
  const [score, labelOf] = [checkLoss(0.5), (name: string, l: number) => `forecast "${name}" at level ${alphas[l]}`];
  const result = recalibrateModels(data, { models: whole, target: { y, score }, labelOf }, alphas.map(checkLoss), {
    ...rest,
    score,
  });
  return {
    ...result,
    score: "wis",
    forecasts: result.forecasts.map((one, i) => ({ ...one, alpha: alphas[i % alphas.length] })),
    // A set's levels are stated, so one that is far off is miscalibrated, and no sign of another target.
    warnings: result.warnings.filter(({ code }) => code !== "suspect-target"),
  };
}

/** `scores` has one for each of the models' columns. */
function recalibrateModels(
  data: Omit<RecalibrationData, "forecasts">,
  given: Required<Pick<Columns, "target">> & Columns,
  scores: readonly Score[],
  options: RecalibrateOptions,
): Recalibrated {
  const { all, change } = readRows(data, given, options, resolveOptions(options, data, OWN).settings);
  const { y, models, timeline } = all;
  const { time, weights } = timeline.layout;
  checkSize(y.length, models.length, countRegressors(all));
  const timing = checkTiming(options, all);
  const later = rowsWhere(y.length, (row) => (time?.codes[row] ?? row) >= timing.train);
  const countScored = (rows: Uint32Array): number =>
    rows.filter((row) => !Number.isNaN(y[row]) && weights?.[row] !== 0).length;
  const n = countScored(later);
  const levels = scores.map((score, l) => recalibrateLevel(all, l, score, timing));
  const sign = all.settings.varSign ? -1 : 1;
  const warnings = [
    ...gapWarnings(given.target.y, all.origins.steps()),
    ...targetChangeWarnings(options, scores[0]),
    ...levels.flatMap((level) => level.warnings),
  ];

  const forecasts = models.flatMap(({ name, columns }, m) => {
    const { rows } = levels[0].mended[m];
    const own = given.models[m].columns;
    const [changed, values] = [0, 1].map(() => scores.map(() => new Float64Array(rows.length)));
    levels.forEach(({ mended }, l) => {
      rows.forEach((row, i) => {
        const value = change?.undo(mended[m].values[row], row) ?? Number.NaN;
        changed[l][i] = Number.isFinite(value) ? mended[m].values[row] : columns[l][row];
        values[l][i] = Number.isFinite(value) ? value : own[l][row];
      });
      const [x, outcome] = [own[l].map((value) => sign * value), given.target.y];
      warnings.push(
        ...rangeWarnings(
          { name, values: x },
          outcome,
          values[l].map((value) => sign * value),
        ),
      );
    });
    sortEachRow(changed, 1);
    sortEachRow(values, sign);
    warnings.push(...blankWarnings(name, later.length - rows.length, later.length, all.settings));
    const meanScore = (x: Float64Array, score: Score): number | null =>
      meanKnownScore(x, take(y, rows), weights && take(weights, rows), score);
    return scores.map((score, l) => ({
      name,
      values: Array.from(values[l]),
      ...((time || rows.length < later.length) && { rows: Array.from(rows) }),
      ...(countScored(rows) < n && { n: countScored(rows) }),
      before: meanScore(take(columns[l], rows), score),
      after: meanScore(changed[l], score),
    }));
  });
  const settings = describeSettings(all);
  return {
    kind: "recalibration",
    score: scores[0].name,
    train: timing.train,
    horizon: horizonRange(all).longest,
    n,
    ...(Object.keys(settings).length > 0 && { settings }),
    forecasts,
    warnings: distinct(warnings),
  };
}

/** Puts each row's values in rising order, or with a `sign` of −1 in falling order. */
function sortEachRow(columns: readonly Float64Array[], sign: number): void {
  for (let t = 0; columns.length > 1 && t < columns[0].length; t++) {
    const sorted = columns.map((column) => column[t]).sort((a, b) => sign * (a - b));
    for (let l = 0; l < columns.length; l++) columns[l][t] = sorted[l];
  }
}

/** The mean score over the rows whose outcome is known. */
function meanKnownScore(
  x: Float64Array,
  y: Float64Array,
  weights: Float64Array | undefined,
  score: Score,
): number | null {
  let [total, count] = [0, 0];
  for (let t = 0; t < y.length; t++) {
    const weight = weights?.[t] ?? 1;
    if (Number.isNaN(y[t]) || weight === 0) continue;
    total += weight * score.loss(x[t], y[t]);
    count += weight;
  }
  return count === 0 ? null : total / count;
}

function describeSettings(all: Rows): NonNullable<Recalibrated["settings"]> {
  const { transform, relativeTo, scale, weighted } = all.settings;
  const horizon = horizonRange(all);
  return {
    ...(transform && { transform }),
    ...(relativeTo && { relativeTo }),
    ...(scale && { scale }),
    ...((horizon.shortest < horizon.longest || relativeTo || scale) && { horizon }),
    ...(all.within && { within: describeWithin(all) }),
    ...(weighted && { weighted }),
  };
}

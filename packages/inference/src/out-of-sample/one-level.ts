import { option, type Phrase, phrase, SdiError, type Warning } from "@sdi/core";
import type { Score } from "@sdi/scores";
import type { Design } from "../fits/regressors.js";
import { oneGroup, rowsOfGroups } from "../sample/groups.js";
import { horizonAt } from "../sample/origins.js";
import type { Rows } from "../sample/rows.js";
import { rowsWhere, take } from "../sample/take.js";
import { targetWarnings } from "../warnings/target.js";
import { inOnePass } from "./one-pass.js";
import type { Timing } from "./options.js";
import { byRefitting } from "./refit.js";
import { type Clock, countDue, hasEnough, knownHits, schedule } from "./schedule.js";
import { fitWarnings, regressorWarnings } from "./warnings.js";

/** One forecast's recalibration, in the changed units. */
export interface Mended {
  /** The rows that get a value. */
  readonly rows: Uint32Array;
  /** A value for every row of the data: NaN where the forecast itself stands. */
  readonly values: Float64Array;
}

/** Recalibrates each model's column number `level` under a score. */
export function recalibrateLevel(
  all: Rows,
  level: number,
  score: Score,
  timing: Timing,
): { mended: Mended[]; warnings: Warning[] } {
  const { y, covariates, timeline, settings, within } = all;
  const { weights, time } = timeline.layout;
  const { degree, crossCalibration, hitLags } = settings;
  const steps = all.origins.steps();
  const clock = { steps, origins: steps.map((step, row) => step - horizonAt(all.origins, row)) };
  const groups = rowsOfGroups(within ?? oneGroup(y.length), steps);
  const due = hitLags > 0 ? countDue(clock) : undefined;
  const alpha = "alpha" in score.target ? score.target.alpha : 0;
  const forecasts = all.models.map(({ name, columns: { [level]: values } }) => ({
    name,
    values,
    pastHits: due ? knownHits(values, y, alpha, due, hitLags) : [],
  }));
  const design: Design = { forecasts, covariates, degree, crossCalibration };
  const isLater = (row: number): boolean => (time?.codes[row] ?? row) >= timing.train;
  const teaches = (row: number): boolean =>
    !Number.isNaN(y[row]) && weights?.[row] !== 0 && !(due && due[row] < hitLags);
  checkFirstFit(
    groups.map((rows) => [rows.filter(teaches), rows.filter(isLater)]),
    clock,
    timing,
    all,
  );

  const isLeastSquares = score.kind === "smooth" && score.shape === "quadratic" && (timing.refitEvery ?? 1) === 1;
  const whole = rowsWhere(
    y.length,
    (row) => teaches(row) && forecasts.every(({ values }) => !Number.isNaN(values[row])),
  );
  const known = forecasts.map(({ name, values }) => ({ name, values: take(values, whole) }));
  const warnings = whole.length > 1 ? targetWarnings(known, take(y, whole), score, settings.varSign !== undefined) : [];
  const mended = forecasts.map((forecast) => {
    const needed = crossCalibration ? forecasts : [forecast];
    const isGiven = (row: number): boolean => needed.every(({ values }) => !Number.isNaN(values[row]));
    const values = new Float64Array(y.length).fill(Number.NaN);
    const counts = { early: 0, outside: 0, unfinished: 0 };
    for (const group of groups) {
      const usable = group.filter((row) => teaches(row) && isGiven(row));
      const scheduled = schedule(
        usable,
        group.filter((row) => isLater(row) && isGiven(row)),
        clock,
        timing,
      );
      const targets = scheduled.filter((target) => hasEnough(target, timing));
      const history = { forecast, design, outcome: y, weights, usable, targets };
      if (isLeastSquares) inOnePass(history, values);
      else counts.unfinished += byRefitting(history, score, timing.refitEvery, values);
      counts.early += scheduled.length - targets.length;
      for (const { row } of targets) {
        if (values[row] > score.domain[0] && values[row] < score.domain[1]) continue;
        values[row] = Number.NaN;
        counts.outside++;
      }
    }
    const rows = rowsWhere(y.length, (row) => isLater(row) && isGiven(row));
    const learnt = rowsWhere(y.length, (row) => teaches(row) && isGiven(row));
    warnings.push(
      ...regressorWarnings({ forecast, design }, learnt, score),
      ...fitWarnings(forecast.name, score, counts, rows.length),
    );
    return { rows, values };
  });
  return { mended, warnings };
}

/** The first row to recalibrate must have enough to learn from; under `within`, that of some series. */
function checkFirstFit(
  groups: readonly Uint32Array[][],
  clock: Clock,
  timing: Timing,
  { origins, timeline, within }: Rows,
): void {
  const firsts = groups.flatMap(([usable, later]) => schedule(usable, later, clock, timing).slice(0, 1));
  if (firsts.some((target) => hasEnough(target, timing))) return;
  const { row, from, to, times } = firsts.reduce((best, one) => (one.times > best.times ? one : best));
  const horizon = horizonAt(origins, row);
  const late: Phrase = horizon > 1 ? phrase` at ${option("horizon", horizon)}` : [];
  const [found, needed] =
    times < timing.needs.times && within
      ? [`${times} times of a series`, timing.needs.times]
      : [`${to - from}${timeline.layout.time ? " rows" : ""}`, timing.needs.rows];
  const fault = phrase`${option("train")} is too short: its ${timing.train} ${timeline.layout.time ? "times" : "rows"} leave ${found} to fit on${late}`;
  throw new SdiError("too-few-rows", phrase`${fault}, and at least ${needed} are needed`);
}

import { addScaled, type Basis, extent, mean, project, shiftAndScale, toCoefficients } from "@sdi/linalg";
import { refitter } from "@sdi/regression";
import type { Score } from "@sdi/scores";
import { prepareOutcome } from "../fits/outcome.js";
import { bestFit } from "../fits/recalibration.js";
import { buildRegressors, type Scale, scaleOf } from "../fits/regressors.js";
import { take } from "../sample/take.js";
import { buildTimeline } from "../sample/timeline.js";
import { type History, onRows, regressorsOn, rowsOf } from "./history.js";
import type { Target } from "./schedule.js";

/**
 * By default a fit serves until this share of its times is new. The fits then cost about 50 passes over the rows in
 * all, however many there are, and none is more than 2% out of date.
 */
const STALE = 0.02;

/** A fitted recalibration: coordinates on a basis of the regressors. */
interface Rule {
  readonly basis: Basis;
  readonly scale: Scale;
  readonly theta: readonly number[];
  readonly status: ReturnType<typeof bestFit>["status"];
}

/**
 * Recalibrates each target by the latest of a run of fits, and writes it to its row of `values`. Returns how many
 * targets have a fit that reached no minimum. Until 2% of its rows are new, a fit is followed from where it stands;
 * then it is made afresh, as `compare` makes its own.
 */
export function byRefitting(history: History, score: Score, refitEvery: number | null, values: Float64Array): number {
  const { targets } = history;
  let rule: Rule | undefined;
  let follow: ReturnType<typeof follower>;
  let unfinished = 0;
  for (let next = 0; next < targets.length; ) {
    const [first, target] = [next, targets[next]];
    const followed: Rule | null | undefined = follow?.(target);
    rule = followed ?? fitRule(history, target, score, rule);
    const byDefault = Math.max(1, Math.floor(STALE * target.times));
    const every = refitEvery ?? byDefault;
    if (!followed) follow = every < byDefault ? follower(history, target, score, rule) : undefined;
    const until = target.turn + every;
    while (next < targets.length && targets[next].turn < until) next++;
    const rows = rowsOf(targets.slice(first, next));
    apply(history, rule, rows).forEach((value, i) => {
      values[rows[i]] = value;
    });
    if (rule.status !== "converged" && rule.status !== "boundary") unfinished += rows.length;
  }
  return unfinished;
}

function fitRule(history: History, { from, to }: Target, score: Score, previous: Rule | undefined): Rule {
  const rows = history.usable.subarray(from, to);
  const [forecast, design] = onRows(history, rows);
  const timeline = buildTimeline(rows.length, { weights: history.weights && take(history.weights, rows) });
  const outcome = prepareOutcome(take(history.outcome, rows), score, timeline);
  const regressors = buildRegressors(forecast, design, outcome);
  const warm = previous ? [apply(history, previous, rows)].filter((start) => isInside(start, score)) : [];
  const { fitted, status } = bestFit(regressors, outcome, [...warm, forecast.values, outcome.reference.values]);
  return { basis: regressors.basis, scale: scaleOf(forecast.values), theta: project(regressors.basis, fitted), status };
}

function apply(history: History, { basis, scale, theta }: Rule, rows: Uint32Array): Float64Array {
  const [intercept, ...slopes] = toCoefficients(basis, theta);
  return regressorsOn(history, rows, scale).reduce<Float64Array>(
    (sum, column, j) => addScaled(sum, slopes[j], column, sum),
    new Float64Array(rows.length).fill(intercept),
  );
}

/** Follows a rule to later targets, or gives `null`. A regressor that was left out might come back, so its rule is not followed. */
function follower(
  history: History,
  { from, to }: Target,
  score: Score,
  rule: Rule,
): ((target: Target) => Rule | null) | undefined {
  if (rule.status !== "converged" || rule.basis.kept.includes(false)) return undefined;
  const reach = Math.floor(STALE * (to - from));
  const start = (): ReturnType<typeof refitter> => {
    const rows = history.usable.subarray(from, to + reach);
    const weights = history.weights && take(history.weights, rows);
    const stretch = {
      columns: extendBasis(rule.basis, regressorsOn(history, rows, rule.scale)),
      y: take(history.outcome, rows),
      weights: weights && shiftAndScale(weights, 0, 1 / mean(weights.subarray(0, to - from))),
      fitted: to - from,
      theta: rule.theta,
      leaving: reach,
    };
    return refitter(stretch, score);
  };
  let refit: ReturnType<typeof refitter> | undefined;
  return (target) => {
    if (target.to > to + reach || target.from > from + reach) return null;
    refit ??= start();
    const theta = refit(target.from - from, target.to - from);
    return theta && { ...rule, theta };
  };
}

/** The basis's columns on further rows, from the regressors on those. */
function extendBasis({ triangle }: Basis, regressors: readonly Float64Array[]): Float64Array[] {
  const columns: Float64Array[] = [new Float64Array(regressors[0].length).fill(1)];
  for (const [j, regressor] of regressors.entries()) {
    const rest = columns.reduce((sum, column, i) => addScaled(sum, -triangle[j + 1][i], column), regressor);
    columns.push(shiftAndScale(rest, 0, 1 / triangle[j + 1][j + 1], rest));
  }
  return columns;
}

function isInside(values: Float64Array, { domain: [lower, upper] }: Score): boolean {
  const [low, high] = extent(values);
  return low > lower && high < upper;
}

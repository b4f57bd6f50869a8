import { checkFieldNames, SdiError, toColumn, toColumns } from "@sdi/core";
import { meanAbsolute } from "@sdi/linalg";
import { compareModels, rowScoresOf } from "./compare-models.js";
import { POOLING_FIELDS, type ScoreData } from "./data.js";
import { diagnose } from "./diagnostics/diagnostics.js";
import type { CompareOptions } from "./options.js";
import type { ScoreComparison, ScorePair } from "./results.js";
import type { Keys } from "./sample/inputs.js";
import { describeRows, prepareRows, type Rows } from "./sample/rows.js";
import { COMPARISON_OPTIONS, refuseOptions, resolveOptions } from "./settings.js";
import { testPairs } from "./test-pairs.js";
import { meanScore } from "./tests/component.js";
import { withPlainInterval } from "./tests/intervals.js";
import { chooseMethods, meanErrors, type TestMethod } from "./tests/method.js";
import { measure } from "./tests/t-test.js";
import { type Contender, type TestedPair, testScores } from "./tests/test-equal.js";
import { distinct } from "./warnings/distinct.js";

const NEED_FORECASTS = [
  "score",
  "degree",
  "crossCalibration",
  "hitLags",
  "varSign",
  "isotonic",
  "murphy",
  "nested",
  "transform",
  "relativeTo",
  "scale",
  "within",
] as const;

/** The settings that concern a fit, which a comparison of scores leaves out. */
const OF_FITS: readonly string[] = [...NEED_FORECASTS, "target", "covariates", "standardize"];

/** The method is "robust" by default, or "standard" if a kernel, a bandwidth or an estimator is given. */
export type ScoreOptions = Omit<CompareOptions, (typeof NEED_FORECASTS)[number] | "standardize">;

/**
 * Compares forecasts by scores that you already have, such as a CRPS or a log score: their means, the test of each
 * pair's difference, and the confidence set. With no forecasts to recalibrate, there is no decomposition.
 *
 * @example
 * compareScores({ scores: { ours, theirs } }, { confidenceSet: true }).pairs[0].score.pValue;
 */
export function compareScores(
  data: ScoreData,
  options: ScoreOptions & ({ readonly across: Keys } | { readonly keepGaps: true }),
): ScoreComparison<null>;
export function compareScores(data: ScoreData & { readonly time?: undefined }, options?: ScoreOptions): ScoreComparison;
export function compareScores(data: ScoreData, options?: ScoreOptions): ScoreComparison<null>;
export function compareScores(data: ScoreData, options: ScoreOptions = {}): ScoreComparison<null> {
  const byKernel = (options?.kernel ?? options?.bandwidth ?? options?.estimator) !== undefined;
  const resolved = resolveOptions(
    { ...options, method: options?.method ?? (byKernel ? undefined : "robust") },
    data ?? {},
    COMPARISON_OPTIONS,
  ).settings;
  refuseOptions(options, NEED_FORECASTS, "scores of one's own, which have no forecasts behind them");
  checkFieldNames(data ?? {}, ["scores", ...POOLING_FIELDS]);
  const columns = toColumns("score", data?.scores, firstLength(data?.scores), { gaps: options.keepGaps });
  const models = columns.map(({ name, values }) => ({ name, columns: [values] }));
  return compareModels(prepareRows(data, { models }, options, resolved), options, compareScoreRows);
}

/** The comparison of rows of scores that are ready. */
export function compareScoreRows(rows: Rows, options: ScoreOptions): ScoreComparison<null> {
  const { timeline, models } = rows;
  const entries = Object.entries(rows.settings).filter(([name]) => !OF_FITS.includes(name));
  const settings = Object.fromEntries(entries) as ScoreComparison["settings"];

  const contenders = models.map(({ name, columns: [used] }): Contender => {
    return {
      name,
      forecast: { losses: timeline.byTime(used), size: meanAbsolute(used, timeline.weights), byRow: () => used },
    };
  });
  let { warnings } = rows;
  const [main, robust] = chooseMethods(settings, options, timeline, models.length).map((method) => {
    const { warnings: ofPairs, ...tested } = testPairs(contenders, testPair, method, rows, options);
    warnings = [...warnings, ...ofPairs];
    const forecasts = contenders.map(({ name, forecast }) => ({
      name,
      score: withPlainInterval(measure(meanScore(forecast), meanErrors(method, [forecast])), method),
    }));
    return { forecasts, ...tested };
  });
  return {
    kind: "scores",
    ...describeRows(rows),
    settings,
    ...main,
    // Only a plain series is cross-checked, and that always has enough times for standard errors.
    ...(robust && { robust: robust as unknown as ScoreComparison["robust"] }),
    ...(options.diagnostics && { diagnostics: diagnose(rows, contenders) }),
    ...(options.rowScores && { rowScores: rowScoresOf(rows, contenders) }),
    warnings: distinct(warnings),
  };
}

function testPair(first: Contender, second: Contender, method: TestMethod): TestedPair<ScorePair<null>> {
  return testScores(first, second, method, meanErrors(method, [first.forecast, second.forecast]));
}

function firstLength(scores: ScoreData["scores"] | undefined): number {
  const [first] = scores instanceof Map ? scores : Object.entries(scores ?? {});
  if (!first || Array.isArray(scores))
    throw new SdiError("invalid-data", "scores must be an object or a Map of named series");
  return toColumn(`score "${first[0]}"`, first[1], undefined, { gaps: true }).length;
}

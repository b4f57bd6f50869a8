import { checkFieldNames, SdiError, toColumn, toColumns } from "@sdi/core";
import { meanAbsolute } from "@sdi/linalg";
import type { ScoreData } from "./data.js";
import type { CompareOptions } from "./options.js";
import type { ScoreComparison, ScorePair } from "./results.js";
import { checkSize, settleWithData } from "./sample/sample.js";
import { buildTimeline, checkWeights, describeSize } from "./sample/timeline.js";
import { refuseOptions, resolveOptions } from "./settings.js";
import { testPairs } from "./test-pairs.js";
import { meanScore } from "./tests/component.js";
import { withPlainInterval } from "./tests/intervals.js";
import { chooseMethods, meanErrors, type TestMethod } from "./tests/method.js";
import { measure } from "./tests/t-test.js";
import { type Contender, type TestedPair, testScores } from "./tests/test-equal.js";
import { distinct } from "./warnings/distinct.js";
import { sampleWarnings } from "./warnings/sample.js";

const NEED_FORECASTS = [
  "score",
  "degree",
  "crossCalibration",
  "hitLags",
  "varSign",
  "isotonic",
  "murphy",
  "nested",
] as const;

/** The method is "robust" by default, or "standard" if a kernel, a bandwidth or an estimator is given. */
export type ScoreOptions = Omit<CompareOptions, (typeof NEED_FORECASTS)[number] | "standardize">;

/**
 * Compares forecasts by scores that you already have, such as a CRPS or a log score: their means, the test of each
 * pair's difference, and the confidence set. With no forecasts to recalibrate, there is no decomposition.
 *
 * @example
 * compareScores({ scores: { ours, theirs } }, { confidenceSet: true }).pairs[0].score.pValue;
 */
export function compareScores(data: ScoreData & { readonly time?: undefined }, options?: ScoreOptions): ScoreComparison;
export function compareScores(data: ScoreData, options?: ScoreOptions): ScoreComparison<null>;
export function compareScores(data: ScoreData, options: ScoreOptions = {}): ScoreComparison<null> {
  const byKernel = (options?.kernel ?? options?.bandwidth ?? options?.estimator) !== undefined;
  const resolved = resolveOptions(
    { ...options, method: options?.method ?? (byKernel ? undefined : "robust") },
    data ?? {},
  ).settings;
  refuseOptions(options, NEED_FORECASTS, "scores of one's own, which have no forecasts behind them");
  checkFieldNames(data ?? {}, ["scores", "time", "weights"]);
  const length = firstLength(data?.scores);
  const columns = toColumns("score", data.scores, length);
  const timeline = buildTimeline(length, data.time, checkWeights(data.weights, length));
  checkSize(timeline.n, columns.length, 0);
  const { method, level, kernel, bandwidth, baseline, adjust, cosines, weighted } = settleWithData(
    resolved,
    columns,
    timeline,
  );
  const settings = {
    method,
    level,
    kernel,
    bandwidth,
    baseline,
    adjust,
    ...(cosines && { cosines }),
    ...(weighted && { weighted }),
  };

  const contenders = columns.map(({ name, values }): Contender => {
    const used = timeline.keep(values);
    return { name, forecast: { losses: timeline.byTime(used), size: meanAbsolute(used, timeline.weights) } };
  });
  let warnings = sampleWarnings(settings, timeline);
  const [main, robust] = chooseMethods(settings, options, timeline.times, columns.length).map((method) => {
    const { warnings: ofPairs, ...tested } = testPairs(contenders, testPair, method, timeline, {
      ...options,
      baseline,
    });
    warnings = [...warnings, ...ofPairs];
    const forecasts = contenders.map(({ name, forecast }) => ({
      name,
      score: withPlainInterval(measure(meanScore(forecast), meanErrors(method, [forecast])), method),
    }));
    return { forecasts, ...tested };
  });
  return {
    kind: "scores",
    ...describeSize(timeline),
    settings,
    ...main,
    // Only a plain series is cross-checked, and that always has enough times for standard errors.
    ...(robust && { robust: robust as unknown as ScoreComparison["robust"] }),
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
  return toColumn(`score "${first[0]}"`, first[1]).length;
}

import { checkFieldNames, option, phrase, SdiError, toColumn } from "@sdi/core";
import { checkLoss, gpl, type QuantileScore, type Score } from "@sdi/scores";
import { compareModels, rowScoresOf } from "../compare-models.js";
import { DATA_FIELDS, type QuantileData } from "../data.js";
import { diagnose } from "../diagnostics/diagnostics.js";
import { fitLevels, overLevels } from "../fits/levels.js";
import { resolutionOf, scored } from "../fits/outcome.js";
import type { CompareOptions } from "../options.js";
import type { QuantileComparison } from "../results.js";
import { describeRows, prepareRows, type Rows } from "../sample/rows.js";
import { gain } from "../series.js";
import { COMPARISON_OPTIONS, refuseOptions, resolveOptions } from "../settings.js";
import { testPairs } from "../test-pairs.js";
import { assess, testUnc } from "../tests/assess.js";
import { testBenchmark } from "../tests/benchmark.js";
import { chooseMethods } from "../tests/method.js";
import { testEqual } from "../tests/test-equal.js";
import { distinct } from "../warnings/distinct.js";
import { coverage, crossingWarnings, intervalSplit } from "./describe.js";
import { sortedLevels } from "./levels.js";

const FOR_ONE_TARGET = ["hitLags", "isotonic", "murphy", "nested", "kernel", "bandwidth", "estimator"] as const;

export interface QuantileOptions extends Omit<CompareOptions, (typeof FOR_ONE_TARGET)[number]> {
  /** The level of each of a model's series. */
  readonly alphas: readonly number[];
  /** A score from `gpl`, whose g then serves at every level, whatever its own. Default: the check loss. */
  readonly score?: Score;
}

/**
 * Compares sets of quantiles, or intervals, by the weighted interval score (Bracher, Ray, Gneiting and Reich 2021):
 * twice the check loss, averaged over the levels. Each level has its own recalibration, and the method is robust.
 *
 * @example
 * compareQuantiles({ outcome, forecasts: { ours: [low, median, high] } }, { alphas: [0.1, 0.5, 0.9] });
 */
export function compareQuantiles(data: QuantileData, options: QuantileOptions): QuantileComparison {
  refuseOptions(options ?? {}, FOR_ONE_TARGET, "a set of quantiles");
  if ((options?.method ?? "robust") !== "robust") {
    const message = phrase`${option("method", options.method)} cannot be used: a set of quantiles has the robust method only`;
    throw new SdiError("invalid-option", message);
  }
  const scoreAt = familyOf(options?.score);
  const { score, settings } = resolveOptions({ ...options, method: "robust", score: scoreAt(0.5) }, data ?? {}, [
    "alphas",
    ...COMPARISON_OPTIONS,
  ]);
  checkFieldNames(data ?? {}, DATA_FIELDS);
  const y = toColumn("the outcome", data?.outcome);
  const { alphas, models } = sortedLevels(data.forecasts, options?.alphas, y.length, options?.keepGaps);
  const labelOf = (name: string, l: number): string => `forecast "${name}" at level ${alphas[l]}`;
  const rows = prepareRows(data, { models, target: { y, score }, labelOf }, options, settings);
  const scores = alphas.map(scoreAt);
  return compareModels(rows, options, (own, ownOptions) => compareQuantileRows(own, scores, ownOptions));
}

/** The score at each level: the check loss, or that of the given score's g. */
function familyOf(score: Score | undefined): (alpha: number) => QuantileScore {
  if (!score) return checkLoss;
  const { name, domain } = score;
  const transform = score.kind === "quantile" && score.transform;
  if (transform) return (alpha) => gpl({ name, domain, alpha, ...transform });
  const message = phrase`${option("score")} cannot be used with a set of quantiles, unless it is a quantile score with a function g of its own`;
  throw new SdiError("invalid-option", message);
}

/** The comparison of rows that are ready, with a score for each of the models' columns. */
function compareQuantileRows(
  rows: Rows,
  scores: readonly QuantileScore[],
  options: CompareOptions,
): QuantileComparison {
  const { y, models, timeline, settings, benchmark } = rows;
  const alphas = scores.map(({ target }) => target.alpha);
  const [method] = chooseMethods(settings, options, timeline, models.length);
  const fits = fitLevels(rows, scores);
  const warnings = [...rows.warnings];
  const assessments = fits.map((fitted, i) => {
    const { assessment } = assess(fitted, fitted.boundaries, method);
    warnings.push(...crossingWarnings(models[i], resolutionOf(y)), ...fitted.warnings, ...assessment.warnings);
    return assessment;
  });
  const { warnings: ofPairs, ...tested } = testPairs(assessments, testEqual, method, rows, options);
  const ofBenchmark =
    benchmark && overLevels(scores.map((score) => scored("the benchmark", benchmark, { y, score, timeline })));
  const [{ name: family, transform }] = scores;
  const onScale = (values: Float64Array): Float64Array => (transform ? values.map((x) => transform.g(x)) : values);

  return {
    kind: "quantiles",
    ...describeRows(rows),
    settings: { ...settings, score: transform ? `wis:${family}` : "wis", target: { functional: "quantiles", alphas } },
    unc: testUnc(fits[0].reference, method),
    forecasts: assessments.map(({ name, score, mcb, dsc }, i) => ({
      name,
      score,
      mcb,
      dsc,
      ...intervalSplit(models[i].columns.map(onScale), alphas, onScale(y), timeline.weights),
      ...(fits[i].series && { series: fits[i].series }),
    })),
    ...tested,
    ...(ofBenchmark && { benchmark: testBenchmark(fits, ofBenchmark, method) }),
    quantiles: alphas.map((alpha, l) => ({
      alpha,
      forecasts: fits
        .map(({ levels }) => levels[l])
        .map(({ forecast, fit, reference }, i) => ({
          name: models[i].name,
          coverage: coverage(forecast.values, y, timeline.weights),
          score: { estimate: forecast.losses.mean },
          mcb: { estimate: gain(forecast, fit) },
          dsc: { estimate: gain(reference, fit) },
        })),
    })),
    ...(options.diagnostics && { diagnostics: diagnose(rows, fits) }),
    ...(options.rowScores && { rowScores: rowScoresOf(rows, fits) }),
    warnings: distinct([...warnings, ...ofPairs]),
  };
}

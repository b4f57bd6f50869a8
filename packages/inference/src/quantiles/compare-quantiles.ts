import { checkFieldNames, option, phrase, SdiError, toColumn, toColumns, type Warning } from "@sdi/core";
import { PreparedSeries } from "@sdi/hac";
import { combine } from "@sdi/linalg";
import { checkLoss } from "@sdi/scores";
import type { QuantileData } from "../data.js";
import { describeBoundary } from "../fits/boundary.js";
import { prepareOutcome } from "../fits/outcome.js";
import { recalibrator } from "../fits/recalibration.js";
import type { CompareOptions } from "../options.js";
import type { QuantileComparison } from "../results.js";
import { checkSize, settleWithData } from "../sample/sample.js";
import { buildTimeline, checkWeights, describeSize } from "../sample/timeline.js";
import type { ScoreSeries } from "../series.js";
import { refuseOptions, resolveOptions } from "../settings.js";
import { testPairs } from "../test-pairs.js";
import { assess, testUnc } from "../tests/assess.js";
import { chooseMethods } from "../tests/method.js";
import { testEqual } from "../tests/test-equal.js";
import { distinct } from "../warnings/distinct.js";
import { sampleWarnings } from "../warnings/sample.js";
import { coverage, crossingWarnings, intervalSplit } from "./describe.js";
import { sortedLevels } from "./levels.js";

const FOR_ONE_TARGET = [
  "score",
  "hitLags",
  "isotonic",
  "murphy",
  "nested",
  "kernel",
  "bandwidth",
  "estimator",
] as const;

export interface QuantileOptions extends Omit<CompareOptions, (typeof FOR_ONE_TARGET)[number]> {
  /** The level of each of a model's series. */
  readonly alphas: readonly number[];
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
  const resolved = resolveOptions({ ...options, method: "robust", score: checkLoss(0.5) }, data ?? {}, [
    "alphas",
  ]).settings;
  const { degree, crossCalibration, varSign } = resolved;
  checkFieldNames(data ?? {}, ["outcome", "forecasts", "covariates", "time", "weights"]);
  const all = toColumn("the outcome", data?.outcome);
  const { alphas, models: given } = sortedLevels(data.forecasts, options?.alphas, all.length);
  const timeline = buildTimeline(all.length, data.time, checkWeights(data.weights, all.length));
  const { keep, weights } = timeline;
  const covariates = toColumns("covariate", data.covariates ?? {}, all.length).map(({ name, values }) => ({
    name,
    values: keep(values),
  }));
  checkSize(timeline.n, given.length, degree + covariates.length + (crossCalibration ? given.length - 1 : 0));
  const y = keep(all);
  const models = given.map(({ name, columns }) => ({
    name,
    columns: columns.map((x) => (varSign ? keep(x).map((value) => -value) : keep(x))),
  }));
  const settings = settleWithData(resolved, models, timeline);
  const [method] = chooseMethods(settings, options, timeline.times, models.length);

  const levels = alphas.map((alpha, l) => {
    const outcome = prepareOutcome(y, checkLoss(alpha), timeline);
    const forecasts = models.map(({ name, columns }) => ({
      name: `${name} at level ${alpha}`,
      values: columns[l],
      pastHits: [],
    }));
    const recalibrate = recalibrator(outcome, { forecasts, covariates, degree, crossCalibration });
    const fits = forecasts.map((one) => {
      const recalibration = recalibrate(one);
      const boundary = describeBoundary(recalibration, outcome, true);
      const { forecast, fit } = recalibration;
      return { forecast, fit, boundary, warnings: [...recalibration.warnings, ...boundary.warnings] };
    });
    return { alpha, outcome, fits };
  });

  const reference = overLevels(levels.map(({ outcome }) => outcome.reference));
  const warnings = sampleWarnings(settings, timeline, y);
  const assessments = models.map((model, i) => {
    const fits = levels.map((level) => level.fits[i]);
    const [forecast, fit] = (["forecast", "fit"] as const).map((part) => overLevels(fits.map((one) => one[part])));
    const { assessment } = assess(
      { name: model.name, forecast, fit, reference },
      fits.map(({ boundary }) => boundary),
      method,
    );
    const ofLevels = firstOfEachCode(fits.flatMap((one) => one.warnings));
    warnings.push(...crossingWarnings(model, levels[0].outcome.resolution), ...ofLevels, ...assessment.warnings);
    return assessment;
  });
  const { warnings: ofPairs, ...tested } = testPairs(assessments, testEqual, method, timeline, {
    ...options,
    baseline: settings.baseline,
  });

  return {
    kind: "quantiles",
    ...describeSize(timeline),
    settings: {
      ...settings,
      score: "wis",
      target: { functional: "quantiles", alphas },
      covariates: covariates.map(({ name }) => name),
    },
    unc: testUnc(reference, method),
    forecasts: assessments.map(({ name, score, mcb, dsc }, i) => ({
      name,
      score,
      mcb,
      dsc,
      ...intervalSplit(models[i].columns, alphas, y, weights),
    })),
    ...tested,
    quantiles: levels.map(({ alpha, fits }, l) => ({
      alpha,
      forecasts: fits.map(({ forecast, boundary }, i) => ({
        name: models[i].name,
        coverage: coverage(models[i].columns[l], y, weights),
        score: { estimate: forecast.losses.mean },
        mcb: { estimate: boundary.mcb },
        dsc: { estimate: boundary.dsc },
      })),
    })),
    warnings: distinct([...warnings, ...ofPairs]),
  };
}

/** Twice the mean of the levels' scores. */
function overLevels(series: readonly ScoreSeries[]): ScoreSeries {
  const weight = 2 / series.length;
  const losses = combine(
    series.map((one) => one.losses.values),
    series.map(() => weight),
  );
  return { losses: new PreparedSeries(losses), size: weight * series.reduce((total, { size }) => total + size, 0) };
}

/** What holds for one level often holds for twenty, and is said once. */
function firstOfEachCode(warnings: readonly Warning[]): Warning[] {
  return [...new Set(warnings.map(({ code }) => code))].map((code) => {
    const [first, ...others] = warnings.filter((one) => one.code === code);
    return others.length === 0
      ? first
      : { code, message: `${first.message} (so too at ${others.length} more of the levels)` };
  });
}

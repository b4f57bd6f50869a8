import type { NamedColumn } from "@sdi/core";
import { coefficients } from "@sdi/linalg";
import { isotonicRegression } from "@sdi/regression";
import { named, type SingleForecastData } from "../data.js";
import { recalibrate } from "../decomposition/recalibrate.js";
import { gain, scored } from "../decomposition/scored.js";
import type { CompareOptions } from "../options.js";
import type { IsotonicDecomposition } from "../results.js";
import { prepareStudy, type Study } from "../study.js";

/**
 * MCB and DSC when the recalibration is the best non-decreasing function of the forecast (Dimitriadis, Gneiting and
 * Jordan 2021). It finds miscalibration that a line misses, but fits noise too, and the tests do not hold for it.
 *
 * @example
 * isotonicDecomposition({ outcome, forecast }, { score: squaredError() }).mcb.estimate;
 */
export function isotonicDecomposition(data: SingleForecastData, options: CompareOptions = {}): IsotonicDecomposition {
  const study = prepareStudy(named(data), options);
  return isotonicOf(study.forecasts[0], study);
}

export function isotonicOf({ name, values: x }: NamedColumn, study: Study): IsotonicDecomposition {
  const { y, score } = study;
  const fit = scored(`the isotonic recalibration of "${name}"`, isotonicRegression(x, y, score.target), y, score);
  const settings = { ...study.settings, degree: 1, crossCalibration: false };
  const linear = recalibrate({ name, values: x, pastHits: [] }, { ...study, settings, covariates: [], warnings: [] });
  const [intercept, slope] = coefficients(linear.regressors.basis, linear.fit.values);
  return {
    mcb: { estimate: gain(linear.forecast, fit) },
    dsc: { estimate: gain(study.reference, fit) },
    steps: steps(x, fit.values),
    line: { intercept, slope },
  };
}

function steps(x: Float64Array, fitted: Float64Array): IsotonicDecomposition["steps"] {
  const byValue = new Map<number, { from: number; to: number; value: number }>();
  fitted.forEach((value, t) => {
    const step = byValue.get(value);
    if (!step) byValue.set(value, { from: x[t], to: x[t], value });
    else [step.from, step.to] = [Math.min(step.from, x[t]), Math.max(step.to, x[t])];
  });
  return [...byValue.values()].sort((a, b) => a.from - b.from);
}

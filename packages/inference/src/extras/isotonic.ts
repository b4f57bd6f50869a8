import { type NamedColumn, SdiError, type Warning, warning } from "@sdi/core";
import { coefficients } from "@sdi/linalg";
import { isotonicRegression } from "@sdi/regression";
import { named, type SingleForecastData } from "../data.js";
import { type Outcome, scored } from "../fits/outcome.js";
import { recalibrator } from "../fits/recalibration.js";
import type { CompareOptions } from "../options.js";
import type { IsotonicDecomposition } from "../results.js";
import { prepareSample } from "../sample/sample.js";
import { gain } from "../series.js";

/**
 * MCB and DSC when the recalibration is the best non-decreasing function of the forecast (Dimitriadis, Gneiting and
 * Jordan 2021). It finds miscalibration that a line misses, but fits noise too, and the tests do not hold for it.
 *
 * @example
 * isotonicDecomposition({ outcome, forecast }, { score: squaredError() }).mcb.estimate;
 */
export function isotonicDecomposition(
  data: SingleForecastData,
  options: CompareOptions = {},
): IsotonicDecomposition & { readonly warnings: readonly Warning[] } {
  const { forecasts, outcome, warnings } = prepareSample(named(data), { ...options, isotonic: true });
  const found = isotonicOf(forecasts[0], outcome);
  return { ...found.isotonic, warnings: [...warnings, ...found.warnings] };
}

/** For a comparison, the rest of which still stands where a step of zero outcomes has no finite score. */
export function tryIsotonic(
  forecast: NamedColumn,
  outcome: Outcome,
): { isotonic?: IsotonicDecomposition; warnings: Warning[] } {
  try {
    // The comparison's own recalibration has said all that the line's would.
    return { isotonic: isotonicOf(forecast, outcome).isotonic, warnings: [] };
  } catch (error) {
    if (!(error instanceof SdiError && error.code === "outside-domain")) throw error;
    const message = `"${forecast.name}" has no isotonic decomposition: its fit reaches the edge of the domain of ${outcome.score.name}`;
    return { warnings: [warning("fit-on-boundary", message)] };
  }
}

function isotonicOf(
  { name, values: x }: NamedColumn,
  outcome: Outcome,
): { isotonic: IsotonicDecomposition; warnings: readonly Warning[] } {
  const fit = scored(
    `the isotonic recalibration of "${name}"`,
    isotonicRegression(x, outcome.y, outcome.score.target),
    outcome,
  );
  const alone = { name, values: x, pastHits: [] };
  const linear = recalibrator(outcome, { forecasts: [alone], covariates: [], degree: 1, crossCalibration: false })(
    alone,
  );
  const [intercept, slope] = coefficients(linear.regressors.basis, linear.fit.values);
  const isotonic = {
    mcb: { estimate: gain(linear.forecast, fit) },
    dsc: { estimate: gain(outcome.reference, fit) },
    steps: steps(x, fit.values),
    line: { intercept, slope },
  };
  return { isotonic, warnings: linear.warnings };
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

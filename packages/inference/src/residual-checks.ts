import { addScaled, extent, isConstant } from "@sdi/linalg";
import { localRegression } from "@sdi/regression";
import type { ForecastData } from "./data.js";
import { recalibrate } from "./decomposition/recalibrate.js";
import { quantileGradient } from "./hypotheses/local-shape.js";
import { criticalValue } from "./hypotheses/t-test.js";
import type { CompareOptions } from "./options.js";
import type { ResidualCheck } from "./results.js";
import { prepareStudy, type Study } from "./study.js";

const POINTS = 60;

/**
 * For each forecast, the residuals of its recalibration against the forecast, with a smoother. Where the regressors
 * are enough, the curve stays near zero. Its band takes the rows as uncorrelated, so it is a guide and not a test.
 */
export function residualChecks(data: ForecastData, options: CompareOptions = {}): ResidualCheck[] {
  const study = prepareStudy(data, options);
  const [lower, upper] = study.score.domain;
  const logScale = lower === 0 && upper === Number.POSITIVE_INFINITY;
  return study.forecasts.map((forecast) => {
    const residuals = residualsOf(recalibrate(forecast, study).fit.values, study).slice();
    const curve = smooth(forecast.values, residuals, logScale, study);
    return { name: forecast.name, forecast: forecast.values.slice(), residuals, logScale, curve };
  });
}

/** They have mean zero wherever the fit is the right one for the score's target. */
function residualsOf(fitted: Float64Array, study: Study): Float64Array {
  const { target } = study.score;
  if (target.functional === "quantile") return quantileGradient(fitted, study, target.alpha);
  const errors = addScaled(study.y, -1, fitted);
  if (target.functional === "mean") return errors;
  return errors.map((error) => 2 * error * (error > 0 ? target.alpha : 1 - target.alpha));
}

function smooth(x: Float64Array, residuals: Float64Array, logScale: boolean, study: Study): ResidualCheck["curve"] {
  if (isConstant(x)) return [];
  const axis = logScale ? x.map(Math.log) : x;
  const [low, high] = extent(axis);
  const at = Array.from({ length: POINTS }, (_, i) => low + ((high - low) * i) / (POINTS - 1));
  const { target } = study.score;
  const variance = target.functional === "quantile" ? target.alpha * (1 - target.alpha) : undefined;
  const critical = criticalValue(0.95, x.length);
  return localRegression(axis, residuals, at, { variance }).map(({ estimate, standardError }, i) => ({
    x: logScale ? Math.exp(at[i]) : at[i],
    estimate,
    interval: [estimate - critical * standardError, estimate + critical * standardError],
  }));
}

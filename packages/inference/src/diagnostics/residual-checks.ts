import { studentQuantile } from "@sdi/chisq";
import { addScaled, extent, isConstant } from "@sdi/linalg";
import { localRegression } from "@sdi/regression";
import type { Target } from "@sdi/scores";
import type { PooledData } from "../data.js";
import { type TargetFit, targetFitter } from "../fits/fitted.js";
import { quantileGradient } from "../fits/local-shape.js";
import type { Outcome } from "../fits/outcome.js";
import type { CompareOptions } from "../options.js";
import type { ResidualCheck } from "../results.js";
import { prepareSample } from "../sample/sample.js";

const POINTS = 60;

/**
 * For each forecast, the residuals of its recalibration against the forecast, with a smoother. Where the regressors
 * are enough, the curve stays near zero. Its band takes the rows as uncorrelated and of equal weight, so it is a guide and not a test.
 */
export function residualChecks(data: PooledData, options: CompareOptions = {}): ResidualCheck[] {
  const sample = prepareSample(data, options);
  const fitForecast = targetFitter(sample);
  return sample.forecasts.map((_, i) => residualCheck(fitForecast(i), sample.outcome));
}

export function residualCheck({ name, forecast, fit }: TargetFit, outcome: Outcome): ResidualCheck {
  const [lower, upper] = outcome.score.domain;
  const logScale = lower === 0 && upper === Number.POSITIVE_INFINITY;
  const residuals = residualsOf(fit.values, outcome);
  const curve = smooth(forecast.values, residuals, logScale, outcome.score.target);
  return { name, forecast: forecast.values.slice(), residuals, logScale, curve };
}

/** They have mean zero wherever the fit is the right one for the score's target. */
function residualsOf(fitted: Float64Array, outcome: Outcome): Float64Array {
  const { target } = outcome.score;
  if (target.functional === "quantile") return quantileGradient(fitted, outcome, target.alpha);
  const errors = addScaled(outcome.y, -1, fitted);
  if (target.functional === "mean") return errors;
  return errors.map((error) => 2 * error * (error > 0 ? target.alpha : 1 - target.alpha));
}

function smooth(x: Float64Array, residuals: Float64Array, logScale: boolean, target: Target): ResidualCheck["curve"] {
  if (isConstant(x)) return [];
  const axis = logScale ? x.map(Math.log) : x;
  const [low, high] = extent(axis);
  const at = Array.from({ length: POINTS }, (_, i) => low + ((high - low) * i) / (POINTS - 1));
  const variance = target.functional === "quantile" ? target.alpha * (1 - target.alpha) : undefined;
  const critical = studentQuantile(0.975, x.length - 1);
  return localRegression(axis, residuals, at, { variance }).map(({ estimate, standardError }, i) => ({
    x: logScale ? Math.exp(at[i]) : at[i],
    estimate,
    interval: [estimate - critical * standardError, estimate + critical * standardError],
  }));
}

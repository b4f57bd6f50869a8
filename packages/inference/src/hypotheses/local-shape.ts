import { multiply, standardDeviation } from "@sdi/linalg";
import type { QuantileScore } from "@sdi/scores";
import type { Recalibration } from "../decomposition/recalibrate.js";
import type { Study } from "../study.js";
import { quantileDensity } from "./density.js";

/** The slope and the bend of each row's expected score, at the fit. */
export interface LocalShape {
  readonly gradient: Float64Array;
  readonly curvature: Float64Array;
}

/** Why a test cannot be computed. */
export interface Unavailable {
  readonly cause: string;
}

export function localShape(recalibration: Recalibration, study: Study): LocalShape | Unavailable {
  const { y, score } = study;
  if (score.kind === "quantile") return quantileShape(recalibration, study, score);
  const shape = { gradient: new Float64Array(y.length), curvature: new Float64Array(y.length) };
  const fitted = recalibration.fit.values;
  score.derivatives(
    score.target.functional === "expectile" ? snapped(fitted, study) : fitted,
    y,
    shape.gradient,
    shape.curvature,
  );
  return shape;
}

/** An expectile score's curvature jumps at the outcome, and rounding must not decide a tied row's side. */
function snapped(fitted: Float64Array, study: Study): Float64Array {
  const tolerance = onLineTolerance(study);
  return fitted.map((value, t) => (Math.abs(value - study.y[t]) <= tolerance ? study.y[t] : value));
}

/** 1{y is below the fit} − α. A row on the fitted line counts with the tail: below for α ≤ ½, and above otherwise. */
export function quantileGradient(fitted: Float64Array, study: Study, alpha: number): Float64Array {
  const { y } = study;
  const tolerance = onLineTolerance(study);
  const limit = alpha <= 0.5 ? tolerance : -tolerance;
  const gradient = new Float64Array(y.length);
  for (let t = 0; t < y.length; t++) gradient[t] = Number(y[t] - fitted[t] <= limit) - alpha;
  return gradient;
}

function quantileShape(recalibration: Recalibration, study: Study, score: QuantileScore): LocalShape | Unavailable {
  const { alpha } = score.target;
  const fitted = recalibration.fit.values;
  const tolerance = onLineTolerance(study);
  warnOfTies(recalibration, study, tolerance);
  const curvature = quantileDensity(recalibration.regressors.basis, study.y, alpha, fitted, tolerance);
  if (!curvature) return { cause: "ties or too few outcomes near the quantile leave no estimate of their density" };
  const gradient = quantileGradient(fitted, study, alpha);
  const { transform } = score;
  if (!transform) return { gradient, curvature };
  const slopes = fitted.map((value) => transform.derivative(value));
  return { gradient: multiply(gradient, slopes), curvature: multiply(curvature, slopes) };
}

function onLineTolerance({ y, resolution }: Study): number {
  return Math.max(1e-9 * standardDeviation(y), resolution / 8);
}

function warnOfTies({ name, fit, regressors }: Recalibration, { y, warnings }: Study, tolerance: number): void {
  let tied = 0;
  for (let t = 0; t < y.length; t++) if (Math.abs(y[t] - fit.values[t]) <= tolerance) tied++;
  // Every fit passes through as many rows as it has columns.
  if (tied <= Math.max(y.length / 10, regressors.basis.columns.length)) return;
  const message =
    `${tied} of ${y.length} outcomes are tied at the recalibrated "${name}", ` +
    "and the quantile tests assume a continuous outcome";
  warnings.push({ code: "ties", message });
}

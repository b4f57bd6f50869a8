import { type Warning, warning } from "@sdi/core";
import { type Basis, columnFrom, multiply, standardDeviation } from "@sdi/linalg";
import { quantileDensity } from "./density.js";
import type { Outcome } from "./outcome.js";
import type { Recalibration } from "./recalibration.js";

/** The slope and the bend of each row's expected score, at the fit. */
export interface LocalShape {
  readonly gradient: Float64Array;
  readonly curvature: Float64Array;
}

/** `null` where the outcomes near a quantile give no estimate of their density. */
export function localShape(fitted: Float64Array, basis: Basis, outcome: Outcome): LocalShape | null {
  const { y, score, timeline, workspace } = outcome;
  if (score.kind === "smooth") {
    const shape = { gradient: columnFrom(workspace, y.length), curvature: columnFrom(workspace, y.length) };
    const at = score.target.functional === "expectile" ? snapped(fitted, outcome) : fitted;
    score.derivatives(at, y, shape.gradient, shape.curvature);
    return shape;
  }
  const { target, transform } = score;
  const density = quantileDensity(basis, y, target.alpha, fitted, onLineTolerance(outcome), timeline.weights);
  if (!density) return null;
  const gradient = quantileGradient(fitted, outcome, target.alpha);
  if (!transform) return { gradient, curvature: density };
  const slopes = fitted.map((value) => transform.derivative(value));
  return { gradient: multiply(gradient, slopes), curvature: multiply(density, slopes) };
}

/** An expectile score's curvature jumps at the outcome, and rounding must not decide a tied row's side. */
function snapped(fitted: Float64Array, outcome: Outcome): Float64Array {
  const tolerance = onLineTolerance(outcome);
  return fitted.map((value, t) => (Math.abs(value - outcome.y[t]) <= tolerance ? outcome.y[t] : value));
}

/** 1{y is below the fit} − α. A row on the fitted line counts with the tail: below for α ≤ ½, and above otherwise. */
export function quantileGradient(fitted: Float64Array, outcome: Outcome, alpha: number): Float64Array {
  const { y } = outcome;
  const tolerance = onLineTolerance(outcome);
  const limit = alpha <= 0.5 ? tolerance : -tolerance;
  const gradient = columnFrom(outcome.workspace, y.length);
  for (let t = 0; t < y.length; t++) gradient[t] = Number(y[t] - fitted[t] <= limit) - alpha;
  return gradient;
}

function onLineTolerance({ y, resolution }: Outcome): number {
  return Math.max(1e-9 * standardDeviation(y), resolution / 8);
}

export function tieWarnings({ name, fit, regressors }: Recalibration, outcome: Outcome): Warning[] {
  const { y, score } = outcome;
  if (score.kind !== "quantile") return [];
  const tolerance = onLineTolerance(outcome);
  let tied = 0;
  for (let t = 0; t < y.length; t++) if (Math.abs(y[t] - fit.values[t]) <= tolerance) tied++;
  // Every fit passes through as many rows as it has columns.
  if (tied <= Math.max(y.length / 10, regressors.basis.columns.length)) return [];
  const message =
    `${tied} of ${y.length} outcomes are tied at the recalibrated "${name}", ` +
    "and the quantile tests assume a continuous outcome";
  return [warning("ties", message)];
}

import { agree, type Basis, coefficients } from "@sdi/linalg";
import { bestShift, type Fit, leastSquares, minimizeScore } from "@sdi/regression";
import { squaredError } from "@sdi/scores";
import type { Forecast, Study } from "../study.js";
import { buildRegressors, type Regressors } from "./regressors.js";
import { gain, type Scored, scored } from "./scored.js";

/** One forecast, the best that its regressors can make of it, and the components that follow. */
export interface Recalibration {
  readonly name: string;
  readonly regressors: Regressors;
  /** x, with the scores a. */
  readonly forecast: Scored;
  /** x + b, with the scores s. */
  readonly shifted: Scored;
  /** f, with the scores c. */
  readonly fit: Scored;
  /** False if the score falls without bound, so that the fit is only the best starting point. */
  readonly isMinimum: boolean;
}

export function recalibrate(given: Forecast, study: Study): Recalibration {
  const { y, score, reference } = study;
  const { name, values: x } = given;
  const regressors = buildRegressors(given, study);
  const forecast = scored(`forecast "${name}"`, x, y, score);

  /** A fit that gains nothing but rounding on a simpler one is that one, so that a zero component is exactly zero. */
  const settle = ({ fitted }: Fit, simpler: readonly Scored[]): Scored => {
    const fit = scored(`the recalibration of "${name}"`, fitted, y, score);
    return simpler.find((other) => gain(other, fit) === 0 || agree(other.values, fitted, study.resolution)) ?? fit;
  };

  const shift = orPerfect(bestShift(x, y, score), () => bestShift(x, y, squaredError()).fitted, study);
  const shifted = settle(shift, [forecast]);
  let best = sharedFit(regressors.basis, study) ?? bestFit(regressors.basis, study, [x, reference.values]);
  let fit = settle(best, [reference, forecast]);
  if (gain(fit, shifted) > 0) {
    // A score that is not convex can trap both descents above the plain shift, which is in the span too.
    best = bestFit(regressors.basis, study, [shifted.values]);
    fit = settle(best, [reference, shifted]);
  }
  warnOfStatus(name, best, shift, study);
  return { name, regressors, forecast, shifted, fit, isMinimum: best.status !== "unbounded" };
}

/** The names and the coefficients of the regressors, the intercept first. */
export function describeFit({ regressors, fit }: Recalibration): { regressors: string[]; coefficients: number[] } {
  return {
    regressors: ["intercept", ...regressors.columns.map(({ name }) => name)],
    coefficients: coefficients(regressors.basis, fit.values),
  };
}

const sharedFits = new WeakMap<Study, Fit>();

/** Under plain cross-calibration all forecasts have the same regressors, and so one fit, which is made once. */
function sharedFit(basis: Basis, study: Study): Fit | null {
  const { crossCalibration, degree, hitLags } = study.settings;
  if (!crossCalibration || degree > 1 || hitLags > 0) return null;
  const starts = [...study.forecasts, study.reference].map(({ values }) => values);
  const fit = sharedFits.get(study) ?? bestFit(basis, study, starts);
  sharedFits.set(study, fit);
  return fit;
}

function bestFit(basis: Basis, study: Study, starts: readonly Float64Array[]): Fit {
  const { y, score, reference, resolution } = study;
  if (basis.columns.length === 1 || agree(reference.values, y, resolution)) {
    return { fitted: reference.values, status: "converged" };
  }
  return orPerfect(minimizeScore(basis, y, score, starts), () => leastSquares(basis, y), study);
}

/**
 * The outcomes themselves, if the fit reproduces them. A solver only approaches such a fit on the edge of the domain,
 * so there the least-squares fit decides.
 */
function orPerfect(fit: Fit, nearest: () => Float64Array, { y, score, resolution }: Study): Fit {
  const converged = fit.status === "converged";
  if (!agree(converged ? fit.fitted : nearest(), y, resolution)) return fit;
  if (!y.every((value) => Number.isFinite(score.loss(value, value)))) return fit;
  return { fitted: y, status: y.some((value) => score.domain.includes(value)) ? "boundary" : "converged" };
}

function warnOfStatus(name: string, fit: Fit, shift: Fit, { score, warnings }: Study): void {
  const statuses = [fit.status, shift.status];
  if (fit.status === "unbounded") {
    const message =
      `${score.name} falls without bound as the recalibration of "${name}" nears an outcome on the edge of its domain, ` +
      "so its MCB and DSC are only lower bounds";
    warnings.push({ code: "fit-on-boundary", message });
  } else if (statuses.includes("boundary") || statuses.includes("unbounded")) {
    const message =
      `the best recalibration of "${name}" is on the edge of the domain of ${score.name}, ` +
      "and the tests assume that it is inside";
    warnings.push({ code: "fit-on-boundary", message });
  }
  if (statuses.includes("unfinished")) {
    const message = `the recalibration of "${name}" did not converge, so its MCB and DSC may be too low`;
    warnings.push({ code: "no-convergence", message });
  }
}

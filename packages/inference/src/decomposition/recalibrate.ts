import { agree, type Basis, coefficients } from "@sdi/linalg";
import { bestShift, type Fit, leastSquares, minimizeScore } from "@sdi/regression";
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

  const shift = bestShift(x, y, score);
  const shifted = settle(shift, [forecast]);
  let best = bestFit(regressors.basis, study, [x, reference.values]);
  let fit = settle(best, [reference, forecast]);
  if (gain(fit, shifted) > 0) {
    // A score that is not convex can trap both descents above the plain shift, which is in the span too.
    best = bestFit(regressors.basis, study, [shifted.values]);
    fit = settle(best, [shifted]);
  }
  warnOfStatus(name, [best.status, shift.status], study);
  return { name, regressors, forecast, shifted, fit };
}

/** The names and the coefficients of the regressors, the intercept first. */
export function describeFit({ regressors, fit }: Recalibration): { regressors: string[]; coefficients: number[] } {
  return {
    regressors: ["intercept", ...regressors.columns.map(({ name }) => name)],
    coefficients: coefficients(regressors.basis, fit.values),
  };
}

function bestFit(basis: Basis, { y, score, reference, resolution }: Study, starts: readonly Float64Array[]): Fit {
  if (basis.columns.length === 1 || agree(reference.values, y, resolution)) {
    return { fitted: reference.values, status: "converged" };
  }
  const fit = minimizeScore(basis, y, score, starts);
  // A solver only approaches a perfect fit on the edge of the domain, where least squares finds it at once.
  const nearest = fit.status === "converged" ? fit.fitted : leastSquares(basis, y);
  const perfect = agree(nearest, y, resolution) && y.every((value) => Number.isFinite(score.loss(value, value)));
  return perfect ? { fitted: y, status: fit.status === "boundary" ? "boundary" : "converged" } : fit;
}

function warnOfStatus(name: string, statuses: readonly Fit["status"][], { score, warnings }: Study): void {
  if (statuses.includes("boundary")) {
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

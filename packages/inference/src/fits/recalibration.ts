import { type Warning, warning } from "@sdi/core";
import { agree, coefficients, orthonormalize } from "@sdi/linalg";
import { bestShift, type Fit, leastSquares, minimizeScore } from "@sdi/regression";
import { squaredError } from "@sdi/scores";
import { type Decomposed, gain } from "../series.js";
import { type Outcome, type Scored, scored } from "./outcome.js";
import { buildRegressors, type Design, type Forecast, type Regressors } from "./regressors.js";

/** One forecast, and the best that its regressors can make of it. */
export interface Recalibration extends Decomposed {
  readonly regressors: Regressors;
  /** x, with the scores a. */
  readonly forecast: Scored;
  /** x + b, with the scores s. */
  readonly shifted: Scored;
  /** f, with the scores c. */
  readonly fit: Scored;
  /** r, with the scores e. */
  readonly reference: Scored;
  /** False if the score falls without bound, so that the fit is only the best starting point. */
  readonly isMinimum: boolean;
  readonly warnings: readonly Warning[];
}

/** The function that recalibrates each of the design's forecasts, in sample. */
export function recalibrator(outcome: Outcome, design: Design): (forecast: Forecast) => Recalibration {
  const { forecasts, crossCalibration, degree } = design;
  // Under plain cross-calibration all forecasts have the same regressors, and so one fit, which is made once.
  const isShared = crossCalibration && degree === 1 && forecasts[0].pastHits.length === 0;
  let shared: Fit | undefined;
  const fits: Scored[] = [];
  return (forecast) => {
    const regressors = buildRegressors(forecast, design, outcome);
    const starts = [...(isShared ? forecasts : [forecast]), outcome.reference].map(({ values }) => values);
    const best = shared ?? bestFit(regressors, outcome, starts);
    if (isShared) shared = best;
    const own = scoreFits(forecast, regressors, best, outcome);
    // Fits that differ by rounding alone, as those of x and 2x + 1 do, are one series, which then cancels exactly.
    const isNew = own.fit !== own.forecast && own.fit !== own.reference;
    const same = isNew && fits.find(({ values }) => agree(values, own.fit.values, outcome.resolution));
    if (same) return { ...own, fit: same };
    fits.push(own.fit);
    return own;
  };
}

function scoreFits({ name, values: x }: Forecast, regressors: Regressors, found: Fit, outcome: Outcome): Recalibration {
  const { y, score, reference, resolution, timeline } = outcome;
  const forecast = scored(`forecast "${name}"`, x, outcome);

  /** A fit that gains nothing but rounding on a simpler one is that one, so that a zero component is exactly zero. */
  const settle = ({ fitted }: Fit, simpler: readonly Scored[]): Scored => {
    const fit = scored(`the recalibration of "${name}"`, fitted, outcome);
    return simpler.find((other) => gain(other, fit) === 0 || agree(other.values, fitted, resolution)) ?? fit;
  };

  const shift = orPerfect(
    bestShift(x, y, score, timeline.weights, outcome.workspace),
    () => bestShift(x, y, squaredError()).fitted,
    outcome,
  );
  const shifted = settle(shift, [forecast]);
  let best = found;
  let fit = settle(best, [reference, forecast]);
  if (gain(fit, shifted) > 0) {
    // A score that is not convex can trap both descents above the plain shift, which is in the span too.
    best = bestFit(regressors, outcome, [shifted.values]);
    fit = settle(best, [reference, shifted]);
  }
  const warnings = [...regressors.warnings, ...statusWarnings(name, score.name, best, shift)];
  return { name, regressors, forecast, shifted, fit, reference, isMinimum: best.status !== "unbounded", warnings };
}

/** The names and the coefficients of the regressors, the intercept first. */
export function describeFit({ regressors, fit }: Recalibration): { regressors: string[]; coefficients: number[] } {
  return {
    regressors: ["intercept", ...regressors.columns.map(({ name }) => name)],
    coefficients: coefficients(regressors.basis, fit.values),
  };
}

/** The point in the span of the regressors with the lowest mean score. */
export function bestFit({ basis, columns }: Regressors, outcome: Outcome, starts: readonly Float64Array[]): Fit {
  const { y, score, reference, resolution, timeline } = outcome;
  if (basis.columns.length === 1 || agree(reference.values, y, resolution)) {
    return { fitted: reference.values, status: "converged" };
  }
  const nearest = (): Float64Array =>
    leastSquares(
      orthonormalize(
        columns.map(({ values }) => values),
        y.length,
      ),
      y,
    );
  return orPerfect(minimizeScore(basis, y, score, starts, timeline.weights), nearest, outcome);
}

/** A solver's fit may be this many times the resolution from the exact one. */
const SOLVER_ERROR = 1e6;

/**
 * The outcomes themselves, if the regressors reproduce them. A solver only approaches such a fit, above all on the edge
 * of the domain, so where it comes near or stops short, the least-squares fit decides.
 */
function orPerfect(fit: Fit, nearest: () => Float64Array, { y, score, resolution }: Outcome): Fit {
  if (fit.status === "converged" && !agree(fit.fitted, y, SOLVER_ERROR * resolution)) return fit;
  if (!agree(fit.fitted, y, resolution) && !agree(nearest(), y, resolution)) return fit;
  if (!y.every((value) => Number.isFinite(score.loss(value, value)))) return fit;
  return { fitted: y, status: y.some((value) => score.domain.includes(value)) ? "boundary" : "converged" };
}

function statusWarnings(name: string, scoreName: string, fit: Fit, shift: Fit): Warning[] {
  const warnings: Warning[] = [];
  const statuses = [fit.status, shift.status];
  if (fit.status === "unbounded") {
    const message =
      `${scoreName} falls without bound as the recalibration of "${name}" nears an outcome on the edge of its domain, ` +
      "so its MCB and DSC are only lower bounds";
    warnings.push(warning("fit-on-boundary", message));
  } else if (statuses.includes("boundary") || statuses.includes("unbounded")) {
    const message =
      `the best recalibration of "${name}" is on the edge of the domain of ${scoreName}, ` +
      "and the tests assume that it is inside";
    warnings.push(warning("fit-on-boundary", message));
  }
  if (statuses.includes("unfinished")) {
    const message = `the recalibration of "${name}" did not converge, so its MCB and DSC may be too low`;
    warnings.push(warning("no-convergence", message));
  }
  return warnings;
}

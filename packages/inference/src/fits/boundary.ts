import type { Warning } from "@sdi/core";
import type { PreparedSeries } from "@sdi/hac";
import {
  addScaled,
  agree,
  type Basis,
  cholesky,
  crossProducts,
  forwardSolve,
  type Matrix,
  multiply,
  orthonormalize,
  project,
  standardize,
  toCoefficients,
} from "@sdi/linalg";
import type { Timeline } from "../sample/timeline.js";
import { type Boundary, gain, type LocalFit, type Unavailable, unavailable } from "../series.js";
import { type LocalShape, localShape, tieWarnings } from "./local-shape.js";
import type { Outcome } from "./outcome.js";
import type { Recalibration } from "./recalibration.js";
import type { Regressors } from "./regressors.js";

/** Even a component of 0 then says nothing about the forecast. */
const NO_MINIMUM: Unavailable = { cause: "its recalibration has no minimum", ifZero: null, ifPositive: null };
const PERFECT_FIT: Unavailable = { cause: "the recalibrated forecast has no error", ifZero: 1, ifPositive: 0 };

/** What the tests of zero need of a recalibration. `standardized` is the option of that name. */
export function describeBoundary(
  recalibration: Recalibration,
  outcome: Outcome,
  standardized: boolean,
): Boundary & { readonly warnings: readonly Warning[] } {
  const { forecast, fit, reference, isMinimum } = recalibration;
  const { y, score, resolution } = outcome;
  const trivial = !isMinimum ? NO_MINIMUM : agree(fit.values, y, resolution) ? PERFECT_FIT : null;
  return {
    mcb: gain(forecast, fit),
    dsc: gain(reference, fit),
    tailPoints: score.kind === "quantile" ? y.length * Math.min(score.target.alpha, 1 - score.target.alpha) : null,
    local: trivial ?? localFitOf(recalibration, outcome, standardized),
    warnings: trivial ? [] : tieWarnings(recalibration, outcome),
  };
}

function localFitOf(
  { forecast, fit, regressors }: Recalibration,
  outcome: Outcome,
  standardized: boolean,
): LocalFit | Unavailable {
  const shape = localShape(fit.values, regressors.basis, outcome);
  if (!shape) return unavailable("ties or too few outcomes near the quantile leave no estimate of their density");
  const values = { forecast: forecast.values, fit: fit.values, reference: outcome.reference.values };
  return localFit(regressors, shape, values, outcome.timeline, standardized);
}

/**
 * The moments of a fit, from each row's gradient and curvature. They are taken on the orthonormal basis in place of
 * the regressors: no test changes, and collinear ones cost no digits.
 */
export function localFit(
  { basis, columns }: Pick<Regressors, "basis" | "columns">,
  shape: LocalShape,
  { forecast, fit, reference }: Readonly<Record<"forecast" | "fit" | "reference", Float64Array>>,
  { n, weights, byTime }: Timeline,
  standardized: boolean,
): LocalFit | Unavailable {
  const root = cholesky(
    crossProducts(basis.columns, weights ? multiply(shape.curvature, weights) : shape.curvature),
    1e-12,
  );
  if (!root) return unavailable("the mean score is flat or not at a minimum around the fit");

  const slopes = basis.columns.slice(1);
  const spare = basis.workspace?.column(n);
  const intercept = byTime(shape.gradient);
  const timesGradient = (column: Float64Array): PreparedSeries =>
    byTime(multiply(shape.gradient, column, basis.workspace?.column(n)));
  const series = [intercept, ...slopes.map(timesGradient)];
  if (!series.every(({ mean }) => Number.isFinite(mean)))
    return unavailable("the score has no finite slope at the fit");
  const from = (other: Float64Array): number[] =>
    transposedTimes(root, project(basis, addScaled(fit, -1, other, spare)));
  return {
    series,
    root,
    fromForecast: from(forecast),
    fromConstant: () => from(reference),
    coefficientWeights: coefficientWeights(root, basis),
    // A bandwidth does depend on how the regressors are written, so it is chosen on them and not on the basis.
    pooled() {
      const kept = columns.filter((_, j) => basis.kept[j]).map(({ values }) => values);
      return [intercept, ...(standardized ? kept.map(standardize) : kept).map(timesGradient)];
    },
    regressors: () => [
      (basis.weights === weights ? slopes : orthonormalize(slopes, n, weights).columns.slice(1)).map(byTime),
    ],
  };
}

/** A coefficient is cᵀθ for the coordinates θ on the basis, and so (L⁻¹c)ᵀ times Lᵀθ. */
function coefficientWeights(root: Matrix, basis: Basis): Matrix {
  const unit = (i: number): number[] => root.map((_, j) => Number(i === j));
  const columns = root.map((_, i) => toCoefficients(basis, unit(i)));
  return columns[0].map((_, j) =>
    forwardSolve(
      root,
      columns.map((column) => column[j]),
    ),
  );
}

/** Lᵀ times a vector, for a lower triangle L. */
function transposedTimes(root: Matrix, vector: readonly number[]): number[] {
  return vector.map((_, j) => vector.reduce((total, value, i) => (i < j ? total : total + root[i][j] * value), 0));
}

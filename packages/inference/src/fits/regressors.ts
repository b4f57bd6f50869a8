import { type NamedColumn, type Warning, warning } from "@sdi/core";
import {
  type Basis,
  columnFrom,
  isConstant,
  mean,
  multiply,
  orthonormalize,
  shiftAndScale,
  standardDeviation,
  type Workspace,
} from "@sdi/linalg";
import type { Score } from "@sdi/scores";
import type { Outcome } from "./outcome.js";

export interface Forecast extends NamedColumn {
  /** Its own hits, one and more rows back. */
  readonly pastHits: readonly NamedColumn[];
}

/** What each forecast is recalibrated with. */
export interface Design {
  readonly forecasts: readonly Forecast[];
  readonly covariates: readonly NamedColumn[];
  readonly degree: number;
  readonly crossCalibration: boolean;
}

/** The columns of W after the intercept, as given, and a basis for those that are not collinear. */
export interface Regressors {
  readonly columns: readonly NamedColumn[];
  readonly basis: Basis;
  readonly warnings: readonly Warning[];
}

export function buildRegressors(
  forecast: Forecast,
  design: Design,
  { score, timeline, workspace }: Pick<Outcome, "score" | "timeline" | "workspace">,
): Regressors {
  const { degree } = design;
  const columns = regressorColumns(forecast, design);
  const values = columns.map((column) => column.values);
  const weights = basisWeights(score, forecast.values, timeline.weights, workspace);
  const basis = orthonormalize(values, timeline.n, weights, workspace);

  const warnings = basis.kept[0] ? [] : [constantForecast(forecast.name)];
  const leftOut = columns.filter((_, j) => !basis.kept[j] && (basis.kept[0] || j >= degree));
  if (leftOut.length > 0) {
    const names = leftOut.map(({ name }) => `"${name}"`).join(", ");
    const message = `the recalibration of "${forecast.name}" leaves out ${names}, in the span of earlier regressors`;
    warnings.push(warning("collinear-regressors", message));
  }
  return { columns, basis, warnings };
}

export function constantForecast(name: string): Warning {
  return warning("constant-forecast", `"${name}" is constant, so it is left out of its own recalibration`);
}

/** What standardizes a forecast before its powers are taken. */
export interface Scale {
  readonly centre: number;
  /** 0 for a constant forecast. */
  readonly factor: number;
}

export function scaleOf(values: Float64Array): Scale {
  const centre = mean(values);
  return { centre, factor: isConstant(values) ? 0 : 1 / standardDeviation(values, centre) };
}

/** The columns of W after the intercept. Out of sample, the `scale` comes from earlier rows. */
export function regressorColumns(forecast: Forecast, design: Design, scale?: Scale): NamedColumn[] {
  const others = design.crossCalibration ? design.forecasts.filter((other) => other !== forecast) : [];
  return [...powers(forecast, design.degree, scale), ...design.covariates, ...others, ...forecast.pastHits];
}

/** The forecast, then the powers from 2 to `degree` of the standardized forecast. */
function powers({ name, values }: NamedColumn, degree: number, scale: Scale | undefined): NamedColumn[] {
  const columns = [{ name, values }];
  if (degree === 1) return columns;
  const { centre, factor } = scale ?? scaleOf(values);
  const z = shiftAndScale(values, -centre, factor);
  for (let power = 2, previous = z; power <= degree; power++) {
    previous = multiply(previous, z);
    columns.push({ name: `${name}^${power}`, values: previous });
  }
  return columns;
}

/**
 * Near the edge of its domain a score bends sharply: QLIKE's curvature is 1/x². When forecasts span many orders of
 * magnitude, a basis that is orthonormal under that curvature keeps the Hessian from being singular to rounding.
 */
function basisWeights(
  score: Score,
  x: Float64Array,
  rowWeights: Float64Array | undefined,
  workspace?: Workspace,
): Float64Array | undefined {
  if (score.kind !== "smooth" || !score.domain.some(Number.isFinite)) return rowWeights;
  const weights = columnFrom(workspace, x.length);
  score.derivatives(x, x, columnFrom(workspace, x.length), weights);
  const average = mean(weights);
  if (!(average > 0 && Number.isFinite(average))) return rowWeights;
  // The floor keeps a few rows from deciding alone which regressors are collinear.
  for (let t = 0; t < x.length; t++)
    weights[t] = Math.max(weights[t] / average, 1e-12) * (rowWeights ? rowWeights[t] : 1);
  const total = mean(weights);
  for (let t = 0; t < x.length; t++) weights[t] /= total;
  return weights;
}

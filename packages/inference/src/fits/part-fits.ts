// Recalibrations on parts of the rows: a series, or half of one.
import type { NamedColumn, Warning } from "@sdi/core";
import { ROUNDING, Workspace } from "@sdi/linalg";
import { relationOf } from "../sample/relation.js";
import type { Sample } from "../sample/sample.js";
import { take } from "../sample/take.js";
import { buildTimeline } from "../sample/timeline.js";
import { prepareOutcome } from "./outcome.js";
import { describeFit, recalibrator } from "./recalibration.js";
import { constantForecast } from "./regressors.js";

/** One forecast on one part: the weighted means of the scores of x, of x + b, of the fit and of the best constant. */
export interface PartFit {
  readonly forecast: number;
  readonly shifted: number;
  readonly fit: number;
  readonly reference: number;
  /** Only where the fitted values are asked for. */
  readonly coefficients: readonly number[];
  readonly warnings: readonly Warning[];
}

/** Columns over all the sample's rows, for a part's fitted values to be written to. */
export type FittedColumns = Readonly<Record<"shifted" | "fit" | "reference", Float64Array>>;

/** Fits each forecast on these rows, and writes its fitted values to its own entry of `out`, if that is given. */
export type PartFitter = (rows: Uint32Array, out?: readonly FittedColumns[]) => PartFit[];

export function partFitter(sample: Sample): PartFitter {
  const { outcome, degree, covariates, crossCalibration } = sample;
  const { score } = outcome;
  const isLine =
    score.kind === "smooth" &&
    score.shape === "quadratic" &&
    relationOf(score) === "difference" &&
    degree === 1 &&
    covariates.length === 0 &&
    !crossCalibration;
  const workspace = new Workspace();
  return isLine
    ? (rows, out) => sample.forecasts.map((forecast, i) => fitLine(sample, forecast, rows, out?.[i]))
    : (rows, out) => workspace.lend(() => fitAnyScore(sample, rows, workspace, out));
}

/** The part as a sample of its own, fitted as `compare` fits one. */
function fitAnyScore(
  sample: Sample,
  rows: Uint32Array,
  workspace: Workspace,
  out?: readonly FittedColumns[],
): PartFit[] {
  const { weights } = sample.timeline;
  const own = (values: Float64Array): Float64Array => take(values, rows, workspace.column(rows.length));
  const cut = ({ name, values }: NamedColumn): NamedColumn => ({ name, values: own(values) });
  const timeline = buildTimeline(rows.length, { weights: weights && own(weights) });
  const outcome = prepareOutcome(own(sample.y), sample.outcome.score, timeline, workspace);
  const forecasts = sample.forecasts.map((forecast) => ({
    name: forecast.name,
    values: own(forecast.values),
    pastHits: [],
  }));
  const { degree, crossCalibration } = sample;
  const recalibrate = recalibrator(outcome, {
    forecasts,
    covariates: sample.covariates.map(cut),
    degree,
    crossCalibration,
  });
  return forecasts.map((forecast, i) => {
    const found = recalibrate(forecast);
    const [shifted, fit, reference] = (["shifted", "fit", "reference"] as const).map((part) => {
      if (out) for (let t = 0; t < rows.length; t++) out[i][part][rows[t]] = found[part].values[t];
      return found[part].losses.mean;
    });
    const coefficients = out ? describeFit(found).coefficients : [];
    return { forecast: found.forecast.losses.mean, shifted, fit, reference, coefficients, warnings: found.warnings };
  });
}

/**
 * The same under squared error with the forecast as the only regressor, in closed form, since a panel needs tens of
 * thousands of such fits. The tests hold it against `fitAnyScore`. It regresses the error y − x on x, so that a
 * perfect forecast is fitted by exactly itself, and takes sums about the first row, so that a level costs no digits.
 */
function fitLine(
  { y, timeline, outcome }: Sample,
  { name, values: x }: NamedColumn,
  rows: Uint32Array,
  out?: FittedColumns,
): PartFit {
  const { weights } = timeline;
  const [x0, y0] = [x[rows[0]], y[rows[0]]];
  let [total, sumX, sumY, sumError] = [0, 0, 0, 0];
  for (let i = 0; i < rows.length; i++) {
    const t = rows[i];
    const w = weights ? weights[t] : 1;
    total += w;
    sumX += w * (x[t] - x0);
    sumY += w * (y[t] - y0);
    sumError += w * (y[t] - x[t]);
  }
  const [meanX, meanY, bias] = [x0 + sumX / total, y0 + sumY / total, sumError / total];
  let [xx, yy, xe, ee] = [0, 0, 0, 0];
  for (let i = 0; i < rows.length; i++) {
    const t = rows[i];
    const w = weights ? weights[t] : 1;
    const dx = x[t] - meanX;
    const de = y[t] - x[t] - bias;
    xx += w * dx * dx;
    yy += w * (y[t] - meanY) ** 2;
    xe += w * dx * de;
    ee += w * de * de;
  }
  const isConstant = xx <= total * (ROUNDING * meanX) ** 2;
  const isFlat = isConstant || yy === 0;
  const tilt = isFlat ? -1 : xe / xx;
  let residual = 0;
  for (let i = 0; i < rows.length; i++) {
    const t = rows[i];
    const fitted = isFlat ? meanY : x[t] + bias + tilt * (x[t] - meanX);
    residual += (weights ? weights[t] : 1) * (y[t] - fitted) ** 2;
    if (!out) continue;
    out.fit[t] = fitted;
    out.shifted[t] = x[t] + bias;
    out.reference[t] = meanY;
  }
  // A quadratic score may be a multiple of the squared error.
  const unit = outcome.score.loss(1, 0) / total;
  return {
    forecast: unit * (ee + total * bias * bias),
    shifted: unit * ee,
    fit: unit * residual,
    reference: unit * yy,
    coefficients: [meanY - (1 + tilt) * meanX, 1 + tilt],
    warnings: isConstant ? [constantForecast(name)] : [],
  };
}

import type { NamedColumn } from "@sdi/core";
import { type Design, type Forecast, regressorColumns, type Scale } from "../fits/regressors.js";
import { take } from "../sample/take.js";
import type { Target } from "./schedule.js";

/** What one forecast is recalibrated from. Its columns run over all the rows, those with no outcome yet included. */
export interface History {
  readonly forecast: Forecast;
  readonly design: Design;
  /** NaN where it is not known. */
  readonly outcome: Float64Array;
  readonly weights: Float64Array | undefined;
  /** The rows that can be learnt from, in time order. */
  readonly usable: Uint32Array;
  /** The rows to recalibrate, each of which has enough to learn from. */
  readonly targets: readonly Target[];
}

/** The forecast and its design on some of the rows. */
export function onRows(
  { forecast, design }: Pick<History, "forecast" | "design">,
  rows: Uint32Array,
): [Forecast, Design] {
  const cut = ({ name, values }: NamedColumn): NamedColumn => ({ name, values: take(values, rows) });
  const own = { ...cut(forecast), pastHits: forecast.pastHits.map(cut) };
  const others = design.crossCalibration ? design.forecasts.filter((other) => other !== forecast) : [];
  const forecasts = [own, ...others.map((other) => ({ ...cut(other), pastHits: [] }))];
  return [own, { ...design, forecasts, covariates: design.covariates.map(cut) }];
}

/** The columns of W after the intercept, on some of the rows. */
export function regressorsOn(history: History, rows: Uint32Array, scale: Scale): Float64Array[] {
  return regressorColumns(...onRows(history, rows), scale).map(({ values }) => values);
}

export function rowsOf(targets: readonly Target[]): Uint32Array {
  return new Uint32Array(targets.map(({ row }) => row));
}

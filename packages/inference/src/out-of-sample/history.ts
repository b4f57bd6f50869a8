import type { NamedColumn } from "@sdi/core";
import type { Design, Forecast } from "../fits/regressors.js";

/** What one forecast is recalibrated from. Its columns run over all rows, those with no outcome yet included. */
export interface History {
  readonly forecast: Forecast;
  readonly design: Design;
  /** NaN where it is not known. */
  readonly outcome: Float64Array;
  /** The first row that is recalibrated. */
  readonly train: number;
  /** The rows that can be learnt from, in order. */
  readonly usable: Uint32Array;
  /** The stretch of `usable` that the recalibration of a row may learn from. Neither end ever moves back. */
  sampleFor(row: number): readonly [from: number, to: number];
}

/** When outcomes become known, and how long they are remembered. */
export interface Timing {
  readonly train: number;
  readonly horizon: number;
  readonly window: number | null;
  readonly hitLags: number;
}

/** This is the one place that decides what a row may see: outcomes at least `horizon` rows before it. */
export function schedule(
  outcome: Float64Array,
  { train, horizon, window, hitLags }: Timing,
): Pick<History, "outcome" | "train" | "usable" | "sampleFor"> {
  const first = hitLags === 0 ? 0 : horizon + hitLags - 1;
  const usable = rowsBetween(0, outcome.length).filter((t) => t >= first && !Number.isNaN(outcome[t]));
  const usableBefore = new Uint32Array(outcome.length + 1);
  for (const t of usable) usableBefore[t + 1] = 1;
  for (let t = 0; t < outcome.length; t++) usableBefore[t + 1] += usableBefore[t];
  const sampleFor = (row: number): [number, number] => {
    const to = usableBefore[row - horizon + 1];
    return [Math.max(0, to - (window ?? to)), to];
  };
  return { outcome, train, usable, sampleFor };
}

/** The latest hits that are known when each forecast is made. One that is not known counts as α, its expected value. */
export function knownHits(
  x: Float64Array,
  outcome: Float64Array,
  alpha: number,
  { horizon, hitLags }: Timing,
): NamedColumn[] {
  return Array.from({ length: hitLags }, (_, i) => {
    const lag = horizon + i;
    const hit = (t: number): number => (t < 0 || Number.isNaN(outcome[t]) ? alpha : Number(outcome[t] <= x[t]));
    return { name: `hit lag ${lag}`, values: x.map((_, t) => hit(t - lag)) };
  });
}

export function rowsBetween(from: number, to: number): Uint32Array {
  return new Uint32Array(to - from).map((_, i) => from + i);
}

export function take(values: Float64Array, rows: Uint32Array): Float64Array {
  const taken = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = values[rows[i]];
  return taken;
}

/** The forecast and its design on some of the rows. */
export function onRows({ forecast, design }: History, rows: Uint32Array): [Forecast, Design] {
  const cut = ({ name, values }: NamedColumn): NamedColumn => ({ name, values: take(values, rows) });
  const own = { ...cut(forecast), pastHits: forecast.pastHits.map(cut) };
  const others = design.crossCalibration ? design.forecasts.filter((other) => other !== forecast) : [];
  const forecasts = [own, ...others.map((other) => ({ ...cut(other), pastHits: [] }))];
  return [own, { ...design, forecasts, covariates: design.covariates.map(cut) }];
}

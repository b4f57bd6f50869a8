import { checkFieldNames, type NamedSeries, toColumn } from "@sdi/core";
import { DATA_FIELDS, type Pooling } from "../data.js";

/** One series, oldest row first; or with a `time`, rows of many series. */
export interface RecalibrationData extends Pooling {
  /** It may be shorter than the forecasts: later rows are the future. NaN marks an outcome that is not known. */
  readonly outcome: ArrayLike<number>;
  /** A row in which a forecast is NaN gets no value for that forecast. */
  readonly forecasts: NamedSeries;
  readonly covariates?: NamedSeries;
}

/** The outcome, with NaN where it is not known, and at least as long as the `forecast`. */
export function paddedOutcome(
  data: Pick<RecalibrationData, "outcome">,
  forecast: ArrayLike<number> | undefined,
): Float64Array {
  checkFieldNames(data ?? {}, DATA_FIELDS);
  const known = toColumn("the outcome", data?.outcome, undefined, { gaps: true });
  const y = new Float64Array(Math.max(known.length, forecast?.length ?? 0)).fill(Number.NaN);
  y.set(known);
  return y;
}

/** The first of some named things. */
export function firstOf<T>(named: Readonly<Record<string, T>> | ReadonlyMap<string, T> | undefined): T | undefined {
  const [first] = named instanceof Map ? named.values() : Object.values(named ?? {});
  return first;
}

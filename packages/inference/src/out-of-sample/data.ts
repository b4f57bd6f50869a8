import { checkFieldNames, type NamedColumn, type NamedSeries, SdiError, toColumn, toColumns } from "@sdi/core";
import { checkDomain, type Score } from "@sdi/scores";

/** One series, oldest row first. */
export interface RecalibrationData {
  /** It may be shorter than the forecasts: later rows are the future. NaN marks an outcome that is not known. */
  readonly outcome: ArrayLike<number>;
  readonly forecasts: NamedSeries;
  readonly covariates?: NamedSeries;
}

/** The columns at one length, the outcome with NaN where it is not known. */
export function checkData(
  data: RecalibrationData,
  score: Score,
  sign: number,
): { y: Float64Array; given: NamedColumn[]; covariates: NamedColumn[] } {
  checkFieldNames(data ?? {}, ["outcome", "forecasts", "covariates"]);
  if (["time", "weights"].some((name) => Reflect.get(data ?? {}, name) !== undefined)) {
    throw new SdiError("invalid-option", "recalibrate takes one series in time order, with no time and no weights");
  }
  const raw = data?.outcome;
  const isKnown = Float64Array.from({ length: raw?.length }, (_, t) => Number(!Number.isNaN(raw[t])));
  const filled = toColumn("the outcome", isKnown.includes(0) ? Array.from(raw, (v, t) => (isKnown[t] ? v : 0)) : raw);
  const [first] = data.forecasts instanceof Map ? data.forecasts.values() : Object.values(data.forecasts ?? {});
  const length = Math.max(filled.length, first?.length ?? 0);
  const given = toColumns("forecast", data.forecasts, length).map(({ name, values }) => ({
    name,
    values: values.map((x) => sign * x),
  }));
  checkDomain(score, "outcome", "the outcome", filled, isKnown);
  for (const { name, values } of given) checkDomain(score, "forecast", `forecast "${name}"`, values);
  const y = new Float64Array(length).map((_, t) => (isKnown[t] ? filled[t] : Number.NaN));
  return { y, given, covariates: toColumns("covariate", data.covariates ?? {}, length) };
}

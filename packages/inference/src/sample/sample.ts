import { checkFieldNames, checkLimit, type NamedColumn, SdiError, toColumn, toColumns, type Warning } from "@sdi/core";
import { checkDomain } from "@sdi/scores";
import type { PooledData } from "../data.js";
import { type Outcome, prepareOutcome } from "../fits/outcome.js";
import type { Design, Forecast } from "../fits/regressors.js";
import type { CompareOptions } from "../options.js";
import type { Settings } from "../results.js";
import { resolveOptions } from "../settings.js";
import { sampleWarnings, tailWarnings } from "../warnings/sample.js";
import { targetWarnings } from "../warnings/target.js";
import { findForecast, type Named } from "./names.js";
import { buildTimeline, checkWeights, type Timeline } from "./timeline.js";

/** Checked data and settings: the rows in use, ready to be fitted. */
export interface Sample extends Design {
  readonly outcome: Outcome;
  readonly settings: Settings;
  readonly warnings: readonly Warning[];
}

/** `own` names the options that the calling function has beyond the usual ones. */
export function prepareSample(data: PooledData, options: CompareOptions, own: readonly string[] = []): Sample {
  const { score, settings } = resolveOptions(options, data ?? {}, own);
  const { degree, crossCalibration, hitLags } = settings;
  checkFieldNames(data ?? {}, ["outcome", "forecasts", "covariates", "time", "weights"]);
  const y = toColumn("the outcome", data?.outcome);
  const given = toColumns("forecast", data.forecasts, y.length);
  const forecasts = settings.varSign
    ? given.map(({ name, values }) => ({ name, values: values.map((x) => -x) }))
    : given;
  const covariates = toColumns("covariate", data.covariates ?? {}, y.length);
  const weights = checkWeights(data.weights, y.length);
  const timeline = buildTimeline(y.length, data.time, weights, hitLags);
  checkSize(
    timeline.n,
    forecasts.length,
    degree + covariates.length + (crossCalibration ? forecasts.length - 1 : 0) + hitLags,
  );
  checkDomain(score, "outcome", "the outcome", y, weights);
  for (const { name, values } of forecasts) checkDomain(score, "forecast", `forecast "${name}"`, values, weights);

  const keep = ({ name, values }: NamedColumn): NamedColumn => ({ name, values: timeline.keep(values) });
  const used = forecasts.map((forecast): Forecast => ({ ...keep(forecast), pastHits: pastHits(forecast, y, hitLags) }));
  const outcome = prepareOutcome(timeline.keep(y), score, timeline);
  return {
    outcome,
    forecasts: used,
    covariates: covariates.map(keep),
    degree,
    crossCalibration,
    settings: { ...settleWithData(settings, forecasts, timeline), covariates: covariates.map(({ name }) => name) },
    warnings: [
      ...sampleWarnings(settings, timeline, outcome.y),
      ...tailWarnings(timeline.n, score.target, settings.method),
      ...targetWarnings(used, outcome.y, score),
    ],
  };
}

/** The settings with the forecasts' own spelling of their names, and the bandwidth that will be used. */
export function settleWithData<S extends Pick<Settings, "baseline" | "nested" | "bandwidth">>(
  settings: S,
  forecasts: readonly Named[],
  { n }: Timeline,
): S {
  const { baseline, nested, bandwidth } = settings;
  return {
    ...settings,
    bandwidth: bandwidth && Math.min(bandwidth, n),
    baseline: baseline === null ? null : findForecast(forecasts, "baseline", baseline),
    ...(nested !== undefined && { nested: findForecast(forecasts, "nested model", nested) }),
  };
}

export function rowsNeeded(regressors: number): number {
  return Math.max(8, regressors + 3);
}

export function checkSize(n: number, forecasts: number, regressors: number): void {
  if (forecasts === 0) throw new SdiError("invalid-data", "there is no forecast to evaluate");
  checkLimit("forecasts", forecasts);
  checkLimit("regressors", regressors);
  checkLimit("values", n * regressors);
  const needed = rowsNeeded(regressors);
  if (n < needed) throw new SdiError("too-few-rows", `too few rows: there are ${n}, and at least ${needed} are needed`);
}

function pastHits({ values }: NamedColumn, outcome: Float64Array, lags: number): NamedColumn[] {
  if (lags === 0) return [];
  const hits = outcome.map((y, t) => Number(y <= values[t]));
  return Array.from({ length: lags }, (_, i) => ({
    name: `hit lag ${i + 1}`,
    values: hits.subarray(lags - i - 1, hits.length - i - 1),
  }));
}

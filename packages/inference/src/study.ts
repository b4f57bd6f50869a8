import { checkFieldNames, checkLimit, type NamedColumn, SdiError, toColumn, toColumns, type Warning } from "@sdi/core";
import type { LongRunOptions } from "@sdi/hac";
import { magnitude, ROUNDING } from "@sdi/linalg";
import { bestConstant } from "@sdi/regression";
import { checkDomain, type Score } from "@sdi/scores";
import type { ForecastData } from "./data.js";
import { type Scored, scored } from "./decomposition/scored.js";
import { type CompareOptions, resolveOptions } from "./options.js";
import { findBaseline } from "./pairs.js";
import type { Settings } from "./results.js";
import { levelWarnings, sampleWarnings, signWarnings } from "./sample-warnings.js";

export interface Forecast extends NamedColumn {
  /** Its own hits, one and more rows back. */
  readonly pastHits: readonly NamedColumn[];
}

/** Checked data and settings, and what all the forecasts share. */
export interface Study {
  readonly y: Float64Array;
  readonly forecasts: readonly Forecast[];
  readonly covariates: readonly NamedColumn[];
  readonly score: Score;
  readonly settings: Settings;
  readonly longRun: LongRunOptions;
  /** The best constant forecast. Its mean score is UNC. */
  readonly reference: Scored;
  /** Forecasts closer than this differ by rounding alone. */
  readonly resolution: number;
  /** Every later step adds its own. */
  readonly warnings: Warning[];
}

export function prepareStudy(data: ForecastData, options: CompareOptions, own: readonly string[] = []): Study {
  const { score, settings } = resolveOptions(options, own);
  const outcome = toColumn("the outcome", data?.outcome);
  checkFieldNames(data, ["outcome", "forecasts", "covariates"]);
  const forecasts = toColumns("forecast", data.forecasts, outcome.length);
  const covariates = toColumns("covariate", data.covariates ?? {}, outcome.length);
  const { degree, crossCalibration, hitLags } = settings;
  const regressors = degree + covariates.length + (crossCalibration ? forecasts.length - 1 : 0) + hitLags;
  checkSize(Math.max(0, outcome.length - hitLags), forecasts.length, regressors);
  checkDomain(score, "outcome", "the outcome", outcome);
  for (const { name, values } of forecasts) checkDomain(score, "forecast", `forecast "${name}"`, values);

  const trim = ({ name, values }: NamedColumn): NamedColumn => ({ name, values: values.subarray(hitLags) });
  const y = outcome.subarray(hitLags);
  return {
    y,
    forecasts: forecasts.map((forecast) => ({ ...trim(forecast), pastHits: pastHits(forecast, outcome, hitLags) })),
    covariates: covariates.map(trim),
    score,
    settings: {
      ...settings,
      covariates: covariates.map(({ name }) => name),
      baseline: findBaseline(forecasts, settings.baseline),
    },
    longRun: options,
    reference: scored("the best constant", new Float64Array(y.length).fill(bestConstant(y, score)), y, score),
    resolution: 2 * ROUNDING * magnitude(y),
    warnings: [
      ...levelWarnings(settings.level),
      ...sampleWarnings(y, score),
      ...forecasts.flatMap((forecast) => signWarnings(forecast, outcome, score)),
    ],
  };
}

function checkSize(n: number, forecasts: number, regressors: number): void {
  if (forecasts === 0) throw new SdiError("invalid-data", "there is no forecast to evaluate");
  checkLimit("forecasts", forecasts);
  checkLimit("regressors", regressors);
  checkLimit("values", n * regressors);
  const needed = Math.max(8, regressors + 3);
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

import { normalQuantile } from "@sdi/chisq";
import type { Warning } from "@sdi/core";
import type { Sample } from "../data/sample.js";
import type { Settings } from "../options.js";
import type { ModelForecast } from "../results.js";

export interface ModelFit extends Omit<ModelForecast, "name"> {
  readonly warnings: readonly Warning[];
}

/** Fits on the training part, and forecasts each later day from the days before it. */
export type Model = (sample: Sample, settings: Settings) => ModelFit;

/** The variances as they are, or with `alpha` the quantiles that they give for shocks with this quantile function. */
export function toForecasts(variances: Float64Array, { alpha }: Settings, quantile = normalQuantile): number[] {
  if (alpha === undefined) return Array.from(variances);
  const shock = quantile(alpha);
  return Array.from(variances, (variance) => Math.sqrt(variance) * shock);
}

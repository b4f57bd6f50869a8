import type { Warning } from "@sdi/core";
import type { Sample } from "../data/series.js";
import type { Settings } from "../options.js";
import type { ModelForecast } from "../results.js";
import { normalTail, type Tail } from "./tail.js";

export interface ModelFit extends Omit<ModelForecast, "name"> {
  readonly warnings: readonly Warning[];
}

/** Fits on the training part, and forecasts each later day from the days before it. */
export type Model = (sample: Sample, settings: Settings) => ModelFit;

/** The variances as they are, or with `alpha` the VaR, and with `es` the ES, of shocks that have this tail. */
export function toForecasts(
  variances: Float64Array,
  { alpha, es }: Settings,
  tailAt: (alpha: number) => Tail = normalTail,
): Pick<ModelForecast, "values" | "shortfall"> {
  if (alpha === undefined) return { values: Array.from(variances) };
  const { quantile, mean } = tailAt(alpha);
  const scaled = (shock: number): number[] => Array.from(variances, (variance) => Math.sqrt(variance) * shock);
  return { values: scaled(quantile), ...(es && { shortfall: scaled(mean) }) };
}

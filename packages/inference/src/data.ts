import type { NamedSeries } from "@sdi/core";

interface Outcome {
  /** What happened, in time order. */
  readonly outcome: ArrayLike<number>;
  /** Further regressors for the recalibration, known when each forecast was made. */
  readonly covariates?: NamedSeries;
}

/** One or more forecasts of an outcome. All series have one length and finite values, and are never changed. */
export interface ForecastData extends Outcome {
  readonly forecasts: NamedSeries;
}

/** One forecast of an outcome. */
export interface SingleForecastData extends Outcome {
  readonly forecast: ArrayLike<number>;
}

export function named(data: SingleForecastData): ForecastData {
  return { ...data, forecasts: { forecast: data?.forecast } };
}

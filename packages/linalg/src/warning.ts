/** What a result's reader should know. Later releases may add codes. */
export type WarningCode =
  | "constant-forecast"
  | "constant-outcome"
  | "collinear-regressors"
  | "identical-forecasts"
  | "persistent-scores"
  | "short-bandwidth"
  | "fit-on-boundary"
  | "test-unavailable"
  | "ties"
  | "few-tail-points"
  | "small-sample"
  | "suspect-sign"
  | "suspect-level"
  | "no-convergence"
  | "zero-variance"
  | "forecast-floored"
  | "interrupted"
  | "rows-dropped"
  | "rows-skipped"
  | "column-skipped"
  | "row-order"
  | "groups-pooled"
  | "suspect-values";

/** A caveat that travels with a result. */
export interface Warning {
  readonly code: WarningCode;
  readonly message: string;
}

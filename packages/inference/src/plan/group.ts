import type { PooledData, QuantileData } from "../data.js";

/** The rows of one analysis, as `selectSeries` of `@sdi/io` gives them. */
export interface GroupOfRows {
  readonly series: PooledData;
  /** The level of the forecasts, if the table states one. */
  readonly alpha?: number | undefined;
  /** The forecasts, if the table has several levels. */
  readonly quantiles?:
    | { readonly alphas: readonly number[]; readonly forecasts: QuantileData["forecasts"] }
    | undefined;
  /** How many rows ahead the forecasts look, and the column that says so, if the table has one. */
  rowsAhead?(): { readonly rows: number; readonly column: string } | undefined;
  readonly time?: { label(row: number): string } | undefined;
}

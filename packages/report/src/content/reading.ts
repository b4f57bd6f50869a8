/** What @sdi/io read from a table. */
export interface Reading {
  /** Absent if the table holds scores. */
  readonly outcome?: string;
  /** The forecasts of all groups, by the names that they have in the result. */
  readonly forecasts: readonly string[];
  readonly covariates: readonly string[];
  /** What ordered the rows, and the first and last times as the file has them. Absent if the file's order was kept. */
  readonly time?: { readonly column: string; readonly from: string; readonly to: string };
  /** The columns given for these options, as the table spells them. */
  readonly model?: string;
  readonly quantile?: string;
  readonly weights?: string;
  readonly pool?: readonly string[];
  /** The columns of numbers that are not used. */
  readonly leftOut: readonly { readonly column: string; readonly reason: string }[];
}

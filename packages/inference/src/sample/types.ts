import type { NamedColumn, Warning } from "@sdi/core";
import type { Settings } from "../results.js";
import type { KeyedGroups } from "./groups.js";
import type { Origins } from "./origins.js";
import type { Dropped } from "./results.js";
import type { SplitSeries } from "./split-series.js";
import type { Timeline } from "./timeline.js";

/** One forecaster's columns: a forecast, a score, or a forecast for each level. */
export interface Model {
  readonly name: string;
  readonly columns: readonly Float64Array[];
  /** With `hitLags`: its own hits, one and more rows back. */
  readonly pastHits?: readonly NamedColumn[] | undefined;
}

/** The rows in use, checked and changed, as every kind of comparison takes them. */
export interface Rows {
  /** Empty for scores of one's own. */
  readonly y: Float64Array;
  readonly models: readonly Model[];
  readonly covariates: readonly NamedColumn[];
  /** The series of `relativeTo`, as a forecast. */
  readonly benchmark: Float64Array | undefined;
  readonly timeline: Timeline;
  readonly series: KeyedGroups | undefined;
  /** Under `within`: which rows share a recalibration, and the rows of each such series. */
  readonly within: KeyedGroups | undefined;
  readonly parts?: readonly SplitSeries[] | undefined;
  readonly origins: Origins;
  readonly settings: Settings;
  readonly dropped: Dropped;
  readonly warnings: readonly Warning[];
}

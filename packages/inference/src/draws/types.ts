import type { QuantileData } from "../data.js";

/** A list of draws for each row, in any order. The counts may differ. With `keepGaps`, an empty list is a gap. */
export type Draws = readonly ArrayLike<number>[];

/** Each model's draws from its forecast distribution. */
export interface SampleData extends Omit<QuantileData, "forecasts"> {
  readonly forecasts: Readonly<Record<string, Draws>> | ReadonlyMap<string, Draws>;
}

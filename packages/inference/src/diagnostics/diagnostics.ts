import type { Diagnostics } from "../results.js";
import type { Rows } from "../sample/rows.js";
import { rowsBetween } from "../sample/take.js";
import { type Accumulated, runningSums } from "./cumulative-scores.js";

/** What the figures of every kind of comparison need: the rows as analysed, and the running sums of these fits. */
export function diagnose(rows: Rows, fits: readonly Accumulated[]): Diagnostics {
  const { y, models, timeline } = rows;
  const { positions, units, time } = timeline.layout;
  const isSet = models[0].columns.length > 1;
  return {
    rows: positions ?? rowsBetween(0, timeline.n),
    outcome: y,
    forecasts: new Map(isSet ? [] : models.map(({ name, columns }) => [name, columns[0]])),
    ...(isSet && { quantiles: new Map(models.map(({ name, columns }) => [name, columns])) }),
    ...(fits.length > 1 && (time || !units) && { cumulative: runningSums(timeline, fits) }),
  };
}

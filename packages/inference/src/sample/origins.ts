import { checkInteger, option, phrase, SdiError, toColumn } from "@sdi/core";
import type { Pooling } from "../data.js";
import { type Groups, type KeyedGroups, oneGroup, rowsOfGroups } from "./groups.js";
import type { SampleOptions } from "./inputs.js";
import { rowsBetween } from "./take.js";
import type { Timeline } from "./timeline.js";

/** When each row of the data as given was forecast: at its step less its horizon. */
export interface Origins {
  readonly horizon: number | Float64Array;
  /** Equal for rows of the same horizon, where its count of steps does not tell. */
  readonly horizonKeys?: Float64Array | undefined;
  /** Each row's place among the times that count. */
  steps(): Float64Array;
}

export function checkOrigins(
  { history, series }: Pooling,
  given: SampleOptions["horizon"],
  time: Groups | undefined,
  length: number,
): Origins {
  const horizon =
    typeof given === "object" && given !== null
      ? wholeNumbers("the horizon", given, length, 1)
      : checkInteger("horizon", given ?? 1, 1);
  const steps = (): Float64Array => {
    if (history) return wholeNumbers("the history's step", history.steps, length);
    if (series && !time) throw new SdiError("invalid-data", phrase`rows of several series need a ${option("time")}`);
    return new Float64Array(time?.codes ?? rowsBetween(0, length));
  };
  const horizonKeys = history?.horizonKeys && wholeNumbers("the horizon's key", history.horizonKeys, length);
  return { horizon, horizonKeys, steps };
}

export function horizonAt({ horizon }: Origins, row: number): number {
  return typeof horizon === "number" ? horizon : horizon[row];
}

export function wholeNumbers(label: string, given: ArrayLike<number>, length: number, least?: number): Float64Array {
  const column = toColumn(label, given, length);
  for (let t = 0; t < length; t++) {
    if (Number.isInteger(column[t]) && (least === undefined || column[t] >= least)) continue;
    const rule = `a whole number${least === undefined ? "" : ` of at least ${least}`}`;
    throw new SdiError("invalid-data", `${label} is ${column[t]} in row ${t + 1}, and must be ${rule}`, t);
  }
  return column;
}

/** For each row used, the row of the same series and horizon that lies a horizon earlier, or −1 if there is none. */
export function earlierRows(rows: {
  origins: Origins;
  series: KeyedGroups | undefined;
  timeline: Timeline;
}): Int32Array {
  const { origins, timeline } = rows;
  const steps = timeline.keep(origins.steps());
  const given = (row: number): number => timeline.layout.positions?.[row] ?? row;
  const earlier = new Int32Array(timeline.n);
  for (const ofSeries of rowsOfGroups(rows.series ?? oneGroup(timeline.n), steps)) {
    const byHorizon = new Map<number, Map<number, number>>();
    for (const row of ofSeries) {
      const horizon = horizonAt(origins, given(row));
      const key = origins.horizonKeys?.[given(row)] ?? horizon;
      const byStep = byHorizon.get(key) ?? new Map<number, number>();
      const isRepeat = byStep.has(steps[row]);
      // All cutoffs before the first time give the same count of steps. Such rows cannot be told apart, so none serves.
      if (isRepeat && steps[row] - horizon !== -1) {
        const message = phrase`"last" needs one row for each series, time and horizon; tell the rows apart with ${option("pool")}`;
        throw new SdiError("ambiguous-data", message, given(row));
      }
      byHorizon.set(key, byStep.set(steps[row], isRepeat ? -1 : row));
      earlier[row] = byStep.get(steps[row] - horizon) ?? -1;
    }
  }
  return earlier;
}

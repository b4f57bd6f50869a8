import { SdiError } from "@sdi/core";
import { type Axis, extent, linearAxis } from "../svg/axis.js";
import type { Canvas } from "../svg/figure.js";
import type { Observations } from "./input.js";

interface TimeAxis {
  /** The place of each row along the axis. */
  readonly times: ArrayLike<number>;
  readonly x: Axis;
  readonly xTitle: string;
}

/** The time axis of all `n` rows. */
export function timeAxis(time: Observations["time"], n: number): TimeAxis {
  const times = time?.values ?? new Float64Array(n).map((_, t) => t + 1);
  if (times.length !== n) {
    throw new SdiError("unequal-length", `time has ${times.length} values, but the outcome has ${n}`);
  }
  return axisOf(times, time);
}

/** The time axis of some rows, given by their positions from 0. */
export function timeAxisAt(time: Observations["time"], rows: ArrayLike<number>): TimeAxis {
  const [, last] = extent(rows);
  if (time && last >= time.values.length) {
    throw new SdiError(
      "unequal-length",
      `time has ${time.values.length} values, but the result has at least ${last + 1} rows`,
    );
  }
  return axisOf(
    new Float64Array(rows.length).map((_, i) => (time ? time.values[rows[i]] : rows[i] + 1)),
    time,
  );
}

function axisOf(times: ArrayLike<number>, time: Observations["time"]): TimeAxis {
  const x: Axis = { ...linearAxis(extent(times), 0.008), type: time?.kind === "date" ? "utc" : "linear", whole: !time };
  // A column without a heading is known only by its place in the file.
  return { times, x, xTitle: time ? time.name.replace(/^(column \d+)?$/, "Time") : "Row" };
}

/** Panels against time are wide and low. */
export function timePanelLayout(count: number, { width }: Canvas): { columns: number; height: () => number } {
  return { columns: count > 3 && width >= 560 ? 2 : 1, height: () => (count === 1 ? 240 : count <= 6 ? 140 : 110) };
}

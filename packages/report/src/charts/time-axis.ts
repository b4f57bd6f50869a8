import { SdiError } from "@sdi/core";
import { type Axis, extent, linearAxis } from "../svg/axis.js";
import type { Observations } from "./input.js";

/** The place of each of `n` rows along the time axis, with that axis and its title. */
export function timeAxis(time: Observations["time"], n: number): { times: ArrayLike<number>; x: Axis; xTitle: string } {
  const times = time?.values ?? new Float64Array(n).map((_, t) => t + 1);
  if (times.length !== n) {
    throw new SdiError("unequal-length", `time has ${times.length} values, but the outcome has ${n}`);
  }
  const x: Axis = { ...linearAxis(extent(times), 0.008), type: time?.kind === "date" ? "utc" : "linear", whole: !time };
  // A column without a heading is known only by its place in the file.
  return { times, x, xTitle: time ? time.name.replace(/^(column \d+)?$/, "Time") : "Row" };
}

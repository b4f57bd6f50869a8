import { option, phrase, SdiError } from "@sdi/core";
import { parseTime } from "../values/parse-time.js";
import type { TimeAxis } from "./selection.js";

const ISO_DAY = /^\d{4}-\d\d-\d\d/;

/**
 * The number of rows in a training part that is given as a count, or as its last day, whatever the time on it.
 * A month or a year is refused, since it could mean its first day or its last.
 */
export function trainingRows(train: number | string, time: TimeAxis | undefined): number {
  if (typeof train === "number" || /^\d+$/.test(train)) return countOfRows(Number(train), time);
  if (ISO_DAY.exec(train)?.[0] !== train || parseTime(train) === undefined) {
    const rule = "a number of rows, such as 2000, or a day, such as 2007-12-31";
    throw new SdiError("invalid-option", phrase`${option("train")} must be ${rule}, got "${train}"`);
  }
  if (time?.kind !== "date") {
    const remedy = phrase`name them with ${option("time")}, or give a number of rows`;
    throw new SdiError("invalid-option", phrase`${option("train")} is a day, but the rows have no dates: ${remedy}`);
  }
  const rows = time.values.findLastIndex((_, i) => isoDate(time, i).slice(0, train.length) <= train) + 1;
  if (rows > 0 && rows < time.values.length) return rows;
  const span = `the data run from ${isoDate(time, 0)} to ${isoDate(time, time.values.length - 1)}`;
  throw new SdiError(
    "too-few-rows",
    phrase`${option("train", train)} leaves no rows to ${rows > 0 ? "forecast" : "fit on"}: ${span}`,
  );
}

/** A count that is beyond the rows, and is one of their years, was meant as that year. */
function countOfRows(count: number, time: TimeAxis | undefined): number {
  if (time?.kind !== "date" || count < time.values.length) return count;
  if (!time.values.some((value) => new Date(value).getUTCFullYear() === count)) return count;
  const fault = phrase`${option("train", count)} counts rows, and leaves no rows of the ${time.values.length} to forecast`;
  throw new SdiError(
    "too-few-rows",
    phrase`${fault}: for the end of that year, give ${option("train", `${count}-12-31`)}`,
  );
}

/** A row's time, in a form that the next command reads without being told the order of day and month. */
export function timeCell(time: TimeAxis, index: number): string | number {
  return time.kind === "date" ? isoDate(time, index) : time.values[index];
}

/** The file's own text where it is in ISO form, which keeps the local day of a time with an offset. */
function isoDate(time: TimeAxis, index: number): string {
  const label = time.label(index);
  if (ISO_DAY.test(label) && parseTime(label) === time.values[index]) return label;
  return new Date(time.values[index]).toISOString().replace("T00:00:00.000Z", "");
}

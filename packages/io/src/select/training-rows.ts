import { option, phrase, SdiError } from "@sdi/core";
import { parseTime } from "../values/parse-time.js";
import { counting, take } from "./labels.js";
import type { TimeAxis } from "./selection.js";

const ISO_DAY = /^\d{4}-\d\d-\d\d/;

/**
 * The number of rows in a training part that is given as a count, as its last time in the table's own form, such as
 * 2000Q1, or as its last day, whatever the time on it. A month or a year of finer data is refused, since it could mean
 * its first day or its last. Where the rows are pooled, give `unit` as "times": those that share a time count once.
 */
export function trainingRows(
  train: number | string,
  time: TimeAxis | undefined,
  unit: "rows" | "times" = "rows",
): number {
  if (time && unit === "times") return trainingRows(train, withoutRepeats(time));
  if (typeof train === "number" || /^\d+$/.test(train)) return countOfRows(Number(train), time);
  const last = time && ISO_DAY.exec(train)?.[0] !== train ? labelledTime(train.trim(), time) : undefined;
  if (time && last !== undefined) return within(train, time, time.values.findLastIndex((value) => value <= last) + 1);
  if (ISO_DAY.exec(train)?.[0] !== train || parseTime(train) === undefined) {
    const rule = "a number of rows, such as 2000, a day, such as 2007-12-31, or a time as the table writes it";
    throw new SdiError("invalid-option", phrase`${option("train")} must be ${rule}, got "${train}"`);
  }
  if (time?.kind !== "date") {
    const remedy = phrase`name them with ${option("time")}, or give a number of rows`;
    throw new SdiError("invalid-option", phrase`${option("train")} is a day, but the rows have no dates: ${remedy}`);
  }
  return within(train, time, time.values.findLastIndex((_, i) => isoDate(time, i).slice(0, train.length) <= train) + 1);
}

function withoutRepeats(time: TimeAxis): TimeAxis {
  const firsts = counting(time.values.length).filter((i) => time.values[i] !== time.values[i - 1]);
  return { ...time, values: take(time.values, firsts), label: (index) => time.label(firsts[index]) };
}

/** The time of the row with this label. A group may lack that row, so a date in the form of its labels will do too. */
function labelledTime(text: string, time: TimeAxis): number | undefined {
  const row = time.values.findIndex((_, i) => time.label(i).toLowerCase() === text.toLowerCase());
  const form = (label: string): string => label.toLowerCase().replace(/\d+/g, "0");
  return time.values[row] ?? (time.kind === "date" && form(text) === form(time.label(0)) ? parseTime(text) : undefined);
}

/** The count of training rows, if it leaves some on each side. */
function within(train: string, time: TimeAxis, rows: number): number {
  if (rows > 0 && rows < time.values.length) return rows;
  const span = `the data run from ${timeCell(time, 0)} to ${timeCell(time, time.values.length - 1)}`;
  throw new SdiError(
    "too-few-rows",
    phrase`${option("train", train)} leaves no rows to ${rows > 0 ? "forecast" : "fit on"}: ${span}`,
  );
}

/** Refuses a count that exceeds the rows and is one of their years, since it was probably meant as that year. */
function countOfRows(count: number, time: TimeAxis | undefined): number {
  if (time?.kind !== "date" || count < time.values.length) return count;
  if (!time.values.some((value) => new Date(value).getUTCFullYear() === count)) return count;
  const fault = phrase`${option("train", count)} counts rows, and leaves no rows of the ${time.values.length} to forecast`;
  const train = `${count}-12-31`;
  const message = phrase`${fault}: for the end of that year, give ${option("train", train)}`;
  throw new SdiError("too-few-rows", message, undefined, { options: { train } });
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

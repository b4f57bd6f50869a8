import { DAY, HOUR } from "../values/parse-date.js";

/** A length of time. Months are kept apart, since they differ in length. */
export interface Duration {
  readonly months: number;
  readonly milliseconds: number;
}

/** Each unit's names, with its months and milliseconds. A bare "m" could be minutes or months, so it is neither. */
const UNITS: readonly (readonly [names: RegExp, months: number, milliseconds: number])[] = [
  [/^(?:y|yrs?|years?)$/, 12, 0],
  [/^(?:q|quarters?)$/, 3, 0],
  [/^(?:mo|months?)$/, 1, 0],
  [/^(?:w|wks?|weeks?)$/, 0, 7 * DAY],
  [/^(?:d|days?)$/, 0, DAY],
  [/^(?:h|hrs?|hours?)$/, 0, HOUR],
  [/^(?:mins?|minutes?)$/, 0, 60_000],
  [/^(?:s|secs?|seconds?)$/, 0, 1000],
];

const TERM = /(-?\d+(?:\.\d+)?) ?([a-z]+)[ ,+]*/g;

/** Reads "6 days", "1 wk ahead", pandas' "0 days 01:30:00" or ISO's "P1DT12H". */
export function parseDuration(written: string): Duration | undefined {
  const text = written
    .trim()
    .toLowerCase()
    .replace(/^p(?=t?\d)([^t]*)t?(.*)$/, (_, days, clock) => days.replace("m", "mo") + clock.replace("m", "min"))
    .replace(
      /(\d+):(\d\d)(?::(\d\d(?:\.\d+)?))?$/,
      (_, hours, minutes, seconds = 0) => `${hours}h${minutes}min${seconds}s`,
    )
    .replace(/ ahead$/, "");
  if (text === "" || text.replace(TERM, "") !== "") return undefined;
  let [months, milliseconds] = [0, 0];
  for (const [, amount, name] of text.matchAll(TERM)) {
    const unit = UNITS.find(([names]) => names.test(name));
    if (!unit) return undefined;
    months += Number(amount) * unit[1];
    milliseconds += Number(amount) * unit[2];
  }
  return Number.isInteger(months) ? { months, milliseconds } : undefined;
}

/** The time that is this long before another. A month before the end of a month is the end of the previous one. */
export function timeBefore(time: number, { months, milliseconds }: Duration): number {
  if (months === 0) return time - milliseconds;
  const date = new Date(time);
  const day = new Date(time + DAY).getUTCDate() === 1 ? 31 : date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() - months + 1, 0);
  return date.setUTCDate(Math.min(day, date.getUTCDate())) - milliseconds;
}

import { utcTicks } from "d3-time";

const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

export interface DateTicks {
  readonly values: number[];
  readonly labels: string[];
  /** A second line for each tick: the year or the day, where it differs from that of the tick before. */
  readonly context: string[];
}

/** About `count` round dates between two times, which are in milliseconds since 1970 (UTC). */
export function dateTicks([lower, upper]: readonly [number, number], count: number): DateTicks {
  const dates = utcTicks(new Date(lower), new Date(upper), count);
  const stamps = dates.map((date) => date.toISOString());
  const allEndIn = (ending: string): boolean => stamps.every((stamp) => stamp.endsWith(`${ending}.000Z`));
  const written = dates.map((date, i): [label: string, context: string] => {
    const [year, month] = [String(date.getUTCFullYear()), months[date.getUTCMonth()]];
    const day = `${date.getUTCDate()} ${month}`;
    if (allEndIn("-01-01T00:00:00")) return [year, ""];
    if (allEndIn("-01T00:00:00")) return [month, year];
    if (allEndIn("T00:00:00")) return [day, year];
    return [stamps[i].slice(-13, allEndIn(":00") ? -8 : allEndIn("") ? -5 : -1), day];
  });
  return {
    values: dates.map(Number),
    labels: written.map(([label]) => label),
    context: written.map(([, context], i) => (context === written[i - 1]?.[1] ? "" : context)),
  };
}

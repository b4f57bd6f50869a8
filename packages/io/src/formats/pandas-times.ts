// pandas describes its columns in JSON beside the data. Only there does every writer say that integers are periods.
import { DAY, HOUR, MINUTE, parseMonth } from "../values/parse-date.js";
import type { TimeType } from "./typed-cells.js";

interface PandasColumn {
  readonly field_name?: string;
  readonly name?: string;
  readonly numpy_type?: string;
  readonly metadata?: { readonly timezone?: string } | null;
}

/** The columns of periods and of times in a zone, by name. Those of the index are among them. */
export function pandasTimeTypes(json: string | undefined): Map<string, TimeType> {
  const types = new Map<string, TimeType>();
  try {
    for (const column of JSON.parse(json ?? "").columns as PandasColumn[]) {
      const frequency = /^period\[(.+)\]$/.exec(column.numpy_type ?? "")?.[1];
      const zone = column.metadata?.timezone;
      const type = frequency ? periodType(frequency) : typeof zone === "string" && instantsIn(zone);
      if (type) types.set(String(column.field_name ?? column.name), type);
    }
  } catch {
    // The description is an extra, and other writers leave it out.
  }
  return types;
}

export function instantsIn(zone: string | undefined): TimeType {
  return { kind: "date", toMilliseconds: Number, zone };
}

/** The milliseconds in a period of fixed length, by pandas' new and old letters. */
const LENGTHS: Readonly<Record<string, number>> = {
  ...{ D: DAY, h: HOUR, min: MINUTE, s: 1000, ms: 1, us: 1e-3, ns: 1e-6 },
  ...{ H: HOUR, T: MINUTE, S: 1000, L: 1, U: 1e-3, N: 1e-6 },
};
/** From 1 January 1970, a Thursday. */
const WEEKDAYS = ["THU", "FRI", "SAT", "SUN", "MON", "TUE", "WED"];

/**
 * A period is stored as its count from 1970, and read as the time at which it starts. `frequency` is such as M, 15min,
 * Q-MAR (quarters of a year that ends in March) or W-SAT. A multiple, such as the 15, does not change the count.
 */
export function periodType(frequency: string): TimeType | undefined {
  const [, unit = "", end] = /^\d*([a-z]+?)E?(?:-([a-z]{3}))?$/i.exec(frequency) ?? [];
  const inMonths = (months: number): number => Date.UTC(1970, months + parseMonth(end ?? "DEC") - 12);
  const starts: Record<string, TimeType["toMilliseconds"]> = {
    Y: (count) => inMonths(12 * count),
    A: (count) => inMonths(12 * count),
    Q: (count) => inMonths(3 * count),
    M: inMonths,
    // Week 1 is the one that holds Sunday 4 January 1970 if weeks end on Sunday, and else the first to end after it.
    W: (count) => DAY * (7 * (count - 1) + ((WEEKDAYS.indexOf(end ?? "SUN") + 4) % 7) - 3),
    B: (count) => DAY * (count + 2 * Math.floor((count + 3) / 5)),
  };
  if (Object.hasOwn(LENGTHS, unit)) return { kind: "date", toMilliseconds: (count) => count * LENGTHS[unit] };
  return Object.hasOwn(starts, unit) ? { kind: "date", toMilliseconds: starts[unit] } : undefined;
}

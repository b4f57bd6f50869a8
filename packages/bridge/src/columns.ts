import type { ColumnData } from "@sdi/io";

/**
 * A column crosses as `rows` 64-bit numbers, with NaN for a missing value. They are, by `kind`: the values; positions
 * in `levels`; microseconds since 1970; the same on the local clock, followed by that clock's lead on UTC; or
 * microseconds of duration.
 */
export interface SentColumn {
  readonly name: string;
  readonly kind: "number" | "coded" | "time" | "zoned" | "duration";
  readonly rows: number;
  readonly levels?: readonly (string | number | null)[];
}

export type Values = ColumnData extends ReadonlyMap<string, infer V> | Readonly<Record<string, infer V>> ? V : never;

const MICROSECONDS_A_DAY = 86_400e6;

/** The tables whose columns stand one after another in `numbers`. */
export function readColumns(tables: readonly (readonly SentColumn[])[], numbers: Float64Array): Map<string, Values>[] {
  let end = 0;
  const next = (rows: number): Float64Array => {
    end += rows;
    return numbers.subarray(end - rows, end);
  };
  const read = ({ kind, rows, levels = [] }: SentColumn): Values => {
    const values = next(rows);
    if (kind === "number") return values;
    if (kind === "time") return { times: values.map((time) => time / 1000) };
    if (kind === "coded") return Array.from(values, (code) => levels[code] ?? null);
    const write = kind === "zoned" ? zonedWriter(next(rows)) : clock;
    return Array.from(values, (value, row) => (Number.isFinite(value) ? write(value, row) : null));
  };
  return tables.map((columns) => new Map(columns.map((column) => [column.name, read(column)])));
}

/** Writes local times as ISO text with their offset, so that both the instant and the local day are kept. */
function zonedWriter(leads: Float64Array): (local: number, row: number) => string {
  const date = remembering((day) => new Date(day / 1000).toISOString().slice(0, -13));
  const time = remembering(clock);
  const offset = remembering((lead) => (lead < 0 ? "-" : "+") + clock(Math.abs(lead)).slice(0, 5));
  return (local, row) => {
    const day = Math.floor(local / MICROSECONDS_A_DAY) * MICROSECONDS_A_DAY;
    return date(day) + time(local - day) + offset(leads[row]);
  };
}

/** A time of day or a duration, as in 13:05:00 or 77:34:35.25. */
function clock(microseconds: number): string {
  const length = Math.round(Math.abs(microseconds));
  const parts = [length / 3600e6, (length / 60e6) % 60, (length / 1e6) % 60];
  const whole = parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
  return (microseconds < 0 ? "-" : "") + whole + `.${String(length % 1e6).padStart(6, "0")}`.replace(/\.?0*$/, "");
}

function remembering(write: (value: number) => string): (value: number) => string {
  const known = new Map<number, string>();
  return (value) => known.get(value) ?? (known.set(value, write(value)).get(value) as string);
}

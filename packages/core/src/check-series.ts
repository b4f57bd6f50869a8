import { SdiError } from "./error.js";
import { checkLimit } from "./limits.js";

/** Series by name. A `Map` keeps the order of names that look like numbers, which an object does not. */
export type NamedSeries = Readonly<Record<string, ArrayLike<number>>> | ReadonlyMap<string, ArrayLike<number>>;

export interface NamedColumn {
  readonly name: string;
  readonly values: Float64Array;
}

/** The variance of a squared error is a fourth power of the data, and must neither overflow nor underflow. */
const LARGEST = 1e60;

interface ColumnOptions {
  /** Let NaN through, as a missing value. Default false. */
  readonly gaps?: boolean | undefined;
}

/** A series as a column, once it is seen to hold `length` finite numbers. `label` names it in errors. */
export function toColumn(
  label: string,
  series: ArrayLike<number>,
  length?: number,
  { gaps }: ColumnOptions = {},
): Float64Array {
  if (typeof series !== "object" || typeof series?.length !== "number") {
    throw new SdiError("invalid-data", `${label} must be an array of numbers, got ${String(series).slice(0, 40)}`);
  }
  if (length !== undefined && series.length !== length) {
    const message = `${label} has ${series.length} values, but the series before it have ${length}`;
    throw new SdiError("unequal-length", message);
  }
  checkLimit("rows", series.length);
  const column = series instanceof Float64Array ? series : copyNumbers(series);
  let size = 0;
  for (let t = 0; t < column.length; t++) {
    if (Math.abs(column[t]) <= size || (gaps && Number.isNaN(series[t]))) continue;
    size = Math.abs(column[t]);
    if (Number.isFinite(size)) continue;
    const shown = typeof series[t] === "string" ? `the text "${series[t]}"` : String(series[t]);
    throw new SdiError("not-finite", `${label} is ${shown} in row ${t + 1}, and must be a finite number`, t);
  }
  if (size > LARGEST || (size > 0 && size < 1 / LARGEST)) {
    const message = `${label} has values of size ${size}, outside 1e-60 to 1e+60; give the data in other units`;
    throw new SdiError("invalid-data", message);
  }
  return column;
}

/** Named series as checked columns. `role` names them in errors: "forecast", say. */
export function toColumns(role: string, named: NamedSeries, length: number, options?: ColumnOptions): NamedColumn[] {
  if (typeof named !== "object" || named === null || Array.isArray(named) || ArrayBuffer.isView(named)) {
    throw new SdiError("invalid-data", `${role}s must be an object or a Map of named series`);
  }
  const entries: [string, ArrayLike<number>][] = named instanceof Map ? [...named] : Object.entries(named);
  checkLimit("values", entries.length * length);
  return entries.map(([name, series]) => ({ name, values: toColumn(`${role} "${name}"`, series, length, options) }));
}

/** `null` and "" would convert to 0, so anything but a number becomes NaN. */
function copyNumbers(series: ArrayLike<unknown>): Float64Array {
  const column = new Float64Array(series.length);
  for (let t = 0; t < column.length; t++) {
    const value = series[t];
    column[t] = typeof value === "number" ? value : Number.NaN;
  }
  return column;
}

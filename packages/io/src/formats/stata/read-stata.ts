import { type Cell, type Column, type Contents, columnName, countRows } from "../../table.js";
import { calendarDay, DAY } from "../../values/parse-date.js";
import { decoding, type TimeType, withTimeType } from "../typed-cells.js";
import { parseStata, type Variable } from "./parse-stata.js";

const EPOCH = Date.UTC(1960, 0, 1);

const months = (count: number): number => Date.UTC(1960, count, 1);

/** The milliseconds since 1970 for each unit of a %t format. Leap seconds, which %tC counts, change no order. */
const DATES: Readonly<Record<string, TimeType["toMilliseconds"]>> = {
  c: (count) => EPOCH + count,
  d: (count) => EPOCH + count * DAY,
  // Every year has 52 weeks, and the first starts on 1 January.
  w: (count) => Date.UTC(1960 + Math.floor(count / 52), 0, 1 + 7 * (count - 52 * Math.floor(count / 52))),
  m: months,
  q: (count) => months(3 * count),
  h: (count) => months(6 * count),
  y: (count) => calendarDay(count, 1, 1),
};

/** Reads a Stata file, with its dates, missing values and value labels. */
export function readStata(bytes: Uint8Array): Promise<Contents> {
  return decoding("Stata file", () => {
    const { rows, variables } = parseStata(bytes);
    const columns = variables.map((variable, j): Column => {
      const column = { name: columnName(variable.name, j), cell: labelled(variable, rows) };
      return withTimeType(column, rows, timeType(variable.format, rows > 0 ? variable.value(0) : 0));
    });
    return { columns, lines: countRows(rows), place: "row", warnings: [] };
  });
}

/** Such formats as %tq, %tdDD/NN/CCYY and the older %d. */
function timeType(format: string, first: Cell): TimeType | undefined {
  // A time of day is a timestamp on the first day of 1960, shown with no date.
  if (/^%-?tc[HhMS:.s_]+$/.test(format) && !(Number(first) > DAY)) return { kind: "clock", toMilliseconds: Number };
  const unit = /^%-?(?:t|(?=d))([cCdwmqhy])/.exec(format)?.[1];
  return unit ? { kind: "date", toMilliseconds: DATES[unit.toLowerCase()] } : undefined;
}

/**
 * Codes give way to their labels, such as the names of models, if all of them have one. Zeros and ones stay, since
 * they may be an outcome.
 */
function labelled({ value, labels }: Variable, rows: number): (row: number) => Cell {
  if (!labels) return value;
  const codes = new Set<Cell>();
  for (let row = 0; row < rows && codes.size <= labels.size + 1; row++) codes.add(value(row));
  const present = [...codes].filter((code) => !Number.isNaN(code));
  if (present.every((code) => code === 0 || code === 1) || !present.every((code) => labels.has(code))) return value;
  return (row) => labels.get(value(row)) ?? Number.NaN;
}

import { option, phrase, SdiError } from "@sdi/core";
import type { Cell, Column, Table } from "../table.js";
import { isMissing } from "../values/cell-kind.js";
import { roughly } from "../values/parse-number.js";
import { holds } from "../values/read-numbers.js";
import { list, quote } from "../wording.js";
import { type Labels, readLabels, toTwelveDigits } from "./labels.js";
import { RemediableError, type Remedy, together } from "./remedies.js";

/** Ten times the percentiles. A column with more different values holds something else. */
const MOST_LEVELS = 1000;

/** Each row's quantile level, as labels whose names are the numbers. */
export function readLevels(table: Table, column: Column): Labels {
  const levels = readLabels(table, column, (cell) => {
    const label = String(levelIn(cell));
    return isMissing(cell) ? undefined : [label, label];
  });
  const { types, remedy } = otherOutputTypes(table, levels);
  if (remedy.length > 0) {
    const fault = `column ${quote(column.name)} also serves rows of type ${list(types.map(quote))}, which are no quantiles`;
    throw new RemediableError("ambiguous-data", phrase`${fault}: leave them out with ${together(remedy)}`, [remedy]);
  }
  const wrong = levels.names.findIndex((name) => !(Number(name) > 0 && Number(name) < 1));
  if (wrong >= 0) {
    const level = Number(levels.names[wrong]);
    const hint = level > 1 && level < 100 ? ` (for ${level}%, write ${toTwelveDigits(level / 100)} or ${level}%)` : "";
    const valid = levels.names.some((name) => Number(name) > 0 && Number(name) < 1);
    const advice = valid && !hint ? phrase`: leave such rows out with ${option("where")}` : "";
    const fault = `${holds(table, column, levels.codes.indexOf(wrong))}, but a quantile level lies strictly between 0 and 1`;
    throw new SdiError("invalid-data", phrase`${fault}${hint}${advice}`);
  }
  if (levels.names.length <= MOST_LEVELS) return levels;
  const fault = `column ${quote(column.name)} has ${levels.names.length} different levels, and the limit is ${MOST_LEVELS}`;
  throw new SdiError("too-large", phrase`${fault}: is it the right column for ${option("quantile")}?`);
}

/** A level stored in single precision, as 0.10000000149, is good for seven digits. */
export function levelIn(cell: Cell): number {
  const value = roughly(cell);
  return typeof cell === "number" && Math.fround(value) === value
    ? Number(value.toPrecision(7))
    : toTwelveDigits(value);
}

/** A forecast hub keeps samples, categories and thresholds in its column of levels, told apart by `output_type`. */
export function otherOutputTypes(table: Table, { codes }: Labels): { types: string[]; remedy: Remedy } {
  const column = table.columns.find(({ name }) => name === "output_type");
  const labels = column && readLabels(table, column);
  if (!labels?.names.includes("quantile") || labels.names.length === 1) return { types: [], remedy: [] };
  const withLevel = new Set(labels.codes.filter((_, row) => codes[row] >= 0));
  const types = labels.names.filter((type, code) => type !== "quantile" && withLevel.has(code));
  return { types, remedy: types.length === 0 ? [] : [option("where", "output_type=quantile")] };
}

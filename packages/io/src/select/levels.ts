import { option, phrase, SdiError } from "@sdi/core";
import type { Cell, Column, Table } from "../table.js";
import { isMissing } from "../values/cell-kind.js";
import { keyNumber } from "../values/key-number.js";
import { roughly } from "../values/parse-number.js";
import { holds } from "../values/read-numbers.js";
import { list, quote } from "../wording.js";
import { kindOf } from "./column-kind.js";
import { type Labels, labelsAmong, readLabels, toTwelveDigits } from "./labels.js";
import { inWords, RemediableError, toSuggestion } from "./remedies.js";

/** A column with more distinct values than this, ten for each percentile, does not hold levels. */
const MOST_LEVELS = 1000;

/** Each row's quantile level, as labels whose names are the numbers. */
export function readLevels(table: Table, column: Column): Labels {
  const levels = readLabels(table, column, (cell) => {
    const label = String(levelIn(cell));
    return isMissing(cell) ? undefined : [label, label];
  });
  const types = otherOutputTypes(table, levels);
  if (types.length > 0) {
    const change = { where: [`${OUTPUT_TYPE}=quantile`] };
    const fault = `column ${quote(column.name)} also serves rows of type ${list(types.map(quote))}, which are no quantiles`;
    const message = phrase`${fault}: leave them out with ${inWords(change)}`;
    throw new RemediableError("ambiguous-data", message, [change], toSuggestion(change));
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

/** A cell's level, without the error of arithmetic or of storage in 32 bits. */
export function levelIn(cell: Cell): number {
  return keyNumber(roughly(cell));
}

/** A forecast hub keeps levels, draws and categories in one column, and says in another which a row has. */
export const OUTPUT_ID = "output_type_id";
const OUTPUT_TYPE = "output_type";

export function holdsLevels(table: Table, column: Column): boolean {
  if (kindOf(table, column) === "level") return true;
  return column.name === OUTPUT_ID && otherOutputTypes(table, readLabels(table, column)).length > 0;
}

/** In a hub's table with quantiles, the other types of the rows that have one of these labels. */
function otherOutputTypes(table: Table, { codes }: Labels): string[] {
  const column = table.columns.find(({ name }) => name === OUTPUT_TYPE);
  const labels = column && readLabels(table, column);
  if (!labels?.names.includes("quantile") || labels.names.length === 1) return [];
  const withLevel = new Set(labels.codes.filter((_, row) => codes[row] >= 0));
  return labels.names.filter((type, code) => type !== "quantile" && withLevel.has(code));
}

/**
 * Of a hub's rows, those of the one type to judge, `wanted` or else the most informative, and the `where` that keeps
 * them.
 */
export function chooseOutputType(
  table: Table,
  rows: Uint32Array,
  wanted = "",
): { rows: Uint32Array; type?: string | undefined; where?: string[] } {
  const column = table.columns.find(({ name }) => name === OUTPUT_TYPE);
  const types = column ? labelsAmong(table, column, rows) : [];
  const type = [wanted, "quantile", "sample", "mean", "median"].find((one) => types.includes(one));
  if (!type || types.length === 1) return { rows, type };
  return { rows: rows.filter((row) => column?.cell(row) === type), type, where: [`${OUTPUT_TYPE}=${type}`] };
}

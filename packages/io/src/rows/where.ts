import { option, type Phrase, phrase, SdiError, type Warning, warning } from "@sdi/core";
import { columnNamed, findName } from "../find-name.js";
import { NA } from "../select/labels.js";
import { type Column, rowsWhere, type Table } from "../table.js";
import { isMissing } from "../values/cell-kind.js";
import { list, quote } from "../wording.js";
import { cellKey, isDay, keysOf, localKey } from "./cell-key.js";
import type { NamedTable } from "./named-table.js";
import { takeRows } from "./take-rows.js";

/** Keeps the rows in which a column has one of these values. */
export interface Condition {
  readonly column: string;
  readonly values: readonly string[];
}

/** Reads texts such as "store=a,b". Texts about one column add up to one condition. */
export function parseConditions(texts: readonly string[], tables: readonly Table[]): Condition[] {
  const names = [...new Set(tables.flatMap(({ columns }) => columns.map(({ name }) => name)))];
  const conditions = new Map<string, string[]>();
  for (const text of texts) {
    const whole = names.find((name) => text.startsWith(`${name}=`));
    const end = whole?.length ?? text.indexOf("=");
    if (end < 1 || (!whole && /[!<>]$/.test(text.slice(0, end)))) {
      const rule = phrase`takes a column and the values to keep, as in ${option("where", "store=a,b")}`;
      throw new SdiError("invalid-option", phrase`${option("where")} ${rule}, got ${quote(text)}`);
    }
    const wanted = text.slice(0, end);
    const known = tables.map((table) => columnNamed(table, wanted)).find((column) => column !== undefined);
    const column = known?.name ?? names[findName(names, wanted, "column")];
    const rest = text.slice(end + 1).trim();
    const values = rest.includes(",") && !isCellOf(tables, column, rest) ? rest.split(",") : [rest];
    conditions.set(column, [...(conditions.get(column) ?? []), ...values.map((value) => value.trim())]);
  }
  return Array.from(conditions, ([column, values]) => ({ column, values }));
}

/** "Korea, South" is one value if a cell has it. */
function isCellOf(tables: readonly Table[], name: string, text: string): boolean {
  return tables.some((table) => {
    const column = columnNamed(table, name);
    return (
      column !== undefined && table.lines.some((_, row) => String(column.cell(row)).normalize() === text.normalize())
    );
  });
}

/** The rows that meet every condition on a column that the table has. */
export function keepWhere({ name, table }: NamedTable, conditions: readonly Condition[]): NamedTable {
  const tests = conditions.flatMap(({ column, values }) => {
    const found = columnNamed(table, column);
    return found ? [hasOneOf(table, found, values)] : [];
  });
  if (tests.length === 0) return { name, table };
  const rows = rowsWhere(table, (row) => tests.every((test) => test(row)));
  return { name, table: takeRows(table, rows) };
}

/** NA asks for the missing cells, unless some are written so: then it is a label, as it is in a column of groups. */
function hasOneOf({ options, lines }: Table, column: Column, values: readonly string[]): (row: number) => boolean {
  const isLabel = values.includes(NA) && lines.some((_, row) => column.cell(row) === NA);
  const wanted = new Set(values.filter((value) => !(isLabel && value === NA)).map((value) => cellKey(value, options)));
  const keyAt = keysOf(column, options, values.every((value) => isDay(value, options)) ? localKey : cellKey);
  return (row) => wanted.has(keyAt(row)) || (isLabel && column.cell(row) === NA);
}

/** A value that no row has is probably mistyped, though the others still leave rows. */
export function unusedValues(tables: readonly Table[], conditions: readonly Condition[]): Warning[] {
  return conditions.flatMap((condition) => {
    const absent = absentValues(tables, condition);
    return absent.length > 0 ? [warning("value-unused", noRowHas(tables, condition.column, absent))] : [];
  });
}

/** The error for conditions that keep no row of these files. */
export function nothingLeft(files: readonly NamedTable[], conditions: readonly Condition[]): SdiError {
  const tables = files.map(({ table }) => table);
  const own = conditions.filter(({ column }) => tables.some((table) => columnNamed(table, column)));
  const unmet = own.find((condition) => absentValues(tables, condition).length === condition.values.length);
  const cause = unmet
    ? noRowHas(tables, unmet.column, unmet.values)
    : `no row meets the conditions on ${own.map(({ column }) => quote(column)).join(" and ")} together`;
  const names = list(files.map(({ name }) => name));
  return new SdiError("too-few-rows", phrase`${option("where")} leaves no rows of ${names}: ${cause}`);
}

function absentValues(tables: readonly Table[], { column: name, values }: Condition): string[] {
  const occursIn = (table: Table, value: string): boolean => {
    const column = columnNamed(table, name);
    const test = column && hasOneOf(table, column, [value]);
    return test !== undefined && table.lines.some((_, row) => test(row));
  };
  return values.filter((value) => !tables.some((table) => occursIn(table, value)));
}

function noRowHas(tables: readonly Table[], name: string, absent: readonly string[]): Phrase {
  const present = new Set<string>();
  for (const table of tables) {
    const column = columnNamed(table, name);
    for (let row = 0; column && row < table.lines.length; row++) {
      if (!isMissing(column.cell(row))) present.add(String(column.cell(row)));
    }
  }
  const values =
    present.size > 0 ? `its values are ${list([...present].slice(0, 10).map(quote), 10, present.size)}` : "it is empty";
  return phrase`no row has ${absent.map(quote).join(" or ")} in column ${quote(name)}; ${values}`;
}

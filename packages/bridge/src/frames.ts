import { parseTime } from "@sdi/io";
import type { Analysis } from "@sdi/run";
import type { Values } from "./columns.js";
import { snakeCase } from "./language.js";

type Entry = Readonly<Record<string, unknown>>;

/** A column of a data frame. The `rows` of the user's column `source` hold the same values, in the user's own type. */
interface FrameColumn {
  readonly name: string;
  readonly type: "number" | "count" | "text" | "switch";
  readonly values: readonly unknown[];
  readonly source?: string;
  readonly rows?: readonly number[];
  readonly isMain?: boolean;
}

const PARTS = ["score", "mcb", "dsc"];
const COUNTS = /(^|_)(n|series|hits|missing|row)$/;
/** The columns that a summary shows. */
const MAIN =
  /^(name|first|second|alpha|before|after|hits|hit_rate|last_year_zone|(kupiec|christoffersen)_p_value|(score|mcb|dsc)(_p_value(_robust|_adjusted)?)?)$/;

/** A result's forecasts and pairs with a row each, and the table that its command made, if any. */
export function framesOf({ result, table }: Analysis, data: ReadonlyMap<string, Values>): object {
  const groups: { key: Entry; result: object }[] =
    "groups" in result ? result.groups.filter((group) => "result" in group) : [{ key: {}, result }];
  const frame = (list: string, labels: readonly string[]): FrameColumn[] => {
    const rows = groups.flatMap(({ key, result }) => rowsOf(result as Entry, list).map((cells) => ({ key, cells })));
    const found = [...new Set(rows.flatMap(({ cells }) => Object.keys(cells)))];
    // A test that is null in one row has its parts as columns from the others.
    const leaves = found.filter(
      (name) => !found.includes(`${name}_p_value`) || rows.some(({ cells }) => typeof cells[name] === "number"),
    );
    const names = [...new Set([...labels, ...PARTS.filter((part) => leaves.includes(part)), ...leaves])];
    const keys = Object.keys(groups[0].key).map((name) => {
      const values = rows.map(({ key }) => key[name]);
      return { ...toColumn(name, values, data), name: names.includes(name) ? `group_${name}` : name, isMain: true };
    });
    const own = names.map((name) => {
      const values = rows.map(({ cells }) => cells[name] ?? null);
      const type = labels.includes(name) ? "text" : typeOf(values);
      return { name, values, type: type === "number" && COUNTS.test(name) ? "count" : type, isMain: MAIN.test(name) };
    });
    return [...keys, ...own] as FrameColumn[];
  };
  const made = table?.columns.map((column, j) => {
    const values = table.rows.map((row) => row[j]);
    return toColumn(typeof column === "string" ? column : column.name, values, data);
  });
  return { forecasts: frame("forecasts", ["name"]), pairs: frame("pairs", ["first", "second"]), table: made };
}

/** Each entry of a list, flattened, with the cross-check's p-values beside it. */
function rowsOf(result: Entry, list: string): Entry[] {
  const robust = (result.robust as Entry | undefined)?.[list] as Entry[] | undefined;
  const set = list === "forecasts" ? (result.confidenceSet as { forecasts: Entry[] } | undefined) : undefined;
  return ((result[list] ?? []) as Entry[]).map((entry, i) => {
    const checked = flatten(robust?.[i] ?? {}).filter(([name]) => /_p_value(_adjusted)?$/.test(name));
    const { pValue, included } = set?.forecasts.find(({ name }) => name === entry.name) ?? {};
    return Object.fromEntries([
      ...flatten({ ...entry, confidenceSet: { pValue, included } }),
      ...checked.map(([name, value]) => [`${name}_robust`, value]),
    ]);
  });
}

/** `mcb.pValue` becomes `mcb_p_value`, `mcb.estimate` plain `mcb`, and an interval two columns. Lists are left out. */
function flatten(value: unknown, path: readonly string[] = []): [string, unknown][] {
  if (value === undefined || Array.isArray(value) || ArrayBuffer.isView(value)) return [];
  if (typeof value !== "object" || value === null) return [[path.join("_"), value]];
  return Object.entries(value).flatMap(([key, part]) => {
    if (key === "interval") return flatten({ lower: part?.[0] ?? null, upper: part?.[1] ?? null }, path);
    return flatten(part, key === "estimate" ? path : [...path, snakeCase(key)]);
  });
}

function typeOf(values: readonly unknown[]): "number" | "text" | "switch" {
  if (values.some((value) => typeof value === "string")) return "text";
  return values.some((value) => typeof value === "boolean") ? "switch" : "number";
}

/** Keys and times come back as text or whole numbers. Where the user's column has them all, its rows keep their type. */
function toColumn(name: string, values: readonly unknown[], data: ReadonlyMap<string, Values>): FrameColumn {
  const [type, source] = [typeOf(values), data.get(name)];
  if (!source || "codes" in source || !(type === "text" || values.every(Number.isInteger)))
    return { name, type, values };
  const cells: ArrayLike<unknown> = "times" in source ? source.times : source;
  const rowOf = new Map<unknown, number>();
  for (let row = 0; row < cells.length; row++) rowOf.set(cells[row], row);
  const find = (read: (value: unknown) => unknown, known = rowOf): number[] | undefined => {
    if (!known.has(read(values[0]))) return undefined;
    const rows = values.map((value) => known.get(read(value)));
    return rows.every((row) => row !== undefined) ? rows : undefined;
  };
  const byTime = (): typeof rowOf => new Map(Array.from(rowOf, ([cell, row]) => [timeOf(cell) ?? cell, row]));
  const rows = "times" in source ? find(timeOf) : (find(String) ?? find(Number) ?? find(timeOf, byTime()));
  return { name, type, values, ...(rows && { source: name, rows }) };
}

/** A period, such as 2001Q1 or 2001, comes back as its first day. */
function timeOf(cell: unknown): number | undefined {
  return parseTime(String(cell).replace(/^\d{4}$/, "$&-01-01"));
}

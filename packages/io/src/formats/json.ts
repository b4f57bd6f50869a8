import { SdiError } from "@sdi/core";
import { gridToContents } from "../layout/grid-to-contents.js";
import { Offsets } from "../offsets.js";
import { checkSize, ROWS_OF_A_TABLE } from "../size-limits.js";
import { type Cell, type Contents, countRows, fromColumns } from "../table.js";
import { list, quote } from "../wording.js";
import { type Json, JsonObject, JsonParser } from "./json-parser.js";
import { checkJsonSize } from "./json-size.js";

/** Reads JSON Lines, a list of records or of rows, an object of columns, or any layout that pandas writes. */
export function readJson(utf8: Uint8Array): Contents {
  checkSize("bytes in one document", utf8.length);
  checkJsonSize(utf8);
  const parser = new JsonParser(new TextDecoder().decode(utf8));
  const listed = parser.opensList();
  const values = parser.topLevel();
  const first = values.next();
  if (first.done) throw new SdiError("too-few-rows", "the JSON holds no rows");
  if (listed || parser.peek() !== "") return fromItems(first.value, values);
  if (first.value instanceof JsonObject) return fromObject(first.value);
  throw notATable("item 1 is not a record with names");
}

function fromItems(first: Json, rest: IterableIterator<Json>): Contents {
  if (Array.isArray(first)) return fromRows(first, rest);
  const second = rest.next();
  if (second.done) return fromRecords([first], rest);
  if (!Array.isArray(second.value) || !(second.value[0] instanceof JsonObject))
    return fromRecords([first, second.value], rest);
  // A page of results, as the World Bank sends it: a record about the page, and then the list.
  if (!rest.next().done) throw notATable("it goes on after its list of records");
  return fromRecords(second.value, []);
}

/** The keys under which a list of rows has the names of its columns beside it. */
const NAMES_KEY = /^(?:col(?:umn)?s|(?:column|col|field)?_?names|headers?|fields)$/i;

function fromObject(object: JsonObject): Contents {
  const members = [...object];
  const lists = members.filter((member): member is [string, Json[]] => Array.isArray(member[1]));
  const [namesKey, names] = lists.find(([key, items]) => NAMES_KEY.test(key) || describesColumns(key, items)) ?? [];
  const nested = lists.filter(([, items]) => typeof items[0] === "object");
  const rows = nested.filter(([key, items]) => key !== namesKey && key !== "index" && items.every(Array.isArray));
  if (names && rows.length === 1) return fromNamedRows(names, rows[0][1] as Json[][], object.get("index"));
  const objects = members.filter((member): member is [string, JsonObject] => member[1] instanceof JsonObject);
  const wrapped = objects.filter(([, inner]) => [...inner.values()].some((value) => typeof value === "object"));
  const longest = lists.reduce((most, [, items]) => Math.max(most, items.length), 0);
  const deeper = withoutShort(wrapped.filter(([, inner]) => longestList(inner) > longest));
  if (
    deeper.length === 1 &&
    (nested.length === 0 || (longest < ROWS_OF_A_TABLE && longestList(deeper[0][1]) >= ROWS_OF_A_TABLE))
  )
    return fromObject(deeper[0][1]);
  const tables = withoutShort(nested.length > 1 ? nested.filter(([key]) => key !== namesKey) : nested);
  if (tables.length > 1) throw notATable(`it holds several: ${list(tables.map(([key]) => quote(key)))}`);
  if (tables.length === 1) {
    const items = tables[0][1].values();
    return fromItems(items.next().value ?? "", items);
  }
  if (lists.length > 0) return fromColumns(lists, toCell);
  if (wrapped.length === 1) return fromObject(wrapped[0][1]);
  return objects.length > 0 && objects.length === members.length ? fromKeyed(objects) : fromRecords([object], []);
}

/** Databases list their columns under such keys, each with a name and a type. */
function describesColumns(key: string, [first]: readonly Json[]): boolean {
  return /^(?:meta|schema)$/i.test(key) && first instanceof JsonObject && first.has("name");
}

/** The members that hold a list as long as a table, or all of them if none does. */
function withoutShort<T extends Json>(members: [string, T][]): [string, T][] {
  const long = members.filter(([, value]) => longestList(value) >= ROWS_OF_A_TABLE);
  return long.length > 0 ? long : members;
}

function longestList(value: Json): number {
  if (Array.isArray(value)) return value.length;
  return value instanceof JsonObject
    ? [...value.values()].reduce<number>((most, inner) => Math.max(most, longestList(inner)), 0)
    : 0;
}

/**
 * An object of objects: columns keyed by row, or rows keyed by column. Rows have numbers or dates for keys, and
 * outnumber columns.
 */
function fromKeyed(objects: readonly [string, JsonObject][]): Contents {
  const innerKeys = new Set(objects.flatMap(([, inner]) => [...inner.keys()]));
  checkSize("cells", objects.length * innerKeys.size);
  const [outer, inner] = [objects.map(([key]) => key), [...innerKeys]];
  const at = (i: number, key: string): Cell => toCell(objects[i][1].get(key) ?? "");
  const numbered = (keys: string[]): boolean => keys.every((key) => /^-?\d/.test(key));
  const outerAreRows = numbered(outer) === numbered(inner) ? outer.length > inner.length : numbered(outer);
  const columns = outerAreRows
    ? inner.map((key): [string, Cell[]] => [key, outer.map((_, i) => at(i, key))])
    : outer.map((name, i): [string, Cell[]] => [name, inner.map((key) => at(i, key))]);
  return fromColumns([...indexColumns((outerAreRows ? outer : inner).map(untupled)), ...columns], toCell);
}

/** As a key, pandas writes a label of several levels as Python shows it: ('US', Timestamp('2024-01-31 00:00:00')). */
function untupled(key: string): Cell[] {
  const parts = /^\(.*, .*\)$/.test(key)
    ? [...key.matchAll(/(?<!=)(['"])(.*?)\1(?=[,)])|(?<=[( ])-?[\d.]+(?=[,)])/g)]
    : [];
  return parts.length > 1 ? parts.map((part) => part[2] ?? part[0]) : [key];
}

/** The columns of a pandas index. Several levels get the names that pandas gives them as columns. */
function indexColumns(labels: readonly Json[][]): [string, Cell[]][] {
  return (labels[0] ?? []).map((_, j, { length }) => [length > 1 ? `level_${j}` : "", columnOf(labels, j)]);
}

function columnOf(rows: readonly Json[][], j: number): Cell[] {
  return rows.map((row) => toCell(row[j] ?? ""));
}

/** Rows with their names apart. pandas adds an index, and writes each label as a list if it has several levels. */
function fromNamedRows(names: readonly Json[], rows: readonly Json[][], index: Json | undefined): Contents {
  const ragged = rows.findIndex((row) => row.length !== names.length);
  if (ragged >= 0) throw notATable(`row ${ragged + 1} has ${rows[ragged].length} values for ${names.length} columns`);
  const labels = Array.isArray(index) && index.length === rows.length ? index.map((label) => [label].flat()) : [];
  const nameOf = (name: Json): string =>
    [name instanceof JsonObject ? (name.get("name") ?? name.get("id") ?? "") : name].flat().map(toCell).join(" ");
  return fromColumns(
    [...indexColumns(labels), ...names.map((name, j) => [nameOf(name), columnOf(rows, j)] as const)],
    toCell,
  );
}

/** Lists of cells, with the names in the first. Each goes into the columns and is let go. */
function fromRows(first: Json[], rest: Iterable<Json>): Contents {
  checkSize("columns", first.length);
  const columns = first.map((value) => [toCell(value)]);
  let rows = 1;
  for (const row of rest) {
    rows++;
    if (!Array.isArray(row) || row.length !== first.length)
      throw notATable(`row ${rows} differs in length from the first`);
    for (const [j, value] of row.entries()) columns[j].push(toCell(value));
    checkSize("cells", rows * row.length);
  }
  const cell = (row: number, column: number): Cell => columns[column]?.[row] ?? "";
  return gridToContents({ lines: countRows(rows), width: () => first.length, cell }, "row");
}

/** Each record goes into the columns and is let go. A name that a record lacks is a missing value. */
function fromRecords(first: readonly Json[], rest: Iterable<Json>): Contents {
  const columns = new Map<string, Cell[]>();
  const lines = new Offsets();
  const store = (record: JsonObject, prefix: string): void => {
    for (const [key, value] of record) {
      if (value instanceof JsonObject) {
        store(value, `${prefix}${key}.`);
        continue;
      }
      const cells = columns.get(prefix + key) ?? [];
      if (cells.length === 0) checkSize("columns", columns.set(prefix + key, cells).size);
      checkSize("cells", columns.size * (lines.length + 1));
      while (cells.length < lines.length) cells.push(Number.NaN);
      cells[lines.length] = toCell(value);
    }
  };
  const add = (record: Json): void => {
    if (!(record instanceof JsonObject)) throw notATable(`item ${lines.length + 1} is not a record with names`);
    store(record, "");
    lines.push(record.line);
  };
  for (const record of first) add(record);
  for (const record of rest) add(record);
  checkSize("cells", columns.size * lines.length);
  for (const cells of columns.values()) while (cells.length < lines.length) cells.push(Number.NaN);
  const contents = fromColumns([...columns], toCell);
  const ownLines = lines.view().every((line, i, all) => line !== all[i - 1]);
  return ownLines && columns.size > 0 ? { ...contents, lines: lines.view(), place: "line" } : contents;
}

function toCell(value: Json): Cell {
  if (Array.isArray(value)) return value.length === 1 ? toCell(value[0]) : "[...]";
  return value instanceof JsonObject ? "{...}" : value;
}

function notATable(reason: string): SdiError {
  return new SdiError("unreadable-file", `the JSON is not one table: ${reason}`);
}

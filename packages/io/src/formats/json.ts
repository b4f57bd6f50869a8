import { SdiError } from "@sdi/core";
import { gridToContents } from "../layout/grid-to-contents.js";
import { Offsets } from "../offsets.js";
import { checkSize } from "../size-limits.js";
import { type Cell, type Contents, countRows, fromColumns } from "../table.js";
import { list, quote } from "../wording.js";
import { type Json, JsonObject, JsonParser } from "./json-parser.js";

/** Reads JSON Lines, a list of records or of rows, an object of columns, or any layout that pandas writes. */
export function readJson(utf8: Uint8Array): Contents {
  checkSize("bytes in one document", utf8.length);
  const parser = new JsonParser(new TextDecoder().decode(utf8));
  const listed = parser.peek() === "[";
  const values = parser.topLevel();
  const first = values.next();
  if (first.done) throw new SdiError("too-few-rows", "the JSON holds no rows");
  if (!listed && parser.peek() === "" && first.value instanceof JsonObject) return fromObject(first.value);
  return fromItems(first.value, values);
}

function fromItems(first: Json, rest: Iterable<Json>): Contents {
  return Array.isArray(first) ? fromRows(first, rest) : fromRecords(first, rest);
}

function fromObject(object: JsonObject): Contents {
  const [names, index, data] = ["columns", "index", "data"].map((key) => object.get(key));
  if (Array.isArray(names) && Array.isArray(data) && data.every(Array.isArray)) {
    const labelled = Array.isArray(index) && index.length === data.length;
    const rows = labelled ? data.map((row, i) => [index[i], ...row]) : data;
    return columnsOfRows(labelled ? ["", ...names] : names, rows);
  }
  const members = [...object];
  const tables = members.filter(([, value]) => Array.isArray(value) && typeof value[0] === "object");
  if (tables.length > 1) throw notATable(`it holds several: ${list(tables.map(([key]) => quote(key)))}`);
  const items = tables[0]?.[1];
  if (Array.isArray(items)) return fromItems(items[0], items.slice(1));
  const lists = members.flatMap(([key, value]): [string, Cell[]][] =>
    Array.isArray(value) ? [[key, value.map(toCell)]] : [],
  );
  if (lists.length > 0) return fromColumns(lists);
  const objects = members.flatMap(([key, value]): [string, JsonObject][] =>
    value instanceof JsonObject ? [[key, value]] : [],
  );
  const wrapped = objects.filter(([, inner]) => [...inner.values()].some((value) => typeof value === "object"));
  if (wrapped.length === 1) return fromObject(wrapped[0][1]);
  return objects.length > 0 && objects.length === members.length ? fromKeyed(objects) : fromRecords(object, []);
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
  const labels = outerAreRows ? outer : inner;
  return fromColumns([["", labels], ...columns]);
}

function columnsOfRows(names: readonly Json[], rows: readonly Json[][]): Contents {
  const ragged = rows.findIndex((row) => row.length !== names.length);
  if (ragged >= 0) throw notATable(`row ${ragged + 1} has ${rows[ragged].length} values for ${names.length} columns`);
  return fromColumns(names.map((name, j) => [String(toCell(name)), rows.map((row) => toCell(row[j]))]));
}

/** Lists of cells, with the names in the first. */
function fromRows(first: Json[], rest: Iterable<Json>): Contents {
  const rows = [first.map(toCell)];
  for (const row of rest) {
    if (!Array.isArray(row) || row.length !== first.length)
      throw notATable(`row ${rows.length + 1} differs in length from the first`);
    checkSize("rows", rows.push(row.map(toCell)));
    checkSize("cells", rows.length * row.length);
  }
  const cell = (row: number, column: number): Cell => rows[row][column] ?? "";
  return gridToContents({ lines: countRows(rows.length), width: () => first.length, cell }, "row");
}

/** Each record goes into the columns and is let go. A name that a record lacks is a missing value. */
function fromRecords(first: Json, rest: Iterable<Json>): Contents {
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
    checkSize("rows", lines.length);
  };
  add(first);
  for (const record of rest) add(record);
  checkSize("cells", columns.size * lines.length);
  for (const cells of columns.values()) while (cells.length < lines.length) cells.push(Number.NaN);
  const contents = fromColumns([...columns]);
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

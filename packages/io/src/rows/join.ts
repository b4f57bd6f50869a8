import { option, type Phrase, phrase, SdiError, type Warning, warning } from "@sdi/core";
import { columnNamed } from "../find-name.js";
import { describeColumns } from "../select/describe-columns.js";
import { type Column, type JoinedFile, placeOf, type Table } from "../table.js";
import { isValue } from "../values/cell-kind.js";
import { isUnnamedIndex } from "../values/column-names.js";
import { DAY, zoneOffset } from "../values/parse-date.js";
import { readTimes } from "../values/read-times.js";
import { sampleCells } from "../values/sample.js";
import { count, list, quote } from "../wording.js";
import { keysOf } from "./cell-key.js";
import type { NamedTable } from "./named-table.js";

/** A table with the columns of another file added. */
export interface Joined {
  readonly table: Table;
  readonly file: JoinedFile;
  /** Judges the rows that are kept in the end: it fails if one matches twice or none matches, and counts the unmatched. */
  check(rows: Uint32Array): Warning[];
}

/** A column that both tables have, with what each row of either holds there. */
interface Key {
  readonly column: Column;
  readonly theirColumn: Column;
  ours(row: number): string;
  theirs(row: number): string;
}

const NO_MATCH = -1;
const SEPARATOR = "\u001f";

/** Adds a file's columns to a table, matching rows on the columns that both have. A row with no match gets empty cells. */
export function join(whole: Table, file: NamedTable): Joined {
  const table = withoutDistributions(whole, file);
  const keys = sharedKeys(table, file);
  const added = file.table.columns.filter(({ name }) => !columnNamed(table, name));
  if (added.length === 0) {
    const fault = "the table has all its columns already. To add rows, list it with the other files";
    throw new SdiError("invalid-data", phrase`${option("join", file.name)} adds nothing: ${fault}`);
  }
  const { matches, rivals } = matchRows(table, file.table, keys);
  const columns = [...table.columns, ...added.map((column) => fetched(column, matches, table, file))];
  const describe = (row: number): string =>
    keys.map(({ column }) => `${column.name} ${quote(column.cell(row))}`).join(", ");

  function check(rows: Uint32Array): Warning[] {
    for (const row of rows) {
      const rival = rivals.get(matches[row]);
      if (rival === undefined) continue;
      const places = [matches[row], rival].map((theirs) => placeOf(file.table, theirs)).join(" and ");
      const fault = `${placeOf(table, row)} (${describe(row)}) matches two rows: ${places}`;
      throw new SdiError("ambiguous-data", phrase`${fault}. ${adviceOnTwo(added, matches[row], rival)}`);
    }
    const unmatched = rows.filter((row) => matches[row] === NO_MATCH);
    if (unmatched.length === rows.length) throw neverMatches(table, file, keys, rows);
    if (unmatched.length === 0) return [];
    const example = `the first is ${placeOf(table, unmatched[0])} (${describe(unmatched[0])})`;
    return [warning("rows-unmatched", `${file.name} has no match for ${count(unmatched.length, "row")}; ${example}`)];
  }
  const warnings = [...table.warnings, ...file.table.warnings];
  const names = keys.map(({ column }) => column.name);
  return {
    table: { ...table, columns, warnings },
    file: { table: file.table, keys: names, matchOf: (row) => matches[row] },
    check,
  };
}

/** A distribution as R's fable writes it: N(22, 1.2), t(N(3.1, 0.02)) or sample[5000]. */
const DISTRIBUTION = /^[a-z][\w.]*[([].*[)\]]$/i;

/** fable puts each forecast's distribution under the outcome's name. It is no key, and gives way to the outcomes. */
function withoutDistributions(table: Table, { name, table: other }: NamedTable): Table {
  const replaced = table.columns.filter((column) => {
    const theirs = columnNamed(other, column.name);
    const cells = theirs ? sampleCells(table, column) : [];
    const distributions = cells.filter((cell) => DISTRIBUTION.test(String(cell))).length;
    return theirs && 2 * distributions > cells.length && sampleCells(other, theirs).every(isValue);
  });
  const warnings = replaced.map((column) =>
    warning("column-skipped", `column ${quote(column.name)} holds distributions, so that of ${name} takes its place`),
  );
  const columns = table.columns.filter((column) => !replaced.includes(column));
  return { ...table, columns, warnings: [...table.warnings, ...warnings] };
}

function sharedKeys(table: Table, { name, table: other }: NamedTable): Key[] {
  const [ourKinds, theirKinds] = [describeColumns(table), describeColumns(other)];
  const keys = other.columns.flatMap((theirColumn, j): Key[] => {
    const column = columnNamed(table, theirColumn.name);
    if (!column || sampleCells(other, theirColumn).length === 0) return [];
    const kinds = [ourKinds[table.columns.indexOf(column)].kind, theirKinds[j].kind];
    // pandas and R number the rows of each file apart.
    if (isUnnamedIndex(column.name) && kinds.includes("row-number")) return [];
    // Whether 01/02 is in January shows only in the whole column.
    const times = kinds.includes("time") ? timeKeys([table, column], [other, theirColumn]) : [];
    const [ours = keysOf(column, table.options), theirs = keysOf(theirColumn, other.options)] = times;
    return [{ column, theirColumn, ours, theirs }];
  });
  if (keys.length > 0) return keys;
  const names = ({ columns }: Table): string =>
    list(
      columns.map((column) => quote(column.name)),
      12,
    );
  const fault = `no column to match on: it has ${names(other)}, and the table has ${names(table)}`;
  throw new SdiError("invalid-data", phrase`${option("join", name)} has ${fault}. Give the time one name in both`);
}

/**
 * The keys of two columns of dates, or none if either holds something else. Times match as instants, except that plain
 * dates match the local midnights of a column with offsets.
 */
function timeKeys(...sides: (readonly [Table, Column])[]): Key["ours"][] {
  const samples = sides.map(([table, column]) => sampleCells(table, column).map(String));
  if (!samples.flat().every((cell) => /\d\D+\d|\d{4}/.test(cell))) return [];
  const times = sides.map(([table, column]) => readTimes(table, column));
  if (times.some(({ kind }) => kind !== "date")) return [];
  const isMidnight = (time: number): boolean => time % DAY === 0;
  const hasOffsets = samples.map((cells) => cells.some((cell) => zoneOffset(cell) !== undefined));
  const areDays = (i: number): boolean =>
    !hasOffsets[i] && !sides[i][1].isZoned && times[i].values.every((time) => isMidnight(time) || Number.isNaN(time));
  return times.map(({ values: instants }, i) => {
    const local = (time: number, row: number): number => time + (zoneOffset(String(sides[i][1].cell(row))) ?? 0);
    const clocks = hasOffsets[i] && areDays(1 - i) ? instants.map(local) : instants;
    const values = clocks.some(isMidnight) ? clocks : instants;
    const texts = new Map(Array.from(new Set(values), (time) => [time, Number.isNaN(time) ? "" : String(time)]));
    return (row) => texts.get(values[row]) ?? "";
  });
}

/** For each row, the first of the other table's rows with its key; and for such a row, the next with that key. */
function matchRows(
  table: Table,
  other: Table,
  keys: readonly Key[],
): { matches: Int32Array; rivals: Map<number, number> } {
  const keyOf = (side: "ours" | "theirs", row: number): string =>
    keys.reduce((text, key) => text + key[side](row) + SEPARATOR, "");
  const [firsts, rivals] = [new Map<string, number>(), new Map<number, number>()];
  for (let row = 0; row < other.lines.length; row++) {
    const key = keyOf("theirs", row);
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, row);
    else if (!rivals.has(first)) rivals.set(first, row);
  }
  // A row that is blank in every key identifies nothing.
  firsts.delete(SEPARATOR.repeat(keys.length));
  const matches = new Int32Array(table.lines.length).map((_, row) => firsts.get(keyOf("ours", row)) ?? NO_MATCH);
  return { matches, rivals };
}

function fetched(column: Column, matches: Int32Array, table: Table, file: NamedTable): Column {
  const { times } = column;
  return {
    ...column,
    cell: (row) => (matches[row] === NO_MATCH ? "" : column.cell(matches[row])),
    locate: (row) =>
      matches[row] === NO_MATCH
        ? `${placeOf(table, row)}, which has no match in ${file.name}`
        : placeOf(file.table, matches[row]),
    ...(times && { times: Float64Array.from(matches, (match) => times[match] ?? Number.NaN) }),
  };
}

function adviceOnTwo(added: readonly Column[], one: number, other: number): Phrase {
  const differing = added.filter((column) => String(column.cell(one)) !== String(column.cell(other)));
  const label = differing.find((column) => !Number.isFinite(Number(column.cell(one))));
  if (!label) return phrase`Remove one, or give both files a column that tells them apart`;
  const keep = option("where", `${label.name}=${label.cell(other)}`);
  return phrase`They differ in ${quote(label.name)}: keep one, as with ${keep}`;
}

function neverMatches(table: Table, file: NamedTable, keys: readonly Key[], rows: Uint32Array): SdiError {
  const names = list(
    keys.map(({ column }) => quote(column.name)),
    12,
  );
  const start = `no row has a match in ${file.name}, on the columns that both have (${names})`;
  const foreign = keys.find(({ ours, theirs }) => {
    const known = new Set(Array.from(file.table.lines, (_, row) => theirs(row)));
    return !rows.some((row) => known.has(ours(row)));
  });
  if (!foreign) return new SdiError("invalid-data", `${start}: each has values in common, but never all in one row`);
  const { column, theirColumn } = foreign;
  const ours = `${quote(column.cell(rows[0]))} on ${placeOf(table, rows[0])}`;
  const theirs = `${quote(theirColumn.cell(0))} on ${placeOf(file.table, 0)}`;
  const remedy = phrase`If it means different things, rename it in one file; if only some rows belong, choose them with ${option("where")}`;
  return new SdiError(
    "invalid-data",
    phrase`${start}: ${quote(column.name)} has no value in common (${ours}, ${theirs}). ${remedy}`,
  );
}

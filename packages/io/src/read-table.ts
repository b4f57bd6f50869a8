import { checkChoice, checkLimit, checkOptionNames, option, phrase, SdiError } from "@sdi/core";
import { readDelimited } from "./formats/delimited.js";
import { toUtf8 } from "./formats/encoding.js";
import { detectFormat, looksLikeJson } from "./formats/signature.js";
import { textMeter } from "./formats/text-meter.js";
import type { Archive } from "./formats/zip.js";
import type { Contents, ReadOptions, Table } from "./table.js";
import { withPlainSpans } from "./values/clock-spans.js";

/**
 * Reads a table from the bytes of a file: delimited text, JSON, JSON Lines, a workbook, Parquet, Arrow or Stata,
 * plain or in gzip or zip. The bytes tell the format. The table may keep them, so do not change them afterwards.
 */
export async function readTable(bytes: Uint8Array, options: ReadOptions = {}): Promise<Table> {
  if (!ArrayBuffer.isView(bytes))
    throw new SdiError("invalid-option", "readTable takes a file's bytes, in a Uint8Array");
  checkReadOptions(options, ["sheet", "decimal", "dateOrder"]);
  checkLimit("bytes", bytes.byteLength);
  // A Node Buffer's own methods differ from a Uint8Array's, and are slower on short ranges.
  const contents = await readContents(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength), options, 0);
  return toTable(contents, options);
}

export function checkReadOptions(options: ReadOptions, allowed: readonly (keyof ReadOptions)[]): void {
  checkOptionNames(options, allowed);
  if (options.decimal !== undefined) checkChoice("decimal", options.decimal, ["point", "comma"]);
  if (options.dateOrder !== undefined) checkChoice("dateOrder", options.dateOrder, ["dmy", "mdy", "ymd"]);
}

/** The last step for every source of data. */
export function toTable(contents: Contents, options: ReadOptions): Table {
  checkLimit("rows", contents.lines.length);
  if (contents.lines.length === 0) throw new SdiError("too-few-rows", "the table has a header but no rows of data");
  const table = { ...contents, options };
  return { ...table, columns: table.columns.map((column) => withPlainSpans(table, column)) };
}

/** A file that was compressed, and again on its way from a server, is as deep as real files go. */
const DEEPEST_NESTING = 2;

async function readContents(bytes: Uint8Array, options: ReadOptions, depth: number): Promise<Contents> {
  if (depth > DEEPEST_NESTING)
    throw new SdiError("unreadable-file", "the file is compressed many times over: unpack it");
  const format = detectFormat(bytes);
  if (format === "gzip") {
    const { gunzip } = await import("./formats/gzip.js");
    return readContents(await gunzip(bytes, textMeter()), options, depth + 1);
  }
  if (format === "zip") {
    const { openZip, isWorkbook, findTable } = await import("./formats/zip.js");
    const archive = openZip(bytes);
    if (isWorkbook(archive)) return readWorkbook(archive, options);
    const { file, warnings } = findTable(archive);
    const contents = await readContents(await file.read(textMeter()), options, depth + 1);
    return { ...contents, warnings: [...warnings, ...contents.warnings] };
  }
  if (format === "xls") return readWorkbook(bytes, options);
  if (options.sheet !== undefined)
    throw new SdiError("invalid-option", phrase`${option("sheet")} is for workbooks, and this is not one`);
  if (format === "parquet") return (await import("./formats/parquet.js")).readParquet(bytes);
  if (format === "arrow") return (await import("./formats/arrow.js")).readArrow(bytes);
  if (format === "stata") return (await import("./formats/stata/read-stata.js")).readStata(bytes);
  // Unpacked text has been measured already.
  if (depth === 0) textMeter()(bytes, 0);
  const text = toUtf8(bytes);
  return looksLikeJson(text) ? (await import("./formats/json.js")).readJson(text) : readDelimited(text);
}

async function readWorkbook(source: Archive | Uint8Array, { sheet }: ReadOptions): Promise<Contents> {
  return (await import("./formats/workbook/read-workbook.js")).readWorkbook(source, sheet);
}

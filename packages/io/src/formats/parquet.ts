import { checkLimit, SdiError } from "@sdi/core";
import {
  type Compressors,
  type FileMetaData,
  parquetMetadata,
  parquetRead,
  parquetSchema,
  type SchemaElement,
} from "hyparquet";
import { checkSize } from "../size-limits.js";
import { type Cell, type Column, type Contents, fromColumns } from "../table.js";
import { DAY, formatDate } from "../values/parse-date.js";
import { quote } from "../wording.js";
import { checkPages } from "./parquet-pages.js";

/** Dates become milliseconds since 1970. */
const PARSERS = {
  dateFromDays: (days: number): number => days * DAY,
  timestampFromMilliseconds: (count: bigint): number => Number(count),
  timestampFromMicroseconds: (count: bigint): number => Number(count) / 1e3,
  timestampFromNanoseconds: (count: bigint): number => Number(count / 1000n) / 1e3,
};

/** Reads the flat columns of a Parquet file. Lists, maps and structs are left out with a warning. */
export async function readParquet(bytes: Uint8Array): Promise<Contents> {
  try {
    return await readColumns(bytes.slice().buffer);
  } catch (error) {
    if (error instanceof SdiError) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    throw new SdiError(
      "unreadable-file",
      `the Parquet file is damaged, cut off or of a kind that is not read (${quote(cause)})`,
    );
  }
}

async function readColumns(file: ArrayBuffer): Promise<Contents> {
  const metadata = parquetMetadata(file, { geoparquet: false });
  const fields = parquetSchema(metadata).children;
  const flat = fields.filter(
    ({ children, element }) => children.length === 0 && element.repetition_type !== "REPEATED",
  );
  const names = flat.map(({ element }) => element.name);
  const rows = Number(metadata.num_rows);
  checkLimit("rows", rows);
  checkSize("columns", names.length);
  checkSize("cells", rows * names.length);
  const compressors = await loadCodecs(metadata);
  checkPages(
    file,
    metadata,
    flat.map(({ element }) => element),
    compressors,
  );
  if (new Set(names).size < names.length)
    throw new SdiError("invalid-data", "two columns of the Parquet file share a name");
  for (const { element } of flat) markOldStyle(element);
  const columns: [string, Cell[]][] = [];
  for (const name of names) columns.push([name, await readColumn(file, metadata, name, compressors)]);
  const nested = fields.filter((field) => !flat.includes(field)).map(({ element }) => quote(element.name));
  const warnings = nested.map((name) => ({
    code: "column-skipped" as const,
    message: `column ${name} is nested, and was left out`,
  }));
  const contents = fromColumns(columns);
  const typed = contents.columns.map((column, j) =>
    holdsDates(flat[j].element) ? asDates(column, columns[j][1]) : column,
  );
  return { ...contents, columns: typed, warnings };
}

function holdsDates({ type, converted_type, logical_type }: SchemaElement): boolean {
  return type === "INT96" || /^(?:DATE|TIMESTAMP)/.test(converted_type ?? logical_type?.type ?? "");
}

function asDates({ name }: Column, cells: readonly Cell[]): Column {
  const times = new Float64Array(cells as number[]);
  return { name, times, cell: (row) => (Number.isNaN(times[row]) ? Number.NaN : formatDate(times[row])) };
}

/**
 * Snappy, the usual codec, is built in. The code for the others is large, and is loaded only for a file that needs
 * it.
 */
async function loadCodecs(metadata: FileMetaData): Promise<Compressors | undefined> {
  const codecs = metadata.row_groups.flatMap((group) => group.columns.map((chunk) => chunk.meta_data?.codec));
  if (codecs.every((codec) => codec === "SNAPPY" || codec === "UNCOMPRESSED")) return undefined;
  const { compressors, decompressLz4Raw, decompressZstd } = await import("hyparquet-compressors");
  return {
    ...compressors,
    // As they come, the first fails on the empty page of a column of nulls, and the second has no bound on its output.
    LZ4_RAW: (input, length) => (length === 0 ? new Uint8Array() : decompressLz4Raw(input, length)),
    ZSTD: (input, length) => decompressZstd(input, new Uint8Array(length)),
  };
}

/** The decoder converts decimals and days only when they carry the older of the format's two marks. */
function markOldStyle(element: SchemaElement): void {
  const logical = element.logical_type;
  if (logical?.type === "DATE" || logical?.type === "DECIMAL") element.converted_type = logical.type;
  if (logical?.type === "DECIMAL") element.scale = logical.scale;
}

async function readColumn(
  file: ArrayBuffer,
  metadata: FileMetaData,
  name: string,
  compressors?: Compressors,
): Promise<Cell[]> {
  const chunks: { rowStart: number; columnData: ArrayLike<unknown> }[] = [];
  await parquetRead({
    file,
    metadata,
    compressors,
    columns: [name],
    parsers: PARSERS,
    onChunk: (chunk) => chunks.push(chunk),
  });
  const cells: Cell[] = [];
  for (const { columnData } of chunks.sort((a, b) => a.rowStart - b.rowStart)) {
    for (let i = 0; i < columnData.length; i++) cells.push(toCell(columnData[i]));
  }
  if (cells.length !== Number(metadata.num_rows)) throw new Error(`column ${name} lacks rows`);
  return cells;
}

/** A null is NaN, which keeps a column of numbers compact. A long id stays text, so that no two become one. */
function toCell(value: unknown): Cell {
  if (typeof value === "number") return value;
  if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) return Number(value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (value === null || value === undefined) return Number.NaN;
  return typeof value === "object" ? "(binary)" : String(value).trim();
}

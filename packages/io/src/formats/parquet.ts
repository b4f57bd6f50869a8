import { checkLimit, SdiError } from "@sdi/linalg";
import { type FileMetaData, parquetMetadata, parquetRead, parquetSchema, type SchemaElement } from "hyparquet";
import { parquetHeader } from "hyparquet/src/column.js";
import { checkSize } from "../size-limits.js";
import { type Cell, type Contents, fromColumns } from "../table.js";
import { DAY, formatDate } from "../values/parse-date.js";
import { quote } from "../wording.js";

const PARSERS = {
  dateFromDays: (days: number): string => formatDate(days * DAY),
  timestampFromMilliseconds: (count: bigint): string => formatDate(Number(count)),
  timestampFromMicroseconds: (count: bigint): string => formatDate(Number(count / 1000n)),
  timestampFromNanoseconds: (count: bigint): string => formatDate(Number(count / 1_000_000n)),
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
  checkPages(file, metadata, new Set(names));
  if (new Set(names).size < names.length)
    throw new SdiError("invalid-data", "two columns of the Parquet file share a name");
  for (const { element } of flat) markDecimal(element);
  const columns: [string, Cell[]][] = [];
  for (const name of names) columns.push([name, await readColumn(file, metadata, name)]);
  const nested = fields.filter((field) => !flat.includes(field)).map(({ element }) => quote(element.name));
  const warnings = nested.map((name) => ({
    code: "column-skipped" as const,
    message: `column ${name} is nested, and was left out`,
  }));
  return { ...fromColumns(columns), warnings };
}

/** A few bytes can claim any number of values, and the decoder would believe them. So add up the claims first. */
function checkPages(file: ArrayBuffer, metadata: FileMetaData, names: ReadonlySet<string>): void {
  let [size, rows] = [0, 0];
  for (const group of metadata.row_groups) {
    rows += Number(group.num_rows);
    for (const { meta_data: chunk } of group.columns) {
      if (!chunk || !names.has(chunk.path_in_schema[0])) continue;
      const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
      const reader = { view: new DataView(file, start, Number(chunk.total_compressed_size)), offset: 0 };
      let values = 0;
      while (values < group.num_rows) {
        const page = parquetHeader(reader);
        const count = (page.data_page_header ?? page.data_page_header_v2)?.num_values ?? 0;
        if (!(page.compressed_page_size >= 0 && page.uncompressed_page_size >= 0 && count >= 0))
          throw new Error("bad page");
        checkLimit("rows", page.dictionary_page_header?.num_values ?? 0);
        size += page.uncompressed_page_size;
        checkSize("bytes", size);
        values += count;
        reader.offset += page.compressed_page_size;
      }
      if (values !== Number(group.num_rows)) throw new Error("its pages and its row counts disagree");
    }
  }
  if (rows !== Number(metadata.num_rows)) throw new Error("its row counts disagree");
}

/** The decoder scales a decimal only when it carries the older of the format's two marks. */
function markDecimal(element: SchemaElement): void {
  if (element.logical_type?.type !== "DECIMAL") return;
  element.converted_type = "DECIMAL";
  element.scale = element.logical_type.scale;
}

async function readColumn(file: ArrayBuffer, metadata: FileMetaData, name: string): Promise<Cell[]> {
  const chunks: { rowStart: number; columnData: ArrayLike<unknown> }[] = [];
  const codecs = metadata.row_groups.flatMap((group) => group.columns.map((chunk) => chunk.meta_data?.codec));
  const builtIn = codecs.every((codec) => codec === "SNAPPY" || codec === "UNCOMPRESSED");
  const compressors = builtIn ? undefined : (await import("hyparquet-compressors")).compressors;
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

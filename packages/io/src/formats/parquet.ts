import { SdiError } from "@sdi/core";
import {
  type Compressors,
  type FileMetaData,
  parquetMetadata,
  parquetRead,
  parquetSchema,
  type SchemaElement,
  type SchemaTree,
} from "hyparquet";
import { checkShape } from "../size-limits.js";
import { type Cell, type Contents, fromColumns } from "../table.js";
import { DAY } from "../values/parse-date.js";
import { instantsIn, pandasTimeTypes } from "./pandas-times.js";
import { checkPages } from "./parquet-pages.js";
import { decoding, skippedColumn, type TimeType, toCell, withTimeType } from "./typed-cells.js";

/** Dates become milliseconds since 1970. */
const PARSERS = {
  dateFromDays: (days: number): number => days * DAY,
  timestampFromMilliseconds: (count: bigint): number => Number(count),
  timestampFromMicroseconds: (count: bigint): number => Number(count) / 1e3,
  timestampFromNanoseconds: (count: bigint): number => Number(count / 1000n) / 1e3,
};

/** Types that hold no number, date or label. */
const NOT_READ = /^(?:INTERVAL|BSON|JSON|GEOMETRY|GEOGRAPHY)$/;

const IN_A_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };

/** Reads the flat columns of a Parquet file. Lists, maps, structs and the rarer types are left out with a warning. */
export function readParquet(bytes: Uint8Array): Promise<Contents> {
  return decoding("Parquet file", () => readColumns(bytes.slice().buffer));
}

async function readColumns(file: ArrayBuffer): Promise<Contents> {
  const metadata = parquetMetadata(file, { geoparquet: false });
  const fields = parquetSchema(metadata).children;
  const flat = fields.filter((field) => !isNested(field) && !NOT_READ.test(typeName(field.element)));
  const names = flat.map(({ element }) => element.name);
  const rows = Number(metadata.num_rows);
  checkShape(rows, names.length);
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
  const contents = fromColumns(columns, toCell);
  const described = await describedTimes(metadata);
  return {
    ...contents,
    columns: contents.columns.map((column, j) =>
      withTimeType(column, rows, timeType(flat[j].element, described.get(names[j]))),
    ),
    warnings: fields.flatMap((field) =>
      flat.includes(field) ? [] : skippedColumn(field.element.name, isNested(field)),
    ),
  };
}

function isNested({ children, element }: SchemaTree): boolean {
  return children.length > 0 || element.repetition_type === "REPEATED";
}

function typeName({ type, converted_type, logical_type }: SchemaElement): string {
  return converted_type ?? logical_type?.type ?? type ?? "";
}

/** Parquet's own type gives the unit where it has one. `described` is what the writer adds. */
function timeType(element: SchemaElement, described: TimeType | undefined): TimeType | undefined {
  const name = typeName(element);
  const logical = element.logical_type;
  const inUtc = logical?.type === "TIMESTAMP" && logical.isAdjustedToUTC;
  if (/^(?:DATE|TIMESTAMP|INT96)/.test(name)) return instantsIn(described?.zone ?? (inUtc ? "UTC" : undefined));
  if (!name.startsWith("TIME")) return name.startsWith("INT") && !described?.zone ? described : undefined;
  const unit = logical?.type === "TIME" ? logical.unit : name === "TIME_MILLIS" ? "MILLIS" : "MICROS";
  return { kind: "clock", toMilliseconds: (count) => count / IN_A_MILLISECOND[unit] };
}

/** What Arrow's schema, or else pandas, says of times. Arrow's decoder is loaded only where there may be some. */
async function describedTimes(metadata: FileMetaData): Promise<ReadonlyMap<string, TimeType | undefined>> {
  const stored = (name: string): string | undefined =>
    metadata.key_value_metadata?.find(({ key }) => key === name)?.value;
  const [schema, types] = [stored("ARROW:schema"), pandasTimeTypes(stored("pandas"))];
  if (!schema || !metadata.schema.some(({ type }) => type === "INT64" || type === "INT96")) return types;
  const inSchema = (await import("./arrow-times.js")).timeTypesInSchema(schema);
  return new Map([...types, ...[...inSchema].filter(([, type]) => type)]);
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

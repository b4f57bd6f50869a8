import { checkLimit } from "@sdi/core";
import { parquetHeader } from "hyparquet/src/column.js";
import { decompressPage } from "hyparquet/src/datapage.js";
import { readVarInt } from "hyparquet/src/thrift.js";
import type {
  ColumnMetaData,
  Compressors,
  DataReader,
  FileMetaData,
  PageHeader,
  SchemaElement,
} from "hyparquet/src/types.js";
import { checkSize } from "../size-limits.js";

/**
 * A few bytes of Parquet can claim any number of values, and the decoder believes them: one changed byte can fill
 * the memory. So every claim in these flat columns is checked first, against the limits and against the others.
 */
export function checkPages(
  file: ArrayBuffer,
  metadata: FileMetaData,
  columns: readonly SchemaElement[],
  compressors?: Compressors,
): void {
  const elements = new Map(columns.map((element) => [element.name, element]));
  let [size, rows] = [0, 0];
  for (const group of metadata.row_groups) {
    rows += Number(group.num_rows);
    if (group.num_rows < 0 || rows > metadata.num_rows) throw new Error("its row counts disagree");
    for (const { meta_data: chunk } of group.columns) {
      const element = chunk && elements.get(chunk.path_in_schema[0]);
      if (!chunk || !element) continue;
      for (const [header, bytes] of pages(file, chunk, Number(group.num_rows))) {
        size += header.uncompressed_page_size;
        checkSize("bytes", size);
        checkLimit("rows", header.dictionary_page_header?.num_values ?? 0);
        checkPage(header, bytes, element, (packed, length) => decompressPage(packed, length, chunk.codec, compressors));
      }
    }
  }
  if (rows !== Number(metadata.num_rows)) throw new Error("its row counts disagree");
}

function* pages(file: ArrayBuffer, chunk: ColumnMetaData, rows: number): Generator<[PageHeader, Uint8Array]> {
  const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
  const reader = { view: new DataView(file, start, Number(chunk.total_compressed_size)), offset: 0 };
  for (let left = rows; left > 0; ) {
    const header = parquetHeader(reader);
    const count = valuesIn(header);
    const second = header.data_page_header_v2;
    const claims = [header.compressed_page_size, header.uncompressed_page_size, count, left - count];
    if (second)
      claims.push(
        second.num_nulls,
        count - second.num_nulls,
        second.repetition_levels_byte_length,
        second.definition_levels_byte_length,
      );
    if (!claims.every((claim) => Number.isInteger(claim) && claim >= 0)) throw new Error("a page's counts disagree");
    yield [header, new Uint8Array(file, start + reader.offset, header.compressed_page_size)];
    reader.offset += header.compressed_page_size;
    left -= count;
  }
}

function valuesIn({ type, data_page_header: first, data_page_header_v2: second }: PageHeader): number {
  if (type === "DICTIONARY_PAGE") return 0;
  return (first && second ? undefined : type === "DATA_PAGE" ? first : second)?.num_values ?? Number.NaN;
}

/** A data page holds runs that mark its nulls, and then its values, which may be runs too. */
function checkPage(
  header: PageHeader,
  bytes: Uint8Array,
  element: SchemaElement,
  unpack: (bytes: Uint8Array, length: number) => Uint8Array,
): void {
  const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
  const page = first ?? second;
  if (!page) return;
  const nullable = element.repetition_type !== "REQUIRED";
  let values: Uint8Array;
  if (second) {
    const levels = second.repetition_levels_byte_length + second.definition_levels_byte_length;
    if (nullable) checkRuns(bytes.subarray(second.repetition_levels_byte_length), 1, page.num_values);
    values =
      second.is_compressed && size > levels ? unpack(bytes.subarray(levels), size - levels) : bytes.subarray(levels);
  } else {
    const whole = unpack(bytes, size);
    if (nullable) checkRuns(whole.subarray(4), 1, page.num_values);
    values = nullable ? whole.subarray(4 + readerOf(whole).view.getUint32(0, true)) : whole;
  }
  if (!/RLE|DICTIONARY/.test(page.encoding)) return;
  if (element.type === "BOOLEAN" || (second && page.encoding === "RLE"))
    checkRuns(values.subarray(4), 1, page.num_values);
  else checkRuns(values.subarray(1), values[0], page.num_values);
}

/** Writers pad the last run of packed values, some by hundreds. */
const PADDING = 4096;

/** Each run is a count and one value to repeat, or a count of groups of eight packed values. */
function checkRuns(bytes: Uint8Array, bitWidth: number, count: number): void {
  const reader = readerOf(bytes);
  for (let seen = 0; seen < count && reader.offset < bytes.length; ) {
    const header = readVarInt(reader);
    const [packed, length] = [header & 1, header >>> 1];
    seen += packed ? 8 * length : length;
    reader.offset += packed ? length * bitWidth : Math.ceil(bitWidth / 8);
    if (seen > count + PADDING) throw new Error("a run is longer than its page");
  }
}

function readerOf(bytes: Uint8Array): DataReader {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength), offset: 0 };
}

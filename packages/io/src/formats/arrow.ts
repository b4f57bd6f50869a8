import { CompressionType, type DataType, setCompressionCodec, type Table, Type, tableFromIPC } from "@uwdata/flechette";
import { decompressZstd } from "hyparquet-compressors";
import { checkShape, checkSize } from "../size-limits.js";
import { type Cell, type Contents, fromColumns } from "../table.js";
import { checkArrowLists, withDictionariesFirst } from "./arrow-layout.js";
import { arrowTimeTypes } from "./arrow-times.js";
import { unpackLz4Frame } from "./lz4.js";
import { decoding, skippedColumn, toCell, withTimeType } from "./typed-cells.js";

/** Reads the flat columns of an Arrow file or stream. Feather is the same format. */
export function readArrow(bytes: Uint8Array): Promise<Contents> {
  return decoding("Arrow or Feather file", () => {
    const table = decode(bytes);
    const rows = table.numRows;
    checkShape(rows, table.numCols);
    const timeTypes = arrowTimeTypes(table.schema);
    const fields = table.schema.fields.map(({ name, type }, j) => ({
      name,
      type: type.typeId === Type.Dictionary ? type.dictionary : type,
      values: table.getChildAt(j),
      time: timeTypes[j],
    }));
    const flat = fields.filter(({ type }) => !isNested(type) && type.typeId !== Type.Interval);
    const contents = fromColumns(
      flat.map(({ name, values }) => [name, toCells(values, rows)]),
      toCell,
    );
    return {
      ...contents,
      columns: contents.columns.map((column, j) => withTimeType(column, rows, flat[j].time)),
      warnings: fields.flatMap((field) =>
        flat.includes(field) ? [] : skippedColumn(field.name, isNested(field.type)),
      ),
    };
  });
}

function isNested(type: DataType): boolean {
  return "children" in type && type.typeId !== Type.RunEndEncoded;
}

function toCells(values: Iterable<unknown> & { readonly length: number }, rows: number): Cell[] {
  if (values.length !== rows) throw new Error("its row counts disagree");
  return Array.from(values, (value) => {
    if (value === undefined) throw new Error("a column lacks rows");
    return toCell(value);
  });
}

/** The codecs are set anew for each file, since they keep its count of unpacked bytes. */
function decode(bytes: Uint8Array): Table {
  checkArrowLists(bytes);
  let unpacked = 0;
  const codecs = [
    [CompressionType.LZ4_FRAME, unpackLz4Frame],
    [CompressionType.ZSTD, (packed: Uint8Array, size: number) => decompressZstd(packed, new Uint8Array(size))],
  ] as const;
  for (const [type, unpack] of codecs) {
    setCompressionCodec(type, {
      decode(packed: Uint8Array, size = 0): Uint8Array {
        unpacked += size;
        checkSize("bytes", unpacked);
        return unpack(packed, size);
      },
      // A buffer that does not shrink is written as it is.
      encode: (plain) => plain,
    });
  }
  // Columns are views of the bytes, which must start at a multiple of eight.
  return tableFromIPC(withDictionariesFirst(bytes.byteOffset % 8 === 0 ? bytes : bytes.slice()), { useBigInt: true });
}

import { SdiError, type Warning } from "@sdi/core";
import { DESCRIPTION, HIDDEN } from "../rows/data-files.js";
import { checkSize } from "../size-limits.js";
import { count, list, quote } from "../wording.js";
import { concatenate } from "./concatenate.js";
import { gunzip, inflate, type Watch } from "./gzip.js";

/** A file in a zip archive, unpacked only on request. */
export interface Entry {
  readonly size: number;
  read(watch?: Watch): Promise<Uint8Array>;
  /** Hands over the bytes piece by piece, and keeps none. */
  stream(watch: Watch): Promise<void>;
}

/** The files of a zip archive, by path. */
export type Archive = ReadonlyMap<string, Entry>;

const [END_OF_DIRECTORY, DIRECTORY_ENTRY, IN_ZIP64] = [0x06054b50, 0x02014b50, 0xffffffff];

/** Reads the directory of a zip archive. */
export function openZip(bytes: Uint8Array): Archive {
  try {
    return readDirectory(bytes);
  } catch (error) {
    throw error instanceof RangeError ? damaged() : error;
  }
}

function damaged(): SdiError {
  return new SdiError("unreadable-file", "the workbook or zip file is damaged or cut off");
}

/** Whether the archive is an xlsx, xlsb or ods workbook. */
export function isWorkbook(archive: Archive): boolean {
  return [...archive.keys()].some((path) => /^(?:\[Content_Types\]\.xml|xl\/workbook\.xml|content\.xml)$/i.test(path));
}

/** Names of what comes with a table, the surest first. */
const COMPANIONS = [/\.(?:pdf|md|html?|docx?|rtf|png|jpe?g|ya?ml|do|r|py)$/i, DESCRIPTION, /\.txt$/i];

/** The file that holds the table: the only one, or the only one that is not a README or the like. */
export function findTable(archive: Archive): { file: Entry; warnings: Warning[] } {
  const files = [...archive].filter(([path]) => !HIDDEN.test(path));
  const names = (some: typeof files): string => list(some.map(([path]) => quote(path)));
  const tables = COMPANIONS.reduce(
    (left, companion) => (left.length > 1 ? left.filter(([path]) => !companion.test(path)) : left),
    files,
  );
  if (tables.length !== 1) {
    const held = `${count(files.length, "file")} (${names(files)})`;
    throw new SdiError("unreadable-file", `the zip archive holds ${held}: unpack the table`);
  }
  const others = files.filter((file) => file !== tables[0]);
  const message = `read ${names(tables)} from the zip archive, and left out ${names(others)}`;
  return { file: tables[0][1], warnings: others.length > 0 ? [{ code: "files-skipped", message }] : [] };
}

/** Reading past either end of the bytes throws a RangeError. */
function readDirectory(bytes: Uint8Array): Archive {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (u32(end) !== END_OF_DIRECTORY) end--;
  const archive = new Map<string, Entry>();
  let at = u32(end + 16) === IN_ZIP64 ? u32(u32(end - 12) + 48) : u32(end + 16);
  for (; u32(at) === DIRECTORY_ENTRY && archive.size < 2 ** 16; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
    const nameEnd = at + 46 + u16(at + 28);
    const [size, packed, header] = widen([u32(at + 24), u32(at + 20), u32(at + 42)], view, nameEnd);
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const data = bytes.subarray(start, start + packed);
    const [encrypted, method, checksum] = [u16(at + 8) & 1, u16(at + 10), u32(at + 16)];
    const gzipped = (): Uint8Array => {
      if (!encrypted && (method === 0 || method === 8)) return asGzip(method ? [data] : stored(data), checksum, size);
      throw new SdiError("unreadable-file", "the zip archive has a password or an unusual compression: unpack it");
    };
    archive.set(new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)).replaceAll("\\", "/"), {
      size,
      read(watch) {
        checkSize("bytes", size);
        return gunzip(gzipped(), watch);
      },
      async stream(watch) {
        await inflate(gzipped(), (part, offset) => {
          if (offset + part.length > size) throw damaged();
          watch(part, offset);
        });
      },
    });
  }
  return archive;
}

/** Zip64 moves sizes and offsets to an extra field of type 1, eight bytes each. */
function widen(values: number[], view: DataView, extras: number): number[] {
  if (!values.includes(IN_ZIP64)) return values;
  let at = extras;
  while (view.getUint16(at, true) !== 1) at += 4 + view.getUint16(at + 2, true);
  let taken = 0;
  return values.map((value) => (value === IN_ZIP64 ? Number(view.getBigUint64(at + 4 + 8 * taken++, true)) : value));
}

/** Zip and gzip hold the same stream and the same checksum, so one decoder unpacks and verifies both. */
function asGzip(deflated: readonly Uint8Array[], checksum: number, size: number): Uint8Array {
  const littleEndian = (value: number): number[] => [value, value >>> 8, value >>> 16, value >>> 24];
  const trailer = Uint8Array.from([checksum, size].flatMap(littleEndian));
  return concatenate([Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0), ...deflated, trailer]);
}

/** Uncompressed data as the plain blocks of a deflate stream. */
function stored(data: Uint8Array): Uint8Array[] {
  const blocks: Uint8Array[] = [];
  for (let at = 0; at <= data.length; at += 0xffff) {
    const block = data.subarray(at, at + 0xffff);
    const { length } = block;
    blocks.push(Uint8Array.of(Number(length < 0xffff), length, length >> 8, ~length, ~length >> 8), block);
  }
  return blocks;
}

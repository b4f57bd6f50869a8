// The workbooks other than xlsx: xls, xlsb and ods.
import type { CellObject, ParsingOptions, WorkBook } from "@e965/xlsx";
import * as sheetjs from "@e965/xlsx";
import { SdiError } from "@sdi/core";
import type { Grid } from "../../layout/grid.js";
import { checkSize } from "../../size-limits.js";
import type { Cell } from "../../table.js";
import { quote } from "../../wording.js";
import { toUtf8 } from "../encoding.js";
import { toCell } from "../typed-cells.js";
import type { Archive } from "../zip.js";
import { countOdsCells, mendOds } from "./mend-ods.js";
import { type Shown, shownAs, shownCell } from "./sheet-cell.js";
import { type Sheet, SheetCells } from "./sheet-cells.js";

/** Stored values with their number formats, and not the text that a screen would show. */
const OPTIONS: ParsingOptions = { dense: true, cellNF: true, cellText: false, cellHTML: false };

/** The parts that bear on a cell's value. Pictures, charts, comments and pivot caches are never unpacked. */
const NEEDED = /\.(?:xml|rels|bin)$/i;
const NOT_NEEDED =
  /(?:^|\/)(?:drawings|charts|theme|media|pivot\w*|embeddings|externalLinks|customXml|revisions|Object \d+)\/|comments?\d*\.|calcChain|vbaProject/i;

/** The shortest record of a cell with a value in xlsb. */
const BYTES_IN_A_BINARY_CELL = 14;

/** SheetJS exports these, but leaves them out of its types. */
type Parse = (source: unknown, options: ParsingOptions) => WorkBook;
const { parse_zip: parseZip, parse_xlscfb: parseBiff } = sheetjs as typeof sheetjs &
  Record<"parse_zip" | "parse_xlscfb", Parse>;

/** The sheets of a workbook. An xls file is bytes, and the others are archives. */
export async function sheetjsSheets(source: Archive | Uint8Array): Promise<Sheet[]> {
  const book = source instanceof Uint8Array ? parseXls(source) : await parseArchive(source);
  checkSize("sheets", book.SheetNames.length);
  return book.SheetNames.map((name, i) => ({
    name,
    hidden: Boolean(book.Workbook?.Sheets?.[i]?.Hidden),
    grid: () => toGrid(book, name),
  }));
}

/** SheetJS checks neither sizes nor checksums, so it is given the parts unpacked, and only once their cells are counted. */
async function parseArchive(archive: Archive): Promise<WorkBook> {
  const parts = new Map<string, Uint8Array>();
  let [cells, size] = [0, 0];
  for (const [path, entry] of archive) {
    if (!NEEDED.test(path) || NOT_NEEDED.test(path)) continue;
    size += entry.size;
    checkSize("bytes", size);
    checkSize("bytes in one document", entry.size);
    const bytes = await entry.read();
    const xml = archive.has("content.xml") ? new TextDecoder().decode(toUtf8(bytes)) : undefined;
    cells += xml === undefined ? bytes.length / BYTES_IN_A_BINARY_CELL : countOdsCells(xml);
    checkSize("cells in a workbook", cells);
    parts.set(path, xml === undefined ? bytes : new TextEncoder().encode(mendOds(xml)));
  }
  const container = sheetjs.CFB.utils.cfb_new();
  for (const [path, bytes] of parts) sheetjs.CFB.utils.cfb_add(container, path, bytes, { unsafe: true });
  return parseZip(container, { ...OPTIONS });
}

function parseXls(bytes: Uint8Array): WorkBook {
  checkSize("bytes in an xls file", bytes.length);
  // SheetJS attaches methods to the array that it is given. Its `read` would take a damaged file for delimited text.
  const own = bytes.subarray();
  // Excel 5 and later put their records in a container, and so does an xlsx workbook with a password.
  const container = own[0] === 0xd0 ? sheetjs.CFB.parse(own) : undefined;
  try {
    if (container && sheetjs.CFB.find(container, "EncryptedPackage")) throw new Error("encrypted");
    return parseBiff(container ?? own, { ...OPTIONS, type: "array" });
  } catch (error) {
    if (!/password|encrypt/i.test(String(error))) throw error;
    throw new SdiError("unreadable-file", "the workbook has a password: save it without one");
  }
}

function toGrid(book: WorkBook, name: string): Grid {
  const sheet = book.Sheets[name];
  if (!sheet) throw new SdiError("unreadable-file", `the workbook is damaged: sheet ${quote(name)} cannot be read`);
  const [cells, read] = [new SheetCells(), cellReader(book)];
  // Both lists have holes, and may be very long.
  for (const [row, stored] of Object.entries<CellObject[]>(sheet["!data"] ?? []))
    for (const [column, cell] of Object.entries(stored)) if (cell) cells.set(Number(row), Number(column), read(cell));
  return cells.toGrid((sheet["!merges"] ?? []).map(({ s: start, e: end }) => [start.r, start.c, end.r, end.c]));
}

/** The errors of the binary formats, by their codes. They stay as text: only #N/A is a missing value. */
const ERRORS: Readonly<Record<number, string>> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};

function cellReader(book: WorkBook): (cell: CellObject) => Cell {
  const from1904 = Boolean(book.Workbook?.WBProps?.date1904);
  const formats = new Map<CellObject["z"], Shown>();
  return ({ t: type, v: value, z: format }) => {
    if (type === "e") return ERRORS[Number(value)] ?? "#ERROR!";
    if (type === "z" || value === undefined) return "";
    if (typeof value !== "number") return toCell(value);
    const shown = formats.get(format) ?? shownAs(String(format ?? ""));
    formats.set(format, shown);
    // SheetJS gives ods dates as Excel would count them, with a 29 February 1900.
    const isEarly = book.bookType === "ods" && shown === "date" && value < 60 && !(value >= 0 && value < 1);
    return shownCell(isEarly ? value + 1 : value, shown, from1904);
  };
}

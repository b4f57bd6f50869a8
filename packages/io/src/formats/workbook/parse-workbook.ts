import type { ParsingOptions, WorkBook } from "@e965/xlsx";
import * as sheetjs from "@e965/xlsx";
import { SdiError } from "@sdi/core";
import { checkSize } from "../../size-limits.js";
import type { Archive } from "../zip.js";
import { countOpenDocumentCells, mendOpenDocument, mendSheet, mendStyles } from "./prepare-xml.js";

/** Stored values with their number formats and formulas, and not the text that a screen would show. */
const OPTIONS: ParsingOptions = { dense: true, cellNF: true, cellText: false, cellHTML: false };

/** The parts that bear on a cell's value. Pictures, charts, comments and pivot caches are never unpacked. */
const NEEDED = /\.(?:xml|rels|bin)$/i;
const NOT_NEEDED = /(?:^|\/)(?:drawings|charts|theme|media|pivot\w*|embeddings|externalLinks)\/|comment|calcChain|vba/i;

/** The shortest record of a cell with a value in xlsb. */
const BYTES_IN_A_BINARY_CELL = 14;

/** SheetJS exports this, but leaves it out of its types. */
type ParseZip = (container: unknown, options: ParsingOptions) => WorkBook;

/**
 * Parses a workbook with SheetJS. Its own unzipping checks neither sizes nor checksums, so it is given the parts
 * already unpacked, and only once their cells are counted.
 */
export async function parseWorkbook(source: Archive | Uint8Array): Promise<WorkBook> {
  if (source instanceof Uint8Array) return parseXls(source);
  const container = sheetjs.CFB.utils.cfb_new();
  let cells = 0;
  for (const [path, entry] of source) {
    if (!NEEDED.test(path) || NOT_NEEDED.test(path)) continue;
    checkSize("bytes in one document", entry.size);
    const part = prepare(path, await entry.read(), source.has("content.xml"));
    cells += part.cells;
    checkSize("cells in a workbook", cells);
    sheetjs.CFB.utils.cfb_add(container, path, part.bytes, { unsafe: true });
  }
  return (sheetjs as typeof sheetjs & { parse_zip: ParseZip }).parse_zip(container, { ...OPTIONS });
}

function prepare(path: string, bytes: Uint8Array, isOpenDocument: boolean): { bytes: Uint8Array; cells: number } {
  if (/\.bin$/i.test(path)) return { bytes, cells: /sheet/i.test(path) ? bytes.length / BYTES_IN_A_BINARY_CELL : 0 };
  const stored = new TextDecoder().decode(bytes);
  const { xml, cells } = isOpenDocument
    ? { xml: mendOpenDocument(stored), cells: countOpenDocumentCells(stored) }
    : mendSheet(/styles\.xml$/i.test(path) ? mendStyles(stored) : stored);
  return { bytes: xml === stored ? bytes : new TextEncoder().encode(xml), cells };
}

function parseXls(bytes: Uint8Array): WorkBook {
  checkSize("bytes in an xls file", bytes.length);
  try {
    // SheetJS attaches methods to the array that it is given.
    return sheetjs.read(bytes.subarray(), { ...OPTIONS, type: "array" });
  } catch (error) {
    if (!/password|encrypt/i.test(String(error))) throw error;
    throw new SdiError("unreadable-file", "the workbook has a password: save it without one");
  }
}

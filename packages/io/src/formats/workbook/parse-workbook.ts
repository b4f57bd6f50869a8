import type { ParsingOptions, WorkBook } from "@e965/xlsx";
import * as sheetjs from "@e965/xlsx";
import { SdiError } from "@sdi/core";
import { checkSize } from "../../size-limits.js";
import { toUtf8 } from "../encoding.js";
import type { Archive } from "../zip.js";
import { countOdsCells, mendOds } from "./mend-ods.js";
import { countXlsxItems, listContents, mendXlsx, rootOf } from "./mend-xlsx.js";

/** Stored values with their number formats and formulas, and not the text that a screen would show. */
const OPTIONS: ParsingOptions = { dense: true, cellNF: true, cellText: false, cellHTML: false };

/** The parts that bear on a cell's value. Pictures, charts, comments and pivot caches are never unpacked. */
const NEEDED = /\.(?:xml|rels|bin)$/i;
const NOT_NEEDED =
  /(?:^|\/)(?:drawings|charts|theme|media|pivot\w*|embeddings|externalLinks|customXml|revisions|Object \d+)\/|comments?\d*\.|calcChain|vbaProject/i;
const CONTENTS = "[Content_Types].xml";

/** The shortest record of a cell with a value in xlsb. */
const BYTES_IN_A_BINARY_CELL = 14;

/** SheetJS exports these, but leaves them out of its types. */
type Parse = (source: unknown, options: ParsingOptions) => WorkBook;
const { parse_zip: parseZip, parse_xlscfb: parseBiff } = sheetjs as typeof sheetjs &
  Record<"parse_zip" | "parse_xlscfb", Parse>;

/**
 * Parses a workbook with SheetJS. Its own unzipping checks neither sizes nor checksums, so it is given the parts
 * already unpacked, and only once their cells are counted.
 */
export async function parseWorkbook(source: Archive | Uint8Array): Promise<WorkBook> {
  if (source instanceof Uint8Array) return parseXls(source);
  const [countCells, mend] = source.has("content.xml") ? [countOdsCells, mendOds] : [countXlsxItems, mendXlsx];
  const [parts, roots] = [new Map<string, Uint8Array>(), new Map<string, string>()];
  let cells = 0;
  for (const [path, entry] of source) {
    if (!NEEDED.test(path) || NOT_NEEDED.test(path)) continue;
    checkSize("bytes in one document", entry.size);
    const bytes = await entry.read();
    const xml = /\.bin$/i.test(path) ? undefined : new TextDecoder().decode(toUtf8(bytes));
    cells += xml === undefined ? bytes.length / BYTES_IN_A_BINARY_CELL : countCells(xml);
    checkSize("cells in a workbook", cells);
    roots.set(path, rootOf(xml ?? ""));
    parts.set(path, xml === undefined ? bytes : new TextEncoder().encode(mend(xml)));
  }
  if ([...roots.values()].includes("workbook")) {
    for (const [path, root] of roots) if (root === "Types") parts.delete(path);
    parts.set(CONTENTS, new TextEncoder().encode(listContents(roots)));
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

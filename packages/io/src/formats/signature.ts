import { SdiError } from "@sdi/core";

const EXPORT = "save the table as CSV, xlsx or Parquet";

/** How files that are not read begin, and what to tell someone who brings one. */
const REFUSED: readonly (readonly [start: string, what: string, advice: string])[] = [
  ["\xd0\xcf\x11\xe0", "an old .xls workbook, or one with a password", "save it as xlsx with no password, or as CSV"],
  ["%PDF-", "a PDF", EXPORT],
  ["ARROW1", "an Arrow or Feather file", EXPORT],
  ["<stata_dta>", "a Stata file", EXPORT],
  ["$FL2", "an SPSS file", EXPORT],
  ["X\n\0\0\0", "an R data file", EXPORT],
  ["RDX3\n", "an R data file", EXPORT],
  ["SQLite format", "a SQLite database", EXPORT],
  ["BZh91AY", "compressed with bzip2", "unpack it"],
  ["\xfd7zXZ", "compressed with xz", "unpack it"],
  ["\x28\xb5\x2f\xfd", "compressed with Zstandard", "unpack it"],
  ["version https://git-lfs", "a Git LFS pointer", "fetch the data with git lfs pull"],
];

function opening(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 512));
}

/** Tells a file's format from its first bytes, and refuses the well-known formats that are not read. */
export function detectFormat(bytes: Uint8Array): "gzip" | "zip" | "parquet" | "text" {
  const start = opening(bytes);
  if (start.startsWith("\x1f\x8b")) return "gzip";
  if (start.startsWith("PK\x03\x04") || start.startsWith("PK\x05\x06")) return "zip";
  if (/^PAR1[^ -~\t\r\n]/.test(start)) return "parquet";
  const refused = REFUSED.find(([signature]) => start.startsWith(signature));
  if (refused) throw new SdiError("unreadable-file", `the file is ${refused[1]}: ${refused[2]}`);
  if (/^(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table)/i.test(start)) {
    throw new SdiError("unreadable-file", `the file is a web page or XML: ${EXPORT}`);
  }
  return "text";
}

/** Whether text opens as JSON does, perhaps after comments. A header such as `[date],[price]` does not. */
export function looksLikeJson(utf8: Uint8Array): boolean {
  const start = opening(utf8).replace(/^(?:\s|(?:\/\/|```).*|\/\*[\s\S]*?\*\/)*/, "");
  return /^(?:\{\s*(?:["'}/]|\w+\s*:|$)|\[\s*(?:[[{\]"/]|[-\d.]+\s*,|$))/.test(start);
}

// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the signatures of binary files are made of them
import { SdiError } from "@sdi/core";

/** How the binary formats that are read begin. */
const READ = [
  ["gzip", /^\x1f\x8b/],
  ["zip", /^PK(?:\x03\x04|\x05\x06)/],
  ["xls", /^(?:\xd0\xcf\x11\xe0|\x09[\0\x02\x04\x08][\x04-\x10]\0[\s\S]{3}\0)/],
  ["parquet", /^PAR1[^ -~\t\r\n]/],
  ["arrow", /^(?:ARROW1\0\0|\xff\xff\xff\xff)/],
  ["stata", /^(?:<stata_dta>|[\x66-\x73][\x01\x02]\x01)/],
] as const;

const EXPORT = "save the table as CSV, xlsx or Parquet";
const FROM_R = "write the table from R with write.csv";

/** How files that are not read begin, and what to tell someone who brings one. */
const REFUSED: readonly (readonly [start: RegExp, what: string, advice: string])[] = [
  [/^\0{12}\xc2\xea\x81[\x60\x63]/, "a SAS file", EXPORT],
  [/^HEADER RECORD\*{7}LIB|^\*\*COMPRESSED\*\* /, "a SAS transport file", EXPORT],
  [/^\$FL[23]@|^[\s\S]{40}ASCII SPSS PORT FILE/, "an SPSS file", EXPORT],
  [/^(?:RD[ABX][23]\r?\n|X\n\0\0\0|B\n[\x02\x03]\0|A\r?\n[23]\r?\n\d{6}\r?\n\d{6}\r?\n)/, "an R data file", FROM_R],
  [/^FEA1\0/, "a Feather file of version 1", "write it again as version 2"],
  [/^\x80[\x02-\x05]/, "a Python pickle", EXPORT],
  [/^\x89HDF\r\n|^CDF[\x01\x02]/, "an HDF5 or NetCDF file", EXPORT],
  [/^MATLAB \d\.\d MAT-file/, "a MATLAB file", EXPORT],
  [/^%PDF-/, "a PDF", EXPORT],
  [/^SQLite format/, "a SQLite database", EXPORT],
  [/^(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table)/i, "a web page or XML", EXPORT],
  [/^BZh\d1AY/, "compressed with bzip2", `unpack it, or, if it is an R data file, ${FROM_R}`],
  [/^\xfd7zXZ/, "compressed with xz", `unpack it, or, if it is an R data file, ${FROM_R}`],
  [/^\x28\xb5\x2f\xfd/, "compressed with Zstandard", "unpack it"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer", "fetch the data with git lfs pull"],
];

function opening(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 512));
}

/** Tells a file's format from its first bytes, and refuses the well-known formats that are not read. */
export function detectFormat(bytes: Uint8Array): (typeof READ)[number][0] | "text" {
  const start = opening(bytes);
  const refused = REFUSED.find(([signature]) => signature.test(start));
  if (refused) throw new SdiError("unreadable-file", `the file is ${refused[1]}: ${refused[2]}`);
  return READ.find(([, signature]) => signature.test(start))?.[0] ?? "text";
}

/** Whether text opens as JSON does, perhaps after comments. A header such as `[date],[price]` does not. */
export function looksLikeJson(utf8: Uint8Array): boolean {
  const start = opening(utf8).replace(/^(?:\s|(?:\/\/|```).*|\/\*[\s\S]*?\*\/)*/, "");
  return /^(?:\{\s*(?:["'}/]|\w+\s*:|$)|\[\s*(?:[[{\]"/]|[-\d.]+\s*,|$))/.test(start);
}

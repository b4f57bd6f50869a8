// What a workbook costs beside the same table as CSV, on the command line from file to result.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { utils, write } from "@e965/xlsx";
import type { Table } from "@sdi/report";
import { sample, writeCsv } from "./data.js";
import { CLI, race } from "./timing.js";

/** Four columns make a million cells. */
const ROWS = 250_000;
/** 1 January 1970 as a spreadsheet's serial day. */
const EPOCH = 25_569;

export function workbook(folder: string): Table {
  const [csv, xlsx] = ["cells.csv", "cells.xlsx"].map((name) => join(folder, name));
  writeCsv(csv, sample(ROWS), 9, true);
  const [header, ...lines] = readFileSync(csv, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
  const cells = lines.map(([, ...values], hour) => [
    { t: "n", v: EPOCH + hour / 24, z: "yyyy-mm-dd hh:mm" },
    ...values.map(Number),
  ]);
  const book = utils.book_new(utils.aoa_to_sheet([header, ...cells], { dense: true }), "Data");
  writeFileSync(xlsx, write(book, { type: "buffer", compression: true, bookSST: true }));
  const [plain, sheet] = race([csv, xlsx].map((file) => [CLI, "compare", file, "--outcome", "y"]));
  return {
    caption: "A million cells, from file to result",
    columns: ["Cost", ...["xlsx", "CSV", "Ratio"].map((name) => ({ name, decimals: 2 }))],
    rows: [
      ["Seconds", sheet.seconds, plain.seconds, sheet.seconds / plain.seconds],
      ["Peak MiB", sheet.peak, plain.peak, sheet.peak / plain.peak],
    ],
  };
}

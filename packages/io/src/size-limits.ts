import { checkLimit, limits, SdiError } from "@sdi/core";

/** Limits on a file as a whole, beyond the shared ones on rows, bytes and the values analysed together. */
const FILE_LIMITS = {
  /** As many as a spreadsheet has. */
  columns: 16_384,
  /** Delimited text costs four bytes for each cell. */
  "cells of text": 4 * limits.values,
  /** Cells of the other formats are held as JavaScript values. */
  cells: limits.values,
  /** In xls, xlsb and ods, since SheetJS holds each cell of every sheet as an object. */
  "cells in a workbook": 15_000_000,
  /** A few bytes can merge a whole sheet. */
  "merged cells": 15_000_000,
  /** Sheets are never held whole, so this bounds only the time. Excel writes about 40 bytes for a cell. */
  "bytes in an xlsx workbook": 2 ** 32,
  /** An xls file cannot be counted before it is parsed. At six bytes a cell or more, this holds it to the limit above. */
  "bytes in an xls file": 90_000_000,
  /** JSON or an ods file must fit in one JavaScript string. The texts of an xlsx sheet are held to the same. */
  "bytes in one document": 500 * 2 ** 20,
  sheets: 10_000,
  groups: 100_000,
} as const;

/** Refuses a count as soon as it passes its limit, when the whole count is not yet known. */
export function checkSize(what: keyof typeof FILE_LIMITS | "rows" | "bytes", count: number): void {
  const limit = what === "rows" || what === "bytes" ? limits[what] : FILE_LIMITS[what];
  if (count <= limit + (what === "rows" ? ROOM_FOR_NOTES : 0)) return;
  throw new SdiError("too-large", `too many ${what}: the limit is ${limit.toLocaleString("en-US")}`);
}

/** Refuses a table whose file states its size, before any cell is decoded. */
export function checkShape(rows: number, columns: number): void {
  checkLimit("rows", rows);
  checkSize("columns", columns);
  checkSize("cells", rows * columns);
}

/** Notes and wrappers have a few rows of values too, but not as many as the shortest series that can be analysed. */
export const ROWS_OF_A_TABLE = 8;

/** Until the header is found, titles and notes count as rows too. */
const ROOM_FOR_NOTES = 1000;

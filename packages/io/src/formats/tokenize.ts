import { limits, SdiError } from "@sdi/core";
import type { Grid } from "../layout/grid.js";
import { Offsets } from "../offsets.js";
import { checkSize } from "../size-limits.js";
import { isValue } from "../values/cell-kind.js";

const [TAB, LF, CR, SPACE, QUOTE, HASH, APOSTROPHE] = [9, 10, 13, 32, 34, 35, 39];
const LONGEST_CELL = 2 ** 20;

/**
 * Splits delimited UTF-8 into rows and cells, leaving out lines of nothing but spaces.
 * It records only where each cell ends, so a cell costs four bytes, and becomes a string only if it is asked for.
 * A space as the delimiter stands for any run of spaces. With `lenient`, damage is passed over instead of refused.
 */
export function tokenize(bytes: Uint8Array, delimiter: string, lenient = false): Grid {
  const scanner = new Scanner(bytes, delimiter.charCodeAt(0), lenient);
  while (scanner.at < bytes.length) scanner.scanRow();
  scanner.firstCells.push(scanner.ends.length);
  const [starts, firstCells, ends] = [scanner.starts.view(), scanner.firstCells.view(), scanner.ends.view()];
  const slice = slicer(bytes, starts.length);
  return {
    lines: scanner.lines.view(),
    width: (row) => firstCells[row + 1] - firstCells[row],
    cell(row, column) {
      const index = firstCells[row] + column;
      if (index >= firstCells[row + 1]) return "";
      return unguard(unquote(slice(column === 0 ? starts[row] : ends[index - 1] + 1, ends[index]).trim()));
    },
  };
}

class Scanner {
  readonly starts: Offsets;
  readonly firstCells: Offsets;
  readonly lines: Offsets;
  readonly ends: Offsets;
  at = 0;
  private line = 1;
  private previousWidth = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly delimiter: number,
    private readonly lenient: boolean,
  ) {
    const rows = expectedCount(bytes, LF);
    [this.starts, this.firstCells, this.lines] = [new Offsets(rows), new Offsets(rows), new Offsets(rows)];
    this.ends = new Offsets(rows + expectedCount(bytes, delimiter));
  }

  scanRow(): void {
    const { bytes, delimiter, ends } = this;
    const start = this.at;
    if (!this.endsLine(this.skipSpaces(start))) {
      const firstCell = ends.length;
      this.starts.push(start);
      this.firstCells.push(firstCell);
      this.lines.push(this.line);
      // A quotation mark in a comment opens nothing.
      const comment = bytes[start] === HASH && bytes[start + 1] === SPACE;
      for (; ; this.at++) {
        this.scanCell(comment);
        ends.push(this.at);
        if (bytes[this.at] !== delimiter || (delimiter === SPACE && this.endsLine(this.skipSpaces(this.at)))) break;
        if (ends.length % 1024 === 0) this.checkSizes(firstCell);
      }
      if (this.lines.length % 1024 === 0) this.checkSizes(firstCell);
      this.previousWidth = ends.length - firstCell;
    }
    this.at = this.skipSpaces(this.at);
    this.at += bytes[this.at] === CR && bytes[this.at + 1] === LF ? 2 : 1;
    this.line++;
  }

  private scanCell(comment: boolean): void {
    const { bytes, delimiter } = this;
    let at = this.skipSpaces(this.at);
    if (bytes[at] === QUOTE && !comment) at = this.skipQuoted(at);
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === delimiter || byte === LF || byte === CR) break;
    }
    if (at - this.at > LONGEST_CELL)
      this.refuse("has a cell of more than a million characters, so this is not a table");
    this.at = at;
  }

  /** The position after the closing quotation mark. */
  private skipQuoted(opening: number): number {
    const { bytes } = this;
    let breaks = 0;
    let delimiters = 0;
    for (let at = opening + 1; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === this.delimiter) delimiters++;
      else if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) breaks++;
      else if (byte === QUOTE && bytes[++at] !== QUOTE) {
        if (this.holdsRows(opening, at, breaks, delimiters) && !this.lenient) {
          this.refuse(`has a stray quotation mark, which takes in the rows down to line ${this.line + breaks}`);
        }
        this.line += breaks;
        return at;
      }
    }
    if (!this.lenient) this.refuse("opens a quotation mark that is never closed: is the file cut off?");
    return opening;
  }

  /**
   * Two stray marks would hide the rows between them. They show in a full row of delimiters for each line break,
   * and in values between them on the next line. A note with as many commas has words there.
   */
  private holdsRows(start: number, end: number, breaks: number, delimiters: number): boolean {
    if (breaks === 0 || this.previousWidth <= 2 || delimiters !== breaks * (this.previousWidth - 1)) return false;
    const text = new TextDecoder().decode(this.bytes.subarray(start + 1, Math.min(end - 1, start + LONGEST_CELL)));
    return text
      .split(/\r\n?|\n/, 2)[1]
      ?.split(String.fromCharCode(this.delimiter))
      .slice(0, -1)
      .some((cell) => isValue(cell.trim()));
  }

  private skipSpaces(from: number): number {
    let at = from;
    while (this.bytes[at] === SPACE || (this.bytes[at] === TAB && this.delimiter !== TAB)) at++;
    return at;
  }

  private endsLine(at: number): boolean {
    return at >= this.bytes.length || this.bytes[at] === LF || this.bytes[at] === CR;
  }

  private checkSizes(firstCell: number): void {
    if (this.lenient) return;
    checkSize("rows", this.lines.length);
    checkSize("columns", this.ends.length - firstCell);
    checkSize("cells of text", this.ends.length);
  }

  private refuse(fault: string): never {
    throw new SdiError("unreadable-file", `line ${this.line} ${fault}`);
  }
}

/** A little more than the count of a byte, from a sample. A list made so long need not be copied as it grows. */
function expectedCount(bytes: Uint8Array, byte: number): number {
  // The stride is a prime, so that it is seldom in step with lines of one length.
  const stride = 1009;
  let found = 0;
  for (let at = 0; at < bytes.length; at += stride) found += Number(bytes[at] === byte);
  return Math.min(Math.ceil(1.2 * stride * found), limits.values);
}

/** Large enough that decoding costs little for each cell, and small enough to be collected young. */
const WINDOW = 2 ** 14;
/** With longer lines, decoding the text again for each column would cost more than cutting out the cells. */
const SHORT_LINE = 128;
const LONGEST_STRING = 2 ** 28;

/**
 * Gives the text between two positions. Cells are cut from a window of decoded text, which is far quicker than decoding
 * each; its positions agree with those of the bytes if it is ASCII. A small window spares a second copy of the file.
 */
function slicer(bytes: Uint8Array, rows: number): (start: number, end: number) => string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const size = bytes.length > SHORT_LINE * rows && bytes.length <= LONGEST_STRING ? LONGEST_STRING : WINDOW;
  let [from, previous, window] = [-size, 0, ""];
  return (start, end) => {
    // The window moves only for cells that are read in order.
    if ((start < from || start >= from + size) && Math.abs(start - previous) < size / 16) {
      from = start - (start % size);
      const piece = bytes.subarray(from, from + size);
      window = decoder.decode(piece);
      if (window.length !== piece.length) window = "";
    }
    previous = start;
    const isInside = start >= from && end <= from + window.length;
    return isInside ? window.slice(start - from, end - from) : decoder.decode(bytes.subarray(start, end));
  };
}

function unquote(text: string): string {
  if (text.length < 2 || text.charCodeAt(0) !== QUOTE || text.charCodeAt(text.length - 1) !== QUOTE) return text;
  return text.slice(1, -1).replaceAll('""', '"').trim();
}

/** SDI and others write -north as '-north, so that a spreadsheet does not take it for a formula. */
function unguard(text: string): string {
  return text.charCodeAt(0) === APOSTROPHE && /^'\s*[-=+@＝＋－＠](?!.*'$)/.test(text) ? text.slice(1).trim() : text;
}

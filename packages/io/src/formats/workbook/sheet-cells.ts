import { SdiError } from "@sdi/core";
import type { Grid } from "../../layout/grid.js";
import { Offsets } from "../../offsets.js";
import { checkSize } from "../../size-limits.js";
import type { Cell } from "../../table.js";

/** A sheet of a workbook, read only on request. */
export interface Sheet {
  readonly name: string;
  readonly hidden: boolean;
  grid(): Grid | Promise<Grid>;
}

/** The first and the last row and column of a merged range, from 0. */
export type Range = readonly [top: number, left: number, bottom: number, right: number];

const ROWS_IN_A_BLOCK = 256;
/** Far beyond the million rows of any spreadsheet program, and beyond the limit on rows. */
const LAST_ROW = 2 ** 24;

/** Some neighbouring rows. A column takes memory only in the blocks where it has a cell. */
interface Block {
  readonly widths: Uint16Array;
  /** By column. NaN marks a cell that is empty, or is text. */
  readonly numbers: (Float64Array | undefined)[];
  readonly texts: ((string | undefined)[] | undefined)[];
}

/** The cells of a sheet, set in any order. A number costs eight bytes, and a stray cell in the far corner little more. */
export class SheetCells {
  private readonly blocks: (Block | undefined)[] = [];
  private count = 0;
  private room = 0;

  get(row: number, column: number): Cell {
    const block = this.blocks[Math.floor(row / ROWS_IN_A_BLOCK)];
    const at = row % ROWS_IN_A_BLOCK;
    const number = block?.numbers[column]?.[at] ?? Number.NaN;
    return Number.isNaN(number) ? (block?.texts[column]?.[at] ?? "") : number;
  }

  set(row: number, column: number, cell: Cell): void {
    if (cell === "") return;
    if (!(row >= 0 && row < LAST_ROW && column >= 0))
      throw new SdiError("unreadable-file", "the workbook is damaged: a cell lies outside its sheet");
    checkSize("columns", column + 1);
    checkSize("cells", ++this.count);
    const [index, at] = [Math.floor(row / ROWS_IN_A_BLOCK), row % ROWS_IN_A_BLOCK];
    this.blocks[index] ??= { widths: new Uint16Array(ROWS_IN_A_BLOCK), numbers: [], texts: [] };
    const { widths, numbers, texts } = this.blocks[index];
    widths[at] = Math.max(widths[at], column + 1);
    if (typeof cell === "number") {
      numbers[column] ??= new Float64Array(this.reserve()).fill(Number.NaN);
      numbers[column][at] = cell;
    } else {
      texts[column] ??= new Array(this.reserve());
      texts[column][at] = cell;
      if (numbers[column]) numbers[column][at] = Number.NaN;
    }
  }

  /** The rows that are not empty, once the merged ranges are filled. */
  toGrid(merges: readonly Range[]): Grid {
    this.fill(merges);
    const filled = new Offsets();
    for (let row = 0; row < this.blocks.length * ROWS_IN_A_BLOCK; row++) if (this.width(row) > 0) filled.push(row + 1);
    const lines = filled.view();
    return { lines, width: (i) => this.width(lines[i] - 1), cell: (i, column) => this.get(lines[i] - 1, column) };
  }

  private width(row: number): number {
    return this.blocks[Math.floor(row / ROWS_IN_A_BLOCK)]?.widths[row % ROWS_IN_A_BLOCK] ?? 0;
  }

  /** Cells that lie far apart each take a column of a block, so these are counted too. */
  private reserve(): number {
    this.room += ROWS_IN_A_BLOCK;
    checkSize("cells of text", this.room);
    return ROWS_IN_A_BLOCK;
  }

  /**
   * A merged cell's value fills its range, unless it stretches along a row that holds nothing else: that is a title or
   * a note. A range ends early at the next value, since those that pandas writes in ods are too long.
   */
  private fill(merges: readonly Range[]): void {
    const isEmpty = (row: number, column: number): boolean => this.get(row, column) === "";
    const hasOthers = (row: number, column: number): boolean => {
      let first = 0;
      while (isEmpty(row, first)) first++;
      return first < column || this.width(row) > column + 1;
    };
    const inTable = merges.filter(
      ([top, left, , end]) => !isEmpty(top, left) && (left === end || hasOthers(top, left)),
    );
    let visited = 0;
    for (const [top, left, bottom, end] of inTable) {
      let right = left;
      while (right < end && isEmpty(top, right + 1)) checkSize("columns", ++right + 1);
      for (let row = top; row <= Math.min(bottom, this.blocks.length * ROWS_IN_A_BLOCK); row++) {
        if (row > top && !isEmpty(row, left)) break;
        // A row that holds nothing else stays empty.
        const last = this.width(row) > 0 ? right : left - 1;
        visited += Math.max(1, last - left + 1);
        checkSize("merged cells", visited);
        for (let column = left; column <= last; column++)
          if (isEmpty(row, column)) this.set(row, column, this.get(top, left));
      }
    }
  }
}

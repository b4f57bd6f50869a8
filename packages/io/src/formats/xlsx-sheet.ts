import { SdiError } from "@sdi/core";
import type { Grid } from "../layout/grid.js";
import { Offsets } from "../offsets.js";
import { checkSize } from "../size-limits.js";
import type { Cell } from "../table.js";
import { formatDate, fromSerial } from "../values/parse-date.js";
import { attribute, tags } from "./xml.js";

/** What the cells of every sheet refer to. */
export interface WorkbookContext {
  readonly strings: readonly string[];
  /** Whether each style shows its number as a date or a time. */
  readonly dateStyles: readonly boolean[];
  /** Days to add to a serial: old Mac workbooks count from 1904. */
  readonly serialShift: number;
}

interface RawCell {
  type: string | undefined;
  style: number;
  value: string;
  formula?: string;
}

/** A sheet's cells that are not empty. Only they take memory, so a stray cell in the far corner costs nothing. */
export function readSheet(xml: string, context: WorkbookContext): Grid {
  const [reference, type, style] = ["r", "t", "s"].map(attribute);
  const cells: Cell[] = [];
  const [columns, firstCells, lines] = [new Offsets(), new Offsets(), new Offsets()];
  let [line, lastLine, column, phonetic] = [0, -1, -1, false];
  let raw: RawCell = { type: undefined, style: 0, value: "" };
  for (const tag of tags(xml)) {
    if (tag.name === "c") {
      const next = columnOf(reference(tag)) ?? column + 1;
      if (next <= column)
        throw new SdiError("unreadable-file", `the workbook is damaged: the cells of row ${line} are out of order`);
      column = next;
      raw = { type: type(tag), style: Number(style(tag) ?? 0), value: "" };
    } else if (tag.name === "v" || (tag.name === "t" && !phonetic)) raw.value += tag.text;
    else if (tag.name === "/c") {
      const cell = interpret(raw, context);
      if (cell === "" || column < 0) continue;
      if (line !== lastLine) {
        firstCells.push(cells.length);
        lines.push(line);
        lastLine = line;
      }
      columns.push(column);
      checkSize("cells", cells.push(cell));
      checkSize("columns", column + 1);
    } else if (tag.name === "row") [line, column] = [Number(reference(tag)) || line + 1, -1];
    else if (tag.name === "f") raw.formula = tag.text;
    else if (tag.name.endsWith("rPh")) phonetic = tag.name === "rPh";
    else if (tag.name === "/sheetData") break;
  }
  firstCells.push(cells.length);
  return sparseGrid(cells, columns.view(), firstCells.view(), lines.view());
}

/** The position, from 0, of the column in a reference such as AB12. */
function columnOf(reference: string | undefined): number | undefined {
  if (reference === undefined) return undefined;
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = 26 * column + (reference.charCodeAt(i) & 31);
  return column - 1;
}

/** An error such as #DIV/0!, and a formula that was never calculated, stay as text: neither is a missing value. */
function interpret({ type = "n", style, value, formula }: RawCell, context: WorkbookContext): Cell {
  if (value === "") return formula !== undefined && type !== "str" ? `=${formula} (not calculated)` : "";
  if (type === "s") return context.strings[Number(value)] ?? "#REF!";
  if (type === "b") return value === "1" || value === "true" ? "TRUE" : "FALSE";
  const number = Number(value);
  if (type !== "n" || Number.isNaN(number) || value.trim() === "") return value.trim();
  if (!context.dateStyles[style]) return number;
  if (number >= 0 && number < 1) return new Date(fromSerial(number)).toISOString().slice(11, 19);
  // Filling a column by adding 1/24 drifts by milliseconds.
  const time = fromSerial(number + context.serialShift);
  const second = 1000 * Math.round(time / 1000);
  return formatDate(Math.abs(time - second) < 10 ? second : time);
}

function sparseGrid(cells: readonly Cell[], columns: Uint32Array, firstCells: Uint32Array, lines: Uint32Array): Grid {
  return {
    lines,
    width: (row) => columns[firstCells[row + 1] - 1] + 1,
    cell(row, column) {
      // Columns rise along a row, so the cell lies no further in than its position.
      let index = Math.min(firstCells[row] + column, firstCells[row + 1] - 1);
      while (index > firstCells[row] && columns[index] > column) index--;
      return columns[index] === column ? cells[index] : "";
    },
  };
}

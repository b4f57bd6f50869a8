import { option, type Phrase, phrase, SdiError, type Warning, warning } from "@sdi/core";
import { oncePerColumn } from "../per-column.js";
import { blameLayout, type Column, placeOf, type Table } from "../table.js";
import { quote } from "../wording.js";
import { isMissing } from "./cell-kind.js";
import { isDate } from "./parse-date.js";
import { type NumberReading, parseNumber } from "./parse-number.js";
import { sampleCells } from "./sample.js";

type Mark = "point" | "comma";

/** A column's values, with NaN for the missing ones, and the per cent or currency sign that they carry. */
export interface Numbers {
  readonly values: Float64Array;
  readonly unit: string;
  /** Set if the decimal mark is only the likelier of the two. */
  readonly doubt?: Warning;
}

/** The values under one mark, and the first row that shows each thing about the column (-1 for none). */
interface Scan extends Numbers {
  readonly onlyPoint: number;
  readonly onlyComma: number;
  readonly either: number;
}

/**
 * Reads a column of numbers under one decimal mark for all its cells. `advice` ends the message about a cell of text.
 */
export function readNumbers(table: Table, column: Column, advice: Phrase = []): Numbers {
  const { decimal } = table.options;
  // A good guess only saves a second pass.
  const guess = decimal ?? (table.delimiter === ";" ? "comma" : "point");
  const scan = scanColumn(table, column, guess, advice);
  const { onlyPoint, onlyComma, either } = scan;
  if (decimal) {
    const misfit = decimal === "point" ? onlyComma : onlyPoint;
    if (misfit < 0) return scan;
    throw new SdiError(
      "invalid-data",
      phrase`${holds(table, column, misfit)}, which is no number under ${option("decimal", decimal)}`,
    );
  }
  if (onlyPoint >= 0 && onlyComma >= 0) throw mixture(table, column, onlyPoint, onlyComma, "decimal points and commas");
  const proven: Mark | undefined = onlyComma >= 0 ? "comma" : onlyPoint >= 0 ? "point" : either < 0 ? guess : undefined;
  const { mark, doubt } = proven ? { mark: proven, doubt: undefined } : settleMark(table, column, either);
  return { ...(mark === guess ? scan : scanColumn(table, column, mark, advice)), doubt };
}

function scanColumn(table: Table, column: Column, mark: Mark, advice: Phrase): Scan {
  const values = new Float64Array(table.lines.length);
  let [onlyPoint, onlyComma, either, unitRow, bareRow] = [-1, -1, -1, -1, -1];
  let unit = "";
  for (let row = 0; row < values.length; row++) {
    const cell = column.cell(row);
    const reading = typeof cell === "number" ? undefined : parseNumber(cell);
    if (reading) {
      const { point, comma } = reading;
      values[row] = mark === "point" ? point : comma;
      if (Number.isNaN(comma)) onlyPoint = first(onlyPoint, row);
      else if (Number.isNaN(point)) onlyComma = first(onlyComma, row);
      else if (point !== comma) either = first(either, row);
      if (reading.unit === "") bareRow = point === 0 || comma === 0 ? bareRow : first(bareRow, row);
      else if (unitRow < 0) [unit, unitRow] = [reading.unit, row];
      else if (reading.unit !== unit) throw mixture(table, column, unitRow, row, "units");
    } else if (typeof cell === "number") values[row] = cell;
    else if (isMissing(cell)) values[row] = Number.NaN;
    else if (/^[-+−]?(?:inf|infinity|∞)$/i.test(cell)) values[row] = Number.POSITIVE_INFINITY;
    else {
      blameLayout(table);
      throw new SdiError("invalid-data", phrase`${holds(table, column, row)}, which is not a number${advice}`);
    }
    if (Math.abs(values[row]) === Number.POSITIVE_INFINITY) {
      throw new SdiError(
        "not-finite",
        `${holds(table, column, row)}, which is not finite: correct it, or leave it blank`,
      );
    }
  }
  // Among typed cells, 0.05 and the text "5%" do agree; among text, "5" may well mean 5%.
  if (unit === "%" && bareRow >= 0) throw mixture(table, column, unitRow, bareRow, "per cent and plain numbers");
  return { values, unit, onlyPoint, onlyComma, either };
}

function first(earlier: number, row: number): number {
  return earlier < 0 ? row : earlier;
}

/** For a column in which every value with a mark looks like 1,234 or 1.234. */
function settleMark(table: Table, column: Column, row: number): { mark: Mark; doubt?: Warning } {
  const shown = new Set(table.columns.flatMap((other) => marksShown(table, other)));
  const text = String(column.cell(row));
  const { point, comma } = parseNumber(text) as NumberReading;
  const both = phrase`${holds(table, column, row)}, which is ${point} with ${option("decimal", "point")} and ${comma} with ${option("decimal", "comma")}`;
  // A program that always writes three decimals does not write 987 beside 1.234.
  const threeDecimals = text.includes(".") && !mixesHundreds(table, column);
  if (shown.size === 1 && (shown.has("comma") || threeDecimals || !text.includes("."))) return { mark: [...shown][0] };
  if (shown.size === 0 && threeDecimals && table.delimiter !== ";") {
    const doubt = warning("suspect-values", phrase`${both}: it is read as ${point}`);
    return table.delimiter === "," ? { mark: "point" } : { mark: "point", doubt };
  }
  throw new SdiError("ambiguous-data", phrase`${both}: give one of the two`);
}

/** The decimal marks that a column's cells prove to be in use. */
const marksShown = oncePerColumn((table, column): Mark[] => {
  const cells = sampleCells(table, column).filter((cell) => typeof cell === "string");
  const readings = cells.map(parseNumber).filter((reading) => reading !== undefined);
  if (2 * readings.length <= cells.length || cells.every(isDate)) return [];
  return (["point", "comma"] as const).filter((mark) =>
    readings.some((reading) => Number.isNaN(reading[mark === "point" ? "comma" : "point"])),
  );
});

function mixesHundreds(table: Table, column: Column): boolean {
  return sampleCells(table, column).some((cell) => typeof cell === "string" && /^\D*[1-9]\d\d\D*$/.test(cell));
}

function mixture(table: Table, column: Column, one: number, other: number, what: string): SdiError {
  const examples = [one, other]
    .sort((a, b) => a - b)
    .map((row) => `${quote(column.cell(row))} on ${placeOf(table, row, column)}`);
  return new SdiError("invalid-data", `column ${quote(column.name)} mixes ${what}: ${examples.join(", and ")}`);
}

/** The start of a message about one cell. */
export function holds(table: Table, column: Column, row: number): string {
  return `column ${quote(column.name)} has ${quote(column.cell(row))} on ${placeOf(table, row, column)}`;
}

import type { Cell, Column, Table } from "../table.js";
import { dependsOnOrder, isDate } from "../values/parse-date.js";
import { parseNumber } from "../values/parse-number.js";
import { readNumbers } from "../values/read-numbers.js";
import { sampleCells } from "../values/sample.js";

/**
 * Makes a file's numbers safe to stand beside those of a file from another program. "1,234" may mean different things
 * in the two, so each column with such marks is read under its own file's convention, when it is first used.
 */
export function withOwnDecimalMark(table: Table): Table {
  const settle = (column: Column): Column => {
    const texts = sampleCells(table, column).filter((cell) => typeof cell === "string");
    const marked = texts.some((text) => /[.,]/.test(text)) && !texts.some(dependsOnOrder) && !texts.every(isDate);
    if (!marked || !texts.every((text) => parseNumber(text) !== undefined)) return column;
    let values: Float64Array | undefined;
    const cell = (row: number): Cell => {
      values ??= readNumbers(table, column).values;
      return values[row];
    };
    return { ...column, cell };
  };
  return { ...table, columns: table.columns.map(settle) };
}

import type { Cell } from "../table.js";
import { isDate } from "./parse-date.js";

/** A word and a count, as in d_985 or "week 7". A dash after a single letter is a minus sign, as in t-3. */
const NUMBERED = /^([a-zà-ü][a-zà-ü_ .]*[+#]?|[a-zà-ü_]{2,}-)(\d{1,15})$/i;

/** A function from text such as d_985 to its number, or NaN, if most of the cells are numbered after one word. */
export function numberedReader(cells: readonly Cell[]): ((text: string) => number) | undefined {
  const word = NUMBERED.exec(String(cells[cells.length >> 1]))?.[1];
  if (word === undefined || isDate(String(cells[cells.length >> 1]))) return undefined;
  const read = (text: string): number => {
    const match = NUMBERED.exec(text);
    return match?.[1] === word ? Number(match[2]) : Number.NaN;
  };
  return 2 * cells.filter((cell) => read(String(cell)) >= 0).length > cells.length ? read : undefined;
}

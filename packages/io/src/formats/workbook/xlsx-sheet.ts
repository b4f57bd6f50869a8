import type { Grid } from "../../layout/grid.js";
import { checkSize } from "../../size-limits.js";
import type { Cell } from "../../table.js";
import type { Entry } from "../zip.js";
import { notCalculated, type Shown, shownCell } from "./sheet-cell.js";
import { type Range, SheetCells } from "./sheet-cells.js";
import { attribute, detached, readXml } from "./xml.js";

/** What the cells of every sheet refer to. */
export interface Shared {
  readonly strings: readonly string[];
  /** What each style shows its number as. */
  readonly styles: readonly Shown[];
  readonly from1904: boolean;
  /** Libraries that write formulas and cannot calculate them ask Excel to do so when it opens the file. */
  readonly asksForCalculation: boolean;
}

/** A number or a shared string as nearly all programs write it, which is most of a large sheet. */
const PLAIN_CELL = /<c r="(\w+)"(?: s="(\d+)")?(?: t="([ns])")?><v>([^<&]+)<\/v><\/c>/y;

const [reference, typeOf, styleOf, rangeOf] = ["r", "t", "s", "ref"].map(attribute);

/** Reads a sheet as it is unpacked, so that memory is spent only on the values. */
export async function readSheet(entry: Entry, shared: Shared): Promise<Grid> {
  const sheet = new SheetReader(shared);
  await readXml(entry, sheet.visit, sheet.readPlainCells);
  return sheet.finish();
}

class SheetReader {
  private readonly cells = new SheetCells();
  private readonly merges: Range[] = [];
  /** By column, the formulas whose stored result is 0. It is `null` once another result shows that they are real. */
  private readonly zeroFormulas = new Map<number, [row: number, formula: string][] | null>();
  private characters = 0;
  // The cell that is being read. One that does not say where it is follows the one before.
  private row = -1;
  private column = -1;
  private attributes = "";
  private value = "";
  private formula: string | undefined;
  /** Inside a guide to the pronunciation of Japanese text, which is no part of the value. */
  private isPhonetic = false;

  constructor(private readonly shared: Shared) {}

  readonly readPlainCells = (xml: string, from: number): number => {
    for (let at = from; ; at = PLAIN_CELL.lastIndex) {
      PLAIN_CELL.lastIndex = at;
      const match = PLAIN_CELL.exec(xml);
      if (!match) return at;
      this.moveTo(match[1]);
      this.cells.set(this.row, this.column, this.interpret(match[4], match[3], match[2]));
    }
  };

  readonly visit = (name: string, attributes: string, text: string): void => {
    if (name === "row") [this.row, this.column] = [(Number(reference(attributes)) || this.row + 2) - 1, -1];
    else if (name === "c") [this.attributes, this.value, this.formula] = [attributes, "", undefined];
    // Some programs write a text twice, as a value and inline.
    else if (name === "is") this.value = "";
    else if (name === "v") this.value ||= text;
    else if (name === "t" && !this.isPhonetic) this.value += text;
    else if (name === "f") this.formula = text;
    else if (name === "/c") this.closeCell();
    else if (name.endsWith("rPh")) this.isPhonetic = name === "rPh";
    else if (name === "mergeCell") {
      const [first, last = first] = (rangeOf(attributes) ?? "").split(":");
      checkSize("merged cells", this.merges.push([rowIn(first), columnIn(first), rowIn(last), columnIn(last)]));
    }
  };

  finish(): Grid {
    for (const [column, formulas] of this.zeroFormulas)
      for (const [row, formula] of formulas ?? []) this.cells.set(row, column, notCalculated(formula));
    return this.cells.toGrid(this.merges);
  }

  private moveTo(place = ""): void {
    const [row, column] = [rowIn(place), columnIn(place)];
    if (row >= 0) this.row = row;
    this.column = column >= 0 ? column : this.column + 1;
  }

  private closeCell(): void {
    const { attributes, formula } = this;
    this.moveTo(reference(attributes));
    const type = typeOf(attributes);
    const lacksResult = formula !== undefined && this.value.trim() === "" && type !== "str" && type !== "inlineStr";
    const cell = lacksResult
      ? this.keep(notCalculated(formula))
      : this.interpret(this.value, type, styleOf(attributes));
    this.cells.set(this.row, this.column, cell);
    if (formula === undefined || !this.shared.asksForCalculation) return;
    if (!this.zeroFormulas.has(this.column)) this.zeroFormulas.set(this.column, []);
    if ((type ?? "n") !== "n" || Number(this.value) !== 0) this.zeroFormulas.set(this.column, null);
    this.zeroFormulas.get(this.column)?.push([this.row, this.keep(formula)]);
  }

  /** An error such as #DIV/0!, an ISO date and a malformed number such as 1,5 stay as text. */
  private interpret(stored: string, type = "n", style = "0"): Cell {
    const value = stored.trim();
    if (value === "") return "";
    if (type === "s") return this.shared.strings[Number(value)] ?? "#REF!";
    if (type === "b") return value === "1" || value.toLowerCase() === "true" ? "TRUE" : "FALSE";
    const number = type === "n" ? Number(value) : Number.NaN;
    if (!Number.isFinite(number)) return this.keep(value);
    return shownCell(number, this.shared.styles[Number(style)] ?? "number", this.shared.from1904);
  }

  private keep(text: string): string {
    this.characters += text.length;
    checkSize("bytes in one document", this.characters);
    return detached(text);
  }
}

const [DIGIT_0, LETTER_A] = [48, 65];

/** The column of a place such as AB12, from 0, or -1 if it has none. */
function columnIn(place: string): number {
  let column = 0;
  for (let i = 0; place.charCodeAt(i) >= LETTER_A; i++) column = 26 * column + (place.charCodeAt(i) % 32);
  return column - 1;
}

/** The row of a place such as AB12, from 0, or -1 if it has none. */
function rowIn(place: string): number {
  let row = 0;
  for (let i = 0; i < place.length; i++) {
    const digit = place.charCodeAt(i) - DIGIT_0;
    if (digit >= 0 && digit <= 9) row = 10 * row + digit;
  }
  return row - 1;
}

// What must be done to a workbook's XML before SheetJS parses it.

const CELL = /<((?:\w{1,40}:)?)c(\s[^<>]*)?(?<!\/)>((?:[^<]*<(?!\/?\1c[\s/>])){0,1000}[^<]*)<\/\1c>/g;
const TYPE = /\st\s?=\s?["'](\w*)["']/;
const VALUE = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)/;
const FORMULA = /<(?:\w+:)?f(?:\s[^<>]*|\/)?>([^<]*)/;

/** The text that stands for a formula with no stored result. It is no number and no missing value. */
export function notCalculated(formula: string): string {
  return `=${formula} (not calculated)`;
}

/**
 * Counts the cells of an xlsx sheet, and retypes as text those that SheetJS would misread: it takes a formula with no
 * result for 0 and the malformed number 1,5 for 1, forgets errors such as #SPILL!, and drops the offset of an ISO date.
 */
export function mendSheet(xml: string): { xml: string; cells: number } {
  const pieces: string[] = [];
  let [cells, copied] = [0, 0];
  for (const match of xml.matchAll(CELL)) {
    cells++;
    const [whole, , attributes = "", content] = match;
    const type = TYPE.exec(attributes)?.[1] ?? "n";
    if (type !== "n" && type !== "e" && type !== "d") continue;
    const value = VALUE.exec(content)?.[1].trim() ?? "";
    if (type === "n" && value !== "" && Number.isFinite(Number(value))) continue;
    const formula = FORMULA.exec(content)?.[1];
    const text = value || (formula === undefined ? "" : notCalculated(formula));
    pieces.push(xml.slice(copied, match.index), `<c${attributes.replace(TYPE, "")} t="str"><v>${text}</v></c>`);
    copied = match.index + whole.length;
  }
  return { xml: pieces.join("") + xml.slice(copied), cells };
}

/** SheetJS does not know that the built-in formats 27 to 36 and 50 to 58, of East Asian Excel, are dates as 14 is. */
export function mendStyles(xml: string): string {
  return xml.replace(/numFmtId="(?:2[7-9]|3[0-6]|5[0-8])"/g, (id) =>
    xml.includes(`<numFmt ${id}`) ? id : 'numFmtId="14"',
  );
}

/**
 * SheetJS takes each boolean that pandas writes in ods for false, since it stands under the attribute of a number.
 * It also complains on the console about conditional formats, which change no value.
 */
export function mendOpenDocument(xml: string): string {
  return xml.replace(/office:value="(true|false)"/g, 'office:boolean-value="$1"').replace(/<style:map\s[^<>]*\/>/g, "");
}

/** The cells of an ods file, where one tag may stand for a million copies of a row or a cell. Empty ones are free. */
export function countOpenDocumentCells(xml: string): number {
  let [cells, rows] = [0, 1];
  for (const [tag, kind] of xml.matchAll(/<(?:\w{1,40}:)?table-(row|cell)(?:\s[^<>]*)?>/g)) {
    const copies = Number(/-repeated\s?=\s?["'](\d+)/.exec(tag)?.[1]) || 1;
    if (kind === "row") rows = copies;
    else if (!tag.endsWith("/>")) cells += rows * copies;
  }
  return cells;
}

// What must be done to the XML of an ods workbook so that SheetJS reads it rightly.
import { notCalculated } from "./sheet-cell.js";

/** A cell's attributes, and its content unless it is self-closing. */
const CELL =
  /<table:table-cell(\s[^<>]*?)(?:\/>|>((?:[^<]*<(?!\/?table:table-cell)){0,1000}[^<]*)<\/table:table-cell>)/g;
const ERROR = /^\s*<text:p>(#[A-Z/0]+[!?]|#N\/A|Err:\d+)<\/text:p>/;

/** The part with whatever SheetJS would misread in it put in a form that it reads. */
export function mendOds(xml: string): string {
  // It complains on the console about conditional formats, which change no value.
  return xml.replace(/<style:map\s[^<>]*\/>/g, "").replace(CELL, mendCell);
}

/**
 * SheetJS takes for 0 an error that has a value beside it, and for empty a formula with no result or a value with no
 * text. It takes each boolean that pandas writes for false, since that stands under the attribute of a number.
 */
function mendCell(whole: string, attributes: string, content = ""): string {
  const cell = (own: string, inner: string): string => `<table:table-cell${own}>${inner}</table:table-cell>`;
  const typed = attributes.includes("value-type=");
  const formula =
    typed || content.includes("<text:p") ? undefined : /formula="(?:\w+:)?=?([^"]*)/.exec(attributes)?.[1];
  const text = formula === undefined ? ERROR.exec(content)?.[1] : notCalculated(formula);
  if (text !== undefined) {
    const untyped = attributes.replace(/\s(?:office|calcext):[\w-]+="[^"]*"/g, "");
    return cell(`${untyped} office:value-type="string"`, `<text:p>${text}</text:p>`);
  }
  return typed
    ? cell(attributes.replace(/office:value=(?="(?:true|false)")/i, "office:boolean-value="), content)
    : whole;
}

/** The cells of an ods file, where one tag may stand for a million copies of a row or a cell. Empty ones are free. */
export function countOdsCells(xml: string): number {
  let [cells, rows] = [0, 1];
  for (const [tag, kind] of xml.matchAll(/<(?:\w{1,40}:)?table-(row|cell)(?:\s[^<>]*)?>/g)) {
    const copies = Number(/-repeated\s?=\s?["'](\d+)/.exec(tag)?.[1]) || 1;
    if (kind === "row") rows = copies;
    else if (!tag.endsWith("/>") || tag.includes("value-type")) cells += rows * copies;
  }
  return cells;
}

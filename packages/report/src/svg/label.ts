import { escapeMarkup } from "../text/escape-markup.js";
import { printable } from "../text/printable.js";
import { textWidth } from "../text/width.js";
import { wrap } from "../text/wrap.js";
import { type Attributes, element } from "./element.js";
import { fontSize, lineHeight } from "./theme.js";

/** Bold letters are up to this much wider, so measure them at this multiple of their size. */
export const boldness = 1.16;

/** Classes of characters, with the ems that the widest of each takes in DejaVu Sans or in Helvetica. */
const characterWidths: readonly (readonly [RegExp, number])[] = [
  [/[ijlI.,:;|'/\\ \u00a0]/, 0.33],
  [/[ftr!()[\]⁰¹²³⁴-⁹₀-₉-]/, 0.41],
  [/[cszJ*"?_–†⁻]/, 0.55],
  [/[mwMW@%…—ÆŒæœЖШЩЫЮФжшщю]/, 1],
  [/[a-z\dà-ÿα-χа-яL]/, 0.635],
  [/[=<>+−×≤≥←→#&^~ψω]/, 0.84],
];

/**
 * The width of text in pixels, under the widest of the common sans-serif fonts. An SVG file is shown in whichever of
 * them its reader has, so none can be measured.
 */
export function labelWidth(text: string, size = fontSize): number {
  let ems = 0;
  for (const character of text) {
    ems += characterWidths.find(([pattern]) => pattern.test(character))?.[1] ?? [0, 0.78, 1.05][textWidth(character)];
  }
  return ems * size;
}

export function widestLabel(texts: readonly string[], size = fontSize): number {
  return texts.reduce((width, text) => Math.max(width, labelWidth(text, size)), 0);
}

/** Text wrapped to `width`. Past `mostLines`, its middle gives way, since long names tend to differ at their ends. */
export function labelLines(text: string, width: number, mostLines = 3, size = fontSize): string[] {
  const wrapped = (whole: string): string[] => wrap(whole, width, (line) => labelWidth(line, size));
  const characters = [...printable(text)];
  let lines = wrapped(characters.join(""));
  for (let kept = Math.min(200, characters.length >> 1); lines.length > mostLines && kept > 0; kept--) {
    lines = wrapped(`${characters.slice(0, kept).join("")}…${characters.slice(-kept).join("")}`);
  }
  return lines;
}

/** A label of several parts: on one line if it fits, else each part wrapped and shortened apart, so that none is lost. */
export function partLines(parts: readonly string[], width: number, size = fontSize): string[] {
  const whole = labelLines(parts.join(" "), width, 3, size);
  return parts.length === 1 || whole.length === 1 ? whole : parts.flatMap((part) => labelLines(part, width, 2, size));
}

/** Lines of text, the first with its baseline at `y`. */
export function label(x: number, y: number, lines: string | readonly string[], attributes: Attributes = {}): string {
  return (typeof lines === "string" ? [lines] : lines)
    .map((line, i) => element("text", { x, y: y + i * lineHeight, ...attributes }, escapeMarkup(line)))
    .join("");
}

/** Lines of text, centred on the height `y`. */
export function centredLabel(x: number, y: number, lines: readonly string[], attributes: Attributes = {}): string {
  return label(x, y + 4 - ((lines.length - 1) * lineHeight) / 2, lines, attributes);
}

/** A number set with a true minus sign. */
export function typeset(number: string): string {
  return number.replaceAll("-", "−");
}

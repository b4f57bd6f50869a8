import { printable } from "./printable.js";

const entities: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text that stays text in HTML and SVG, between tags or in a double-quoted attribute. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => entities[character]);
}

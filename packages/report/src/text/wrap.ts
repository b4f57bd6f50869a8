import { textWidth } from "./width.js";

/** Breaks text into lines no wider than `width`: at spaces, and inside a word only when the word alone is too wide. */
export function wrap(text: string, width: number, measure: (text: string) => number = textWidth): string[] {
  if (measure(text) <= width) return [text];
  const lines: string[] = [];
  // "p = 0.284" stays on one line.
  for (const word of text.split(/(?<! [=<]) (?![=<] )/)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && measure(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(...breakWord(word, width, measure));
  }
  return lines;
}

function breakWord(word: string, width: number, measure: (text: string) => number): string[] {
  const pieces = [""];
  for (const part of word.split(/(?<=[_/-])/)) {
    for (const unit of measure(part) <= width ? [part] : part) {
      const last = pieces.length - 1;
      if (pieces[last] !== "" && measure(pieces[last] + unit) > width) pieces.push(unit);
      else pieces[last] += unit;
    }
  }
  return pieces;
}

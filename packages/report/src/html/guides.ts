import { escapeMarkup } from "../text/escape-markup.js";

export function glossary(entries: Readonly<Record<string, string>>): string {
  const rows = Object.entries(entries).map(
    ([term, text]) => `<dt>${escapeMarkup(term)}</dt><dd>${escapeMarkup(text)}</dd>`,
  );
  return `<dl>${rows.join("\n")}</dl>`;
}

import type { Block, WarningLine } from "../blocks.js";
import type { Figure } from "../svg/figure.js";
import { typeset } from "../svg/label.js";
import type { TableBlock } from "../table.js";
import { written } from "../table.js";
import { escapeMarkup } from "../text/escape-markup.js";
import { withStop } from "../text/phrases.js";

/** A titled part of a report. Its `html` is markup, with all the user's text escaped. */
export interface HtmlSection {
  readonly title: string;
  readonly htmlClass?: string | undefined;
  readonly html: string;
}

export function blocksHtml(blocks: readonly Block[]): string {
  return blocks.map(blockHtml).join("\n");
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case "table":
      return tableHtml(block);
    case "list":
      return `<div class="findings"><p>${escapeMarkup(block.caption.replace(/^Findings at/, "At"))}</p>${listHtml(block.items)}</div>`;
    case "warnings":
      return `<div class="notice">${block.items.map(warningHtml).join("")}</div>`;
    case "answer":
      return `<p class="answer">${unbroken(block.text)}</p>`;
    case "command":
      return `<pre><code>${escapeMarkup(block.text)}</code></pre>`;
    case "heading":
      return `<h3>${escapeMarkup(block.text)}</h3>`;
    default:
      return `<p${block.kind === "note" ? ' class="note"' : ""}>${escapeMarkup(block.text)}</p>`;
  }
}

function warningHtml({ text, command }: WarningLine): string {
  const advice = command === undefined ? "" : blockHtml({ kind: "command", text: command });
  return `<p><strong>Warning:</strong> ${escapeMarkup(withStop(text))}</p>${advice}`;
}

/** Text as markup, in which "p = 0.28" stays on one line. */
function unbroken(text: string): string {
  return escapeMarkup(text).replace(/\bp (=|&lt;) /g, "p&nbsp;$1&nbsp;");
}

function listHtml(items: readonly string[]): string {
  return `<ul>${items.map((item) => `<li>${unbroken(item)}</li>`).join("")}</ul>`;
}

/** The `id` of the part of the i-th group, from 0. */
export function groupAnchor(i: number): string {
  return `group-${i + 1}`;
}

function tableHtml(table: TableBlock): string {
  const { caption, notes, groupOfRow, folded } = table;
  const { columns, rows } = written(table);
  const head = columns.map(
    ({ label, numeric }) => `<th scope="col"${numeric ? ' class="n"' : ""}>${escapeMarkup(label)}</th>`,
  );
  const cell = (text: string, i: number, j: number): string => {
    if (j === 0 && groupOfRow)
      return `<th scope="row"><a href="#${groupAnchor(groupOfRow[i])}">${escapeMarkup(text)}</a></th>`;
    if (j === 0) return text === "" ? "<td></td>" : `<th scope="row">${escapeMarkup(text)}</th>`;
    if (columns[j].numeric) return `<td class="n">${escapeMarkup(typeset(text))}</td>`;
    return `<td${markOf(columns[j].label, text)}>${escapeMarkup(text)}</td>`;
  };
  const body = rows.map(
    (row, i) => `<tr${row[0] === "" ? ' class="more"' : ""}>${row.map((text, j) => cell(text, i, j)).join("")}</tr>`,
  );
  const title = escapeMarkup(caption);
  // The caption stands outside the part that scrolls on a narrow screen.
  const html =
    `<div class="table"><p>${title}</p><div class="scroll" tabindex="0"><table aria-label="${title}">` +
    `<thead><tr>${head.join("")}</tr></thead><tbody>${body.join("\n")}</tbody></table></div>` +
    `${blocksHtml(notes.map((text) => ({ kind: "note", text })))}</div>`;
  if (groupOfRow) return `<nav aria-label="Groups">${html}</nav>`;
  return folded === undefined ? html : `<details><summary>${escapeMarkup(folded)}</summary>${html}</details>`;
}

/** The class of a cell that holds a backtest's zone, or a rejection. */
function markOf(label: string, text: string): string {
  if (/zone$/i.test(label) && /^(?:green|yellow|red)$/.test(text)) return ` class="zone ${text}"`;
  return label.startsWith("Verdict") && text === "rejected" ? ' class="rejected"' : "";
}

export function figuresHtml(figures: readonly Figure[]): string {
  return figures
    .map(
      ({ name, title, description, svg }) =>
        `<figure data-name="${escapeMarkup(name)}"><div class="scroll">${svg}</div>` +
        `<figcaption><strong>${escapeMarkup(title)}.</strong> ${escapeMarkup(description)}</figcaption></figure>`,
    )
    .join("\n");
}

/** The sections that have content, under headings of the given rank. */
export function sectionsHtml(sections: readonly HtmlSection[], rank: 2 | 3): string {
  return sections
    .filter(({ html }) => html !== "")
    .map(
      ({ title, htmlClass, html }) =>
        `<section${htmlClass ? ` class="${htmlClass}"` : ""}><h${rank}>${escapeMarkup(title)}</h${rank}>\n${html}</section>`,
    )
    .join("\n");
}

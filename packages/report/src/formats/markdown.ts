import type { Block } from "../blocks.js";
import type { WrittenTable } from "../table.js";
import { written } from "../table.js";
import { withStop } from "../text/phrases.js";
import { printable } from "../text/printable.js";

/** GitHub-flavoured Markdown. */
export function toMarkdown(blocks: readonly Block[]): string {
  return `${blocks.map(blockText).join("\n\n")}\n`;
}

function blockText(block: Block): string {
  switch (block.kind) {
    case "table":
      return [
        ...(block.caption ? [`**${escapeMarkdown(block.caption)}**`] : []),
        tableText(written(block)),
        ...block.notes.map(paragraph),
      ].join("\n\n");
    case "warnings":
      return block.items
        .flatMap(({ text, command }) => [
          `> **Warning:** ${escapeMarkdown(withStop(text))}`,
          ...(command === undefined ? [] : [`>     ${printable(command)}`]),
        ])
        .join("\n>\n");
    case "list":
      return `**${escapeMarkdown(block.caption)}**\n\n${block.items.map((item) => `- ${paragraph(item)}`).join("\n")}`;
    case "command":
      return `    ${printable(block.text)}`;
    case "heading":
      return `## ${escapeMarkdown(block.text)}`;
    default:
      return paragraph(block.text);
  }
}

function tableText({ columns, rows }: WrittenTable): string {
  return [
    columns.map(({ label }) => escapeMarkdown(label)),
    columns.map(({ numeric }) => (numeric ? "--:" : ":--")),
    ...rows.map((row) => row.map(escapeMarkdown)),
  ]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

/** Text at the start of a line must also not open a list or a code block. */
function paragraph(text: string): string {
  return escapeMarkdown(text)
    .trimStart()
    .replace(/^[-+]|(?<=^\d+)[.)](?= )/, "\\$&");
}

function escapeMarkdown(text: string): string {
  // Brackets are a link only before "(" or "[", and "<" is a tag only before a letter or one of "/!?".
  return printable(text).replace(/[\\`*_|&~$#>]|\](?=[([:])|<(?![\d ])/g, "\\$&");
}

/** A table whose entries are Markdown already. `formatTable` would escape their bold type. */
export function markdownTable(
  caption: string,
  labels: readonly string[],
  rows: readonly (readonly string[])[],
): string {
  const lines = [labels, labels.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  return `${caption}:\n\n${lines.join("\n")}\n`;
}

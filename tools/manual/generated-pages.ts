import { commands, flagOf, headings, type OptionRow, optionTable, requestSchema } from "@sdi/run";

const OPENING = `# Options

<!-- Made from the table of options in @sdi/run, by npm run manual. Change the table, and not this page. -->

Each option is a flag of the command line. In a [request](requests.md) it has the same name in camelCase (\`relativeTo\`), and in
Python and R in snake_case (\`relative_to\`). Lists are separated by commas; repeat the flag for a name that has one. An option
that does not apply is an error, or for a few that do no harm, the warning \`option-unused\`.`;

/** The pages of the manual that are made from the table of options, by their paths. */
export function generatedPages(): Record<string, string> {
  const sections = Object.entries(headings).map(([heading, title]) => {
    const rows = optionTable.filter((row) => row.heading === heading).map(lineOf);
    return [`## ${title}`, "", "| Flag | Meaning | Default | Commands |", "|---|---|---|---|", ...rows].join("\n");
  });
  return {
    "docs/options.md": `${[OPENING, ...sections].join("\n\n")}\n`,
    "docs/request.schema.json": `${JSON.stringify(requestSchema(), null, 2)}\n`,
  };
}

function lineOf(row: OptionRow): string {
  const name = (row.valueName ?? row.type).toUpperCase();
  const value = row.type === "switch" ? "" : row.alone ? ` [${name}]` : ` ${name}`;
  const off = row.default?.startsWith("on") ? `, \`${flagOf(row.name).replace("--", "--no-")}\`` : "";
  const choices = row.choices ? ` (${row.choices.map((choice) => `\`${choice}\``).join(", ")})` : "";
  const cells = [
    `\`${flagOf(row.name)}${value}\`${off}`,
    row.help + choices,
    row.required ? "required" : (row.default ?? ""),
    row.commands.length === commands.length ? "all" : row.commands.join(", "),
  ];
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}

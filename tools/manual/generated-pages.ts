import { commands as allCommands, flagOf, headings, type OptionRow, optionTable, requestSchema } from "@sdi/run";

const OPENING = `# Options

<!-- Made from the table of options in @sdi/run, by npm run manual. Change the table, and not this page. -->

Each option is a flag of the command line. In a [request](cli.md#requests) it has the same name in camelCase (\`relativeTo\`), and in
Python and R in snake_case (\`relative_to\`). Lists are separated by commas; repeat the flag for a name that has one. An option
that does not apply is an error, or for a few that do no harm, the warning \`option-unused\`.`;

const OWN_SECTIONS = ["backtest", "forecast"];

/** The pages of the manual that are made from the table of options, by their paths. */
export function generatedPages(): Record<string, string> {
  const shared = optionTable.filter(({ commands }) => !OWN_SECTIONS.some((name) => commands.join() === name));
  const sections = [
    ...Object.entries(headings).map(([heading, title]) =>
      section(
        title,
        shared.filter((row) => row.heading === heading),
      ),
    ),
    ...OWN_SECTIONS.map((name) =>
      section(
        `For sdi ${name} alone`,
        optionTable.filter((row) => row.commands.join() === name),
      ),
    ),
  ].flat();
  return {
    "docs/options.md": `${[OPENING, ...sections].join("\n\n")}\n`,
    "docs/request.schema.json": `${JSON.stringify(requestSchema(), null, 2)}\n`,
  };
}

function section(title: string, rows: readonly OptionRow[]): string[] {
  const table = ["| Flag | Meaning | Default | Commands |", "|---|---|---|---|", ...rows.map(lineOf)];
  return rows.length > 0 ? [`## ${title}`, table.join("\n")] : [];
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
    row.commands.length === allCommands.length ? "all" : row.commands.join(", "),
  ];
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}

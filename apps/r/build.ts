// Builds the source of sdir into dist: its R files, the functions and help made from the table of options, and the engine.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { argumentName, R } from "@sdi/bridge";
import { build } from "rolldown";
import {
  type BoundCommand,
  boundCommands,
  bundledLicences,
  licence,
  version,
  withoutReaders,
  wrap,
} from "../../tools/bindings.js";

/** The parameters between brackets, wrapped. Each `=` is kept on one line with its two sides. */
function signature({ parameters }: BoundCommand): string {
  const names = ["data", ...parameters.map(({ name }) => argumentName(R, name))];
  const lines = wrap(names.map((name) => `${name}=NULL`).join(", "), 72);
  return `(\n${lines.map((line) => `  ${line.replaceAll("=", " = ")}`).join("\n")}\n)`;
}

function definition(bound: BoundCommand): string {
  const columns = bound.parameters.filter(({ isColumn }) => isColumn).map(({ name }) => `"${argumentName(R, name)}"`);
  return `${argumentName(R, bound.command)} <- function${signature(bound)} {
  call_engine("${bound.command}", as.list(environment()), c(
    ${wrap(columns.join(", "), 110).join("\n    ")}
  ))
}
`;
}

/** R's manual in PDF has no Greek letters or arrows, so the help is ASCII. */
function toRd(text: string): string {
  const signs: Readonly<Record<string, string>> = { "–": "--", "−": "-", α: "alpha", "…": "..." };
  return text.replace(/[\\%{}]/g, "\\$&").replace(/[^ -~]/g, (sign) => signs[sign] ?? sign);
}

function helpPage(bound: BoundCommand): string {
  const name = argumentName(R, bound.command);
  const items = bound.parameters.map((row) => `  \\item{${argumentName(R, row.name)}}{${toRd(row.text)}}`);
  return `\\name{${name}}
\\alias{${name}}
\\title{${bound.title}}
\\description{${toRd(bound.description)}}
\\usage{
${name}${signature(bound)}
}
\\arguments{
  \\item{data}{A data frame, a tibble, a \\code{ts} or \\code{zoo} series, or a named list of columns. Without it, give
    vectors in place of the names of columns, and a named list of vectors in place of several names.}
${items.join("\n")}
}
\\value{An \\code{\\link{sdi_result}}.}
\\examples{
${readFileSync(`examples/${name}.R`, "utf8").replaceAll("%", "\\%")}}
`;
}

/** R's strings cannot hold a NUL, which the minifier leaves as it is in the engine's own strings. */
function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

const engine = await build({
  input: "src/main.ts",
  platform: "browser",
  plugins: [withoutReaders],
  transform: { define: { SDI_VERSION: JSON.stringify(version) } },
  output: { format: "iife", name: "sdi", codeSplitting: false, minify: true, charset: "ascii" },
  write: false,
});

rmSync("dist", { recursive: true, force: true });
cpSync("sdir", "dist/sdir", { recursive: true });
mkdirSync("dist/sdir/inst");
const [, year, holder] = /Copyright \(c\) (\d+) (.*)/.exec(licence) ?? [];
const files = {
  DESCRIPTION: readFileSync("sdir/DESCRIPTION", "utf8").replace(/^Version: .*/m, `Version: ${version}`),
  LICENSE: `YEAR: ${year}\nCOPYRIGHT HOLDER: ${holder}\n`,
  "inst/COPYRIGHTS": `${licence}\n${bundledLicences(engine)}`,
  "inst/engine.js": `${engine.output[0].code.replace(/[^\t\n -~]/g, escaped)}\n`,
  "R/commands.R": `# The build makes this file from SDI's table of options.\n\n${boundCommands.map(definition).join("\n")}`,
  ...Object.fromEntries(boundCommands.map((bound) => [`man/${argumentName(R, bound.command)}.Rd`, helpPage(bound)])),
};
for (const [path, text] of Object.entries(files)) writeFileSync(`dist/sdir/${path}`, text);

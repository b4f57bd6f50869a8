// Builds sdipy into dist: the Python files, the functions made from the table of options, the engine, and the wheel.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { argumentName, PYTHON } from "@sdi/bridge";
import type { OptionRow } from "@sdi/run";
import { zipSync } from "fflate";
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

const TYPES: Readonly<Record<OptionRow["type"], string>> = {
  switch: "bool",
  number: "float",
  text: "str",
  numberOrText: "float | str | date",
  choice: "str",
  column: "Column",
  columns: "Columns",
  forecast: "str | int",
  list: "str | Sequence[str | float]",
  conditions: "str | Sequence[str] | Mapping[str, object]",
  files: "object",
  labels: "Mapping[str, str]",
};

function definition({ command, title, description, parameters }: BoundCommand): string {
  const named = parameters.map((row) => ({ ...row, name: argumentName(PYTHON, row.name) }));
  const signature = named.map(({ name, type, choices, alone }) => {
    const own = type === "choice" ? `Literal${JSON.stringify(choices).replaceAll(",", ", ")}` : TYPES[type];
    return `    ${name}: ${own}${alone ? " | bool" : ""} | None = None,`;
  });
  const help = named.flatMap(({ name, section, text }, i) => [
    ...(section === named[i - 1]?.section ? [] : ["", section]),
    ...wrap(`${name}: ${text}`, 104).map((line, j) => (j === 0 ? "    " : "        ") + line),
  ]);
  const data =
    "`data` is a pandas, polars or pyarrow table, or a dict of columns. Without it, give arrays in place of the " +
    "names of columns, and a dict of arrays in place of a list of names.";
  const lines = ["", ...wrap(description, 112), "", ...wrap(data, 112), ...help];
  return `def ${command}(
    data: object = None,
    *,
${signature.join("\n")}
) -> Result:
    r"""${title}.
${lines.map((line) => line && `    ${line}`).join("\n")}
    """
    return call(
        "${command}",
        locals(),
        [
${named.flatMap(({ name, isColumn }) => (isColumn ? `            "${name}",` : [])).join("\n")}
        ],
    )
`;
}

const commands = `"""The commands. The build makes this file from SDI's table of options."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Literal

from ._call import Column, Columns, call
from ._result import Result

__version__ = "${version}"


${boundCommands.map(definition).join("\n\n")}`;

// The workbook's writer becomes a chunk that loads only when it is used.
const engine = await build({
  input: "src/main.ts",
  platform: "node",
  plugins: [withoutReaders],
  transform: { define: { SDI_VERSION: JSON.stringify(version) } },
  output: { format: "cjs", minify: true, charset: "ascii", entryFileNames: "main.cjs", chunkFileNames: "[name].cjs" },
  write: false,
});

const info = `sdipy-${version}.dist-info`;
const files = new Map<string, string>([
  ...readdirSync("sdipy")
    .filter((name) => /\.(py|typed)$/.test(name))
    .map((name) => [`sdipy/${name}`, readFileSync(`sdipy/${name}`, "utf8")] as const),
  ["sdipy/_commands.py", commands],
  ...engine.output.flatMap((part) => ("code" in part ? [[`sdipy/engine/${part.fileName}`, part.code] as const] : [])),
  [`${info}/licenses/LICENSE`, licence],
  [`${info}/licenses/THIRD-PARTY-LICENSES.txt`, bundledLicences(engine)],
  [
    `${info}/METADATA`,
    `${readFileSync("METADATA", "utf8").replace("%version%", version)}\n${readFileSync("README.md", "utf8")}`,
  ],
  [`${info}/WHEEL`, "Wheel-Version: 1.0\nGenerator: sdi\nRoot-Is-Purelib: true\nTag: py3-none-any\n"],
]);

// A wheel of pure Python is a zip file that lists its contents. Written here, it needs no Python to build.
const record = Array.from(files, ([path, text]) => {
  return `${path},sha256=${createHash("sha256").update(text).digest("base64url")},${Buffer.byteLength(text)}\n`;
});
files.set(`${info}/RECORD`, `${record.join("")}${info}/RECORD,,\n`);

rmSync("dist", { recursive: true, force: true });
for (const [path, text] of files) {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, text);
}
const contents = Object.fromEntries(Array.from(files, ([path, text]) => [path, Buffer.from(text)]));
writeFileSync(`dist/sdipy-${version}-py3-none-any.whl`, zipSync(contents, { mtime: "2020-01-01" }));

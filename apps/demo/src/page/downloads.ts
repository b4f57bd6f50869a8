import type { Grouped } from "@sdi/io";
import { backtestFigures, backtestReport, comparisonFigures, comparisonReport, type Figure } from "@sdi/report/figures";
import { strToU8, zipSync } from "fflate";
import manifest from "../../package.json" with { type: "json" };
import type { Analysis } from "../messages.js";

/** What is on the page, with all that its downloads need. */
export interface Shown {
  readonly analysis: Analysis;
  readonly command: string;
  readonly file: string;
  readonly bytes: Blob;
}

/** Saves the report, the figures, the JSON or the table, all made here in the page. */
export function download(what: string, { analysis, command, file, bytes }: Shown): void {
  const stem = `${file.replace(/(\.\w{2,7})?(\.gz)?$/, "")}-${analysis.kind}`;
  const options = { document, command, version: manifest.version };
  if (what === "report") {
    const html =
      analysis.kind === "compare" ? comparisonReport(analysis.input, options) : backtestReport(analysis.input, options);
    save(`${stem}.html`, new Blob([html], { type: "text/html" }));
  } else if (what === "figures") {
    const files =
      analysis.kind === "compare"
        ? figureFiles(analysis.input, (input) => comparisonFigures(input, options))
        : figureFiles(analysis.input, (input) => backtestFigures(input, options));
    save(`${stem}-figures.zip`, new Blob([zipSync(files)], { type: "application/zip" }));
  } else if (what === "json") {
    save(`${stem}.json`, new Blob([`${JSON.stringify(analysis.result, null, 2)}\n`], { type: "application/json" }));
  } else {
    save(file, bytes);
  }
}

/** Each group's figures go in a folder with the group's number. */
function figureFiles<Input extends object>(
  input: Input | Grouped<Input>,
  draw: (input: Input) => Figure[],
): Record<string, Uint8Array> {
  const folders =
    "groups" in input
      ? input.groups.flatMap((group, i) => ("result" in group ? [[`group-${i + 1}/`, group.result] as const] : []))
      : [["", input] as const];
  return Object.fromEntries(
    folders.flatMap(([folder, one]) => draw(one).map(({ name, svg }) => [`${folder}${name}.svg`, strToU8(svg)])),
  );
}

function save(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Copies the command. Where the browser forbids that, it is selected for the user to copy. */
export async function copyCommand(code: HTMLElement, button: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(code.textContent ?? "");
    button.textContent = "Copied";
  } catch {
    getSelection()?.selectAllChildren(code);
    button.textContent = "Selected: copy it";
  }
  setTimeout(() => button.replaceChildren("Copy command"), 2000);
}

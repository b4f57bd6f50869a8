import { type Grouped, SdiError } from "@sdi/core";
import {
  backtestFigures,
  backtestReport,
  comparisonFigures,
  comparisonReport,
  type Figure,
  groupFigures,
} from "@sdi/report/figures";
import { backtestWorkbook } from "@sdi/report/workbook";
import { strToU8, zipSync } from "fflate";
import type { Download, Question, Saved, Source } from "../messages.js";
import { commandLine } from "../options/command-line.js";
import type { Analysis } from "./analyse.js";
import { recalibrateTable } from "./recalibrate.js";
import { contentsOf, type Workspace } from "./workspace.js";

/** Set by the build. */
declare const SDI_VERSION: string;

const extensions = { latex: "tex", csv: "csv", json: "json" } as const;

/** Makes a file for the user to keep, as the command line would write it. */
export async function download(workspace: Workspace, question: Question, what: Download): Promise<Saved> {
  const { files, choices } = question;
  const saved = (ending: string, content: string | Uint8Array): Saved => ({
    name: `${files[0].name.replace(/(\.\w{2,7})?(\.gz)?$/, "")}-${ending}`,
    bytes: new Blob([content as BlobPart]),
  });
  if (what === "recalibrated") {
    const { csv, note } = recalibrateTable(await workspace.table(question), choices, workspace.progress);
    return { ...saved("recalibrated.csv", csv), note };
  }
  const analysis = await workspace.analysis(question);
  const { kind } = analysis;
  workspace.progress({ step: "Writing the file" });
  if (what === "figures") return saved(`${kind}-figures.zip`, zipSync(figureFiles(analysis)));
  if (what !== "report" && what !== "workbook") return saved(`${kind}.${extensions[what]}`, analysis.text(what));
  const made = { command: commandLine(files, choices), version: SDI_VERSION };
  if (analysis.kind === "compare") return saved("compare.html", comparisonReport(analysis.input, made));
  const filed = { ...made, title: choices.title, inputs: await Promise.all(files.map(fingerprint)) };
  return what === "workbook"
    ? saved("backtest.xlsx", await backtestWorkbook(analysis.input, filed))
    : saved("backtest.html", backtestReport(analysis.input, filed));
}

async function fingerprint(file: Source): Promise<{ name: string; sha256: string }> {
  if (!isSecureContext) {
    const cause = "a browser computes a file's SHA-256 only for a page opened from disk or over https";
    throw new SdiError("invalid-option", `the report cannot be made here: ${cause}`);
  }
  const { name, bytes } = await contentsOf(file);
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as BufferSource));
  return { name, sha256: Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("") };
}

/** The figures that sum up the groups come first, and each group's own go in a folder with its number. */
function figureFiles({ kind, input }: Analysis): Record<string, Uint8Array> {
  const folders = kind === "compare" ? inFolders(input, comparisonFigures) : inFolders(input, backtestFigures);
  if (kind === "compare" && "groups" in input) folders.unshift(["", groupFigures(input)]);
  return Object.fromEntries(
    folders.flatMap(([folder, figures]) => figures.map(({ name, svg }) => [`${folder}${name}.svg`, strToU8(svg)])),
  );
}

function inFolders<Input extends object>(
  input: Input | Grouped<Input>,
  draw: (input: Input) => Figure[],
): [folder: string, figures: Figure[]][] {
  if (!("groups" in input)) return [["", draw(input)]];
  return input.groups.flatMap((group, i) => ("result" in group ? [[`group-${i + 1}/`, draw(group.result)]] : []));
}

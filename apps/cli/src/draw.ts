import { createHash } from "node:crypto";
import { join } from "node:path";
import type { NamedBytes } from "@sdi/io";
import type { Analysis } from "@sdi/run";
import { figuresOf, reportOf, workbookOf } from "@sdi/run/figures";
import { type FigureFlags, reportFormat } from "./figure-flags.js";
import { figureFiles } from "./images/figure-files.js";
import { typedCommand, version } from "./invocation.js";
import { showProgress } from "./progress.js";
import type { OutputFile } from "./write-files.js";

/** The files of `--report` and `--plots`. A backtest's report is filed, so it has a fingerprint of each input. */
export async function draw(
  analysis: Analysis,
  contents: readonly NamedBytes[],
  { report, plots, plotFormat, plotWidth: width }: FigureFlags,
): Promise<OutputFile[]> {
  showProgress("drawing the figures");
  const files: OutputFile[] = [];
  if (report !== undefined) {
    const inputs = analysis.request.command === "backtest" ? contents.map(fingerprint) : undefined;
    const write = reportFormat(report) === "xlsx" ? workbookOf : reportOf;
    files.push({ path: report, content: await write(analysis, { width, command: typedCommand(), version, inputs }) });
  }
  if (plots === undefined) return files;
  const placed = figuresOf(analysis, { width }).map((one) => [join(plots, one.folder, one.name), one] as const);
  return [...files, ...(await figureFiles(placed, plotFormat))];
}

function fingerprint({ name, bytes }: NamedBytes): { name: string; sha256: string } {
  return { name, sha256: createHash("sha256").update(bytes).digest("hex") };
}

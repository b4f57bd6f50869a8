import { type OptionMention, SdiError } from "@sdi/core";
import type { NamedBytes } from "@sdi/io";
import { formatJson } from "@sdi/report";
import {
  type Analysis,
  analyseRequest,
  applySuggestion,
  canFollow,
  commandLine,
  formatAnalysis,
  resultOf,
  type StoredRequest,
} from "@sdi/run";
import { Failure } from "./failure.js";
import { checkReport, type FigureFlags } from "./figure-flags.js";
import { findFiles } from "./find-files.js";
import { asFlag, shell } from "./invocation.js";
import { type OutputFlags, print } from "./output.js";
import { showProgress } from "./progress.js";
import { readInput } from "./read-input.js";
import { shareGroups } from "./share-groups.js";
import { requestFile } from "./stored-request.js";
import { checkWritable, writeFiles } from "./write-files.js";

/** The flags that are no part of a request. */
export interface RunFlags extends OutputFlags, FigureFlags {
  readonly saveRequest?: string;
  readonly scoreFile?: string;
}

/** So few bytes are read, and analysed without extras, in well under a second. */
const SMALL_INPUT = 2 ** 15;

/** Runs a request, writes the files that the flags ask for, and prints the result. `source` is the request's own file. */
export async function runRequest(request: StoredRequest, flags: RunFlags, source?: string): Promise<void> {
  // Advice is written with the paths as they were typed, and not with each file of a folder.
  const writeRequest = ({ command, options }: StoredRequest): string =>
    commandLine(
      { command, files: request.files, options: { ...options, join: request.options.join } },
      { shell, further: command === request.command ? keptFlags(flags) : [] },
    );
  const failure = (error: unknown, result?: object): Failure => {
    const suggestion = error instanceof SdiError ? error.suggestion : undefined;
    if (!suggestion || !canFollow(request, suggestion)) return new Failure(error, undefined, result);
    return new Failure(error, { suggestion, command: writeRequest(applySuggestion(request, suggestion)) }, result);
  };
  checkFlags(request, flags);
  const { analysis, paths, contents } = await analyseFiles(request, flags, writeRequest).catch((error: unknown) => {
    throw failure(error);
  });
  const { report, plots, saveRequest, scoreFile } = flags;
  if (!analysis.failure && (report ?? plots ?? saveRequest) !== undefined) {
    const files =
      (report ?? plots) === undefined ? [] : await (await import("./draw.js")).draw(analysis, contents, flags);
    const options = { ...analysis.request.options, join: request.options.join };
    if (saveRequest !== undefined) files.push(requestFile({ ...request, options }, saveRequest));
    writeFiles(files, [...paths, source ?? [], scoreFile ?? []].flat());
  }
  show(analysis, flags, source !== undefined);
  if (analysis.failure) throw failure(analysis.failure, analysis.result);
}

function checkFlags({ command }: StoredRequest, { report, saveRequest, scoreFile }: RunFlags): void {
  if (report !== undefined) checkReport(report, command === "backtest" ? ["html", "xlsx"] : ["html"]);
  if (scoreFile !== undefined && command !== "compare" && command !== "recalibrate") {
    throw new SdiError("invalid-option", `--score-file is not for ${command}, but for compare, recalibrate`);
  }
  if (saveRequest === undefined) return;
  if (scoreFile !== undefined) {
    const cause = "a request never loads code, so it would run under another score";
    throw new SdiError("invalid-option", `--save-request cannot be used with --score-file: ${cause}`);
  }
  checkWritable(saveRequest, "file");
}

async function analyseFiles(
  { command, files, data, options }: StoredRequest,
  { report, plots, scoreFile, format }: RunFlags,
  writeRequest: (request: StoredRequest) => string,
): Promise<{ analysis: Analysis; paths: string[]; contents: NamedBytes[] }> {
  const score = scoreFile === undefined ? undefined : await (await import("./score-file.js")).loadScore(scoreFile);
  const joined = (options.join as readonly string[] | undefined)?.flatMap(findFiles);
  const paths = [...files.flatMap(findFiles), ...(joined ?? [])];
  const nameOf = (path: string): string => (path === "-" ? "standard input" : path);
  const contents: NamedBytes[] = [];
  // Progress starts only after this: standard input may come from a command that shows its own.
  for (const path of paths) contents.push({ name: nameOf(path), bytes: await readInput(path) });
  const small = contents.reduce((sum, { bytes }) => sum + bytes.length, 0) < SMALL_INPUT;
  const analysis = await analyseRequest(
    { command, files: contents, data, options: { ...options, join: joined?.map(nameOf) } },
    {
      ...{ spelling: asFlag, writeRequest, score, figures: (report ?? plots) !== undefined },
      share: shareGroups,
      forJson: format === "json",
      onProgress: ({ step }) => showProgress(step, small && /^(reading|choosing|comparing$)/.test(step)),
    },
  );
  return { analysis, paths, contents };
}

/** Those of the other flags that an advised command should have too. */
function keptFlags(flags: RunFlags): OptionMention[] {
  const typed = (name: string): boolean => process.argv.some((word) => word.split("=")[0] === asFlag({ option: name }));
  const names = ["scoreFile", "format", "report", "plots", "plotFormat", "plotWidth", "saveRequest"] as const;
  return names.filter(typed).map((name) => ({ option: name, value: flags[name] }));
}

/** Under `sdi run`, JSON is the whole result even where the command itself prints a table alone. */
function show(analysis: Analysis, { format }: OutputFlags, whole: boolean): void {
  const { result, table, notes = [], wording, failure } = analysis;
  const json = format === "json";
  const text = (): string => (whole && json ? formatJson(resultOf(analysis)) : formatAnalysis(analysis, format));
  // A failure's JSON is printed with its error.
  print(failure && json ? "" : text(), result, table ? { notes, wording } : { format, wording });
}

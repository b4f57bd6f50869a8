import { createHash } from "node:crypto";
import { join } from "node:path";
import type { Backtests } from "@sdi/backtests";
import type { CompareOptions, Comparison, QuantileComparison, ScoreComparison } from "@sdi/inference";
import type { Grouped, GroupKey, NamedBytes, Selection, UsableGroup } from "@sdi/io";
import { relabel } from "@sdi/report";
import {
  type BacktestInput,
  backtestFigures,
  backtestReport,
  type ComparisonInput,
  comparisonFigures,
  comparisonInput,
  comparisonReport,
  type Figure,
  groupFigures,
  observedInput,
  type ReportOptions,
} from "@sdi/report/figures";
import { type FigureFlags, type ReportFormat, reportFormat } from "./figure-flags.js";
import { figureFiles, type PlacedFigure } from "./images/figure-files.js";
import { commandLine, version } from "./invocation.js";
import { showProgress } from "./progress.js";
import { type OutputFile, writeFiles } from "./write-files.js";

/** An analysis, with what it was made from. */
export interface Run<Result, Options> {
  /** Every file that was read. None of them is written over. */
  readonly inputs: readonly string[];
  readonly selection: Selection;
  readonly options: Options;
  readonly result: Result | Grouped<Result>;
}

type AnyComparison = Comparison<null> | QuantileComparison | ScoreComparison<null>;
type Content = OutputFile["content"];

/** One kind of result as figures, and as a report in each format that its command offers. */
interface Artist<Input> {
  readonly input: Input | Grouped<Input>;
  figures(input: Input, options: ReportOptions): Figure[];
  /** The figures that sum up all the groups. */
  summary?(input: Grouped<Input>, options: ReportOptions): Figure[];
  readonly reports: Partial<
    Record<ReportFormat, (input: Input | Grouped<Input>, options: ReportOptions) => Content | Promise<Content>>
  >;
}

/** Serves `--report` and `--plots` for `sdi compare` and `sdi rank`. */
export function writeComparisonFigures(
  run: Run<AnyComparison, CompareOptions | ((group: UsableGroup) => CompareOptions)>,
  flags: FigureFlags,
): Promise<void> {
  return writeFigures<ComparisonInput<AnyComparison>>(run, flags, {
    input: comparisonInput<AnyComparison>(run.result, run.selection, run.options),
    figures: comparisonFigures,
    summary: groupFigures,
    reports: { html: comparisonReport },
  });
}

/** Serves `--report` and `--plots` for `sdi backtest`. */
export function writeBacktestFigures(
  run: Omit<Run<Backtests, never>, "options"> & { readonly contents: readonly NamedBytes[] },
  flags: FigureFlags & Pick<ReportOptions, "title">,
): Promise<void> {
  const filed = (options: ReportOptions): ReportOptions => ({
    ...options,
    title: flags.title,
    inputs: run.contents.map(({ name, bytes }) => ({ name, sha256: createHash("sha256").update(bytes).digest("hex") })),
  });
  return writeFigures<BacktestInput>(run, flags, {
    input: observedInput<Backtests>(run.result, run.selection),
    figures: backtestFigures,
    reports: {
      html: (input, options) => backtestReport(input, filed(options)),
      xlsx: async (input, options) => (await import("@sdi/report/workbook")).backtestWorkbook(input, filed(options)),
    },
  });
}

async function writeFigures<Input extends object>(
  { inputs }: Pick<Run<unknown, unknown>, "inputs">,
  { report, plots, plotFormat, plotWidth, labels }: FigureFlags,
  artist: Artist<Input>,
): Promise<void> {
  const input = relabel(artist.input, labels);
  if ("groups" in input && input.groups.every((group) => "error" in group)) return;
  const options = { width: plotWidth, command: commandLine(), version };
  const files: OutputFile[] = [];
  showProgress("drawing the figures");
  if (report !== undefined) {
    const format = reportFormat(report) as ReportFormat;
    const write = artist.reports[format];
    if (!write) throw new Error(`this command offers a report in ${format}, but has no writer for it`);
    files.push({ path: report, content: await write(input, options) });
  }
  if (plots !== undefined) files.push(...(await figureFiles(placedFigures(plots, input, artist, options), plotFormat)));
  writeFiles(files, inputs);
}

/** The summary of the groups goes in the folder, and each group's own figures in a numbered folder inside it. */
function placedFigures<Input extends object>(
  plots: string,
  input: Input | Grouped<Input>,
  artist: Artist<Input>,
  options: ReportOptions,
): PlacedFigure[] {
  const inside = (folder: string, figures: readonly Figure[]): PlacedFigure[] =>
    figures.map((figure) => [join(plots, folder, figure.name), figure]);
  if (!("groups" in input)) return inside("", artist.figures(input, options));
  const digits = String(input.groups.length).length;
  const own = input.groups.flatMap((group, i) =>
    "error" in group
      ? []
      : inside(folderName(String(i + 1).padStart(digits, "0"), group.key), artist.figures(group.result, options)),
  );
  return [...inside("", artist.summary?.(input, options) ?? []), ...own];
}

/** The number keeps groups apart whose keys differ only in case, or in characters that a file name cannot hold. */
function folderName(number: string, key: GroupKey): string {
  const words = [number, ...Object.values(key)].join("-").match(/[\p{L}\p{N}]+/gu) ?? [];
  return [...words.join("-")].slice(0, 60).join("");
}

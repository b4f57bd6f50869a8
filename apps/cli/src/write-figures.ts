import { join } from "node:path";
import type { BacktestOptions, Backtests } from "@sdi/backtests";
import { type CompareOptions, type Comparison, residualChecks } from "@sdi/inference";
import type { Grouped, GroupKey, Selection, UsableGroup } from "@sdi/io";
import {
  backtestFigures,
  backtestReport,
  comparisonFigures,
  comparisonReport,
  type Figure,
  type Observations,
  type ReportOptions,
} from "@sdi/report/figures";
import { parseHTML } from "linkedom";
import { commandLine, version } from "./invocation.js";
import type { FigureFlags } from "./output.js";
import { type OutputFile, writeFiles } from "./write-files.js";

/** An analysis, with what it was made from. */
export interface Run<Result, Options> {
  readonly inputs: readonly string[];
  readonly selection: Selection;
  readonly options: Options;
  readonly result: Result | Grouped<Result>;
}

/** How one kind of result becomes figures and a report. */
interface Artist<Result, Input> {
  input(result: Result, group: UsableGroup): Input;
  figures(input: Input, options: ReportOptions): Figure[];
  report(input: Input | Grouped<Input>, options: ReportOptions): string;
}

/** Serves `--report` and `--plots` for `sdi compare`. */
export function writeComparisonFigures(run: Run<Comparison, CompareOptions>, flags: FigureFlags): void {
  write(run, flags, {
    input: (result, group) => ({
      result,
      ...observations(group),
      residuals: residualChecks(group.series, run.options),
    }),
    figures: comparisonFigures,
    report: comparisonReport,
  });
}

/** Serves `--report` and `--plots` for `sdi backtest`. */
export function writeBacktestFigures(run: Run<Backtests, BacktestOptions>, flags: FigureFlags): void {
  write(run, flags, {
    input: (result, group) => ({ result, ...observations(group) }),
    figures: backtestFigures,
    report: backtestReport,
  });
}

function observations({ series, time, outcomeName }: UsableGroup): Observations {
  return { series, time, outcome: outcomeName };
}

function write<Result extends object, Input extends object>(
  { inputs, selection, result }: Run<Result, unknown>,
  { report, plots }: FigureFlags,
  artist: Artist<Result, Input>,
): void {
  const grouped = "groups" in result;
  // A group that has a result had series.
  const inputOf = (one: Result, i: number): Input => artist.input(one, selection.groups[i] as UsableGroup);
  const groups = grouped
    ? result.groups.map((group, i) => ("error" in group ? group : { ...group, result: inputOf(group.result, i) }))
    : [{ key: {}, result: inputOf(result, 0) }];
  const drawn = groups.flatMap((group, i) => ("error" in group ? [] : [{ ...group, number: i + 1 }]));
  if (drawn.length === 0) return;

  const options = { document: parseHTML("<html></html>").document, command: commandLine(), version };
  const files: OutputFile[] = [];
  if (report !== undefined) {
    files.push({ path: report, text: artist.report(grouped ? { ...result, groups } : drawn[0].result, options) });
  }
  for (const { key, result: input, number } of plots === undefined ? [] : drawn) {
    const folder = join(
      plots ?? "",
      grouped ? folderName(String(number).padStart(String(groups.length).length, "0"), key) : "",
    );
    files.push(
      ...artist.figures(input, options).map(({ name, svg }) => ({ path: join(folder, `${name}.svg`), text: svg })),
    );
  }
  writeFiles(files, inputs);
}

/** The number keeps groups apart whose keys differ only in case, or in characters that a file name cannot hold. */
function folderName(number: string, key: GroupKey): string {
  const words = [number, ...Object.values(key)].join("-").match(/[\p{L}\p{N}]+/gu) ?? [];
  return [...words.join("-")].slice(0, 60).join("");
}

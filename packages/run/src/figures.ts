// Figures and reports. They are an entry of their own, so that a program which needs only numbers does not load them.
import { type Grouped, type GroupKey, SdiError } from "@sdi/core";
import type { UsableGroup } from "@sdi/io";
import { type Labels, relabel } from "@sdi/report";
import {
  type BacktestInput,
  backtestFigures,
  backtestReport,
  type ComparisonInput,
  comparisonFigures,
  comparisonReport,
  type Figure,
  type FigureOptions,
  groupFigures,
  type ReportOptions,
} from "@sdi/report/figures";
import type { Analysis } from "./analyse.js";
import type { AnyComparison } from "./commands/library-call.js";

type Compared = ComparisonInput<AnyComparison>;

/** A result beside the data of its figures, as `@sdi/report/figures` takes them. */
export type FigureInput =
  | { readonly kind: "comparison"; readonly input: Compared | Grouped<Compared> }
  | { readonly kind: "backtest"; readonly input: BacktestInput | Grouped<BacktestInput> };

/** A figure, with the folder that it belongs in: none, or its group's. */
export interface PlacedFigure extends Figure {
  readonly folder: string;
}

/** It needs an analysis that was run with `figures: true`. */
export function figureInput({ request, result, selection, diagnostics, table }: Analysis): FigureInput {
  if (table) throw new SdiError("invalid-option", `${request.command} makes a table, and has no figures or report`);
  const beside = (own: object, i: number): object => {
    // A group that has a result had series.
    const group = selection.groups[i] as UsableGroup;
    const { series, outcomeName: outcome, time } = group;
    const labels = request.options.labels as Labels | undefined;
    // The time's `label` is a function, which could not leave a worker.
    const axis = time && { name: time.name, kind: time.kind, values: time.values };
    // A backtest's figures draw the series as given, and a comparison's the rows as they were fitted.
    if (request.command === "backtest") return { ...relabel({ series, outcome }, labels), time: axis, result: own };
    const fitted = { ...own, diagnostics: relabel(diagnostics.get(group), labels) };
    return { ...relabel({ outcome }, labels), time: axis, result: fitted };
  };
  const input =
    result.kind === "groups"
      ? {
          ...result,
          groups: result.groups.map((one, i) => ("error" in one ? one : { ...one, result: beside(one.result, i) })),
        }
      : beside(result, 0);
  return { kind: request.command === "backtest" ? "backtest" : "comparison", input } as FigureInput;
}

/** Every figure. Those that sum up the groups come first, and each group's own go in a folder named after it. */
export function figuresOf(analysis: Analysis, options: FigureOptions = {}): PlacedFigure[] {
  const { kind, input } = figureInput(analysis);
  if (kind === "backtest") return inFolders(input, (one) => backtestFigures(one, options));
  const summary = "groups" in input ? groupFigures(input, options) : [];
  return [...inside("", summary), ...inFolders(input, (one) => comparisonFigures(one, options))];
}

/** The self-contained HTML report. */
export function reportOf(analysis: Analysis, options: ReportOptions = {}): string {
  const { kind, input } = figureInput(analysis);
  const all = reportOptions(analysis, options);
  return kind === "backtest" ? backtestReport(input, all) : comparisonReport(input, all);
}

/** A backtest's report as an xlsx file. */
export async function workbookOf(analysis: Analysis, options: ReportOptions = {}): Promise<Uint8Array> {
  const { kind, input } = figureInput(analysis);
  if (kind !== "backtest") throw new SdiError("invalid-option", "only a backtest has a report in a workbook");
  return (await import("@sdi/report/workbook")).backtestWorkbook(input, reportOptions(analysis, options));
}

function reportOptions({ request, wording }: Analysis, options: ReportOptions): ReportOptions {
  return { ...wording, title: request.options.title as string | undefined, ...options };
}

function inside(folder: string, figures: readonly Figure[]): PlacedFigure[] {
  return figures.map((figure) => ({ ...figure, folder }));
}

function inFolders<Input extends object>(
  input: Input | Grouped<Input>,
  draw: (one: Input) => Figure[],
): PlacedFigure[] {
  if (!("groups" in input)) return inside("", draw(input));
  const digits = String(input.groups.length).length;
  return input.groups.flatMap((group, i) =>
    "error" in group ? [] : inside(folderName(String(i + 1).padStart(digits, "0"), group.key), draw(group.result)),
  );
}

/** Letters and digits of most scripts, without the signs and spaces that a file's name should not have. */
const WORD = /[\dA-Za-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u1FFF\u3040-\uD7FF]+/g;

/** The number keeps groups apart whose keys differ only in case, or in characters that a file name cannot hold. */
function folderName(number: string, key: GroupKey): string {
  return ([number, ...Object.values(key)].join("-").match(WORD) ?? []).join("-").slice(0, 60);
}

import type { Grouped } from "@sdi/core";
import type { BacktestInput, ComparisonInput } from "../charts/input.js";
import { backtestTitle } from "../content/backtests/inputs.js";
import { backtestOutline } from "../content/backtests/outline.js";
import { comparisonOutline } from "../content/comparison-outline.js";
import type { AnyComparison } from "../content/verdicts.js";
import { groupResults } from "../group-keys.js";
import { isGrouped, kindOf } from "../kind.js";
import type { ContentOptions, ReportOptions, ReportParts } from "./document.js";
import { content, partsOfReport, report, withoutSingleGroup } from "./document.js";

type AnyInput = ComparisonInput<AnyComparison>;

/**
 * One HTML file that loads nothing: the answer, figures, findings with their warnings, tables, a guide, and how it was
 * made. For groups, give each group's input as its `result`.
 *
 * @example comparisonReport({ result: compare(series, { diagnostics: true }), outcome: "demand" })
 */
export function comparisonReport(input: AnyInput | Grouped<AnyInput>, options: ReportOptions = {}): string {
  return report(comparisonOutline, input, options);
}

/** The content of `comparisonReport`, to put in a page of your own, inside an element of class `sdi` under `reportStyle`. */
export function comparisonHtml(input: AnyInput | Grouped<AnyInput>, options: ContentOptions = {}): string {
  return content(comparisonOutline, input, options);
}

/** The same as `comparisonReport`, for backtests. */
export function backtestReport(input: BacktestInput | Grouped<BacktestInput>, options: ReportOptions = {}): string {
  return report(backtestOutline, input, { ...options, title: options.title ?? backtestTitle(input) });
}

/** The same as `comparisonHtml`, for backtests. */
export function backtestHtml(input: BacktestInput | Grouped<BacktestInput>, options: ContentOptions = {}): string {
  return content(backtestOutline, input, options);
}

/**
 * The content of `comparisonHtml` or `backtestHtml` in parts, for a page that lays out its own first screen. A single
 * group is shown as a result of its own.
 */
export function reportParts(
  input: AnyInput | Grouped<AnyInput> | BacktestInput | Grouped<BacktestInput>,
  options: ContentOptions = {},
): ReportParts {
  const [first] = isGrouped<AnyInput | BacktestInput>(input) ? groupResults<AnyInput | BacktestInput>(input) : [input];
  return first && kindOf(first.result) === "backtest"
    ? partsOfReport(backtestOutline, withoutSingleGroup(input as BacktestInput | Grouped<BacktestInput>), options)
    : partsOfReport(comparisonOutline, withoutSingleGroup(input as AnyInput | Grouped<AnyInput>), options);
}

import type { Backtests } from "@sdi/backtests";
import type { Grouped } from "@sdi/core";
import type { Block } from "./blocks.js";
import { backtestCaveat } from "./content/backtests/conventions.js";
import { backtestOutline } from "./content/backtests/outline.js";
import { backtestColumns, backtestRows } from "./content/backtests/rows.js";
import type { Views } from "./format.js";
import { type FormatOptions, render } from "./format.js";
import { groupResults } from "./group-keys.js";
import { tidyTable } from "./groups.js";
import { isGrouped } from "./kind.js";
import { textBlocks } from "./text-blocks.js";

export interface BacktestFormatOptions extends FormatOptions {
  /** The commands that compare the same columns, to end with. Default: the score to compare them by is named. */
  readonly comparisons?: readonly string[];
}

/**
 * Backtests as text that ends in a newline. Every format but CSV holds the warnings.
 *
 * @example formatBacktests(backtest({ outcome, forecasts }, { alpha: 0.01 }), { format: "latex" })
 */
export function formatBacktests(
  result: Backtests | Grouped<Backtests>,
  { format = "table", comparisons = [], ...options }: BacktestFormatOptions = {},
): string {
  const results = isGrouped(result) ? groupResults(result) : [result];
  const blocks: Views["blocks"] = (shown) => [
    ...textBlocks(backtestOutline, result, { ...options, format: shown }),
    ...(results.length > 0 ? nextStep(results, comparisons) : []),
  ];
  const tidy = (): ReturnType<typeof tidyTable> => tidyTable<Backtests>(result, backtestColumns(results), backtestRows);
  return render({ data: () => result, tidy, blocks }, format);
}

function nextStep(results: readonly Backtests[], comparisons: readonly string[]): Block[] {
  const scores = [...new Set(results.map(({ alpha }) => `quantile:${alpha}`))].join(", ");
  return [
    { kind: "paragraph", text: backtestCaveat + (comparisons.length > 0 ? ":" : ` under ${scores}.`) },
    ...comparisons.map((text): Block => ({ kind: "command", text })),
  ];
}

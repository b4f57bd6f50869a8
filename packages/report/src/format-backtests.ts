import type { Backtests } from "@sdi/backtests";
import type { Grouped } from "@sdi/core";
import type { Block } from "./blocks.js";
import { backtestBlocks, backtestCaveat } from "./content/backtests/blocks.js";
import { decidingCounts, overviewListing } from "./content/backtests/overview.js";
import { backtestColumns, backtestRows } from "./content/backtests/rows.js";
import { openingBlocks } from "./content/opening.js";
import { type FormatOptions, render } from "./format.js";
import { groupBlocks, tidyTable } from "./groups.js";
import { isGrouped } from "./kind.js";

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
  { format = "table", outcome, comparisons = [] }: BacktestFormatOptions = {},
): string {
  const results = isGrouped(result)
    ? result.groups.flatMap((group) => ("result" in group ? [group.result] : []))
    : [result];
  const blocks = (): Block[] => {
    const all = groupBlocks<Backtests>(result, (one) => backtestBlocks(one, outcome));
    if (results.length === 0) return all;
    const overview = isGrouped(result) ? [...decidingCounts(result), overviewListing(result)] : [];
    return [...all.toSpliced(openingBlocks(result).length, 0, ...overview), ...nextStep(results, comparisons)];
  };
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

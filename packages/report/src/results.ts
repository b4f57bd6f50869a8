import type { Backtests } from "@sdi/backtests";
import type { Grouped } from "@sdi/core";
import type { Comparison } from "@sdi/inference";
import { backtestBlocks } from "./content/backtest-blocks.js";
import { backtestColumns, backtestRows } from "./content/backtest-rows.js";
import { comparisonBlocks } from "./content/comparison-blocks.js";
import { comparisonColumns, comparisonRows } from "./content/comparison-rows.js";
import { type Format, render } from "./format.js";
import { groupBlocks, tidyTable } from "./groups.js";

export interface FormatOptions {
  /** Default `table`. */
  readonly format?: Format;
  /** The outcome's name, for the opening line. */
  readonly outcome?: string;
}

/**
 * A comparison as text that ends in a newline. Only JSON holds the warnings: see `formatWarnings` for the rest.
 *
 * @example formatComparison(compare({ outcome, forecasts }), { format: "markdown", outcome: "inflation" })
 */
export function formatComparison(
  result: Comparison | Grouped<Comparison>,
  { format = "table", outcome }: FormatOptions = {},
): string {
  return render(
    {
      data: () => result,
      tidy: () => tidyTable<Comparison>(result, comparisonColumns, comparisonRows),
      blocks: () => groupBlocks<Comparison>(result, (one) => comparisonBlocks(one, outcome, format !== "table")),
    },
    format,
  );
}

/**
 * Backtests as text that ends in a newline. Only JSON holds the warnings: see `formatWarnings` for the rest.
 *
 * @example formatBacktests(backtest({ outcome, forecasts }, { alpha: 0.01 }), { format: "latex" })
 */
export function formatBacktests(
  result: Backtests | Grouped<Backtests>,
  { format = "table", outcome }: FormatOptions = {},
): string {
  return render(
    {
      data: () => result,
      tidy: () => tidyTable<Backtests>(result, backtestColumns, backtestRows),
      blocks: () => groupBlocks<Backtests>(result, (one) => backtestBlocks(one, outcome)),
    },
    format,
  );
}

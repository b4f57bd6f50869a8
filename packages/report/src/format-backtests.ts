import type { Backtests } from "@sdi/backtests";
import type { Grouped } from "@sdi/core";
import { backtestBlocks } from "./content/backtest-blocks.js";
import { backtestColumns, backtestRows } from "./content/backtest-rows.js";
import { type FormatOptions, render } from "./format.js";
import { groupBlocks, tidyTable } from "./groups.js";

/**
 * Backtests as text that ends in a newline. Every format but CSV holds the warnings.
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

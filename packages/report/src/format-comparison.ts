import type { Grouped } from "@sdi/core";
import type { Comparison } from "@sdi/inference";
import { comparisonBlocks } from "./content/comparison-blocks.js";
import { comparisonColumns, comparisonRows } from "./content/comparison-rows.js";
import { type FormatOptions, render } from "./format.js";
import { groupBlocks, tidyTable } from "./groups.js";

/**
 * A comparison as text that ends in a newline. Every format but CSV holds the warnings.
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

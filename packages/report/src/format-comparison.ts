import type { Grouped } from "@sdi/core";
import { comparisonOutline } from "./content/comparison-outline.js";
import { comparisonColumns, comparisonRows } from "./content/comparison-rows.js";
import type { Read } from "./content/opening.js";
import type { AnyComparison } from "./content/verdicts.js";
import { type FormatOptions, render } from "./format.js";
import { tidyTable } from "./groups.js";
import { textBlocks } from "./text-blocks.js";

/**
 * What `compare`, `compareQuantiles` or `compareScores` gives, as text that ends in a newline. CSV has only the codes
 * of the warnings, and not what was read: see `formatWarnings` and `formatReading`.
 *
 * @example formatComparison(compare({ outcome, forecasts }), { format: "markdown", outcome: "inflation" })
 */
export function formatComparison(
  result: AnyComparison | Grouped<AnyComparison>,
  { format = "table", ...options }: FormatOptions = {},
): string {
  return render(
    {
      data: () => result,
      tidy: () => tidyTable<AnyComparison>(result, comparisonColumns, comparisonRows),
      blocks: (shown) =>
        textBlocks(comparisonOutline, result, {
          ...options,
          outcome: options.outcome ?? (result as Read).reading?.outcome,
          format: shown,
        }),
    },
    format,
  );
}

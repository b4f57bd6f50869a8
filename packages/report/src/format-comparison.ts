import type { Grouped } from "@sdi/core";
import type { Block } from "./blocks.js";
import { comparisonOutline, termsNote } from "./content/comparison-outline.js";
import { comparisonColumns, comparisonRows } from "./content/comparison-rows.js";
import { groupSummary } from "./content/group-summary.js";
import { openingBlocks, type Read } from "./content/opening.js";
import type { AnyComparison } from "./content/verdicts.js";
import { type FormatOptions, render } from "./format.js";
import { groupResults } from "./group-keys.js";
import { groupBlocks, tidyTable } from "./groups.js";
import { isGrouped } from "./kind.js";
import { resultBlocks } from "./outline.js";
import type { Context } from "./sections/section.js";

/** More groups than this get a row each, and not a page. */
const mostFullGroups = 4;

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
      blocks: (shown) => blocksOf(result, { ...options, format: shown }),
    },
    format,
  );
}

function blocksOf(result: (AnyComparison | Grouped<AnyComparison>) & Read, context: Context): Block[] {
  const { reading } = result;
  const outcome = context.outcome ?? reading?.outcome;
  if (isGrouped<AnyComparison>(result) && result.groups.length > mostFullGroups) {
    const notes = groupResults(result)
      .slice(0, 1)
      .map((one) => `The report and the JSON have each group in full. ${termsNote(one)}`);
    return [
      ...openingBlocks(result),
      ...groupSummary(result, { outcome, time: reading?.time }),
      ...notes.map((text): Block => ({ kind: "note", text })),
    ];
  }
  // A group need not span the times of the whole file.
  const time = isGrouped(result) ? undefined : reading?.time;
  return groupBlocks<AnyComparison>(result, (one) =>
    resultBlocks(comparisonOutline, reading ? { ...one, reading } : one, { ...context, outcome, time }),
  );
}

import type { Grouped } from "@sdi/core";
import type { Block } from "./blocks.js";
import { comparisonBlocks, termsNote } from "./content/comparison-blocks.js";
import { comparisonColumns, comparisonRows } from "./content/comparison-rows.js";
import { comparisonSummary } from "./content/comparison-summary.js";
import { groupSummary, resultsOf } from "./content/group-summary.js";
import { openingBlocks, type Read } from "./content/opening.js";
import { paperBlocks } from "./content/paper-blocks.js";
import type { AnyComparison } from "./content/verdicts.js";
import { type Format, type FormatOptions, render } from "./format.js";
import { isGrouped } from "./group-keys.js";
import { groupBlocks, tidyTable } from "./groups.js";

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
  { format = "table", outcome }: FormatOptions = {},
): string {
  return render(
    {
      data: () => result,
      tidy: () => tidyTable<AnyComparison>(result, comparisonColumns, comparisonRows),
      blocks: () => blocksOf(result, format, outcome),
    },
    format,
  );
}

function blocksOf(result: (AnyComparison | Grouped<AnyComparison>) & Read, format: Format, given?: string): Block[] {
  const { reading } = result;
  const outcome = given ?? reading?.outcome;
  if (isGrouped<AnyComparison>(result) && result.groups.length > mostFullGroups) {
    const notes = resultsOf(result)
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
  return groupBlocks<AnyComparison>(result, (one) => [
    { kind: "paragraph", text: comparisonSummary(one, outcome, reading === undefined) },
    ...(format === "latex" ? paperBlocks(one, { outcome, time }) : comparisonBlocks(one, format !== "table")),
  ]);
}

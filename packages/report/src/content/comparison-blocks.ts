import type { Block } from "../blocks.js";
import { formatCount } from "../text/numbers.js";
import { withWarnings } from "../warnings.js";
import { comparisonFindings } from "./findings/comparison-findings.js";
import { methodInFull } from "./method.js";
import { differenceTable, referenceTable } from "./tables/difference-tables.js";
import { confidenceSetTables, forecastTable, isotonicTables } from "./tables/forecast-tables.js";
import { clarkWestTables, fluctuationTables } from "./tables/further-tables.js";
import { mincerZarnowitzTables } from "./tables/mincer-zarnowitz-table.js";
import { coverageTables, splitTables } from "./tables/quantile-tables.js";
import { type AnyComparison, hasCrossCheck, hasManyPairs, hasTests, isDecomposed } from "./verdicts.js";

/** A comparison for reading. A terminal gets less than the `whole`: of many pairs, only those with the reference. */
export function comparisonBlocks(result: AnyComparison, whole: boolean): Block[] {
  const method = whole ? methodInFull(result) : [];
  return [
    forecastTable(result),
    ...pairBlocks(result, whole),
    ...splitTables(result),
    ...coverageTables(result),
    ...confidenceSetTables(result),
    ...fluctuationTables(result),
    ...clarkWestTables(result),
    ...(whole ? mincerZarnowitzTables(result) : []),
    ...isotonicTables(result),
    ...withWarnings(comparisonFindings(result), result.warnings),
    ...[termsNote(result), ...method].map((text): Block => ({ kind: "note", text })),
  ];
}

/** What the abbreviations mean, and how to read the tests. */
export function termsNote(result: AnyComparison): string {
  return [
    isDecomposed(result)
      ? "MCB is miscalibration (lower is better), DSC is discrimination (higher is better), and UNC is the score of the best constant."
      : "A lower score is better.",
    ...crossCheckNotes(result),
    ...(hasTests(result) ? ["A test that finds nothing does not show that there is nothing to find."] : []),
  ].join(" ");
}

/** Why there are two p-values, if there are. */
export function crossCheckNotes(result: AnyComparison): string[] {
  if (!hasCrossCheck(result)) return [];
  return [
    "The robust test allows for slow swings in the data, and can have less power. A finding is stated plainly only " +
      "when both tests support it.",
  ];
}

function pairBlocks(result: AnyComparison, everyPair: boolean): Block[] {
  const { pairs, settings } = result;
  if (pairs.length === 0) return [];
  if (everyPair || !hasManyPairs(result)) return [differenceTable(result)];
  const rest = `The Markdown, CSV and JSON formats have ${settings.baseline === null ? `all ${formatCount(pairs.length)} pairs, with ` : ""}every interval.`;
  return [{ ...referenceTable(result), notes: hasTests(result) ? [rest] : [] }];
}

import type { Comparison } from "@sdi/inference";
import type { Block } from "../blocks.js";
import { formatCount } from "../text/numbers.js";
import { comparisonFindings, findingsCaption } from "./comparison-findings.js";
import { comparisonSummary } from "./comparison-summary.js";
import { differenceTable, forecastTable, isotonicTable, referenceTable } from "./comparison-tables.js";
import { murphyFindings } from "./murphy-findings.js";
import { hasManyPairs, leadingPairs } from "./verdicts.js";

const terms =
  "MCB is miscalibration (lower is better), DSC is discrimination (higher is better), and UNC is the score of the " +
  "best constant. A test that finds nothing does not show that there is nothing to find.";

/** A comparison for reading. With many forecasts, a terminal gets only the pairs with the reference forecast. */
export function comparisonBlocks(result: Comparison, outcome: string | undefined, everyPair: boolean): Block[] {
  return [
    { kind: "paragraph", text: comparisonSummary(result, outcome) },
    forecastTable(result),
    ...pairBlocks(result, everyPair),
    ...isotonicTable(result),
    {
      kind: "list",
      caption: findingsCaption(result),
      items: [...comparisonFindings(result), ...murphyFindings(result)],
    },
    { kind: "note", text: terms },
  ];
}

function pairBlocks(result: Comparison, everyPair: boolean): Block[] {
  const { pairs } = result;
  if (pairs.length === 0) return [];
  if (everyPair || !hasManyPairs(result)) return [differenceTable(result, pairs)];
  const leading = leadingPairs(result);
  const rest = `For all ${formatCount(pairs.length)} pairs with every interval, use --format markdown, csv or json.`;
  return [referenceTable(result, leading), { kind: "note", text: rest }];
}

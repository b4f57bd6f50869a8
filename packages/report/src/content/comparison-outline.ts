import type { List } from "../blocks.js";
import type { ComparisonInput } from "../charts/input.js";
import type { Outline } from "../outline.js";
import { comparisonSections } from "../sections/list.js";
import { formatPercent } from "../text/numbers.js";
import { counted } from "../text/phrases.js";
import { comparisonSummary, sampleNote } from "./comparison-summary.js";
import { lowestScore } from "./difference-findings.js";
import { shortage } from "./evidence.js";
import { groupSummary } from "./group-summary.js";
import type { Read } from "./opening.js";
import type { AnyComparison } from "./verdicts.js";
import { hasCrossCheck, hasTests, isDecomposed, significance } from "./verdicts.js";
export const comparisonOutline: Outline<AnyComparison, ComparisonInput<AnyComparison>> = {
  sections: comparisonSections,
  summary: (result: AnyComparison & Read, { outcome }) => comparisonSummary(result, outcome, !result.reading),
  sampleNote,
  findings,
  closingNote: termsNote,
  overview: groupSummary,
};

/**
 * A finding is stated plainly only if the cross-check, where there is one, supports it too. A test that does not reject
 * is never read as support for its hypothesis.
 */
function findings(result: AnyComparison, items: readonly string[]): List {
  const few = shortage(result);
  const basis = few ? `, from only ${counted(few.count, few.noun)}` : "";
  const list = (caption: string, ...shown: string[]): List => ({
    kind: "list",
    caption: caption + basis,
    items: shown,
  });
  if (result.pairs.length === 0 && !(isDecomposed(result) && hasTests(result))) {
    return list("Findings", "There is one forecast, and nothing to test.");
  }
  if (!hasTests(result)) return list("Findings", `${lowestScore(result)} With no tests, that may be chance.`);
  const holm =
    result.settings.adjust === "holm" && result.pairs.length > 0 ? ", with Holm's adjustment over the pairs" : "";
  return list(`Findings at the ${formatPercent(significance(result))} level${holm}`, ...items);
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

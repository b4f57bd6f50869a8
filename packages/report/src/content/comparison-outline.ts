import type { List } from "../blocks.js";
import { groupFigures } from "../charts/groups.js";
import type { ComparisonInput } from "../charts/input.js";
import { isGrouped } from "../kind.js";
import type { Outline } from "../outline.js";
import { comparisonSections } from "../sections/list.js";
import { formatPercent } from "../text/numbers.js";
import { counted } from "../text/phrases.js";
import { comparisonAnswer } from "./comparison-answer.js";
import { comparisonSummary, sampleNote } from "./comparison-summary.js";
import { shortage } from "./evidence.js";
import { groupAnswer } from "./group-findings.js";
import { groupSummary } from "./group-summary.js";
import type { Read } from "./opening.js";
import { referenceName } from "./reference.js";
import type { AnyComparison } from "./verdicts.js";
import { hasCrossCheck, hasFewOrigins, hasTests, isDecomposed, significance } from "./verdicts.js";

/** More groups than this get a row each in text, and not a page. */
const mostFullGroups = 4;

export const comparisonOutline: Outline<AnyComparison, ComparisonInput<AnyComparison>> = {
  sections: comparisonSections,
  answer: (result, wording) => (isGrouped(result) ? groupAnswer(result, wording) : comparisonAnswer(result, wording)),
  summary: (result: AnyComparison & Read, { outcome }) => comparisonSummary(result, outcome, !result.reading),
  sampleNote,
  findings,
  closingNote: termsNote,
  overview: groupSummary,
  overviewFigures: groupFigures,
  showsEachGroup: (count, format) => format !== "latex" && count <= mostFullGroups,
  hasBriefFigure: true,
  heading: (results, outcome = "the outcome") =>
    results.every(isDecomposed)
      ? ["Score decomposition", `Forecasts of ${outcome}`]
      : ["Comparison of scores", "Forecasts by their scores"],
};

/**
 * A finding is stated plainly only if the cross-check, where there is one, supports it too. A test that does not reject
 * is never read as support for its hypothesis.
 */
function findings(result: AnyComparison, items: readonly string[]): List {
  const few = shortage(result);
  const basis = few ? `, from only ${counted(few.count, few.noun)}` : "";
  const isAdjusted = result.settings.adjust === "holm" && result.pairs.length > 0;
  const holm = isAdjusted ? ", with Holm's adjustment over the pairs" : "";
  const caption = `Findings at the ${formatPercent(significance(result))} level${holm}${basis}`;
  return { kind: "list", caption, items: hasTests(result) && !hasFewOrigins(result) ? items : [] };
}

/** What the abbreviations mean, and how to read the tests. */
function termsNote(result: AnyComparison): string {
  return [
    isDecomposed(result)
      ? `MCB is miscalibration (lower is better), DSC is discrimination (higher is better), and UNC is the score of ${referenceName(result)}${result.settings.relativeTo ? " with the best constant correction" : ""}.`
      : "A lower score is better.",
    ...crossCheckNotes(result),
    ...(hasTests(result) ? ["A test that finds nothing does not show that there is nothing to find."] : []),
  ].join(" ");
}

/** Why there are two p-values, if there are. */
function crossCheckNotes(result: AnyComparison): string[] {
  if (!hasCrossCheck(result)) return [];
  return [
    "The robust test allows for slow swings in the data, and can have less power. A finding is stated plainly only " +
      "when both tests support it.",
  ];
}

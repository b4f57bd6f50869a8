import type { Grouped } from "@sdi/core";
import { groupFigures } from "../charts/groups.js";
import type { ComparisonInput } from "../charts/input.js";
import { termsNote } from "../content/comparison-blocks.js";
import { groupSummary, resultsOf } from "../content/group-summary.js";
import { methodInFull } from "../content/method.js";
import { sourcesCitedIn } from "../content/sources.js";
import { type AnyComparison, isDecomposed } from "../content/verdicts.js";
import { isGrouped } from "../group-keys.js";
import type { FigureOptions } from "../svg/figure.js";
import { blocksHtml, figuresHtml, type Section, tableHtml } from "./blocks.js";
import { comparisonSections } from "./comparison-sections.js";
import { content, groupAnchor, type Kind, type ReportOptions, report } from "./document.js";
import { comparisonGuide } from "./guides.js";

type AnyInput = ComparisonInput<AnyComparison>;

const comparison: Kind<AnyInput> = {
  kicker: "Score decomposition",
  title: (outcome) => `Forecasts of ${outcome}`,
  sections: comparisonSections,
  guide: comparisonGuide,
  overview,
  closing: methodSections,
};

/** A user's own scores have no outcome, and no components to explain. */
const ownScores: Kind<AnyInput> = {
  ...comparison,
  kicker: "Comparison of scores",
  title: () => "Forecasts by their scores",
  guide: ([{ result }]) => blocksHtml([{ kind: "paragraph", text: termsNote(result) }]),
};

function kindOf(input: AnyInput | Grouped<AnyInput>): Kind<AnyInput> {
  const inputs = isGrouped(input) ? resultsOf(input) : [input];
  return inputs.some(({ result }) => !isDecomposed(result)) ? ownScores : comparison;
}

/** The table of the groups, each row linked to its group's part, with the tallies and a figure. */
function overview(input: Grouped<AnyInput>, options: FigureOptions): string {
  const groups = input.groups.map((group) => ("result" in group ? { ...group, result: group.result.result } : group));
  const summary = groupSummary({ ...input, groups }, { outcome: resultsOf(input)[0]?.outcome })
    .map((block) =>
      block.kind === "table" ? `<nav aria-label="Groups">${tableHtml(block, groupAnchor)}</nav>` : blocksHtml([block]),
    )
    .join("\n");
  return summary + figuresHtml(groupFigures(input, options));
}

/** The method, each paragraph once however many groups share it, and the sources that it names. */
function methodSections(inputs: readonly AnyInput[]): Section[] {
  const paragraphs = [...new Set(inputs.flatMap(({ result }) => methodInFull(result)))];
  return [
    { title: "Method", html: blocksHtml(paragraphs.map((text) => ({ kind: "paragraph", text }))) },
    {
      title: "Sources",
      html: blocksHtml(sourcesCitedIn(paragraphs.join(" ")).map((text) => ({ kind: "note", text }))),
    },
  ];
}

/**
 * One HTML file that loads nothing: findings with their warnings, figures, tables, a guide, and how it was made.
 * For groups, give each group's input as its `result`.
 *
 * @example comparisonReport({ result: compare(series), series, outcome: "demand" })
 */
export function comparisonReport(input: AnyInput | Grouped<AnyInput>, options: ReportOptions = {}): string {
  return report(kindOf(input), input, options);
}

/** The content of `comparisonReport`, to put in a page of your own, inside an element of class `sdi` under `reportStyle`. */
export function comparisonHtml(input: AnyInput | Grouped<AnyInput>, options: FigureOptions = {}): string {
  return content(kindOf(input), input, options);
}

import type { Grouped } from "@sdi/core";
import { groupFigures } from "../charts/groups.js";
import type { ComparisonInput } from "../charts/input.js";
import { comparisonOutline, crossCheckNotes, termsNote } from "../content/comparison-outline.js";
import { groupSummary } from "../content/group-summary.js";
import { type AnyComparison, isDecomposed } from "../content/verdicts.js";
import { groupResults } from "../group-keys.js";
import { isGrouped } from "../kind.js";
import { findingBlocks, methodOf } from "../outline.js";
import { comparisonSections } from "../sections/list.js";
import type { FigureOptions } from "../svg/figure.js";
import { canvasOf } from "../svg/figure.js";
import type { HtmlSection } from "./blocks.js";
import { blocksHtml, figuresHtml } from "./blocks.js";
import { content, type Kind, type ReportOptions, report } from "./document.js";
import { glossary } from "./guides.js";

type AnyInput = ComparisonInput<AnyComparison>;

const comparison: Kind<AnyInput> = {
  kicker: "Score decomposition",
  title: (outcome) => `Forecasts of ${outcome}`,
  sections: sectionsOf,
  guide: (inputs) =>
    glossary(
      Object.assign({}, ...comparisonSections.flatMap(({ terms }) => inputs.map(({ result }) => terms?.(result)))),
    ),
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

function reportKind(input: AnyInput | Grouped<AnyInput>): Kind<AnyInput> {
  const inputs = isGrouped(input) ? groupResults(input) : [input];
  return inputs.some(({ result }) => !isDecomposed(result)) ? ownScores : comparison;
}

/** The table of the groups, each row linked to its group's part, with the tallies and a figure. */
function overview(input: Grouped<AnyInput>, options: FigureOptions): string {
  const groups = input.groups.map((group) => ("result" in group ? { ...group, result: group.result.result } : group));
  const summary = groupSummary({ ...input, groups }, { outcome: groupResults(input)[0]?.outcome });
  return blocksHtml(summary) + figuresHtml(groupFigures(input, options));
}

/** The method, each paragraph once however many groups share it, and the sources that it names. */
function methodSections(inputs: readonly AnyInput[]): HtmlSection[] {
  const paragraphs = [...new Set(inputs.flatMap(({ result }) => methodOf(comparisonOutline, result)))];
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
  return report(reportKind(input), input, options);
}

/** The content of `comparisonReport`, to put in a page of your own, inside an element of class `sdi` under `reportStyle`. */
export function comparisonHtml(input: AnyInput | Grouped<AnyInput>, options: FigureOptions = {}): string {
  return content(reportKind(input), input, options);
}

/** One comparison's part of a report. A `brief` one has the first figure only. */
function sectionsOf(input: AnyInput, options: FigureOptions, brief: boolean): HtmlSection[] {
  const { result, outcome } = input;
  const context = { format: "html", outcome } as const;
  const isCrowded = input.cumulative !== undefined && result.forecasts.length > 3;
  const summary = [comparisonOutline.summary(result, context), ...crossCheckNotes(result)].join(" ");
  return [
    {
      title: "Findings",
      html: blocksHtml([...findingBlocks(comparisonOutline, result, {}), { kind: "note", text: summary }]),
    },
    ...comparisonSections.map(({ title, tables, figures }, i) => {
      const drawn = brief && i > 0 ? [] : (figures?.(input, canvasOf(options)) ?? []);
      const shown = drawn.filter(({ name }) => !(isCrowded && name === "over-time"));
      return { title, html: blocksHtml(tables?.(result, context) ?? []) + figuresHtml(shown) };
    }),
  ];
}

/** The references for the authors whom `text` names, in alphabetical order. */
function sourcesCitedIn(text: string): string[] {
  return comparisonSections
    .flatMap(({ sources = [] }) => sources)
    .filter(([authors]) => text.includes(authors))
    .map(
      ([authors, year, title, place]) =>
        `${[year ? `${authors} (${year})` : authors, title, place].filter(Boolean).join(". ")}.`,
    )
    .sort();
}

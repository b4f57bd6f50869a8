import type { Grouped } from "@sdi/core";
import type { ComparisonInput } from "../charts/input.js";
import { ranking } from "../content/verdicts.js";
import type { FigureOptions } from "../svg/figure.js";
import { comparisonSections } from "./comparison-sections.js";
import { content, groupList, type Kind, type ReportOptions, report } from "./document.js";
import { comparisonGuide } from "./guides.js";

const comparison: Kind<ComparisonInput> = {
  kicker: "Score decomposition",
  title: (outcome) => `Forecasts of ${outcome}`,
  sections: comparisonSections,
  guide: comparisonGuide,
  overview: (input) => groupList(input, "Lowest score in the sample", ({ result }) => ranking(result)[0].name),
};

/**
 * One HTML file that loads nothing: findings with their warnings, figures, tables, a guide, and how it was made.
 * For groups, give each group's input as its `result`.
 *
 * @example comparisonReport({ result: compare(series), series, outcome: "demand" }, { document })
 */
export function comparisonReport(input: ComparisonInput | Grouped<ComparisonInput>, options: ReportOptions): string {
  return report(comparison, input, options);
}

/** The content of `comparisonReport`, to put in a page of your own, inside an element of class `sdi` under `reportStyle`. */
export function comparisonHtml(input: ComparisonInput | Grouped<ComparisonInput>, options: FigureOptions): string {
  return content(comparison, input, options);
}

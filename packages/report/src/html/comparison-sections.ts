import type { Comparison } from "@sdi/inference";
import { comparisonFigures } from "../charts/comparison-figures.js";
import type { ComparisonInput } from "../charts/input.js";
import { mcbDscFigure } from "../charts/mcb-dsc.js";
import { comparisonFindings, findingsCaption } from "../content/comparison-findings.js";
import { comparisonSummary } from "../content/comparison-summary.js";
import {
  calibrationTable,
  differenceTable,
  forecastTable,
  isotonicTable,
  referenceTable,
} from "../content/comparison-tables.js";
import { murphyFindings } from "../content/murphy-findings.js";
import { hasManyPairs, leadingPairs } from "../content/verdicts.js";
import type { FigureOptions } from "../svg/figure.js";
import { formatCount, formatNumber, formatPercent } from "../text/numbers.js";
import { withWarnings } from "../warnings.js";
import { blocksHtml, figuresHtml, type Section } from "./blocks.js";

/** Past this, the table of every pair would be most of the file. */
const mostListedPairs = 1225;

/** One comparison's part of a report. A `brief` one has the first figure only. */
export function comparisonSections(input: ComparisonInput, options: FigureOptions, brief: boolean): Section[] {
  const { result } = input;
  const figures = brief ? [mcbDscFigure(result, options)] : comparisonFigures(input, options);
  const named = (pattern: RegExp): string => figuresHtml(figures.filter(({ name }) => pattern.test(name)));
  const many = hasManyPairs(result);
  const ranking = blocksHtml([forecastTable(result)]);
  const findings = blocksHtml([
    ...withWarnings(
      { kind: "list", caption: findingsCaption(result), items: comparisonFindings(result) },
      result.warnings,
    ),
    { kind: "note", text: comparisonSummary(result, input.outcome) },
  ]);
  const murphy = blocksHtml(murphyFindings(result).map((text) => ({ kind: "paragraph", text })));
  return [
    { title: "Findings", html: findings + (many ? ranking : "") },
    { title: "Figures", html: named(/^(?!reliability|murphy)/) },
    { title: "Tables", html: (many ? "" : ranking) + pairTables(result) + blocksHtml([calibrationTable(result)]) },
    { title: "Model confidence set", html: confidenceSetHtml(result) },
    { title: "Isotonic decomposition", html: blocksHtml(isotonicTable(result)) + named(/^reliability/) },
    { title: "Murphy diagrams", html: named(/^murphy$/) + murphy + named(/^murphy-/) },
  ];
}

function pairTables(result: Comparison): string {
  const { pairs } = result;
  if (pairs.length === 0) return "";
  if (!hasManyPairs(result)) return blocksHtml([differenceTable(result, pairs)]);
  const all = `All ${formatCount(pairs.length)} pairs`;
  const rest =
    pairs.length > mostListedPairs
      ? blocksHtml([{ kind: "note", text: `${all} are in the JSON and CSV output.` }])
      : `<details><summary>${all}, with every interval</summary>${blocksHtml([differenceTable(result, pairs)])}</details>`;
  return blocksHtml([referenceTable(result, leadingPairs(result))]) + rest;
}

function confidenceSetHtml({ confidenceSet: set }: Comparison): string {
  if (!set) return "";
  const names = (included: boolean): string =>
    set.forecasts
      .filter((forecast) => forecast.included === included)
      .sort((a, b) => b.pValue - a.pValue)
      .map(({ name }) => name)
      .join(", ") || "none";
  const method =
    `The set is built to hold the forecasts with the best expected score with probability ${formatPercent(set.level)}. ` +
    "A forecast's p(MCS), in the table of forecasts, is the size of test at which it leaves the set. " +
    `Stationary bootstrap with ${formatCount(set.resamples)} resamples, ` +
    `mean block length ${formatNumber(set.blockLength, 3)} and seed ${set.seed}.`;
  return blocksHtml([
    { kind: "paragraph", text: `In the set: ${names(true)}.` },
    { kind: "paragraph", text: `Ruled out: ${names(false)}.` },
    { kind: "note", text: method },
  ]);
}

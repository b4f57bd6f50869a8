import type { Block } from "../blocks.js";
import { comparisonFigures, leadFigure } from "../charts/comparison-figures.js";
import type { ComparisonInput } from "../charts/input.js";
import { crossCheckNotes } from "../content/comparison-blocks.js";
import { comparisonSummary } from "../content/comparison-summary.js";
import { comparisonFindings } from "../content/findings/comparison-findings.js";
import { differenceTable, referenceTable } from "../content/tables/difference-tables.js";
import { confidenceSetTables, forecastTable, isotonicTables } from "../content/tables/forecast-tables.js";
import { clarkWestTables, fluctuationTables } from "../content/tables/further-tables.js";
import { mincerZarnowitzTables } from "../content/tables/mincer-zarnowitz-table.js";
import { coverageTables, levelTable, splitTables } from "../content/tables/quantile-tables.js";
import { type AnyComparison, hasManyPairs } from "../content/verdicts.js";
import type { FigureOptions } from "../svg/figure.js";
import { formatCount } from "../text/numbers.js";
import { withWarnings } from "../warnings.js";
import { blocksHtml, figuresHtml, type Section } from "./blocks.js";

/** Past this, the table of every pair would be most of the file. */
const mostListedPairs = 1225;

/** One comparison's part of a report. A `brief` one has the first figure only. */
export function comparisonSections(
  input: ComparisonInput<AnyComparison>,
  options: FigureOptions,
  brief: boolean,
): Section[] {
  const { result } = input;
  // The panels of many forecasts over time all look alike, and the cumulative differences say more.
  const isCrowded = input.cumulative !== undefined && result.forecasts.length > 3;
  const drawn = brief ? [leadFigure(result, options)] : comparisonFigures(input, options);
  const figures = drawn.filter(({ name }) => !(isCrowded && name === "over-time"));
  const named = (pattern: RegExp): string => figuresHtml(figures.filter(({ name }) => pattern.test(name)));
  const many = hasManyPairs(result);
  const ranking = blocksHtml([forecastTable(result)]);
  const summary = [comparisonSummary(result, input.outcome, !("reading" in result)), ...crossCheckNotes(result)];
  const findings = blocksHtml([
    ...withWarnings(comparisonFindings(result, false), result.warnings),
    { kind: "note", text: summary.join(" ") },
  ]);
  const tables = blocksHtml([...clarkWestTables(result), ...mincerZarnowitzTables(result), ...splitTables(result)]);
  return [
    { title: "Findings", html: findings + (many ? ranking : "") },
    { title: "Figures", html: named(/^(?!reliability|murphy|fluctuation|coverage|by-level)/) },
    { title: "Tables", html: (many ? "" : ranking) + pairTables(result) + tables },
    { title: "By quantile level", html: named(/^(coverage|by-level)/) + levelTables(result) },
    { title: "Model confidence set", html: blocksHtml(confidenceSetTables(result)) },
    { title: "Fluctuation test", html: blocksHtml(fluctuationTables(result)) + named(/^fluctuation/) },
    { title: "Isotonic decomposition", html: blocksHtml(isotonicTables(result)) + named(/^reliability/) },
    { title: "Murphy diagrams", html: named(/^murphy/) },
  ];
}

function pairTables(result: AnyComparison): string {
  const { pairs } = result;
  if (pairs.length === 0) return "";
  if (!hasManyPairs(result)) return blocksHtml([differenceTable(result)]);
  const all = `All ${formatCount(pairs.length)} pairs`;
  const rest =
    pairs.length > mostListedPairs
      ? blocksHtml([{ kind: "note", text: `${all} are in the JSON and CSV output.` }])
      : folded(`${all}, in full`, differenceTable(result));
  return blocksHtml([referenceTable(result)]) + rest;
}

function levelTables(result: AnyComparison): string {
  if (!("quantiles" in result)) return "";
  return blocksHtml(coverageTables(result)) + folded("Every level, with its MCB and DSC", levelTable(result));
}

/** A long table that the reader opens. `summary` is markup. */
function folded(summary: string, table: Block): string {
  return `<details><summary>${summary}</summary>${blocksHtml([table])}</details>`;
}

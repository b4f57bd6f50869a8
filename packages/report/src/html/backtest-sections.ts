import { backtestFigures } from "../charts/backtest-figures.js";
import type { BacktestInput } from "../charts/input.js";
import { leadingBlocks } from "../content/backtests/blocks.js";
import { methodText, scopeText, signsText } from "../content/backtests/conventions.js";
import {
  exceptionListing,
  pValueTables,
  scoreListings,
  testListing,
  wholeSampleListing,
} from "../content/backtests/tables.js";
import type { FigureOptions } from "../svg/figure.js";
import type { HtmlSection } from "./blocks.js";
import { blocksHtml, figuresHtml } from "./blocks.js";

/** The exceptions listed for each forecast: about five printed pages, or half of one in a brief account. */
const mostExceptions = { full: 200, brief: 25 } as const;
const figureOrder = ["rolling-hits", "over-time", "cumulative-hits"];

/** One set of backtests' part of a report. A `brief` one has no figures, and only the p-values of its tests. */
export function backtestSections(input: BacktestInput, options: FigureOptions, brief: boolean): HtmlSection[] {
  const { result, outcome = result.outcome ?? "the outcome" } = input;
  const scope = { kind: "paragraph", text: `${scopeText(result, outcome)} ${signsText(result, outcome)}` } as const;
  const figures = brief ? [] : backtestFigures(input, options);
  figures.sort((a, b) => figureOrder.indexOf(a.name) - figureOrder.indexOf(b.name));
  const tests = brief
    ? pValueTables(result)
    : [
        ...result.forecasts.map((forecast) => {
          const table = testListing(result, forecast);
          const [first] = table.columns;
          const cells = first.cells.map((cell, i) => (cell === first.cells[i - 1] ? "" : cell));
          return { ...table, columns: table.columns.with(0, { ...first, cells }) };
        }),
        { kind: "note", text: methodText(result) } as const,
      ];
  const exceptions = result.forecasts
    .filter(({ hits }) => hits > 0)
    .map((forecast) => exceptionListing(forecast, outcome, mostExceptions[brief ? "brief" : "full"]));
  return [
    { title: "Findings", html: blocksHtml([scope, ...leadingBlocks(result), wholeSampleListing(result)]) },
    { title: "Figures", html: figuresHtml(figures) },
    {
      title: "Tests",
      html: `<div class="tests">${blocksHtml([...tests, ...scoreListings(result)])}</div>`,
    },
    { title: "Exceptions", html: exceptions.length > 0 ? `<div class="long">${blocksHtml(exceptions)}</div>` : "" },
  ];
}

import { backtestFigures } from "../charts/backtest-figures.js";
import type { BacktestInput } from "../charts/input.js";
import { backtestCaveat, backtestFindings, backtestSummary, backtestTables } from "../content/backtest-blocks.js";
import type { FigureOptions } from "../svg/figure.js";
import { escapeMarkup } from "../text/escape-markup.js";
import { withWarnings } from "../warnings.js";
import { blocksHtml, figuresHtml, type Section } from "./blocks.js";

/** One set of backtests' part of a report. A `brief` one has no figures. */
export function backtestSections(input: BacktestInput, options: FigureOptions, brief: boolean): Section[] {
  const { result } = input;
  const [hits, ...pValues] = backtestTables(result);
  const caveat = escapeMarkup(backtestCaveat(result)).replace(/sdi compare \S+ quantile:[\d.e-]*\d/, "<code>$&</code>");
  const summary = { kind: "note", text: backtestSummary(result, input.outcome) } as const;
  const findings = `${blocksHtml([...withWarnings(backtestFindings(result), result.warnings), summary, hits])}<p>${caveat}</p>`;
  return [
    { title: "Findings", html: findings },
    { title: "Figures", html: brief ? "" : figuresHtml(backtestFigures(input, options)) },
    { title: "Tests", html: blocksHtml(pValues) },
  ];
}

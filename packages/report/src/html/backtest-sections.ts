import { backtestFigures } from "../charts/backtest-figures.js";
import type { BacktestInput } from "../charts/input.js";
import { backtestCaveat, backtestFindings, backtestSummary, backtestTables } from "../content/backtest-blocks.js";
import type { FigureOptions } from "../svg/figure.js";
import { blocksHtml, figuresHtml, type Section } from "./blocks.js";

/** One set of backtests' part of a report. A `brief` one has no figures. */
export function backtestSections(input: BacktestInput, options: FigureOptions, brief: boolean): Section[] {
  const { result } = input;
  const findings = blocksHtml([
    backtestFindings(result),
    { kind: "paragraph", text: backtestCaveat(result) },
    { kind: "note", text: backtestSummary(result, input.outcome) },
  ]);
  return [
    { title: "Findings", html: findings },
    { title: "Figures", html: brief ? "" : figuresHtml(backtestFigures(input, options)) },
    { title: "Tables", html: blocksHtml(backtestTables(result)) },
  ];
}

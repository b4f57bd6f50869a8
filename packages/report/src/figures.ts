export { backtestFigures } from "./charts/backtest-figures.js";
export { comparisonFigures } from "./charts/comparison-figures.js";
export type { BacktestInput, ComparisonInput, Observations } from "./charts/input.js";
export { type McbDscOptions, mcbDscFigure } from "./charts/mcb-dsc.js";
export { backtestHtml, backtestReport, comparisonHtml, comparisonReport, type ReportOptions } from "./html/report.js";
export { reportStyle } from "./html/style.js";
export { type SimulationFigureOptions, simulationFigures } from "./simulation/simulation-figures.js";
export type { Figure, FigureOptions } from "./svg/figure.js";

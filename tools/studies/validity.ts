// The study behind docs/validity.md. `npm run study:validity` writes its grid and its figure, and prints its table.
// With `-- FOLDER`, finished cells are kept there and are not run again. Empty the folder after any change to the code.
import { writeFileSync } from "node:fs";
import { backtestRates } from "./validity/backtest-rates.js";
import { confidenceSetCells } from "./validity/confidence-sets.js";
import { toCsv } from "./validity/grid.js";
import { clarkWestCells, fluctuationCells } from "./validity/over-time.js";
import { pairCells } from "./validity/pairs.js";
import { panelCells } from "./validity/panels.js";
import { questionCells } from "./validity/questions.js";
import { runCells } from "./validity/run-cells.js";
import { shortfallCells } from "./validity/shortfalls.js";
import { sizeFigure, summaryTable } from "./validity/summary.js";
import { dependsOnCells, monitorCells, skewedIntervalCells } from "./validity/when.js";

const cells = [
  pairCells,
  confidenceSetCells,
  panelCells,
  fluctuationCells,
  clarkWestCells,
  questionCells,
  backtestRates,
  shortfallCells,
  skewedIntervalCells,
  monitorCells,
  dependsOnCells,
].flat();
const grid = runCells(cells, process.argv[2]);
const docs = new URL("../../docs/", import.meta.url);
writeFileSync(new URL("validity.csv", docs), toCsv(grid));
writeFileSync(new URL("figures/validity-size.svg", docs), sizeFigure(grid));
console.log(summaryTable(grid));

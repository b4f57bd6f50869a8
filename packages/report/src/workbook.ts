export { backtestWorkbook } from "./xlsx/backtest-workbook.js";

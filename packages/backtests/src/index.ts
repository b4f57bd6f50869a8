export { SdiError, type Warning } from "@sdi/core";
export { backtest } from "./backtest.js";
export { type BankData, bankBacktest } from "./bank-backtest.js";
export * from "./deprecated.js";
export { type BacktestOptions, type BankOptions, parseConfidence } from "./options.js";
export type * from "./results.js";
export type { BacktestData } from "./sample.js";
export * from "./single-tests.js";
export { zoneLimits } from "./statistics/last-year.js";

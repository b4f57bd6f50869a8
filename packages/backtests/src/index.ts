export { SdiError, type Warning } from "@sdi/core";
export { backtest } from "./backtest.js";
export type { BacktestOptions } from "./options.js";
export type * from "./results.js";
export type { BacktestData } from "./sample.js";
export * from "./single-tests.js";

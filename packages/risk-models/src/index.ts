export { SdiError, type Warning } from "@sdi/core";
export { type Bars, type RangeEstimator, rangeVariance } from "./data/range-variance.js";
export type { RiskData } from "./data/series.js";
export { forecastRisk } from "./forecast-risk.js";
export type { ModelName, RiskOptions } from "./options.js";
export type { ModelForecast, RiskForecasts } from "./results.js";

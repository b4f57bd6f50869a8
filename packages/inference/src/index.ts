export { SdiError, type Warning } from "@sdi/core";
export { Workspace } from "@sdi/linalg";
export { compare } from "./compare.js";
export { compareScores, type ScoreOptions } from "./compare-scores.js";
export {
  compareShortfalls,
  type ShortfallComparison,
  type ShortfallData,
  type ShortfallOptions,
} from "./compare-shortfalls.js";
export type { ForecastData, PooledData, QuantileData, ScoreData, SingleForecastData } from "./data.js";
export { type Decomposition, decompose } from "./decompose.js";
export { cumulativeScores } from "./diagnostics/cumulative-scores.js";
export { reliabilityBands } from "./diagnostics/reliability-bands.js";
export { residualChecks } from "./diagnostics/residual-checks.js";
export { compareSamples } from "./draws/compare-samples.js";
export type { Draws, SampleData } from "./draws/types.js";
export { type ConfidenceSetOptions, confidenceSet } from "./extras/confidence-set.js";
export { holm } from "./extras/holm.js";
export { isotonicDecomposition } from "./extras/isotonic.js";
export { type MurphyOptions, murphyDiagram } from "./extras/murphy.js";
export type { CompareOptions } from "./options.js";
export type { RecalibrationData } from "./out-of-sample/data.js";
export type { RecalibrateOptions } from "./out-of-sample/options.js";
export { recalibrate, recalibrateQuantiles } from "./out-of-sample/recalibrate.js";
export type { Recalibrated, RecalibratedForecast } from "./out-of-sample/results.js";
export { type ComparisonPlan, type ComparisonRequest, planComparison } from "./plan/plan-comparison.js";
export { planRecalibration } from "./plan/plan-recalibration.js";
export { rankGroup } from "./plan/rank-group.js";
export { compareQuantiles, type QuantileOptions } from "./quantiles/compare-quantiles.js";
export type * from "./results.js";
export type { CodedKeys, History, Keys, NamedValues, Transform } from "./sample/inputs.js";
export type { Dropped, SeriesResult } from "./sample/results.js";
export { type CombinationOptions, testCombination } from "./test-combination.js";
export { testValue, type ValueOptions } from "./test-value.js";
export type * from "./when/types.js";

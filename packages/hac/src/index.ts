export { andrewsBandwidth } from "./andrews.js";
export { type CosineMethod, cosineMethod } from "./cosines/cosine-method.js";
export { checkLongRunOptions, type LongRunOptions, longRunEstimator } from "./estimator.js";
export type * from "./interfaces.js";
export { kernelMethod } from "./kernel-method.js";
export { type KernelName, kernelNames, kernels } from "./kernels/index.js";
export { longRunCovariance } from "./long-run-covariance.js";
export type { CovarianceFunction } from "./own-estimator.js";
export { type Combination, PreparedSeries } from "./prepared-series.js";

export { bestConstant } from "./best-constant.js";
export { bestShift } from "./best-shift.js";
export type { Fit } from "./fit.js";
export { isotonicRegression } from "./isotonic/isotonic-regression.js";
export { leastSquares } from "./least-squares.js";
export { type LocalEstimate, type LocalOptions, localRegression } from "./local-regression.js";
export { minimizeScore } from "./minimize-score.js";
export { type QuantileOptions, quantileRegression } from "./quantile/quantile-regression.js";
export { refitter } from "./refitter.js";

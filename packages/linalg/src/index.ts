export { addScaled, combine, dot, meanProduct, multiply, predict, shiftAndScale } from "./arithmetic.js";
export { type Basis, coefficients, orthonormalize, project, toCoefficients } from "./basis.js";
export { cholesky, choleskySolve, forwardSolve } from "./cholesky.js";
export * from "./deprecated.js";
export { eigenvalues } from "./eigenvalues.js";
export { crossProducts, invert, type Matrix, symmetric } from "./matrix.js";
export { lowerQuantile, orderStatistic, selectInPlace } from "./order-statistic.js";
export { agree, isConstant, ROUNDING } from "./rounding.js";
export { extent, magnitude, mean, meanAbsolute, standardDeviation, standardize, weightedMean } from "./summaries.js";

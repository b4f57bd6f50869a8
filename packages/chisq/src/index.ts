export { binomialTail } from "./binomial.js";
export { chiSquaredTail } from "./chi-squared.js";
export * from "./deprecated.js";
export { fisherTail } from "./fisher.js";
export { generalizedChiSquaredTail } from "./generalized-chi-squared.js";
export { logGamma } from "./log-gamma.js";
export { normalDensity, normalQuantile, normalTail } from "./normal.js";
export { studentQuantile, studentTail } from "./student.js";

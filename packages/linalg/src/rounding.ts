import { extent } from "./summaries.js";

/** The relative error of a number that was written with 15 digits, read back and put through a few operations. */
export const ROUNDING = 1e-14;

/** Whether the values differ by rounding at most. */
export function isConstant(values: Float64Array): boolean {
  const [low, high] = extent(values);
  return high - low <= ROUNDING * Math.max(-low, high);
}

/** Whether two columns are within `tolerance` of each other in every row. */
export function agree(a: Float64Array, b: Float64Array, tolerance: number): boolean {
  for (let t = 0; t < a.length; t++) if (!(Math.abs(a[t] - b[t]) <= tolerance)) return false;
  return true;
}

import { allocate } from "./allocate.js";

/** Σ a[t] b[t]. */
export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let t = 0; t < a.length; t++) total += a[t] * b[t];
  return total;
}

/** a[t] b[t]. */
export function multiply(a: Float64Array, b: Float64Array): Float64Array {
  const out = allocate(a.length);
  for (let t = 0; t < a.length; t++) out[t] = a[t] * b[t];
  return out;
}

/** a[t] + factor × b[t], written to `out`, which may be `a`. */
export function addScaled(a: Float64Array, factor: number, b: Float64Array, out = allocate(a.length)): Float64Array {
  for (let t = 0; t < a.length; t++) out[t] = a[t] + factor * b[t];
  return out;
}

/** (a[t] + offset) × factor, written to `out`, which may be `a`. */
export function shiftAndScale(a: Float64Array, offset: number, factor: number, out = allocate(a.length)): Float64Array {
  for (let t = 0; t < a.length; t++) out[t] = (a[t] + offset) * factor;
  return out;
}

/** Σⱼ weights[j] × columns[j], written to `out`. */
export function combine(
  columns: readonly Float64Array[],
  weights: ArrayLike<number>,
  out = allocate(columns[0].length),
): Float64Array {
  shiftAndScale(columns[0], 0, weights[0], out);
  for (let j = 1; j < columns.length; j++) addScaled(out, weights[j], columns[j], out);
  return out;
}

/** The mean of weights[t] × a[t] × b[t], where no weights count as 1. */
export function meanProduct(a: Float64Array, b: Float64Array, weights?: Float64Array): number {
  if (!weights) return dot(a, b) / a.length;
  let total = 0;
  for (let t = 0; t < a.length; t++) total += weights[t] * a[t] * b[t];
  return total / a.length;
}

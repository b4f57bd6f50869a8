// A turn of a loop costs the engine more than the arithmetic in it, so the busiest loops do more in each turn.

/** Σ a[t] b[t]. */
export function dot(a: Float64Array, b: Float64Array): number {
  const n = a.length;
  let total = 0;
  let t = 0;
  for (; t < n - 3; t += 4) total += a[t] * b[t] + a[t + 1] * b[t + 1] + (a[t + 2] * b[t + 2] + a[t + 3] * b[t + 3]);
  for (; t < n; t++) total += a[t] * b[t];
  return total;
}

/** a[t] b[t], written to `out`. */
export function multiply(
  a: Float64Array,
  b: Float64Array,
  out: Float64Array = new Float64Array(a.length),
): Float64Array {
  for (let t = 0; t < a.length; t++) out[t] = a[t] * b[t];
  return out;
}

/** a[t] + factor × b[t], written to `out`, which may be `a`. */
export function addScaled(
  a: Float64Array,
  factor: number,
  b: Float64Array,
  out: Float64Array = new Float64Array(a.length),
): Float64Array {
  for (let t = 0; t < a.length; t++) out[t] = a[t] + factor * b[t];
  return out;
}

/** (a[t] + offset) × factor, written to `out`, which may be `a`. */
export function shiftAndScale(
  a: Float64Array,
  offset: number,
  factor: number,
  out: Float64Array = new Float64Array(a.length),
): Float64Array {
  for (let t = 0; t < a.length; t++) out[t] = (a[t] + offset) * factor;
  return out;
}

/** weights[0] + Σⱼ weights[j] × columns[j] from j = 1 on: the first column is taken to be ones, as in a basis. */
export function predict(
  columns: readonly Float64Array[],
  weights: readonly number[],
  out: Float64Array = new Float64Array(columns[0].length),
): Float64Array {
  if (columns.length === 1) return out.fill(weights[0]);
  const [intercept, slope] = weights;
  const column = columns[1];
  for (let t = 0; t < out.length; t++) out[t] = intercept + slope * column[t];
  for (let j = 2; j < columns.length; j++) addScaled(out, weights[j], columns[j], out);
  return out;
}

/** Σⱼ weights[j] × columns[j]. */
export function combine(columns: readonly Float64Array[], weights: readonly number[]): Float64Array {
  const out: Float64Array = new Float64Array(columns[0].length);
  for (let j = 0; j < columns.length; j++) addScaled(out, weights[j], columns[j], out);
  return out;
}

/** The mean of weights[t] × a[t] × b[t], where no weights count as 1. */
export function meanProduct(a: Float64Array, b: Float64Array, weights?: Float64Array): number {
  if (!weights) return dot(a, b) / a.length;
  let total = 0;
  for (let t = 0; t < a.length; t++) total += weights[t] * a[t] * b[t];
  return total / a.length;
}

import { dot, shiftAndScale } from "./arithmetic.js";

/** The mean. A second pass takes out the first one's rounding, so the mean of a constant is that constant. */
export function mean(values: Float64Array): number {
  const rough = sumAbout(values, 0) / values.length;
  return rough + sumAbout(values, rough) / values.length;
}

/** The mean under weights of mean 1, where no weights count as 1. It too is exact for a constant. */
export function weightedMean(values: Float64Array, weights: Float64Array | undefined): number {
  if (!weights) return mean(values);
  const rough = dot(values, weights) / values.length;
  let rest = 0;
  for (let t = 0; t < values.length; t++) rest += weights[t] * (values[t] - rough);
  return rough + rest / values.length;
}

function sumAbout(values: Float64Array, centre: number): number {
  const n = values.length;
  let total = 0;
  let t = 0;
  for (; t < n - 3; t += 4) {
    total += values[t] - centre + (values[t + 1] - centre) + (values[t + 2] - centre + (values[t + 3] - centre));
  }
  for (; t < n; t++) total += values[t] - centre;
  return total;
}

/** The standard deviation, with divisor n − 1. */
export function standardDeviation(values: Float64Array, centre = mean(values)): number {
  let squares = 0;
  for (let t = 0; t < values.length; t++) squares += (values[t] - centre) * (values[t] - centre);
  return Math.sqrt(squares / (values.length - 1));
}

/** The values less their mean, over their standard deviation. They must not be constant. */
export function standardize(values: Float64Array): Float64Array {
  const centre = mean(values);
  return shiftAndScale(values, -centre, 1 / standardDeviation(values, centre));
}

/** The smallest and the largest value. */
export function extent(values: Float64Array): [number, number] {
  let low = Number.POSITIVE_INFINITY;
  let high = Number.NEGATIVE_INFINITY;
  for (let t = 0; t < values.length; t++) {
    const value = values[t];
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** The largest absolute value. */
export function magnitude(values: Float64Array): number {
  const [low, high] = extent(values);
  return Math.max(-low, high);
}

/** The mean absolute value, under weights of mean 1 if there are any. */
export function meanAbsolute(values: Float64Array, weights?: Float64Array): number {
  let total = 0;
  if (weights) for (let t = 0; t < values.length; t++) total += weights[t] * Math.abs(values[t]);
  else for (let t = 0; t < values.length; t++) total += Math.abs(values[t]);
  return total / values.length;
}

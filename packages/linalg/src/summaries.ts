import { shiftAndScale } from "./arithmetic.js";

/** The mean. A second pass takes out the first one's rounding, so the mean of a constant is that constant. */
export function mean(values: Float64Array): number {
  let total = 0;
  for (let t = 0; t < values.length; t++) total += values[t];
  const rough = total / values.length;
  let rest = 0;
  for (let t = 0; t < values.length; t++) rest += values[t] - rough;
  return rough + rest / values.length;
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
    if (values[t] < low) low = values[t];
    if (values[t] > high) high = values[t];
  }
  return [low, high];
}

/** The largest absolute value. */
export function magnitude(values: Float64Array): number {
  const [low, high] = extent(values);
  return Math.max(-low, high);
}

/** The mean absolute value. */
export function meanAbsolute(values: Float64Array): number {
  let total = 0;
  for (let t = 0; t < values.length; t++) total += Math.abs(values[t]);
  return total / values.length;
}

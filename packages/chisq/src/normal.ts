// jstat has these too, but differs in the last bits. Those reach the coefficients of the quantile designs, by which a
// stored checkpoint of `sdi simulate` knows its cells, so they must not change.
import { chiSquaredTail } from "./chi-squared.js";
import { symmetricQuantile } from "./symmetric-quantile.js";

/** The standard normal density ϕ(z). */
export function normalDensity(z: number): number {
  return Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI);
}

/** P(Z > z). For Φ(z), take `normalTail(-z)`. */
export function normalTail(z: number): number {
  const half = chiSquaredTail(z * z, 1) / 2;
  return z >= 0 ? half : 1 - half;
}

/** Φ⁻¹(p). */
export function normalQuantile(p: number): number {
  // The start is formula 26.2.22 of Abramowitz and Stegun, good to 0.003.
  return symmetricQuantile(p, normalTail, normalDensity, (tail) => {
    const t = Math.sqrt(-2 * Math.log(tail));
    return Math.max(0, t - (2.30753 + 0.27061 * t) / (1 + t * (0.99229 + 0.04481 * t)));
  });
}

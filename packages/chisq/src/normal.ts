import { checkProbability } from "@sdi/core";
import jStat from "jstat";
import { chiSquaredTail } from "./chi-squared.js";
import { symmetricQuantile } from "./symmetric-quantile.js";

/** Beyond this jstat loses digits, and its quantile is only the start for Newton's method. */
const FAR_TAIL = 0.001;

/** The standard normal density ϕ(z). */
export function normalDensity(z: number): number {
  return jStat.normal.pdf(z, 0, 1);
}

/** P(Z > z). For Φ(z), take `normalTail(-z)`. */
export function normalTail(z: number): number {
  const half = chiSquaredTail(z * z, 1) / 2;
  return z >= 0 ? half : 1 - half;
}

/** Φ⁻¹(p). */
export function normalQuantile(p: number): number {
  if (checkProbability("p", p) === 0.5) return 0;
  const inverse = (probability: number): number => jStat.normal.inv(probability, 0, 1);
  if (Math.min(p, 1 - p) >= FAR_TAIL) return inverse(p);
  return symmetricQuantile(p, normalTail, normalDensity, (tail) => -inverse(tail));
}

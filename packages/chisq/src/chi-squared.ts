import { continuedFraction } from "./continued-fraction.js";
import { deviance, stirlingError } from "./log-gamma.js";

/** P(χ² > q) with `df` degrees of freedom: the upper incomplete gamma function, accurate far into the tail. */
export function chiSquaredTail(q: number, df: number): number {
  if (Number.isNaN(q + df)) return Number.NaN;
  if (q <= 0) return 1;
  const a = df / 2;
  const x = q / 2;
  // xᵃ e⁻ˣ / Γ(a)
  const front = Math.sqrt(a / (2 * Math.PI)) * Math.exp(-deviance(a, x) - stirlingError(a));
  if (x > a + 1) {
    if (!(front > 0)) return 0;
    const numerator = (j: number): number => j * (a - j);
    return front / continuedFraction(numerator, (j) => x - a + 2 * j + 1);
  }
  let sum = 0;
  for (let j = 1, term = 1 / a; term > 1e-17 * sum; term *= x / (a + j++)) sum += term;
  return 1 - front * sum;
}

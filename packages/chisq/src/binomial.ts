import { incompleteBeta } from "./incomplete-beta.js";

/** P(H ≥ count) for H binomial(n, p). For P(H ≤ count), take `binomialTail(n - count, n, 1 - p)`. */
export function binomialTail(count: number, n: number, p: number): number {
  if (count <= 0) return 1;
  return count > n ? 0 : incompleteBeta(p, 1 - p, count, n - count + 1);
}

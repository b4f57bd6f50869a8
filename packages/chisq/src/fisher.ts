import { incompleteBeta } from "./incomplete-beta.js";

/** P(F > f) with `df1` and `df2` degrees of freedom. */
export function fisherTail(f: number, df1: number, df2: number): number {
  if (f <= 0) return 1;
  const odds = (df1 * f) / df2;
  return incompleteBeta(1 / (1 + odds), 1 / (1 + 1 / odds), df2 / 2, df1 / 2);
}

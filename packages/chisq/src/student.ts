import { fisherTail } from "./fisher.js";
import { logGamma } from "./log-gamma.js";
import { normalQuantile } from "./normal.js";
import { symmetricQuantile } from "./symmetric-quantile.js";

/** P(T > t) for Student's t with `df` degrees of freedom, which need not be whole. */
export function studentTail(t: number, df: number): number {
  const half = fisherTail(t * t, 1, df) / 2;
  return t >= 0 ? half : 1 - half;
}

/** The p-quantile of Student's t with `df` degrees of freedom. */
export function studentQuantile(p: number, df: number): number {
  const peak = Math.exp(logGamma((df + 1) / 2) - logGamma(df / 2)) / Math.sqrt(df * Math.PI);
  return symmetricQuantile(
    p,
    (t) => studentTail(t, df),
    (t) => peak * Math.exp((-(df + 1) / 2) * Math.log1p((t * t) / df)),
    (tail) => -normalQuantile(tail),
  );
}

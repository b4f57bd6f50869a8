import { continuedFraction } from "./continued-fraction.js";
import { deviance, stirlingError } from "./log-gamma.js";

/** The regularized incomplete beta function Iₓ(a, b). The caller gives y = 1 − x too, so that neither loses digits. */
export function incompleteBeta(x: number, y: number, a: number, b: number): number {
  if (Number.isNaN(x + y + a + b)) return Number.NaN;
  if (x <= 0) return 0;
  if (y <= 0) return 1;
  return x * (b + 1) <= y * (a + 1) ? lowerTail(x, y, a, b) : 1 - lowerTail(y, x, b, a);
}

/** The continued fraction converges quickly below the mean. */
function lowerTail(x: number, y: number, a: number, b: number): number {
  const n = a + b;
  const exponent = stirlingError(n) - stirlingError(a) - stirlingError(b) - deviance(a, n * x) - deviance(b, n * y);
  // xᵃ yᵇ / B(a, b)
  const front = Math.sqrt((a * b) / (2 * Math.PI * n)) * Math.exp(exponent);
  const numerator = (j: number): number => {
    const m = j >> 1;
    return (x * (j & 1 ? -(a + m) * (n + m) : m * (b - m))) / ((a + j - 1) * (a + j));
  };
  return front / a / continuedFraction(numerator, () => 1);
}

import { logGamma, normalDensity, normalQuantile, studentQuantile } from "@sdi/chisq";

/** The α-quantile of a shock with mean 0 and variance 1, and the shock's mean beyond it, in the nearer tail. */
export interface Tail {
  readonly quantile: number;
  readonly mean: number;
}

/** The lower tail's mean is −ϕ(q)/α. */
export function normalTail(alpha: number): Tail {
  const quantile = normalQuantile(alpha);
  return { quantile, mean: normalDensity(quantile) / signedTail(alpha) };
}

/** For Student's t with density f, the lower tail's mean is −f(q)(ν + q²)/((ν − 1)α). Both are then scaled to variance 1. */
export function studentTail(alpha: number, nu: number): Tail {
  const q = studentQuantile(alpha, nu);
  const logKernel = (-(nu + 1) / 2) * Math.log1p((q * q) / nu);
  const density = Math.exp(logGamma((nu + 1) / 2) - logGamma(nu / 2) + logKernel) / Math.sqrt(nu * Math.PI);
  const scale = Math.sqrt(1 - 2 / nu);
  return { quantile: q * scale, mean: (scale * density * (nu + q * q)) / ((nu - 1) * signedTail(alpha)) };
}

/** The probability of the nearer tail, negative for the lower one. */
function signedTail(alpha: number): number {
  return alpha > 0.5 ? 1 - alpha : -alpha;
}

import jStat from "jstat";

/** log Γ(x) less Stirling's approximation (x − ½) log x − x + log √(2π). */
export function stirlingError(x: number): number {
  if (x < 15) return stirlingError(x + 1) + (x + 0.5) * Math.log1p(1 / x) - 1;
  const s = 1 / (x * x);
  return (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s / 1188)))) / x;
}

/** log Γ(x), for x > 0. */
export function logGamma(x: number): number {
  return jStat.gammaln(x);
}

/** a log(a/x) + x − a, without cancellation when x is near a. With `stirlingError`, it keeps large samples accurate. */
export function deviance(a: number, x: number): number {
  const excess = (x - a) / a;
  return a * (excess - (Math.abs(excess) < 0.5 ? Math.log1p(excess) : Math.log(x / a)));
}

/** log(y/x), which keeps its digits when y is very close to x. */
export function logRatio(y: number, x: number): number {
  const ratio = y / x;
  return Math.abs(ratio - 1) < 1e-2 ? Math.log1p((y - x) / x) : Math.log(ratio);
}

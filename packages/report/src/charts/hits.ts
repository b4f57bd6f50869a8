/** The rows where the outcome is at or beyond a quantile forecast, on the side of the nearer tail. */
export function hitRows(outcome: ArrayLike<number>, quantile: ArrayLike<number>, alpha: number): number[] {
  const rows: number[] = [];
  for (let t = 0; t < outcome.length; t++) {
    if (alpha > 0.5 ? outcome[t] >= quantile[t] : outcome[t] <= quantile[t]) rows.push(t);
  }
  return rows;
}

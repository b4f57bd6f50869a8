import type { Hits } from "../hits.js";

/** A lag is left out when less than this share of its sum of squares is new. The sums are counts, so less is rounding. */
const COLLINEAR = 1e-11;

/**
 * The sum of squared fitted values of hit − α, regressed on the `fixed` columns and `lags` past hits, with the rank of
 * the regressors. `fixed` is orthogonal with mean square 1, starts with the constant, and lacks the first `lags` rows.
 * A hit is 0 or 1, so every cross-product is a sum over the hits alone. The tests hold this against least squares.
 */
export function fittedSquares(
  fixed: readonly Float64Array[],
  lags: number,
): (hits: Hits) => { squares: number; rank: number } {
  const rows = fixed[0].length;
  // Variable 0 is the day's own hit, and variable l the hit l days before. Both tables are refilled on each call.
  const size = lags + 1;
  const onFixed = Array.from({ length: size }, () => new Float64Array(fixed.length));
  const products = Array.from({ length: size }, () => new Float64Array(size));
  const counts = new Float64Array(size);

  function sumOverHits(days: Int32Array): void {
    for (let l = 0; l < size; l++) {
      products[l].fill(0);
      const [from, to] = inside(days, lags - l, rows);
      counts[l] = to - from;
      onFixed[l][0] = counts[l];
      for (let j = 1; j < fixed.length; j++) {
        const column = fixed[j];
        let total = 0;
        for (let i = from; i < to; i++) total += column[days[i] + l - lags];
        onFixed[l][j] = total;
      }
      products[l][l] = counts[l];
    }
    for (let i = 1; i < days.length; i++) {
      for (let earlier = i - 1; earlier >= 0 && days[i] - days[earlier] <= lags; earlier--) {
        const gap = days[i] - days[earlier];
        for (let l = 0; l + gap <= lags; l++) {
          const row = days[i] + l - lags;
          if (row >= 0 && row < rows) products[l + gap][l]++;
        }
      }
    }
  }

  function removeFixed(): void {
    for (let l = 0; l < size; l++) {
      for (let m = 0; m <= l; m++) {
        for (let j = 0; j < fixed.length; j++) products[l][m] -= (onFixed[l][j] * onFixed[m][j]) / rows;
      }
    }
  }

  return ({ days, alpha }) => {
    sumOverHits(days);
    removeFixed();
    let squares = (counts[0] - rows * alpha) ** 2 / rows;
    for (let j = 1; j < fixed.length; j++) squares += onFixed[0][j] ** 2 / rows;
    let rank = fixed.length;
    // Gaussian elimination on the lower triangle, from the oldest lag down. Each lag adds what it newly explains.
    for (let l = lags; l >= 1; l--) {
      const row = products[l];
      if (!(row[l] > COLLINEAR * counts[l])) continue;
      rank++;
      squares += row[0] ** 2 / row[l];
      for (let m = 1; m < l; m++) for (let k = 0; k <= m; k++) products[m][k] -= (row[m] * row[k]) / row[l];
    }
    return { squares, rank };
  };
}

/** The positions in `days` at which the `length` days from `first` start and end. Few hits lie outside them. */
function inside(days: Int32Array, first: number, length: number): [from: number, to: number] {
  let from = 0;
  let to = days.length;
  while (from < to && days[from] < first) from++;
  while (from < to && days[to - 1] >= first + length) to--;
  return [from, to];
}

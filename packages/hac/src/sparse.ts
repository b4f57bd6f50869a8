// A series that is zero in nearly every row, as an elementary score is at most thresholds, needs no transform: its
// variance is a sum over the pairs of the other rows, and the centring is put right afterwards.

/** A weighted sum of series, each with its `fewRows`. */
type Terms = readonly (readonly [
  number,
  { readonly values: Float64Array; readonly fewRows: readonly number[] | null },
])[];

/** The rows that are not zero, or `null` if they are so many that a transform costs less than their pairs. */
export function fewRows(values: Float64Array): number[] | null {
  const most = Math.min(values.length / 16, 2 * Math.sqrt(values.length));
  const rows: number[] = [];
  for (let t = 0; t < values.length; t++) if (values[t] !== 0 && rows.push(t) > most) return null;
  return rows;
}

/** Gives Σ lags[|s − t|] uₛ uₜ for a centred sum u of series, or `null` unless all of them have few rows. */
export function sparseVariance(lagWeights: () => Float64Array): (terms: Terms) => number | null {
  let lags: Float64Array | undefined;
  let sums: { byRow: Float64Array; all: number } | undefined;
  return (terms) => {
    if (terms.some(([, series]) => series.fewRows === null)) return null;
    const each = terms.map(([, series]) => series.fewRows ?? []);
    lags ??= lagWeights();
    const valueAt = (t: number): number => terms.reduce((total, [weight, { values }]) => total + weight * values[t], 0);
    const rows = new Int32Array(([] as number[]).concat(...each))
      .sort()
      .filter((t, i, all) => t !== all[i + 1] && valueAt(t) !== 0);
    const values = new Float64Array(rows).map(valueAt);
    const centre = values.reduce((total, value) => total + value, 0) / lags.length;
    sums ??= weightSums(lags);
    const { byRow, all } = sums;
    const cross = values.reduce((total, value, i) => total + value * byRow[rows[i]], 0);
    return overPairs(rows, values, lags) - 2 * centre * cross + centre * centre * all;
  };
}

function overPairs(rows: Int32Array, values: Float64Array, lags: Float64Array): number {
  let total = 0;
  for (let i = 0; i < rows.length; i++) {
    let earlier = 0;
    for (let j = 0; j < i; j++) earlier += lags[rows[i] - rows[j]] * values[j];
    total += values[i] * (2 * earlier + lags[0] * values[i]);
  }
  return total;
}

/** Σₛ lags[|s − t|] for each row t, and the sum of those. */
function weightSums(lags: Float64Array): { byRow: Float64Array; all: number } {
  const n = lags.length;
  const byRow = new Float64Array(n).fill(-lags[0]);
  let running = 0;
  let all = -n * lags[0];
  for (let l = 0; l < n; l++) {
    running += lags[l];
    byRow[l] += running;
    byRow[n - 1 - l] += running;
    all += 2 * running;
  }
  return { byRow, all };
}

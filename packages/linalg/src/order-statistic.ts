/** The value that sorting would put at `position`, from 0. It takes linear time, and leaves `values` as they are. */
export function orderStatistic(values: Float64Array, position: number): number {
  return selectInPlace(new Float64Array(values), position);
}

/** The same, for a column that may be reordered. */
export function selectInPlace(work: Float64Array, position: number): number {
  let low = 0;
  let high = work.length - 1;
  // Hoare's selection. Data that defeat the pivots exhaust the budget, and what is left is sorted.
  for (let budget = 64; low < high && budget > 0; budget--) {
    const pivot = medianOfThree(work[low], work[position], work[high]);
    let i = low;
    let j = high;
    while (i <= j) {
      while (work[i] < pivot) i++;
      while (work[j] > pivot) j--;
      if (i > j) break;
      const held = work[i];
      work[i++] = work[j];
      work[j--] = held;
    }
    if (j < position) low = i;
    if (position < i) high = j;
  }
  if (low < high) work.subarray(low, high + 1).sort();
  return work[position];
}

/** The order statistic number ⌈nα⌉, where nα counts as whole if it is so but for rounding, as 100 × 0.07 is. */
export function lowerQuantile(values: Float64Array, alpha: number): number {
  return orderStatistic(values, Math.ceil(values.length * alpha * (1 - 1e-14)) - 1);
}

function medianOfThree(a: number, b: number, c: number): number {
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
}

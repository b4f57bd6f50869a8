/**
 * The non-decreasing sequence nearest to sums[i] / weights[i] in weighted least squares, by pooling adjacent
 * violators. The weights are positive.
 */
export function poolAdjacent(sums: readonly number[], weights: readonly number[]): number[] {
  const blocks: { sum: number; weight: number; length: number }[] = [];
  sums.forEach((sum, i) => {
    const block = { sum, weight: weights[i], length: 1 };
    for (let last = blocks.at(-1); last && last.sum / last.weight >= block.sum / block.weight; last = blocks.at(-1)) {
      block.sum += last.sum;
      block.weight += last.weight;
      block.length += last.length;
      blocks.pop();
    }
    blocks.push(block);
  });
  const values: number[] = [];
  for (const { sum, weight, length } of blocks) for (let i = 0; i < length; i++) values.push(sum / weight);
  return values;
}

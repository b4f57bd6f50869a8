import type { Matrix } from "@sdi/linalg";

/** How far apart the forecasts' mean scores are, and how far apart they would be if all were equally good. */
export interface NullDraws {
  /** For each forecast, its mean score in each draw. Only differences between forecasts count. */
  readonly draws: readonly Float64Array[];
  /** What a pair's difference is divided by, in the data and in each draw. */
  readonly errors: Matrix;
}

/** Each forecast's p-value: the largest among the tests up to the one that drops it. */
export function eliminate(tStatistics: Matrix, { errors, draws }: NullDraws): number[] {
  const left = tStatistics.map((_, i) => i);
  const dropped: { index: number; range: number }[] = [];
  while (left.length > 0) {
    const worst = left.map((i) => left.reduce((most, j) => Math.max(most, tStatistics[i][j]), 0));
    const range = Math.max(...worst);
    dropped.push({ index: left.splice(worst.indexOf(range), 1)[0], range });
  }

  // Backwards, each set is the one before plus one forecast, so its range in each draw needs only the new pairs.
  const ranges = new Float64Array(draws[0].length);
  const tests: number[] = [];
  for (let step = dropped.length - 1; step >= 0; step--) {
    const { index: i, range } = dropped[step];
    for (const { index: j } of dropped.slice(step + 1)) {
      const inverse = errors[i][j] > 0 ? 1 / errors[i][j] : 0;
      for (let b = 0; b < ranges.length; b++)
        ranges[b] = Math.max(ranges[b], Math.abs(draws[i][b] - draws[j][b]) * inverse);
    }
    tests[step] = (1 + ranges.filter((drawn) => drawn >= range).length) / (1 + ranges.length);
  }

  const pValues: number[] = tests.map(() => 0);
  let running = 0;
  dropped.forEach(({ index }, step) => {
    running = Math.max(running, tests[step]);
    pValues[index] = running;
  });
  return pValues;
}

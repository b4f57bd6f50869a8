import type { Comparison, Difference, ForecastResult, PairResult } from "@sdi/inference";

export const parts = ["score", "mcb", "dsc"] as const;
export type Part = (typeof parts)[number];
export const partLabels: Readonly<Record<Part, string>> = { score: "Score", mcb: "MCB", dsc: "DSC" };

/** The size of the tests: 0.05 for a level of 0.95. */
export function significance({ settings }: Comparison): number {
  return Number((1 - settings.level).toPrecision(10));
}

/** The p-value to judge a difference by: the adjusted one where there is one. */
export function decidingP({ pValue, pValueAdjusted }: Difference): number | null {
  return pValueAdjusted === undefined ? pValue : pValueAdjusted;
}

export function rejects(p: number | null, size: number): boolean {
  return p !== null && p <= size;
}

/** The forecast that the test shows to be better in this part, if it shows either to be. */
export function winner(pair: PairResult, part: Part, size: number): string | undefined {
  const { estimate } = pair[part];
  if (estimate === 0 || !rejects(decidingP(pair[part]), size)) return undefined;
  return estimate > 0 === (part === "dsc") ? pair.first : pair.second;
}

/** From the lowest score to the highest. */
export function ranking({ forecasts }: Comparison): ForecastResult[] {
  return forecasts.toSorted((a, b) => a.score.estimate - b.score.estimate);
}

/** Whether there are too many pairs to give each a sentence. */
export function hasManyPairs({ pairs }: Comparison): boolean {
  return pairs.length > 3;
}

/** The forecast that the others are set against when there are many: the baseline, or else the lowest score. */
export function referenceForecast(result: Comparison): string {
  return result.settings.baseline ?? ranking(result)[0].name;
}

/** The pairs to show first: all of a few, or else each forecast less the reference, in the order of their scores. */
export function leadingPairs(result: Comparison): readonly PairResult[] {
  if (!hasManyPairs(result)) return result.pairs;
  const reference = referenceForecast(result);
  const against = new Map<string, PairResult>();
  for (const pair of result.pairs) {
    if (pair.second === reference) against.set(pair.first, pair);
    else if (pair.first === reference) against.set(pair.second, reversed(pair));
  }
  return ranking(result).flatMap(({ name }) => against.get(name) ?? []);
}

/** Second minus first. The tests are two-sided, so only signs change. */
export function reversed(pair: PairResult): PairResult {
  const negated = <D extends Difference>(d: D): D => ({
    ...d,
    estimate: 0 - d.estimate,
    interval: [0 - d.interval[1], 0 - d.interval[0]],
  });
  const { first, second, score, mcb, dsc } = pair;
  return { ...pair, first: second, second: first, score: negated(score), mcb: negated(mcb), dsc: negated(dsc) };
}

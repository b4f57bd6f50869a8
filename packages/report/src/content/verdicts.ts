import type {
  Comparison,
  ConfidenceSet,
  Difference,
  ForecastResult,
  IntervalEstimate,
  PairResult,
  QuantileComparison,
  QuantileForecastResult,
  ScoreComparison,
  ScoreDifference,
  ScorePair,
  ScoreResult,
} from "@sdi/inference";
import { kindOf } from "../kind.js";

/** What `compare`, `compareQuantiles` or `compareScores` gives. */
export type AnyComparison = Comparison<null> | QuantileComparison | ScoreComparison<null>;
/** A forecast or a pair of any kind of comparison: each has a score, and may have the rest. */
export type AnyForecast = ScoreResult<null> & Partial<ForecastResult<null> & QuantileForecastResult>;
export type AnyPair = ScorePair<null> &
  Partial<PairResult<null>> & {
    /** Whether `reversed` turned the pair round. Only its differences changed sign, and not its other tests. */
    readonly isReversed?: boolean;
  };

export const parts = ["score", "mcb", "dsc"] as const;
export type Part = (typeof parts)[number];
export const partLabels: Readonly<Record<Part, string>> = { score: "Score", mcb: "MCB", dsc: "DSC" };

/** Whether the scores were split into MCB and DSC, as a user's own are not. */
export function isDecomposed(result: AnyComparison): result is Comparison<null> | QuantileComparison {
  return kindOf(result) !== "scores";
}

/** Whether each forecast is one number in each row, with one recalibration. */
export function isOneTarget(result: AnyComparison): result is Comparison<null> {
  return kindOf(result) === "comparison";
}

export function isQuantileSet(result: AnyComparison): result is QuantileComparison {
  return kindOf(result) === "quantiles";
}

export function partsOf(result: AnyComparison): readonly Part[] {
  return isDecomposed(result) ? parts : ["score"];
}

/** Whether there are standard errors and tests, as there are not for rows pooled over very few times. */
export function hasTests({ forecasts }: AnyComparison): boolean {
  return forecasts.some(({ score }) => score.standardError !== null);
}

/** The size of the tests: 0.05 for a level of 0.95. */
export function significance({ settings }: AnyComparison): number {
  return Number((1 - settings.level).toPrecision(10));
}

/** The p-value to judge a difference by: the anytime one under `monitor`, and the adjusted one where there is one. */
export function decidingP(difference: Omit<ScoreDifference<null>, keyof IntervalEstimate>): number | null {
  const { pValueAnytimeAdjusted, pValueAnytime, pValueAdjusted, pValue } = difference;
  return [pValueAnytimeAdjusted, pValueAnytime, pValueAdjusted, pValue].find((p) => p !== undefined) ?? null;
}

/** Whether the forecasts were made at too few dates for the p-values to hold. They are shown, but no finding is. */
export function hasFewOrigins({ warnings }: AnyComparison): boolean {
  return warnings.some(({ code }) => code === "few-origins");
}

/** Whether the series swing so slowly that the tests of MCB and DSC within them do not hold. That of the score does. */
export function hasSlowSeries({ warnings }: AnyComparison): boolean {
  return warnings.some(({ code }) => code === "slow-series");
}

/** Whether some forecast lacks rows that another has, so that their mean scores cannot be compared. */
export function hasGaps({ forecasts, n }: AnyComparison): boolean {
  return forecasts.some((forecast) => (forecast.n ?? n) < n);
}

/**
 * The parts in which pairs are shown. Forecasts that cross-calibration gives one recalibration have the same DSC, so
 * their difference in MCB is that in score, and is not tested a second time.
 */
export function pairPartsOf(result: AnyComparison): readonly Part[] {
  const isShared =
    isDecomposed(result) && result.settings.crossCalibration && result.pairs.every(({ dsc }) => dsc.estimate === 0);
  return isShared ? ["score"] : partsOf(result);
}

/** The parts in which a difference may be stated as a finding. Only the score has an anytime p-value. */
export function findingPartsOf(result: AnyComparison): readonly Part[] {
  return result.settings.monitor || hasSlowSeries(result) ? ["score"] : pairPartsOf(result);
}

/** The pairs that share some rows. */
export function sharedPairs<Result extends AnyComparison>({ pairs }: Result): Result["pairs"][number][] {
  return pairs.filter(({ n }) => n !== 0);
}

export function rejects(p: number | null, size: number): boolean {
  return p !== null && p <= size;
}

/**
 * Which tests reject: `both` (or the only one, without a cross-check), the `main` one alone, or the `robust` one alone.
 * A test that is known not to hold on the data counts as `untested`.
 */
export type Support = "both" | "main" | "robust" | "none" | "untested";

/** `robustP` is `undefined` where there is no cross-check, and `null` where it could not be computed. */
export function support(p: number | null, robustP: number | null | undefined, size: number): Support {
  const second = robustP === undefined ? p : robustP;
  if (p === null && second === null) return "untested";
  if (rejects(p, size)) return rejects(second, size) ? "both" : "main";
  return rejects(second, size) ? "robust" : "none";
}

/** The forecast that the estimate favours in this part, whatever the tests say. */
export function leader(pair: AnyPair, part: Part): string | undefined {
  const estimate = pair[part]?.estimate ?? 0;
  if (estimate === 0) return undefined;
  return estimate > 0 === (part === "dsc") ? pair.first : pair.second;
}

/** A result's cross-check, to look things up in. Everything is `undefined` where it has none. */
export interface CrossChecks {
  /** The same pair, the same way round. */
  pair(pair: Pick<AnyPair, "first" | "second">): AnyPair | undefined;
  forecast(name: string): AnyForecast | undefined;
  readonly confidenceSet: ConfidenceSet | undefined;
}

export function hasCrossCheck(result: AnyComparison): boolean {
  return !isQuantileSet(result) && result.robust !== undefined;
}

export function crossChecks(result: AnyComparison): CrossChecks {
  const robust = isQuantileSet(result) ? undefined : result.robust;
  const key = (first: string, second: string): string => JSON.stringify([first, second]);
  const pairs = new Map<string, AnyPair>(robust?.pairs.map((pair) => [key(pair.first, pair.second), pair]));
  const forecasts = new Map<string, AnyForecast>(robust?.forecasts.map((forecast) => [forecast.name, forecast]));
  return {
    pair: ({ first, second }) => {
      const turned = pairs.get(key(second, first));
      return pairs.get(key(first, second)) ?? (turned && reversed(turned));
    },
    forecast: (name) => forecasts.get(name),
    confidenceSet: robust?.confidenceSet,
  };
}

/** From the lowest score to the highest. Forecasts with gaps go by their relative skill, or else stay as they were given. */
export function ranking<Result extends AnyComparison>(result: Result): Result["forecasts"][number][] {
  const gaps = hasGaps(result);
  const measure = (one: AnyForecast): number => (gaps ? (one.relativeSkill ?? 0) : one.score.estimate);
  return result.forecasts.toSorted((a, b) => measure(a) - measure(b));
}

/** What puts the first of `ranking` first, or `undefined` if nothing does. */
export function rankedBy(result: AnyComparison): string | undefined {
  if (!hasGaps(result)) return "the lowest score";
  return result.forecasts.every(({ relativeSkill }) => relativeSkill !== undefined)
    ? "the best relative skill"
    : undefined;
}

/** Whether there are too many pairs to give each a sentence. */
export function hasManyPairs({ pairs }: AnyComparison): boolean {
  return pairs.length > 3;
}

/** The forecast that the others are set against when there are many: the baseline, or else the lowest score. */
export function referenceForecast(result: AnyComparison): string {
  return result.settings.baseline ?? ranking(result)[0].name;
}

/** Each other forecast less the reference, in the order of their scores. */
export function referencePairs<Result extends AnyComparison>(result: Result): Result["pairs"][number][] {
  const reference = referenceForecast(result);
  const against = new Map<string, Result["pairs"][number]>();
  for (const pair of sharedPairs(result)) {
    if (pair.second === reference) against.set(pair.first, pair);
    else if (pair.first === reference) against.set(pair.second, reversed(pair));
  }
  return ranking(result).flatMap(({ name }) => against.get(name) ?? []);
}

/** The pairs to show first: all of a few, or else those with the reference. */
export function leadingPairs<Result extends AnyComparison>(result: Result): readonly Result["pairs"][number][] {
  return hasManyPairs(result) ? referencePairs(result) : sharedPairs(result);
}

/** Second minus first. The tests of differences are two-sided, so only signs change. */
export function reversed<Pair extends AnyPair>(pair: Pair): Pair {
  const negated = (d: Difference<null>): Difference<null> => ({
    ...d,
    estimate: 0 - d.estimate,
    interval: d.interval && [0 - d.interval[1], 0 - d.interval[0]],
  });
  const { first, second, score, mcb, dsc, meanScores, isReversed } = pair;
  return {
    ...pair,
    first: second,
    second: first,
    score: negated(score),
    ...(mcb && dsc && { mcb: negated(mcb), dsc: negated(dsc) }),
    ...(meanScores && { meanScores: [meanScores[1], meanScores[0]] }),
    isReversed: !isReversed,
  };
}

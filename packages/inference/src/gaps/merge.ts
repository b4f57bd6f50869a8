// Puts the results of comparisons on different rows together as one.
import type {
  Comparison,
  Diagnostics,
  QuantileComparison,
  ScoreComparison,
  ScorePair,
  ScoreResult,
} from "../results.js";
import type { Named } from "../sample/names.js";

/** What every kind of comparison has, or may have. */
export type AnyComparison = Omit<ScoreComparison<null>, "kind"> &
  Partial<Pick<Comparison<null>, "unc" | "benchmark"> & Pick<QuantileComparison, "quantiles">>;

interface Merged extends Pick<AnyComparison, "forecasts" | "quantiles" | "benchmark"> {
  readonly robust: readonly ScoreResult<null>[] | undefined;
  readonly figures: Pick<Diagnostics, "residuals" | "reliability">;
}

/** Every list that has an item for each forecast, from the results of the forecasts on their own rows. */
export function mergeForecasts(
  order: readonly Named[],
  results: readonly AnyComparison[],
  whole: AnyComparison,
): Merged {
  const place = new Map(order.map(({ name }, i) => [name, i]));
  const merge = <Item extends Named>(of: (result: AnyComparison) => readonly Item[] | undefined): Item[] =>
    results.flatMap((result) => of(result) ?? []).sort((a, b) => Number(place.get(a.name)) - Number(place.get(b.name)));
  const counted = (forecasts: readonly ScoreResult<null>[], { n, unc }: AnyComparison): ScoreResult<null>[] =>
    forecasts.map((forecast) => ({ ...forecast, n, ...(unc && { unc }) }));
  const { quantiles, benchmark, robust, diagnostics } = whole;
  return {
    forecasts: merge((result) => counted(result.forecasts, result)),
    robust: robust && merge((result) => counted((result.robust ?? result).forecasts, result)),
    ...(quantiles && {
      quantiles: quantiles.map(({ alpha }, l) => ({
        alpha,
        forecasts: merge((result) => result.quantiles?.[l].forecasts),
      })),
    }),
    ...(benchmark && { benchmark: { ...benchmark, forecasts: merge((result) => result.benchmark?.forecasts) } }),
    figures: {
      ...(diagnostics?.residuals && { residuals: merge((result) => result.diagnostics?.residuals) }),
      ...(results.some((result) => result.diagnostics?.reliability) && {
        reliability: merge((result) => result.diagnostics?.reliability),
      }),
    },
  };
}

/** A pair, from the result on its shared rows. There is no result if it has none. */
export function pairIn(
  { first, second, result }: { first: string; second: string; result: AnyComparison | undefined },
  part: "main" | "robust",
  isDecomposed: boolean,
): ScorePair<null> {
  const { pairs = [], forecasts = [] } = (part === "robust" ? result?.robust : undefined) ?? result ?? {};
  const pair = pairs.find((one) => one.first === first && one.second === second);
  const scoreOf = (wanted: string): number => forecasts.find(({ name }) => name === wanted)?.score.estimate ?? 0;
  if (pair) return { ...pair, n: result?.n, meanScores: [scoreOf(first), scoreOf(second)] };
  const score = { estimate: 0, standardError: null, interval: null, pValue: null };
  const component = { ...score, pValueInterior: null };
  return { first, second, score, ...(isDecomposed && { mcb: component, dsc: component }), bandwidth: null, n: 0 };
}

import type { Comparison, Difference, ForecastResult, MurphyDiagram } from "@sdi/inference";
import type { TidyRow } from "../groups.js";
import { parts } from "./verdicts.js";

export const comparisonColumns = [
  "forecast",
  "versus",
  "quantity",
  "regressor",
  "threshold",
  "estimate",
  "standardError",
  "lower",
  "upper",
  "statistic",
  "pValue",
  "pValueInterior",
  "pValueAdjusted",
  "included",
  "n",
];

/** One row for each estimate or test. A row with `versus` is a difference: `forecast` minus `versus`. */
export function comparisonRows(result: Comparison): TidyRow[] {
  const rows: TidyRow[] = [
    ...result.forecasts.flatMap(forecastRows),
    { quantity: "unc", ...result.unc },
    ...result.pairs.flatMap((pair) =>
      parts.map((part) => ({ forecast: pair.first, versus: pair.second, quantity: part, ...flat(pair[part]) })),
    ),
    ...(result.confidenceSet?.forecasts ?? []).map(({ name, pValue, included }) => ({
      forecast: name,
      quantity: "confidenceSet",
      pValue,
      included,
    })),
    ...(result.murphy ? murphyRows(result.murphy) : []),
  ];
  return rows.map((row) => ({ versus: null, pValueInterior: null, ...row, n: result.n }));
}

function flat({ interval, ...rest }: Pick<Difference, "interval">): TidyRow {
  return { ...rest, lower: interval[0], upper: interval[1] };
}

function forecastRows(forecast: ForecastResult): TidyRow[] {
  const { isotonic } = forecast;
  const others = ["unconditionalMcb", "conditionalMcb", "recalibratedScore", "mincerZarnowitz"] as const;
  return [
    ...parts.map((quantity) => ({ quantity, ...flat(forecast[quantity]) })),
    ...others.map((quantity) => ({ quantity, ...forecast[quantity] })),
    ...forecast.regressors.map((regressor, j) => ({
      quantity: "coefficient",
      regressor,
      estimate: forecast.coefficients[j],
    })),
    ...(isotonic
      ? [
          { quantity: "isotonicMcb", ...isotonic.mcb },
          { quantity: "isotonicDsc", ...isotonic.dsc },
        ]
      : []),
  ].map((row) => ({ forecast: forecast.name, ...row }));
}

function murphyRows({ thresholds, forecasts, pairs }: MurphyDiagram): TidyRow[] {
  const curve = (at: (i: number) => TidyRow): TidyRow[] =>
    thresholds.map((threshold, i) => ({ quantity: "elementaryScore", threshold, ...at(i) }));
  return [
    ...forecasts.flatMap(({ name, scores }) => curve((i) => ({ forecast: name, estimate: scores[i] }))),
    ...pairs.flatMap(({ first, second, difference, lower, upper }) =>
      curve((i) => ({ forecast: first, versus: second, estimate: difference[i], lower: lower[i], upper: upper[i] })),
    ),
  ];
}

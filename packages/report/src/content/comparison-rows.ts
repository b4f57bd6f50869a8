import type { Estimate, Interval, MurphyDiagram, QuantileLevel, Test } from "@sdi/inference";
import type { TidyRow } from "../groups.js";
import { isAboutReading } from "../warnings.js";
import { type AnyComparison, type AnyForecast, type AnyPair, crossChecks, isDecomposed, parts } from "./verdicts.js";

/** Programs may read these by position, so a new column goes at the end, after `error`. */
export const comparisonColumns = [
  ...["forecast", "versus", "quantity", "regressor", "threshold", "estimate", "standardError", "lower", "upper"],
  ...["statistic", "pValue", "pValueInterior", "pValueAdjusted", "included", "n", "error"],
  ...["pValueRobust", "pValueAdjustedRobust", "includedRobust", "degreesOfFreedom", "times", "alpha", "from", "to"],
  "warnings",
];

/** The fields of any estimate or test. */
type Fields = Partial<Estimate<null> & Test> & {
  readonly interval?: Interval | null;
  readonly pValueAdjusted?: number | null;
  readonly included?: boolean;
};

/** One row for each estimate or test. A row with `versus` is a difference: `forecast` minus `versus`. */
export function comparisonRows(result: AnyComparison): TidyRow[] {
  const checks = crossChecks(result);
  const rows: TidyRow[] = [
    ...result.forecasts.flatMap((forecast) => forecastRows(forecast, checks.forecast(forecast.name))),
    ...(isDecomposed(result) ? rowsOf("unc", result.unc) : []),
    ...result.pairs.flatMap((pair) => pairRows(pair, checks.pair(pair))),
    ...(result.confidenceSet?.forecasts ?? []).flatMap(({ name, ...member }) => {
      const twin = checks.confidenceSet?.forecasts.find((forecast) => forecast.name === name);
      return rowsOf("confidenceSet", member, twin).map((row) => ({ forecast: name, ...row }));
    }),
    ...("murphy" in result && result.murphy ? murphyRows(result.murphy) : []),
    ...("quantiles" in result ? result.quantiles.flatMap(levelRows) : []),
  ];
  const codes = new Set(result.warnings.filter((warning) => !isAboutReading(warning)).map(({ code }) => code));
  const shared = { n: result.n, times: result.times, warnings: [...codes].join(" ") };
  return rows.map((row) => ({ versus: null, pValueInterior: null, ...row, ...shared }));
}

/** The row of one quantity, if the result has it. `twin` is the same quantity in the cross-check. */
function rowsOf(quantity: string, fields: Fields | undefined, twin?: Fields): TidyRow[] {
  if (!fields) return [];
  const { interval, ...rest } = fields;
  const robust = {
    pValueRobust: twin?.pValue,
    pValueAdjustedRobust: twin?.pValueAdjusted,
    includedRobust: twin?.included,
  };
  return [{ quantity, ...rest, lower: interval?.[0] ?? null, upper: interval?.[1] ?? null, ...robust }];
}

function forecastRows(forecast: AnyForecast, twin: AnyForecast | undefined): TidyRow[] {
  const { isotonic, regressors = [], coefficients = [], coefficientErrors } = forecast;
  const quantities = [...parts, "unconditionalMcb", "conditionalMcb", "recalibratedScore", "mincerZarnowitz"] as const;
  return [
    ...quantities.flatMap((quantity) => rowsOf(quantity, forecast[quantity], twin?.[quantity])),
    ...regressors.map((regressor, j) => ({
      quantity: "coefficient",
      regressor,
      estimate: coefficients[j],
      standardError: coefficientErrors?.[j],
    })),
    ...rowsOf("isotonicMcb", isotonic?.mcb),
    ...rowsOf("isotonicDsc", isotonic?.dsc),
    ...(["dispersion", "overprediction", "underprediction"] as const).flatMap((quantity) =>
      forecast[quantity] === undefined ? [] : [{ quantity, estimate: forecast[quantity] }],
    ),
  ].map((row) => ({ forecast: forecast.name, ...row }));
}

function pairRows(pair: AnyPair, twin: AnyPair | undefined): TidyRow[] {
  const rows = ([...parts, "clarkWest"] as const).flatMap((quantity) =>
    rowsOf(quantity, pair[quantity], twin?.[quantity]),
  );
  if (pair.fluctuation) {
    const { statistic, pValue, extreme } = pair.fluctuation;
    const [row] = rowsOf("fluctuation", { estimate: extreme.difference, statistic, pValue }, twin?.fluctuation);
    rows.push({ ...row, from: extreme.from ?? extreme.firstRow + 1, to: extreme.to ?? extreme.lastRow + 1 });
  }
  return rows.map((row) => ({ forecast: pair.first, versus: pair.second, ...row }));
}

/** The quantities have names of their own, so that a filter on `score` gives the whole set's alone. */
function levelRows({ alpha, forecasts }: QuantileLevel): TidyRow[] {
  return forecasts.flatMap(({ name, coverage, score, mcb, dsc }) =>
    Object.entries({ coverage, levelScore: score.estimate, levelMcb: mcb.estimate, levelDsc: dsc.estimate }).map(
      ([quantity, estimate]) => ({ forecast: name, quantity, alpha, estimate }),
    ),
  );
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

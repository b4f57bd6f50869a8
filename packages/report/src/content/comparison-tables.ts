import type { Comparison, Difference, ForecastResult, PairResult } from "@sdi/inference";
import { type DisplayTable, displayTable } from "../blocks.js";
import { columnFormat, formatNumber, formatPercent, formatPValue, unavailable } from "../text/numbers.js";
import { decidingP, partLabels, parts, ranking, referenceForecast, significance } from "./verdicts.js";

/** One formatted column of numbers. */
function column<Row>(rows: readonly Row[], value: (row: Row) => number): string[] {
  const values = rows.map(value);
  return values.map(columnFormat(values));
}

/** The estimates and their intervals, all with the same decimals. */
function estimateColumns(result: Comparison, label: string, differences: readonly Difference[]): [string, string[]][] {
  const write = columnFormat(differences.flatMap(({ estimate, interval }) => [estimate, ...interval]));
  const intervals = differences.map(({ interval }) => `[${write(interval[0])}, ${write(interval[1])}]`);
  return [
    [label, differences.map(({ estimate }) => write(estimate))],
    [`${formatPercent(result.settings.level)} interval`, intervals],
  ];
}

/** A table from labelled columns of equal length. */
function fromColumns(
  caption: string,
  columns: readonly (readonly [string, readonly string[]])[],
  textColumns = 1,
): DisplayTable {
  const rows = columns[0][1].map((_, i) => columns.map(([, cells]) => cells[i]));
  return displayTable(
    caption,
    columns.map(([label]) => label),
    rows,
    textColumns,
  );
}

/** The forecasts from the best score to the worst, with their components and the tests of zero. */
export function forecastTable(result: Comparison): DisplayTable {
  const ranked = ranking(result);
  const size = significance(result);
  const component = (part: "mcb" | "dsc"): [string, string[]][] => [
    [partLabels[part], column(ranked, (forecast) => forecast[part].estimate)],
    [`p(${partLabels[part]} = 0)`, ranked.map((forecast) => formatPValue(forecast[part].pValue, size))],
  ];
  const subject = ranked.length > 1 ? "Forecasts, lowest score first." : "The forecast.";
  return fromColumns(`${subject} Score = MCB − DSC + UNC, and UNC = ${formatNumber(result.unc.estimate)}`, [
    ["Forecast", ranked.map(({ name }) => name)],
    ["Score", column(ranked, ({ score }) => score.estimate)],
    ...component("mcb"),
    ...component("dsc"),
    ...confidenceSetColumns(result, ranked),
  ]);
}

function confidenceSetColumns({ confidenceSet }: Comparison, ranked: readonly ForecastResult[]): [string, string[]][] {
  if (!confidenceSet) return [];
  const size = Number((1 - confidenceSet.level).toPrecision(10));
  const byName = new Map(confidenceSet.forecasts.map((forecast) => [forecast.name, forecast]));
  const entries = ranked.map(({ name }) => byName.get(name));
  // A bootstrap cannot resolve a p-value below one in its number of resamples.
  const floor = 1 / confidenceSet.resamples;
  const write = (p: number | null): string =>
    p === 0 && floor > 0.001 ? `<${formatNumber(floor, 2)}` : formatPValue(p, size);
  return [
    ["p(MCS)", entries.map((entry) => write(entry?.pValue ?? null))],
    [`In ${formatPercent(confidenceSet.level)} set`, entries.map((entry) => (entry?.included ? "yes" : "no"))],
  ];
}

/** Three rows for each pair, with every interval. */
export function differenceTable(result: Comparison, pairs: readonly PairResult[]): DisplayTable {
  const size = significance(result);
  const differences = pairs.flatMap((pair) => parts.map((part) => pair[part]));
  const adjusted = result.settings.adjust === "holm";
  return fromColumns(
    `Differences, first minus second${adjusted ? " (the intervals are not adjusted)" : ""}`,
    [
      ["Pair", pairs.flatMap(({ first, second }) => [`${first} − ${second}`, "", ""])],
      ["Part", pairs.flatMap(() => parts.map((part) => partLabels[part]))],
      ...estimateColumns(result, "Difference", differences),
      ["p-value", differences.map(({ pValue }) => formatPValue(pValue, size))],
      ...(adjusted ? [["Holm p", differences.map((d) => formatPValue(decidingP(d), size))] as const] : []),
    ],
    2,
  );
}

/** One row for each pair, where every pair ends in the reference forecast. */
export function referenceTable(result: Comparison, pairs: readonly PairResult[]): DisplayTable {
  const size = significance(result);
  const adjusted = result.settings.adjust === "holm";
  const role = result.settings.baseline === null ? "the lowest score" : "the baseline";
  const columns = parts.flatMap((part): [string, string[]][] => {
    const differences = pairs.map((pair) => pair[part]);
    const estimates: [string, string[]] = [partLabels[part], column(differences, ({ estimate }) => estimate)];
    return [
      ...(part === "score" ? estimateColumns(result, partLabels[part], differences) : [estimates]),
      [adjusted ? "Holm p" : "p", differences.map((d) => formatPValue(decidingP(d), size))],
    ];
  });
  return fromColumns(
    `Differences from ${referenceForecast(result)}, ${role}${adjusted ? " (the intervals are not adjusted)" : ""}`,
    [["Forecast", pairs.map(({ first }) => first)], ...columns],
  );
}

/** The isotonic components beside the linear ones, if they were computed. */
export function isotonicTable(result: Comparison): DisplayTable[] {
  const rows = ranking(result).flatMap(({ isotonic, ...linear }) => (isotonic ? [{ linear, isotonic }] : []));
  if (rows.length === 0) return [];
  const columns = (["mcb", "dsc"] as const).flatMap((part): [string, string[]][] => [
    [`Linear ${partLabels[part]}`, column(rows, ({ linear }) => linear[part].estimate)],
    [`Isotonic ${partLabels[part]}`, column(rows, ({ isotonic }) => isotonic[part].estimate)],
  ]);
  const caption = "Isotonic recalibration beside the linear one (estimates only: the tests do not hold for it)";
  return [fromColumns(caption, [["Forecast", rows.map(({ linear }) => linear.name)], ...columns])];
}

/** Where each forecast's miscalibration lies, and the Wald test of its recalibration. */
export function calibrationTable(result: Comparison): DisplayTable {
  const ranked = ranking(result);
  const test = result.settings.target.functional === "quantile" ? "VQR" : "Mincer–Zarnowitz";
  const coefficient = (j: number): string[] =>
    ranked.map(({ coefficients }) => (j < coefficients.length ? formatNumber(coefficients[j]) : unavailable));
  const simple = ranked.every(({ regressors }) => regressors.length <= 2);
  return fromColumns("Miscalibration: the part that adding a constant would remove (unconditional), and the rest", [
    ["Forecast", ranked.map(({ name }) => name)],
    ["Unconditional", column(ranked, ({ unconditionalMcb }) => unconditionalMcb.estimate)],
    ["Conditional", column(ranked, ({ conditionalMcb }) => conditionalMcb.estimate)],
    ...(simple
      ? ([
          ["Intercept", coefficient(0)],
          ["Slope", coefficient(1)],
        ] as const)
      : []),
    [`${test} p`, ranked.map(({ mincerZarnowitz }) => formatPValue(mincerZarnowitz.pValue, significance(result)))],
  ]);
}

import type { Backtests, ShortfallPair, ShortfallTests } from "@sdi/backtests";
import { shortfallFigures } from "../../charts/backtest-figures.js";
import { scoreFindings } from "../../content/backtests/findings.js";
import type { TidyRow } from "../../groups.js";
import { type Column, columnsOf, type TableBlock, tableOf } from "../../table.js";
import { type BacktestSection, labelled } from "./section.js";

type Parts = ShortfallTests | ShortfallPair;

/** The FZ0 score of VaR and ES together, with its parts and their differences. */
export const shortfall: BacktestSection = {
  title: "VaR and ES together",
  findings: scoreFindings,
  tables: (result) => [
    ...scoreTables(result).map((table) => labelled("fz0", table)),
    ...differenceTables(result).map((table) => labelled("fz0 differences", table)),
  ],
  sheets: (result) => ({ "FZ0 scores": scoreTables(result), "FZ0 differences": differenceTables(result) }),
  figures: ({ result }, canvas) => shortfallFigures(result, canvas),
  rows: ({ name, shortfall: own }, { pairs = [] }) => {
    const ownPairs = pairs.filter(({ first }) => first === name);
    const rowsOf = (part: "score" | "mcb" | "dsc", test: string): TidyRow[] => [
      ...estimateRows(test, own?.[part], own?.n),
      ...ownPairs.flatMap((pair) =>
        estimateRows(`${test}Difference`, pair[part], pair.n).map((row) => ({ ...row, second: pair.second })),
      ),
    ];
    return [
      ...rowsOf("score", "fz0"),
      ...rowsOf("mcb", "fz0Mcb"),
      ...rowsOf("dsc", "fz0Dsc"),
      ...estimateRows("fz0Unc", own?.unc, own?.n),
    ];
  },
  terms: ({ pairs }): Record<string, string> =>
    pairs
      ? {
          "MCB and DSC":
            "The FZ0 score is MCB − DSC + UNC. Miscalibration, MCB, is what the score would gain if the VaR and the ES " +
            "were each shifted and rescaled in the best way. Discrimination, DSC, is what they then gain over the best " +
            "constants, whose score is UNC. Dimitriadis and Puke leave the ES open, so this split and its tests are SDI's " +
            "own. They seldom find an error in the ES alone: Z2 and Residuals are the tests for that.",
        }
      : {},
};

/** An estimate stands as the statistic. */
function estimateRows(
  test: string,
  part: { estimate: number; standardError: number; pValue?: number | null } | undefined,
  n: number | undefined,
): TidyRow[] {
  return part
    ? [{ test, statistic: part.estimate, standardError: part.standardError, pValue: part.pValue, ...(n && { n }) }]
    : [];
}

function scoreTables({ n, forecasts }: Backtests): TableBlock[] {
  const rows = forecasts.flatMap(({ name, shortfall }) => (shortfall ? [{ ...shortfall, name }] : []));
  if (rows.length === 0) return [];
  const column = columnsOf(rows);
  const unc = rows.some((row) => row.unc) ? [column("UNC", (row) => row.unc?.estimate, "amount")] : [];
  const notes = [
    "The score of Patton, Ziegel and Chen (2019); lower is better. It and UNC depend on the units.",
    unc.length > 0 && "Its split into MCB − DSC + UNC is SDI's own, and each p is that of the part being zero.",
    rows.some((row) => row.n) &&
      "Scores on different days cannot be compared, so each pair uses the days that both have.",
  ];
  const columns = [
    column("Forecast", ({ name }) => name),
    ...scoreColumns(rows),
    ...partColumns(rows),
    ...unc,
    ...daysColumns(rows, n),
  ];
  return [tableOf("FZ0 score of VaR and ES together", columns, [notes.filter(Boolean).join(" ")])];
}

function differenceTables({ n, pairs = [] }: Backtests): TableBlock[] {
  if (pairs.length === 0) return [];
  const column = columnsOf(pairs);
  const columns = [
    column("Pair", ({ first, second }) => `${first} less ${second}`),
    ...scoreColumns(pairs),
    column("p-value", ({ score }) => score.pValue, "p"),
    ...partColumns(pairs),
    ...daysColumns(pairs, n),
  ];
  const note = "Two-sided tests by the robust method, not adjusted for the number of pairs.";
  return [tableOf("Differences in the FZ0 score", columns, [note])];
}

function scoreColumns(rows: readonly Parts[]): Column[] {
  const column = columnsOf(rows);
  return [
    column("Estimate", ({ score }) => score.estimate, "amount"),
    column("Standard error", ({ score }) => score.standardError, "amount"),
  ];
}

function partColumns(rows: readonly Parts[]): Column[] {
  const column = columnsOf(rows);
  return (rows.some(({ mcb }) => mcb) ? (["mcb", "dsc"] as const) : []).flatMap((part) => [
    column(part.toUpperCase(), (row) => row[part]?.estimate, "amount"),
    column(`${part.toUpperCase()} p`, (row) => row[part]?.pValue, "p"),
  ]);
}

function daysColumns(rows: readonly Parts[], n: number): Column[] {
  return rows.some((row) => row.n) ? [columnsOf(rows)("Days", (row) => row.n ?? n, "count")] : [];
}

import { type Column, type DisplayTable, fromColumns } from "../../blocks.js";
import { columnFormat } from "../../text/numbers.js";
import { listOf } from "../../text/phrases.js";
import { type Judge, judgeOf } from "../evidence.js";
import { type AnyComparison, type AnyForecast, hasTests, isDecomposed, ranking, rejects } from "../verdicts.js";
import { numberColumn, pColumns } from "./columns.js";
import { nameColumn } from "./forecast-tables.js";

/** Each forecast's recalibration with its Wald test, and where its miscalibration lies. */
export function mincerZarnowitzTables(result: AnyComparison): DisplayTable[] {
  if (!isDecomposed(result) || "quantiles" in result) return [];
  const ranked = ranking(result);
  const judge = judgeOf(result);
  const isQuantile = result.settings.target.functional === "quantile";
  const isSimple = ranked.every(({ regressors }) => regressors.length <= 2);
  const coefficients = ["Intercept", "Slope"].map((label, j): Column => {
    const write = columnFormat(ranked.flatMap((one) => [one.coefficients[j], one.coefficientErrors?.[j] ?? 0]));
    const error = (value: number | undefined): string => (value ? `(${write(value)})` : "");
    return [label, ranked.flatMap((one) => [write(one.coefficients[j]), error(one.coefficientErrors?.[j])])];
  });
  // Each forecast has a second row, for the standard errors of its coefficients.
  const spaced = ([label, cells]: Column): Column => [label, cells.flatMap((cell) => [cell, ""])];
  const tests = ranked.map((forecast) => judge.forecast(forecast, (one) => one.mincerZarnowitz?.pValue));
  const wald = [
    numberColumn(
      "Wald",
      ranked.map(({ mincerZarnowitz }) => mincerZarnowitz.statistic),
    ),
    ...pColumns("p", tests, judge.size),
  ];
  const split = [
    numberColumn(
      "Uncond. MCB",
      ranked.map(({ unconditionalMcb }) => unconditionalMcb.estimate),
    ),
    numberColumn(
      "Cond. MCB",
      ranked.map(({ conditionalMcb }) => conditionalMcb.estimate),
    ),
  ];
  const table = fromColumns(`Mincer–Zarnowitz regressions${isQuantile ? " for quantiles (the VQR test)" : ""}`, [
    spaced(nameColumn(ranked)),
    ...(isSimple ? coefficients : []),
    ...[...(hasTests(result) ? wald : []), ...split].map(spaced),
  ]);
  const rows = table.rows.filter((row) => row.some((cell) => cell !== ""));
  const others = isSimple ? "" : ", and that the other coefficients are 0 (the JSON and CSV output have them all)";
  const meaning = [
    ...(rows.length > ranked.length ? ["Standard errors are in parentheses."] : []),
    ...(hasTests(result)
      ? [`The Wald test is that the outcome, regressed on the forecast, has intercept 0 and slope 1${others}.`]
      : []),
    "Unconditional MCB is the part that adding a constant would remove, and conditional MCB is the rest.",
  ];
  return [{ ...table, rows, notes: [meaning.join(" "), ...disagreementNotes(ranked, judge)] }];
}

/** Why the two tests of calibration can disagree, if they do for some forecast under either method. */
function disagreementNotes(forecasts: readonly AnyForecast[], judge: Judge): string[] {
  const disagreeing = forecasts.filter((forecast) => {
    const mcb = judge.forecast(forecast, (one) => one.mcb?.pValue);
    const wald = judge.forecast(forecast, (one) => one.mincerZarnowitz?.pValue);
    return (["p", "robustP"] as const).some((method) => {
      const [a, b] = [mcb[method], wald[method]];
      return typeof a === "number" && typeof b === "number" && rejects(a, judge.size) !== rejects(b, judge.size);
    });
  });
  if (disagreeing.length === 0) return [];
  const who = listOf(
    disagreeing.map(({ name }) => name),
    "and",
    5,
  );
  return [
    `For ${who}, this test and the test of MCB = 0 disagree. They have the same null hypothesis, but the test of MCB ` +
      "weighs each departure from it by what it costs in score, and the Wald test by how precisely it is estimated.",
  ];
}

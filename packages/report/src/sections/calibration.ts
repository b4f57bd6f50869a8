import type { Comparison } from "@sdi/inference";
import { residualsFigures } from "../charts/residuals.js";
import type { Claim } from "../content/claims.js";
import { disputes, having, names, withP } from "../content/claims.js";
import { nameColumn, pColumns } from "../content/columns.js";
import { rowsOf } from "../content/estimate-rows.js";
import type { Judge } from "../content/evidence.js";
import { fewTimesInSeries, hasShortSeries, judgeOf } from "../content/evidence.js";
import { varianceInFull } from "../content/method.js";
import { discrimination } from "../content/reference.js";
import type { AnyComparison, AnyForecast } from "../content/verdicts.js";
import { hasSlowSeries, hasTests, isDecomposed, isOneTarget, ranking, rejects } from "../content/verdicts.js";
import type { Column, TableBlock } from "../table.js";
import { columnsOf, tableOf } from "../table.js";
import { columnFormat } from "../text/numbers.js";
import { listOf } from "../text/phrases.js";
import { isSuspect } from "../warnings.js";
import type { ComparisonSection } from "./section.js";

/** Up to this many forecasts, each is named with its p-value. */
const mostWithP = 3;
const quantities = ["unconditionalMcb", "conditionalMcb", "recalibratedScore", "mincerZarnowitz"] as const;

/** Each forecast on its own: whether its MCB and DSC are above zero, its recalibration, and what that leaves. */
export const calibration: ComparisonSection = {
  title: "Calibration",
  findings: (result) =>
    isDecomposed(result) && !result.settings.monitor ? componentFindings(result, judgeOf(result)) : [],
  tables: (result, { format }) =>
    isOneTarget(result) && !result.settings.within && format !== "table" ? [regressionTable(result)] : [],
  figures({ result, residuals = result.diagnostics?.residuals }, canvas) {
    return isOneTarget(result) && residuals?.length ? residualsFigures(result, residuals, canvas) : [];
  },
  forecastRows(forecast, robust) {
    const { regressors = [], coefficients = [], coefficientErrors } = forecast;
    return [
      ...quantities.flatMap((quantity) => rowsOf(quantity, forecast[quantity], robust?.[quantity])),
      ...regressors.map((regressor, j) => ({
        quantity: "coefficient",
        regressor,
        estimate: coefficients[j],
        standardError: coefficientErrors?.[j],
      })),
    ];
  },
  method(result) {
    if (!isOneTarget(result)) return [];
    const isVqr = result.settings.target.functional === "quantile" && hasTests(result);
    return [
      "Each forecast is recalibrated by a regression in the manner of Mincer and Zarnowitz (1969), under the same score.",
      ...(isVqr ? ["Its Wald test is the VQR test of Gaglianone, Lima, Linton and Smith (2011)."] : []),
    ];
  },
  sources: [
    [
      "Gaglianone, Lima, Linton and Smith",
      2011,
      "Evaluating Value-at-Risk models via quantile regression",
      "Journal of Business & Economic Statistics 29",
    ],
    [
      "Mincer and Zarnowitz",
      1969,
      "The evaluation of economic forecasts",
      "In Economic Forecasts and Expectations, NBER",
    ],
  ],
};

/** The tests that MCB is zero, and those that DSC is, over all the forecasts. */
function componentFindings(result: AnyComparison, judge: Judge): string[] {
  if (hasSlowSeries(result))
    return ["No finding is stated on MCB or DSC: the series swing too slowly for their tests."];
  const forecasts: readonly AnyForecast[] = ranking(result);
  const [mcb, dsc] = (["mcb", "dsc"] as const).map((part) =>
    forecasts.map((forecast) => ({ ...judge.component(forecast, part), words: forecast.name })),
  );
  // Where the question itself is in doubt, recalibration is not the next step.
  const isAdvised = !result.warnings.some(isSuspect) && !result.settings.across && having(mcb, "both").length > 0;
  const advice = isAdvised ? ["To see what mending it gains, recalibrate out of sample."] : [];
  const tooShort =
    `No finding is stated from the test that DSC is zero: with under ${fewTimesInSeries} times in the median ` +
    "series, it rejects too often.";
  return [
    [...sentences(mcb, "miscalibration", judge), ...advice].join(" "),
    hasShortSeries(result) ? tooShort : sentences(dsc, discrimination(result, true), judge).join(" "),
  ];
}

function sentences(claims: readonly Claim[], noun: string, judge: Judge): string[] {
  const showsP = claims.length <= mostWithP;
  const who = (kept: readonly Claim[], conjunction: string): string => {
    if (!showsP && kept.length === claims.length)
      return `${conjunction === "or" ? "any of the" : "all"} ${kept.length} forecasts`;
    return names(
      kept.map((claim) => (showsP ? withP(claim, judge.size) : claim.words)),
      conjunction,
    );
  };
  const shown = who(having(claims, "both"), "and");
  const open = who(having(claims, "none"), "or");
  const untested = who(having(claims, "untested"), "or");
  return [
    ...(shown ? [`There is evidence of ${noun} in ${shown}${open ? `, but not in ${open}` : ""}.`] : []),
    ...(open && !shown ? [`There is no clear evidence of ${noun} in ${open}.`] : []),
    ...disputes(claims, judge, (listed) => `finds ${noun} in ${listed}`, showsP),
    ...(untested ? [`The test of ${noun} could not be computed for ${untested}.`] : []),
  ];
}

/** Each forecast's recalibration with its Wald test, and where its miscalibration lies. */
function regressionTable(result: Comparison<null>): TableBlock {
  const ranked = ranking(result);
  const judge = judgeOf(result);
  const isQuantile = result.settings.target.functional === "quantile";
  const isSimple = ranked.every(({ regressors }) => regressors.length <= 2);
  // A forecast has a second row if its coefficients have standard errors.
  const hasErrors = ranked.map(({ coefficientErrors = [] }) => isSimple && coefficientErrors.some(Boolean));
  const spaced = (column: Column, under: readonly string[] = []): Column => ({
    ...column,
    cells: column.cells.flatMap((cell, i) => (hasErrors[i] ? [cell, under[i] ?? ""] : [cell])),
  });
  const column = columnsOf(ranked);
  const coefficients = ["Intercept", "Slope"].map((label, j) => {
    const write = columnFormat(ranked.flatMap((one) => [one.coefficients[j], one.coefficientErrors?.[j] ?? 0]));
    const errors = ranked.map(({ coefficientErrors: own }) => (own?.[j] ? `(${write(own[j])})` : ""));
    return spaced(
      column(label, (one) => write(one.coefficients[j]), "number"),
      errors,
    );
  });
  const tests = ranked.map((forecast) => judge.forecast(forecast, (one) => one.mincerZarnowitz?.pValue));
  const wald = [column("Wald", (one) => one.mincerZarnowitz.statistic, "number"), ...pColumns("p", tests, judge.size)];
  const split = [
    column("Uncond. MCB", ({ unconditionalMcb }) => unconditionalMcb.estimate, "number"),
    column("Cond. MCB", ({ conditionalMcb }) => conditionalMcb.estimate, "number"),
  ];
  const columns = [
    spaced(nameColumn(ranked)),
    ...(isSimple ? coefficients : []),
    ...[...(hasTests(result) ? wald : []), ...split].map((one) => spaced(one)),
  ];
  const others = isSimple ? "" : ", and that the other coefficients are 0 (the JSON and CSV output have them all)";
  const meaning = [
    ...(hasErrors.includes(true) ? ["Standard errors are in parentheses."] : []),
    ...(hasTests(result)
      ? [`The Wald test is that the outcome, regressed on the forecast, has intercept 0 and slope 1${others}.`]
      : []),
    "Unconditional MCB is the part that adding a constant would remove, and conditional MCB is the rest.",
  ];
  const caption = `Mincer–Zarnowitz regressions${isQuantile ? " for quantiles (the VQR test)" : ""}`;
  return {
    ...tableOf(caption, columns, [meaning.join(" "), ...disagreementNotes(ranked, judge)]),
    float: { label: "mincer zarnowitz", method: [varianceInFull(result)] },
  };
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

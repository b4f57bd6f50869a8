import type { Comparison, QuantileComparison } from "@sdi/inference";
import { mcbDscPlot } from "../charts/mcb-dsc.js";
import { scoresFigure } from "../charts/scores.js";
import { intervalColumns, nameColumn, pColumns } from "../content/columns.js";
import { rowsOf } from "../content/estimate-rows.js";
import { judgeOf } from "../content/evidence.js";
import { decompositionInFull, varianceInFull } from "../content/method.js";
import { estimateCells, starNote, starredP } from "../content/stars.js";
import type { AnyComparison, AnyForecast } from "../content/verdicts.js";
import {
  hasCrossCheck,
  hasGaps,
  hasTests,
  isDecomposed,
  partLabels,
  parts,
  partsOf,
  ranking,
} from "../content/verdicts.js";
import type { Column, TableBlock } from "../table.js";
import { columnsOf, numberColumn, tableOf, textColumn } from "../table.js";
import { formatNumber } from "../text/numbers.js";
import type { ComparisonSection } from "./section.js";
/** Each forecast's score with its components, and the tests that those are zero. */
export const forecasts: ComparisonSection = {
  title: "Scores",
  tables: (result, { format }) => [format === "latex" ? paperTable(result) : forecastTable(result)],
  figures: ({ result }, canvas) =>
    hasGaps(result) ? [] : [isDecomposed(result) ? mcbDscPlot(result, canvas) : scoresFigure(result, canvas)],
  forecastRows: (forecast, robust) => parts.flatMap((part) => rowsOf(part, forecast[part], robust?.[part])),
  method: (result) => [decompositionInFull(result), varianceInFull(result), ...cosineMethod(result)],
  sources: [
    [
      "Andrews",
      1991,
      "Heteroskedasticity and autocorrelation consistent covariance matrix estimation",
      "Econometrica 59",
    ],
    ["Dimitriadis and Puke", null, "Statistical Inference for Score Decompositions"],
    [
      "Driscoll and Kraay",
      1998,
      "Consistent covariance matrix estimation with spatially dependent panel data",
      "Review of Economics and Statistics 80",
    ],
    [
      "Lazarus, Lewis, Stock and Watson",
      2018,
      "HAR inference: recommendations for practice",
      "Journal of Business & Economic Statistics 36",
    ],
    ["Müller", 2007, "A theory of robust long-run variance estimation", "Journal of Econometrics 141"],
  ],
  terms: (result) => ({
    Score: `The average penalty for a forecast's errors. Lower is better.${isDecomposed(result) ? " It equals MCB − DSC + UNC." : ""}`,
    ...(isDecomposed(result) && componentTerms),
  }),
};

const componentTerms = {
  MCB:
    "Miscalibration: how much the score would fall if the forecast were recalibrated, by a regression of the " +
    "outcome on it. This is the part that could be mended with no new information. Lower is better.",
  DSC:
    "Discrimination: how much better the recalibrated forecast scores than the best constant. It measures the " +
    "information in the forecast. Higher is better.",
  UNC: "Uncertainty: the score of the best constant. It is the same for every forecast.",
};

function cosineMethod(result: AnyComparison): string[] {
  if (!hasTests(result) || result.settings.across || !(result.settings.method === "robust" || hasCrossCheck(result)))
    return [];
  return [
    "Cosine tests go back to Müller (2007). The rule for the number of cosines, and the robust tests of zero and " +
      "confidence set, are SDI's own, and rest on simulation.",
  ];
}

/** With gaps each forecast has a UNC of its own, which stands in their section. */
function uncClause(result: Comparison<null> | QuantileComparison): string {
  return hasGaps(result) ? "" : `, and UNC = ${formatNumber(result.unc.estimate)}`;
}

/** The forecasts from the best score to the worst. */
function forecastTable(result: AnyComparison): TableBlock {
  const ranked: readonly AnyForecast[] = ranking(result);
  const order = hasGaps(result) ? "each on its own rows, so the scores cannot be compared" : "lowest score first";
  const subject = ranked.length > 1 ? `Forecasts, ${order}` : "The forecast";
  if (!isDecomposed(result)) {
    const columns = intervalColumns(
      "Score",
      ranked.map(({ score }) => score),
      result.settings.level,
    );
    return tableOf(subject, [nameColumn(ranked), ...columns.slice(0, hasTests(result) ? 2 : 1)]);
  }
  const judge = judgeOf(result);
  const columns = parts.flatMap((part) => {
    const estimates = columnsOf(ranked)(partLabels[part], (forecast) => forecast[part]?.estimate, "number");
    if (part === "score" || !hasTests(result)) return [estimates];
    const tests = ranked.map((forecast) => judge.component(forecast, part));
    return [estimates, ...pColumns(`p(${partLabels[part]} = 0)`, tests, judge.size)];
  });
  const caption = `${subject}. Score = MCB − DSC + UNC${uncClause(result)}`;
  return tableOf(caption, [nameColumn(ranked), ...columns]);
}

/**
 * The same as journals set it: an estimate with its stars, and under it the standard error. The robust p-value stands
 * under the other, since two more columns would not fit the page.
 */
function paperTable(result: AnyComparison): TableBlock {
  const ranked: readonly AnyForecast[] = ranking(result);
  const judge = judgeOf(result);
  const tested = hasTests(result);
  const stacked = (label: string, upper: readonly string[], lower: readonly string[] = []): Column =>
    numberColumn(label, tested ? upper.flatMap((cell, i) => [cell, lower[i] ?? ""]) : upper);
  const columns = partsOf(result).flatMap((part) => {
    const estimates = ranked.flatMap((forecast) => forecast[part] ?? []);
    if (part === "score" || !tested) return [stacked(partLabels[part], ...estimateCells(estimates))];
    const tests = ranked.map((forecast) => judge.component(forecast, part));
    const main = tests.map(({ p }) => starredP(p));
    const robust = tests.map(({ robustP }) => (robustP === undefined ? "" : `[${starredP(robustP)}]`));
    return [
      stacked(partLabels[part], ...estimateCells(estimates, tests)),
      stacked(hasCrossCheck(result) ? "p [robust]" : "p", main, robust),
    ];
  });
  const names = textColumn(
    "Forecast",
    ranked.flatMap(({ name }) => (tested ? [name, ""] : [name])),
  );
  const errors = tested ? ["Standard errors are in parentheses."] : [];
  const float = { label: "scores", method: [decompositionInFull(result), varianceInFull(result)] };
  if (!isDecomposed(result)) return { ...tableOf("Mean scores", [names, ...columns], errors), float };
  const identity = `Score = MCB (miscalibration) − DSC (discrimination) + UNC (uncertainty)${uncClause(result)}.`;
  const key = tested ? ["The p-values test that a component is zero.", starNote(result)] : [];
  return { ...tableOf("Score decomposition", [names, ...columns], [identity, ...errors, ...key]), float };
}

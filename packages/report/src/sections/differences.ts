import type { ScoreDifference } from "@sdi/inference";
import { differencesFigure } from "../charts/differences.js";
import { matrixFigure } from "../charts/matrix.js";
import { intervalColumns, pairLabel, pColumns } from "../content/columns.js";
import { pairFinding, rankingFindings } from "../content/difference-findings.js";
import { rowsOf } from "../content/estimate-rows.js";
import type { Evidence } from "../content/evidence.js";
import { judgeOf } from "../content/evidence.js";
import { decompositionInFull, varianceInFull } from "../content/method.js";
import { estimateCells, starNote, starredP } from "../content/stars.js";
import type { AnyComparison, AnyPair, Part } from "../content/verdicts.js";
import {
  findingPartsOf,
  hasCrossCheck,
  hasFewOrigins,
  hasGaps,
  hasManyPairs,
  hasTests,
  isDecomposed,
  leadingPairs,
  pairPartsOf,
  partLabels,
  parts,
  partsOf,
  rankedBy,
  referenceForecast,
  referencePairs,
  sharedPairs,
  significance,
} from "../content/verdicts.js";
import type { Canvas } from "../svg/figure.js";
import type { Column, TableBlock } from "../table.js";
import { columnsOf, numberColumn, tableOf } from "../table.js";
import { formatCount } from "../text/numbers.js";
import type { ComparisonSection, Context } from "./section.js";

/** Past this, the table of every pair would be most of a report. */
const mostListedPairs = 1225;
const mostInMatrix = 6;

/** The pairs' differences in score, MCB and DSC. */
export const differences: ComparisonSection = {
  title: "Differences",
  findings(result) {
    const judge = judgeOf(result);
    if (hasManyPairs(result)) return rankingFindings(result, judge);
    return sharedPairs(result).map((pair) => pairFinding(pair, findingPartsOf(result), judge));
  },
  tables: (result, { format }) =>
    (sharedPairs(result).length > 0 ? tablesFor(result, format) : []).map((table) => ({
      ...table,
      notes: [...table.notes, ...provisos(result)],
    })),
  figures({ result }, canvas) {
    if (leadingPairs(result).length === 0) return [];
    const hasMatrix = isDecomposed(result) && isWorthMatrix(result, canvas);
    return [differencesFigure(result, canvas), ...(hasMatrix ? [matrixFigure(result, canvas)] : [])];
  },
  pairRows: (pair, robust) => (pair.n === 0 ? [] : parts).flatMap((part) => rowsOf(part, pair[part], robust?.[part])),
  method: (result) => [scoreTestInFull(result), holmInFull(result)],
  sources: [
    ["Diebold and Mariano", 1995, "Comparing predictive accuracy", "Journal of Business & Economic Statistics 13"],
    ["Holm", 1979, "A simple sequentially rejective multiple test procedure", "Scandinavian Journal of Statistics 6"],
  ],
  terms: (result) => ({
    Differences:
      "Always first minus second, with two-sided tests that allow for dependence over time. The test of the score " +
      `is Diebold and Mariano's.${isDecomposed(result) ? " The tests of MCB and DSC can find a difference that it does not." : ""}`,
    ...(hasCrossCheck(result) && {
      "Two tests":
        "The robust test allows for slow swings in the data, under which the other rejects too often. Rely on a " +
        "difference that both find. One that only one of them finds is open: the sample cannot settle it.",
    }),
    "p-values":
      "A small p-value is evidence against the hypothesis. A large one is not evidence for it: the sample may be too " +
      "short to tell. Among many tests, some reject by chance.",
  }),
};

function scoreTestInFull(result: AnyComparison): string {
  return hasTests(result) && result.pairs.length > 0 ? "Scores are compared as in Diebold and Mariano (1995)." : "";
}

/** In a report, the matrix of two forecasts repeats their table, and that of many is too dense. It needs every test. */
function isWorthMatrix(result: AnyComparison, { isInReport }: Canvas): boolean {
  const { length } = result.forecasts;
  const isTested = hasTests(result) && !hasFewOrigins(result) && findingPartsOf(result).length > 1;
  return (isInReport ? length > 2 && length <= mostInMatrix : length > 1) && isTested && !hasGaps(result);
}

function provisos(result: AnyComparison): string[] {
  return [
    ...(pairPartsOf(result).length < partsOf(result).length
      ? ["Under cross-calibration the forecasts have the same DSC, so the difference in score is also that in MCB."]
      : []),
    ...(result.settings.monitor
      ? ["The score is judged by its anytime p-value. The other p-values and the intervals hold for a single look."]
      : []),
  ];
}

/** With gaps, the rows that each pair shares. */
function sharedRows(result: AnyComparison, pairs: readonly (AnyPair | undefined)[]): Column[] {
  return hasGaps(result) ? [columnsOf(pairs)("Rows", (pair) => pair?.n ?? "", "count")] : [];
}

function holmInFull({ settings, pairs }: AnyComparison): string {
  if (settings.adjust !== "holm" || pairs.length === 0) return "";
  return "The p-values of differences are adjusted over the pairs by the method of Holm (1979).";
}

/** Of many pairs, a terminal gets only those with the reference, and a report folds the others away. */
function tablesFor(result: AnyComparison, format: Context["format"]): TableBlock[] {
  if (format === "latex") return [paperTable(result)];
  const { pairs, settings } = result;
  // With a baseline there are no other pairs, so the second table would repeat the first.
  const isOneTable = format === "markdown" || (format === "html" && settings.baseline !== null);
  if (isOneTable || !hasManyPairs(result)) return [pairTable(result)];
  const count = formatCount(pairs.length);
  const noted = (...notes: string[]): TableBlock => ({ ...referenceTable(result), notes });
  if (format === "table") {
    const rest = `The Markdown, CSV and JSON formats have ${settings.baseline === null ? `all ${count} pairs, with ` : ""}every interval.`;
    return [hasTests(result) ? noted(rest) : noted()];
  }
  if (pairs.length > mostListedPairs) return [noted(`All ${count} pairs are in the JSON and CSV output.`)];
  return [noted(), { ...pairTable(result), folded: `All ${count} pairs, in full` }];
}

/** A row for each pair and part: the columns that name it, its difference and its tests. */
function pairRows(result: AnyComparison): { labels: Column[]; estimates: ScoreDifference<null>[]; tests: Evidence[] } {
  const judge = judgeOf(result);
  const shown = pairPartsOf(result);
  const entries = sharedPairs(result).flatMap((pair: AnyPair) => shown.map((part) => ({ pair, part })));
  const column = columnsOf(entries);
  return {
    labels: [
      column("Pair", ({ pair, part }) => (part === "score" ? pairLabel(pair) : "")),
      ...(shown.length > 1 ? [column("Part", ({ part }) => partLabels[part])] : []),
      ...sharedRows(
        result,
        entries.map(({ pair, part }) => (part === "score" ? pair : undefined)),
      ),
    ],
    estimates: entries.flatMap(({ pair, part }) => pair[part] ?? []),
    tests: entries.map(({ pair, part }) => judge.difference(pair, part)),
  };
}

/** Every pair, with a row and an interval for each part. */
function pairTable(result: AnyComparison): TableBlock {
  const { labels, estimates, tests } = pairRows(result);
  const size = significance(result);
  const [values, intervals] = intervalColumns("Difference", estimates, result.settings.level);
  const caption = "Differences, first minus second";
  if (!hasTests(result)) return tableOf(caption, [...labels, values]);
  const { adjust, monitor } = result.settings;
  if (adjust !== "holm" && !monitor)
    return tableOf(caption, [...labels, values, intervals, ...pColumns("p-value", tests, size)]);
  const plain = { ...columnsOf(estimates)("p-value", ({ pValue }) => pValue, "p"), size };
  const deciding = pColumns(pLabel(result, "score"), tests, size, "Robust Holm p").map((column) => ({
    ...column,
    cells: column.cells.map((cell, i) => (monitor && estimates[i].pValueAnytime === undefined ? "" : cell)),
  }));
  const unadjusted = adjust === "holm" ? " (the intervals are not adjusted)" : "";
  return tableOf(caption + unadjusted, [...labels, values, intervals, plain, ...deciding]);
}

/** The heading of the p-values that a part's differences are judged by. */
function pLabel({ settings }: AnyComparison, part: Part): string {
  return `${settings.monitor && part === "score" ? "Anytime " : ""}${settings.adjust === "holm" ? "Holm " : ""}p`;
}

/** One row for each forecast, less the reference. */
function referenceTable(result: AnyComparison): TableBlock {
  const judge = judgeOf(result);
  const { baseline, adjust, level } = result.settings;
  const pairs: readonly AnyPair[] = referencePairs(result);
  const column = columnsOf(pairs);
  const tested = hasTests(result);
  // Three parts with two p-values each leave no room for an interval.
  const hasInterval = tested && !(isDecomposed(result) && hasCrossCheck(result));
  const columns = pairPartsOf(result).flatMap((part) => {
    const tests = pairs.map((pair) => judge.difference(pair, part));
    return [
      ...(part === "score" && hasInterval
        ? intervalColumns(
            partLabels[part],
            pairs.map(({ score }) => score),
            level,
          )
        : [column(partLabels[part], (pair) => pair[part]?.estimate, "number")]),
      ...(tested ? pColumns(pLabel(result, part), tests, judge.size) : []),
    ];
  });
  const role = baseline === null ? (rankedBy(result) ?? "the first forecast") : "the baseline";
  const adjusted =
    adjust === "holm" && tested ? ` (every p-value is adjusted${hasInterval ? ", but no interval" : ""})` : "";
  const names = column("Forecast", ({ first }) => first);
  return tableOf(`Differences from ${referenceForecast(result)}, ${role}${adjusted}`, [
    names,
    ...sharedRows(result, pairs),
    ...columns,
  ]);
}

/** The differences of every pair, with stars and standard errors. */
function paperTable(result: AnyComparison): TableBlock {
  const { labels, estimates, tests } = pairRows(result);
  const tested = hasTests(result);
  const [values, errors] = estimateCells(estimates, tests);
  const column = columnsOf(tests);
  const columns = [...labels, numberColumn("Difference", values)];
  if (tested)
    columns.push(
      numberColumn("Std. error", errors),
      column("p", ({ p }) => starredP(p), "p"),
    );
  if (hasCrossCheck(result)) columns.push(column("Robust p", ({ robustP }) => starredP(robustP ?? null), "p"));
  const signs = isDecomposed(result)
    ? "A negative difference in score or miscalibration (MCB) favours the first forecast; in discrimination (DSC), the second."
    : "A negative difference favours the first forecast.";
  const holm = result.settings.adjust === "holm" ? ", and adjusted over the pairs as in Holm (1979)" : "";
  const notes = [
    signs,
    ...(tested
      ? [
          `The p-values are two-sided${holm}${result.settings.monitor ? ", and those of the score are anytime p-values" : ""}.`,
          starNote(result),
        ]
      : []),
  ];
  const method = [decompositionInFull(result), scoreTestInFull(result), varianceInFull(result)];
  return { ...tableOf("Differences, first minus second", columns, notes), float: { label: "differences", method } };
}

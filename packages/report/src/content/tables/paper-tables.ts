import type { Estimate } from "@sdi/inference";
import { type Column, type DisplayTable, fromColumns } from "../../blocks.js";
import { columnFormat, formatNumber, formatPValue } from "../../text/numbers.js";
import { type Evidence, judgeOf } from "../evidence.js";
import {
  type AnyComparison,
  type AnyForecast,
  hasCrossCheck,
  hasTests,
  isDecomposed,
  partLabels,
  partsOf,
  ranking,
  rejects,
} from "../verdicts.js";
import { differencesIn, pairLabel } from "./difference-tables.js";

// The layout of journals: an estimate with its stars, and under it the standard error in parentheses. The robust
// p-value stands under the other, in brackets, since three more columns would not fit the page.

const starSizes = [0.1, 0.05, 0.01];

/** The scores and their components. */
export function paperForecastTable(result: AnyComparison): DisplayTable {
  const ranked: readonly AnyForecast[] = ranking(result);
  const judge = judgeOf(result);
  const columns = partsOf(result).flatMap((part) => {
    const tests = ranked.map((forecast) =>
      judge.forecast(forecast, (one) => (part === "score" ? null : one[part]?.pValue)),
    );
    const estimates = ranked.flatMap((forecast) => forecast[part] ?? []);
    return estimateColumns(result, partLabels[part], estimates, part === "score" ? undefined : tests);
  });
  const names = stacked(
    result,
    "Forecast",
    ranked.map(({ name }) => [name, ""]),
  );
  if (!isDecomposed(result)) return { ...fromColumns("Mean scores", [names, ...columns]), notes: keyNotes(result) };
  const identity =
    "Score = MCB − DSC + UNC, where MCB is miscalibration, DSC is discrimination, and the uncertainty " +
    `UNC = ${formatNumber(result.unc.estimate)} is the score of the best constant.`;
  const notes = [identity, ...keyNotes(result, "The p-values test that a component is zero.")];
  return { ...fromColumns("Score decomposition", [names, ...columns]), notes };
}

/** The differences of every pair. */
export function paperDifferenceTable(result: AnyComparison): DisplayTable {
  const { pairs, settings } = result;
  const judge = judgeOf(result);
  const columns = partsOf(result).flatMap((part) =>
    estimateColumns(
      result,
      partLabels[part],
      differencesIn(pairs, part),
      pairs.map((pair) => judge.difference(pair, part)),
    ),
  );
  const names = stacked(
    result,
    "Pair",
    pairs.map((pair) => [pairLabel(pair), ""]),
  );
  const signs = isDecomposed(result)
    ? "A negative difference in score or miscalibration (MCB) favours the first forecast; in discrimination (DSC), the second."
    : "A negative difference favours the first forecast.";
  const tests = `The p-values are two-sided${settings.adjust === "holm" ? ", and adjusted over the pairs by the method of Holm (1979)" : ""}.`;
  return {
    ...fromColumns("Differences, first minus second", [names, ...columns]),
    notes: [signs, ...keyNotes(result, tests)],
  };
}

/** What the parentheses, brackets and stars mean. `tests` says what the p-values are, if the table has any. */
function keyNotes(result: AnyComparison, tests?: string): string[] {
  if (!hasTests(result)) return [];
  const errors = "Standard errors are in parentheses.";
  if (tests === undefined) return [errors];
  return hasCrossCheck(result)
    ? [errors, tests, "Robust p-values are in brackets. *, ** and *** mark that both tests reject at 10%, 5% and 1%."]
    : [errors, tests, "*, ** and *** mark rejection at 10%, 5% and 1%."];
}

/** A column with two lines for each entry, or only the first where there are no standard errors. */
function stacked(result: AnyComparison, label: string, entries: readonly (readonly string[])[]): Column {
  return [label, hasTests(result) ? entries.flat() : entries.map(([first]) => first)];
}

function estimateColumns(
  result: AnyComparison,
  label: string,
  estimates: readonly Estimate<null>[],
  tests: readonly Evidence[] | undefined,
): Column[] {
  const write = columnFormat(
    estimates.flatMap(({ estimate, standardError }) => [estimate, standardError ?? 0]),
    3,
  );
  const cells = estimates.map(({ estimate, standardError }, i) => [
    write(estimate) + (tests ? stars(tests[i]) : ""),
    standardError === null ? "" : `(${write(standardError)})`,
  ]);
  if (!tests || !hasTests(result)) return [stacked(result, label, cells)];
  const pValues = tests.map(({ p, robustP }) => [starredP(p), robustP === undefined ? "" : `[${starredP(robustP)}]`]);
  return [stacked(result, label, cells), stacked(result, hasCrossCheck(result) ? "p [robust]" : "p", pValues)];
}

function stars({ p, robustP = p }: Evidence): string {
  return "*".repeat(starSizes.filter((size) => rejects(p, size) && rejects(robustP, size)).length);
}

/** A p-value with the decimals to show on which side it lies of the nearest size that earns a star. */
function starredP(p: number | null): string {
  const distance = (size: number): number => Math.abs(size - (p ?? 0));
  return formatPValue(
    p,
    starSizes.reduce((a, b) => (distance(b) < distance(a) ? b : a)),
  );
}

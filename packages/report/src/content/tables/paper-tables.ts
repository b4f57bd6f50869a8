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
import { differenceRows } from "./difference-tables.js";

const starSizes = [0.1, 0.05, 0.01];

/**
 * The scores and their components as journals set them: an estimate with its stars, and under it the standard error.
 * The robust p-value stands under the other, since two more columns would not fit the page.
 */
export function paperForecastTable(result: AnyComparison): DisplayTable {
  const ranked: readonly AnyForecast[] = ranking(result);
  const judge = judgeOf(result);
  const tested = hasTests(result);
  const stacked = (label: string, upper: readonly string[], lower: readonly string[] = []): Column => [
    label,
    tested ? upper.flatMap((cell, i) => [cell, lower[i] ?? ""]) : upper,
  ];
  const columns = partsOf(result).flatMap((part) => {
    const estimates = ranked.flatMap((forecast) => forecast[part] ?? []);
    if (part === "score" || !tested) return [stacked(partLabels[part], ...estimateCells(estimates))];
    const tests = ranked.map((forecast) => judge.forecast(forecast, (one) => one[part]?.pValue));
    const robust = tests.map(({ robustP }) => (robustP === undefined ? "" : `[${starredP(robustP)}]`));
    return [
      stacked(partLabels[part], ...estimateCells(estimates, tests)),
      stacked(
        hasCrossCheck(result) ? "p [robust]" : "p",
        tests.map(({ p }) => starredP(p)),
        robust,
      ),
    ];
  });
  const names = stacked(
    "Forecast",
    ranked.map(({ name }) => name),
  );
  const errors = tested ? ["Standard errors are in parentheses."] : [];
  if (!isDecomposed(result)) return { ...fromColumns("Mean scores", [names, ...columns]), notes: errors };
  const identity = `Score = MCB (miscalibration) − DSC (discrimination) + UNC (uncertainty), and UNC = ${formatNumber(result.unc.estimate)}.`;
  const key = tested ? ["The p-values test that a component is zero.", starNote(result)] : [];
  return { ...fromColumns("Score decomposition", [names, ...columns]), notes: [identity, ...errors, ...key] };
}

/** The differences of every pair, with stars and standard errors. */
export function paperDifferenceTable(result: AnyComparison): DisplayTable {
  const { labels, differences, tests } = differenceRows(result);
  const tested = hasTests(result);
  const [estimates, errors] = estimateCells(differences, tests);
  const columns: Column[] = [...labels, ["Difference", estimates]];
  if (tested) columns.push(["Std. error", errors], ["p", tests.map(({ p }) => starredP(p))]);
  if (hasCrossCheck(result)) columns.push(["Robust p", tests.map(({ robustP }) => starredP(robustP ?? null))]);
  const signs = isDecomposed(result)
    ? "A negative difference in score or miscalibration (MCB) favours the first forecast; in discrimination (DSC), the second."
    : "A negative difference favours the first forecast.";
  const holm = result.settings.adjust === "holm" ? ", and adjusted over the pairs as in Holm (1979)" : "";
  const notes = [signs, ...(tested ? [`The p-values are two-sided${holm}.`, starNote(result)] : [])];
  return { ...fromColumns("Differences, first minus second", columns, labels.length), notes };
}

function starNote(result: AnyComparison): string {
  return `Stars (*, **, ***) mark ${hasCrossCheck(result) ? "that both tests reject" : "rejection"} at 10%, 5% and 1%.`;
}

/** Estimates with the stars of their tests, and their standard errors in parentheses, all with the same decimals. */
function estimateCells(estimates: readonly Estimate<null>[], tests?: readonly Evidence[]): [string[], string[]] {
  const write = columnFormat(estimates.flatMap(({ estimate, standardError }) => [estimate, standardError ?? 0]));
  return [
    estimates.map(({ estimate }, i) => write(estimate) + (tests ? stars(tests[i]) : "")),
    estimates.map(({ standardError }) => (standardError === null ? "" : `(${write(standardError)})`)),
  ];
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

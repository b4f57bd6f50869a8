import type { Difference } from "@sdi/inference";
import { type Column, type DisplayTable, fromColumns } from "../../blocks.js";
import { formatPValue } from "../../text/numbers.js";
import { type Evidence, judgeOf } from "../evidence.js";
import {
  type AnyComparison,
  type AnyPair,
  hasCrossCheck,
  hasTests,
  type Part,
  partLabels,
  partsOf,
  referenceForecast,
  referencePairs,
  significance,
} from "../verdicts.js";
import { intervalColumns, numberColumn, pColumns } from "./columns.js";

export function pairLabel({ first, second }: AnyPair): string {
  return `${first} − ${second}`;
}

/** The pairs' differences in one of the result's parts. */
function differencesIn(pairs: readonly AnyPair[], part: Part): Difference<null>[] {
  return pairs.flatMap((pair) => pair[part] ?? []);
}

/** A row for each pair and part: the columns that name it, its difference and its tests. */
export function differenceRows(result: AnyComparison): {
  labels: Column[];
  differences: Difference<null>[];
  tests: Evidence[];
} {
  const judge = judgeOf(result);
  const parts = partsOf(result);
  const entries = result.pairs.flatMap((pair) => parts.map((part) => ({ pair, part })));
  const labels: Column[] = [["Pair", entries.map(({ pair, part }) => (part === "score" ? pairLabel(pair) : ""))]];
  if (parts.length > 1) labels.push(["Part", entries.map(({ part }) => partLabels[part])]);
  return {
    labels,
    differences: entries.flatMap(({ pair, part }) => differencesIn([pair], part)),
    tests: entries.map(({ pair, part }) => judge.difference(pair, part)),
  };
}

/** Every pair, with a row and an interval for each part. */
export function differenceTable(result: AnyComparison): DisplayTable {
  const { labels, differences, tests } = differenceRows(result);
  const size = significance(result);
  const [estimates, intervals] = intervalColumns("Difference", differences, result.settings.level);
  const caption = "Differences, first minus second";
  if (!hasTests(result)) return fromColumns(caption, [...labels, estimates], labels.length);
  const adjusted = result.settings.adjust === "holm";
  const pValues: Column[] = adjusted
    ? [
        ["p-value", differences.map(({ pValue }) => formatPValue(pValue, size))],
        ...pColumns("Holm p", tests, size, "Robust Holm p"),
      ]
    : pColumns("p-value", tests, size);
  const columns = [...labels, estimates, intervals, ...pValues];
  return fromColumns(`${caption}${adjusted ? " (the intervals are not adjusted)" : ""}`, columns, labels.length);
}

/** One row for each forecast, less the reference. */
export function referenceTable(result: AnyComparison): DisplayTable {
  const judge = judgeOf(result);
  const { baseline, adjust, level } = result.settings;
  const pairs = referencePairs(result);
  const parts = partsOf(result);
  const tested = hasTests(result);
  // Three parts with two p-values each leave no room for an interval.
  const hasInterval = tested && (parts.length === 1 || !hasCrossCheck(result));
  const columns = parts.flatMap((part) => {
    const differences = differencesIn(pairs, part);
    const tests = pairs.map((pair) => judge.difference(pair, part));
    return [
      ...(part === "score" && hasInterval
        ? intervalColumns(partLabels[part], differences, level)
        : [
            numberColumn(
              partLabels[part],
              differences.map(({ estimate }) => estimate),
            ),
          ]),
      ...(tested ? pColumns(adjust === "holm" ? "Holm p" : "p", tests, judge.size) : []),
    ];
  });
  const role = baseline === null ? "the lowest score" : "the baseline";
  const adjusted =
    adjust === "holm" && tested ? ` (every p-value is adjusted${hasInterval ? ", but no interval" : ""})` : "";
  return fromColumns(`Differences from ${referenceForecast(result)}, ${role}${adjusted}`, [
    ["Forecast", pairs.map(({ first }) => first)],
    ...columns,
  ]);
}

import { type DisplayTable, fromColumns } from "../../blocks.js";
import { counted } from "../../text/phrases.js";
import { judgeOf } from "../evidence.js";
import { clarkWestEntries, fluctuationEntries } from "../further-tests.js";
import { type AnyComparison, hasManyPairs, hasTests, leadingPairs, referenceForecast } from "../verdicts.js";
import { numberColumn, pColumns } from "./columns.js";
import { pairLabel } from "./difference-tables.js";

/** Holm's adjustment covers the differences only. */
function unadjusted({ settings }: AnyComparison): string {
  return settings.adjust === "holm" ? ", not adjusted" : "";
}

/** The fluctuation test of the leading pairs, with the window in which each differs most. */
export function fluctuationTables(result: AnyComparison): DisplayTable[] {
  const judge = judgeOf(result);
  const entries = fluctuationEntries(leadingPairs(result), judge);
  if (entries.length === 0 || !hasTests(result)) return [];
  const many = hasManyPairs(result);
  const window = counted(entries[0].test.window, result.times === undefined ? "row" : "time");
  const against = many ? ` against ${referenceForecast(result)}` : "";
  return [
    fromColumns(
      `Fluctuation test of equal scores at every date${against} (windows of ${window}${unadjusted(result)})`,
      [
        [many ? "Forecast" : "Pair", entries.map(({ pair }) => (many ? pair.first : pairLabel(pair)))],
        ["Widest gap", entries.map((entry) => entry.window)],
        numberColumn(
          "Difference there",
          entries.map(({ test }) => test.extreme.difference),
        ),
        numberColumn(
          "Statistic",
          entries.map(({ test }) => test.statistic),
        ),
        ...pColumns("p", entries, judge.size),
      ],
      2,
    ),
  ];
}

export function clarkWestTables(result: AnyComparison): DisplayTable[] {
  const judge = judgeOf(result);
  const entries = clarkWestEntries(result, judge);
  if (entries.length === 0 || !hasTests(result)) return [];
  return [
    fromColumns(`Clark–West test against the nested model ${entries[0].nested} (one-sided${unadjusted(result)})`, [
      ["Larger model", entries.map(({ larger }) => larger)],
      numberColumn(
        "Statistic",
        entries.map(({ test }) => test.statistic),
      ),
      ...pColumns("p", entries, judge.size),
    ]),
  ];
}

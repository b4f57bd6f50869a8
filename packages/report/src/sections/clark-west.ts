import type { Test } from "@sdi/inference";
import { disputes, having, names, withP } from "../content/claims.js";
import { pColumns, unadjusted } from "../content/columns.js";
import { rowsOf } from "../content/estimate-rows.js";
import type { Evidence, Judge } from "../content/evidence.js";
import { judgeOf } from "../content/evidence.js";
import { varianceInFull } from "../content/method.js";
import type { AnyComparison, AnyPair } from "../content/verdicts.js";
import { hasTests, isOneTarget } from "../content/verdicts.js";
import { columnsOf, tableOf } from "../table.js";
import type { ComparisonSection } from "./section.js";

const clarkWestInFull =
  "The test of Clark and West (2007) allows for the noise of estimating the larger model, which can therefore reject " +
  "the nested one and still score worse.";

/** Clark and West's test of each larger model against the nested one. */
export const clarkWest: ComparisonSection = {
  title: "Against the nested model",
  isExtra: true,
  findings: (result) => clarkWestFindings(result, judgeOf(result)),
  tables(result) {
    const judge = judgeOf(result);
    const entries = clarkWestEntries(result, judge);
    if (entries.length === 0 || !hasTests(result)) return [];
    const column = columnsOf(entries);
    const caption = `Clark–West test against the nested model ${entries[0].nested} (one-sided${unadjusted(result)})`;
    const table = tableOf(caption, [
      column("Larger model", ({ larger }) => larger),
      column("Statistic", ({ test }) => test.statistic, "number"),
      ...pColumns("p", entries, judge.size),
    ]);
    return [{ ...table, float: { label: "clark west", method: [clarkWestInFull, varianceInFull(result)] } }];
  },
  pairRows: (pair, robust) => rowsOf("clarkWest", pair.clarkWest, robust?.clarkWest),
  method: ({ pairs }) => (pairs.some((pair: AnyPair) => pair.clarkWest) ? [clarkWestInFull] : []),
  sources: [
    [
      "Clark and West",
      2007,
      "Approximately normal tests for equal predictive accuracy in nested models",
      "Journal of Econometrics 138",
    ],
  ],
};

interface ClarkWestEntry extends Evidence {
  readonly larger: string;
  readonly nested: string;
  readonly test: Test;
}

function clarkWestEntries(result: AnyComparison, judge: Judge): ClarkWestEntry[] {
  const nested = isOneTarget(result) ? result.settings.nested : undefined;
  return result.pairs.flatMap((pair: AnyPair) => {
    if (!pair.clarkWest || nested === undefined) return [];
    const larger = pair.first === nested ? pair.second : pair.first;
    return [{ ...judge.pair(pair, (one) => one.clarkWest?.pValue), larger, nested, test: pair.clarkWest }];
  });
}

/** The test is about the models, free of estimation noise: it does not show that the larger one's forecasts score better. */
function clarkWestFindings(result: AnyComparison, judge: Judge): string[] {
  const claims = clarkWestEntries(result, judge).map((entry) => ({ ...entry, words: entry.larger }));
  if (claims.length === 0) return [];
  const showsP = claims.length <= 3;
  const [shown, open, untested] = (["both", "none", "untested"] as const).map((support) =>
    having(claims, support).map((claim) => (showsP ? withP(claim, judge.size) : claim.words)),
  );
  const clauses = [
    ...(shown.length > 0 ? [`there is evidence of added information in ${names(shown)}`] : []),
    ...(open.length > 0 ? [`there is no clear evidence of added information in ${names(open, "or")}`] : []),
    ...(untested.length > 0 ? [`${names(untested)} could not be tested`] : []),
  ];
  const disputed = disputes(
    claims,
    { ...judge, mainTest: "Clark and West's test" },
    (listed) => `finds added information in ${listed}`,
    showsP,
  );
  const opening = `Against the nested model ${claims[0].nested}, allowing for estimation noise (Clark–West)`;
  return [[`${opening}, ${clauses.join("; ") || "the two tests disagree"}.`, ...disputed].join(" ")];
}

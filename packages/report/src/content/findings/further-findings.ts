import type { Judge } from "../evidence.js";
import { clarkWestEntries, type FluctuationEntry, fluctuationEntries } from "../further-tests.js";
import { type AnyComparison, hasManyPairs, leadingPairs, referenceForecast } from "../verdicts.js";
import { disputes, having, names, withP } from "./claims.js";

const fluctuationTest = "the usual fluctuation test";

/** The null is equal skill at every date, so a rejection shows a period of difference, and not that the lead changes. */
export function fluctuationFindings(result: AnyComparison, judge: Judge): string[] {
  const entries = fluctuationEntries(leadingPairs(result), judge);
  if (entries.length === 0) return [];
  if (!hasManyPairs(result)) return entries.map((entry) => pairOverTime(entry, judge));
  const reference = referenceForecast(result);
  const claims = entries.map((entry) => ({ ...entry, words: entry.pair.first }));
  const [shown, open, untested] = (["both", "none", "untested"] as const).map((support) =>
    having(claims, support).map(({ words }) => words),
  );
  const clauses = [
    ...(shown.length > 0 ? [`${reference} differs at some dates from ${names(shown)}`] : []),
    ...(open.length > 0 ? [`no period sets ${reference} clearly apart from ${names(open, "or")}`] : []),
    ...(untested.length > 0 ? [`${names(untested)} could not be tested`] : []),
  ];
  const disputed = disputes(
    claims,
    { ...judge, mainTest: fluctuationTest },
    (listed) => `finds a period of difference from ${listed}`,
    false,
  );
  return [[`By the fluctuation test, ${clauses.join("; ") || "the two tests disagree"}.`, ...disputed].join(" ")];
}

function pairOverTime(entry: FluctuationEntry, judge: Judge): string {
  const both = `${entry.pair.first} and ${entry.pair.second}`;
  const said = (words: string): string => withP({ ...entry, words }, judge.size);
  const widest = `The gap is widest from ${entry.window}, in favour of ${entry.ahead}.`;
  switch (entry.support) {
    case "untested":
      return `The fluctuation test could not be computed for ${both}.`;
    case "none":
      return `${said(`The fluctuation test finds no period in which ${both} clearly differ`)}.`;
    case "both":
      return `${said(`The fluctuation test finds that ${both} differ at some dates`)}. ${widest}`;
    default: {
      const claim = { ...entry, words: `${both} differ at some dates` };
      return `${disputes([claim], { ...judge, mainTest: fluctuationTest }, (listed) => `finds that ${listed}`, true)[0]} ${widest}`;
    }
  }
}

/** The test is about the models, free of estimation noise: it does not show that the larger one's forecasts score better. */
export function clarkWestFindings(result: AnyComparison, judge: Judge): string[] {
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

import type { List } from "../blocks.js";
import { formatCount, formatPercent } from "../text/numbers.js";
import { capitalized, counted, listOf } from "../text/phrases.js";
import { having } from "./claims.js";
import type { Evidence } from "./evidence.js";
import { judgeOf, shortage } from "./evidence.js";
import { headlinePair } from "./group-table.js";
import type { AnyComparison, AnyForecast } from "./verdicts.js";
import { hasTests, isDecomposed, ranking, significance } from "./verdicts.js";

/** One test in one group. */
interface GroupTest extends Evidence {
  readonly result: AnyComparison;
}

/** Counts over the groups. They are tallies, and no test of the groups together. */
export function groupFindings(results: readonly AnyComparison[]): List {
  const compared = results.filter(({ pairs }) => pairs.length > 0);
  const tested = results.filter(hasTests);
  const items = [
    ...(compared.length > 0
      ? [lowestScores(compared), ...leadFindings(compared.filter(hasTests))]
      : componentTallies(tested)),
    ...(tested.length < results.length
      ? [`Too few times leave ${counted(results.length - tested.length, "group")} with no tests.`]
      : []),
    "No p-value is adjusted for the number of groups, so some are small by chance.",
  ];
  return { kind: "list", caption: `Findings at the ${formatPercent(significance(results[0]))} level`, items };
}

function lowestScores(results: readonly AnyComparison[]): string {
  const wins = new Map<string, number>();
  for (const result of results) {
    const [best, next] = ranking(result);
    if (best.score.estimate < next.score.estimate) wins.set(best.name, (wins.get(best.name) ?? 0) + 1);
  }
  const groups = counted(results.length, "group");
  const tally = [...wins]
    .sort((a, b) => b[1] - a[1])
    .map(([name, count], i) =>
      i === 0
        ? `${name} has the lowest average score in ${formatCount(count)} of ${groups}`
        : `${name} in ${formatCount(count)}`,
    );
  return `${listOf(tally, "and", 5) || "The lowest score is tied in every group"}.`;
}

function leadFindings(results: readonly AnyComparison[]): string[] {
  const tests = results.flatMap((result) => {
    const pair = headlinePair(result);
    return pair ? [{ ...judgeOf(result).difference(pair, "score"), result }] : [];
  });
  const baseline = results[0]?.settings.baseline ?? null;
  return tally(
    tests,
    baseline === null ? "a lead in score over the runner-up" : `a difference in score from ${baseline}`,
  );
}

function componentTallies(results: readonly AnyComparison[]): string[] {
  return (["mcb", "dsc"] as const).flatMap((part) => {
    const tests = results.filter(isDecomposed).map((result) => ({
      ...judgeOf(result).forecast(result.forecasts[0], (one: AnyForecast) => one[part]?.pValue),
      result,
    }));
    return tally(tests, part === "mcb" ? "miscalibration" : "discrimination");
  });
}

/** In how many groups the tests find `what`, and how many of those are too small to trust. */
function tally(tests: readonly GroupTest[], what: string): string[] {
  if (tests.length === 0) return [];
  const shown = having(tests, "both");
  const few = shown.filter(({ result }) => shortage(result)).length;
  const which = few < shown.length ? `${formatCount(few)} of them` : few === 1 ? "it" : "all of them";
  const rough = few > 0 ? `, but ${which} ${few === 1 ? "rests" : "rest"} on few data (†)` : "";
  const plain =
    shown.length > 0
      ? `There is evidence of ${what} in ${counted(shown.length, "group")}${rough}.`
      : `No group has clear evidence of ${what}.`;
  const alone = (support: "main" | "robust", test: string): string[] => {
    const count = having(tests, support).length;
    return count > 0
      ? [
          `${capitalized(test)} alone finds it in ${shown.length > 0 ? `${formatCount(count)} more` : counted(count, "group")}.`,
        ]
      : [];
  };
  return [
    [plain, ...alone("main", judgeOf(tests[0].result).mainTest), ...alone("robust", "the robust test")].join(" "),
  ];
}

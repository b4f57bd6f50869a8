import type { Grouped } from "@sdi/core";
import { limits, option, phrase, spell } from "@sdi/core";
import type { List } from "../blocks.js";
import { groupResults } from "../group-keys.js";
import { formatCount, formatPercent, pClause } from "../text/numbers.js";
import { capitalized, counted, countsOf, listOf } from "../text/phrases.js";
import type { Wording } from "../wording.js";
import { having } from "./claims.js";
import type { Evidence } from "./evidence.js";
import { judgeOf, shortage } from "./evidence.js";
import { headlinePair } from "./group-table.js";
import type { Read } from "./opening.js";
import type { AnyComparison, AnyPair } from "./verdicts.js";
import {
  hasFewOrigins,
  hasGaps,
  hasTests,
  isDecomposed,
  leader,
  rankedBy,
  ranking,
  rejects,
  significance,
} from "./verdicts.js";

/** One test in one group. */
interface GroupTest extends Evidence {
  readonly result: AnyComparison;
  /** For a pair: the forecast with the lower score. */
  readonly ahead?: string | undefined;
}

/** Comparisons by group, as a request gives them. */
export interface GroupedComparisons extends Grouped<AnyComparison>, Read {
  /** For each pair, the test that its difference in score depends on the group. */
  readonly groupsDiffer?: readonly Pick<AnyPair, "first" | "second" | "dependsOn">[];
  readonly columns?: readonly { readonly name: string }[];
}

/** Who wins how many groups, how many of those wins are more than chance, and how to get one answer. */
export function groupAnswer(grouped: GroupedComparisons, { spelling }: Wording): string[] {
  const results = groupResults(grouped);
  if (results.length === 0) return ["No group could be analysed."];
  const compared = results.filter(({ pairs }) => pairs.length > 0);
  const pooled = poolOf(grouped);
  const advice = pooled
    ? phrase`use ${option("pool", pooled)} in place of ${option("by")}`
    : phrase`leave out ${option("by")}`;
  const tally =
    compared.length > 0
      ? `${lowestScores(compared)}; ${clearWins(compared)}.`
      : (componentTallies(results)[0] ?? `There is one forecast in each of ${counted(results.length, "group")}.`);
  return [
    tally,
    ...(results.length > 1
      ? [
          spell(
            phrase`The tests are not adjusted for the number of groups; for one answer over all of them, ${advice}.`,
            spelling,
          ),
        ]
      : []),
    ...differFindings(grouped),
  ];
}

/** What to pool by in place of the groups, if anything. Parts of the date and levels of a quantile are no series. */
function poolOf({ groups, reading, columns }: GroupedComparisons): string {
  const series = Object.keys(groups[0].key).filter(
    (key) => key !== reading?.quantile && (key === "horizon" || (columns?.some(({ name }) => name === key) ?? true)),
  );
  return series.length > 0 ? [...new Set([...(reading?.pool ?? []), ...series])].join() : "";
}

/** In how many groups each forecast is ahead in the headline pair by more than chance. */
function clearWins(results: readonly AnyComparison[]): string {
  const tests = leadTests(results);
  if (tests.length === 0) return "no group has the data for a finding";
  const clear = having(tests, "both");
  const counts = countsOf(clear.map(({ ahead }) => ahead)).map(([name, count]) => `${count} for ${name}`);
  const { baseline, monitor } = results[0].settings;
  const lead = baseline === null ? "the lead" : `the gap between ${baseline} and the best other forecast`;
  const rough = clear.some(({ result }) => shortage(result)) ? ", by rough tests on few data" : "";
  return `${lead} is ${monitor ? "decided" : "more than chance"} in ${listOf(counts, "and", 3) || "none"}${rough}`;
}

/** Counts over the groups, which are tallies, and the test of whether the groups differ. */
export function groupFindings(grouped: GroupedComparisons, { spelling }: Wording): List {
  const results = groupResults(grouped);
  const compared = results.filter(({ pairs }) => pairs.length > 0);
  const without = results.filter((result) => !hasTests(result) || hasFewOrigins(result)).length;
  const baseline = results[0].settings.baseline;
  const what = baseline === null ? "a lead in score over the runner-up" : `a difference in score from ${baseline}`;
  const [keys, pooled] = [Object.keys(grouped.groups[0].key), poolOf(grouped)];
  const pointer = keys.includes(grouped.reading?.quantile ?? "")
    ? []
    : phrase` For the gain in each group within one analysis, use ${pooled && phrase`${option("pool", pooled)} with `}${option("dependsOn", keys.join())} in place of ${option("by")}.`;
  const differences = differFindings(grouped).map((sentence) => sentence + spell(pointer, spelling));
  const untested = `Whether the groups really differ is not tested: that takes at most ${limits.regressors + 1} groups, with enough times and not too many rows.`;
  const items = [
    ...(compared.length > 0 ? tally(leadTests(compared), what) : componentTallies(results)),
    ...(without > 0 ? [`Too few times or origins leave ${counted(without, "group")} with no finding.`] : []),
    "No p-value is adjusted for the number of groups, so some are small by chance.",
    ...(differences.length === 0 && compared.length > 1 ? [untested] : differences),
  ];
  return { kind: "list", caption: `Findings at the ${formatPercent(significance(results[0]))} level`, items };
}

/** Whether the gap between the forecasts is the same in every group. Of several pairs, by Bonferroni's rule. */
function differFindings(grouped: GroupedComparisons): string[] {
  const results = groupResults(grouped);
  const tests = (grouped.groupsDiffer ?? []).flatMap(({ first, second, dependsOn }) =>
    typeof dependsOn?.pValue === "number" && !dependsOn.doubtful
      ? [{ pair: `${first} and ${second}`, p: dependsOn.pValue }]
      : [],
  );
  if (tests.length === 0 || results.some(hasFewOrigins)) return [];
  const least = tests.reduce((a, b) => (b.p < a.p ? b : a));
  const [p, size] = [Math.min(1, tests.length * least.p), significance(results[0])];
  const evidence = `(${pClause(p, size)}${tests.length > 1 ? `, adjusted for ${counted(tests.length, "pair")}` : ""})`;
  return rejects(p, size)
    ? [`The groups really differ in the gap between ${least.pair} ${evidence}.`]
    : [`There is no clear evidence that the gap between the forecasts differs by group ${evidence}.`];
}

function lowestScores(results: readonly AnyComparison[]): string {
  const winners = results.map((result) => {
    const [best, next] = ranking(result);
    return (hasGaps(result) ? rankedBy(result) : best.score.estimate < next.score.estimate) ? best.name : undefined;
  });
  const measure = results.some(hasGaps) ? "the best relative skill" : "the lowest score";
  const tally = countsOf(winners).map(([name, count], i) =>
    i === 0 ? `${name} has ${measure} in ${count} of ${counted(results.length, "group")}` : `${name} in ${count}`,
  );
  return listOf(tally, "and", 5) || "No forecast is alone in the lead in any group";
}

/** The test of each group's headline pair, where it has one that holds. */
function leadTests(results: readonly AnyComparison[]): GroupTest[] {
  return results
    .flatMap((result) => {
      const pair = headlinePair(result);
      return pair ? [{ ...judgeOf(result).difference(pair, "score"), result, ahead: leader(pair, "score") }] : [];
    })
    .filter(({ support }) => support !== "untested");
}

function componentTallies(results: readonly AnyComparison[]): string[] {
  return (["mcb", "dsc"] as const).flatMap((part) => {
    const tests = results.filter(isDecomposed).map((result) => ({
      ...judgeOf(result).component(result.forecasts[0], part),
      result,
    }));
    return tally(
      tests.filter(({ support }) => support !== "untested"),
      part === "mcb" ? "miscalibration" : "discrimination",
    );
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

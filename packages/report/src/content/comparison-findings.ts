import type { Comparison, PairResult } from "@sdi/inference";
import { formatPercent, pClause } from "../text/numbers.js";
import { counted, listOf } from "../text/phrases.js";
import {
  decidingP,
  hasManyPairs,
  leadingPairs,
  type Part,
  parts,
  ranking,
  referenceForecast,
  rejects,
  significance,
  winner,
} from "./verdicts.js";

const nouns: Readonly<Record<Part, string>> = { score: "score", mcb: "calibration", dsc: "discrimination" };
const virtues: Readonly<Record<Part, string>> = {
  score: "scores better",
  mcb: "is better calibrated",
  dsc: "discriminates better",
};
const mostNames = 10;

/** The heading of the findings, which states their level. */
export function findingsCaption(result: Comparison): string {
  const adjusted = result.settings.adjust === "holm" && result.pairs.length > 0;
  return `Findings at the ${formatPercent(significance(result))} level${adjusted ? ", with Holm's adjustment over the pairs" : ""}`;
}

/** What the tests show, in sentences. A test that does not reject is never read as support for its hypothesis. */
export function comparisonFindings(result: Comparison): string[] {
  const size = significance(result);
  return [
    ...(hasManyPairs(result) ? rankingFindings(result) : result.pairs.map((pair) => pairFinding(pair, size))),
    ...confidenceSetFinding(result),
    componentFinding(result, "mcb", "miscalibration"),
    componentFinding(result, "dsc", "discrimination"),
  ];
}

function pairFinding(pair: PairResult, size: number): string {
  const { first, second } = pair;
  const withP = (words: string, part: Part): string => `${words} (${pClause(decidingP(pair[part]), size)})`;
  const wins = [first, second].flatMap((name) => {
    const won = parts.filter((part) => winner(pair, part, size) === name);
    return won.length > 0 ? [`${name} ${listOf(won.map((part) => withP(virtues[part], part)))}`] : [];
  });
  const untested = parts.filter((part) => decidingP(pair[part]) === null);
  const open = parts.filter((part) => !untested.includes(part) && winner(pair, part, size) === undefined);
  const openNouns = open.map((part) => withP(nouns[part], part));
  const clauses = [
    ...wins,
    ...(open.length > 0 ? [`the tests show no clear difference in ${listOf(openNouns, "or")}`] : []),
    ...(untested.length > 0 ? [`${listOf(untested.map((part) => nouns[part]))} could not be tested`] : []),
  ];
  return `${first} against ${second}: ${clauses.join("; ")}.`;
}

function rankingFindings(result: Comparison): string[] {
  const ranked = ranking(result);
  const lowest = ranked.filter(({ score }) => score.estimate === ranked[0].score.estimate).map(({ name }) => name);
  const { baseline, adjust } = result.settings;
  const caveat =
    adjust === "none"
      ? [
          `These p-values are not adjusted for ${baseline === null ? "picking the lowest score or for " : ""}testing ${counted(result.pairs.length, "pair")}.`,
        ]
      : [];
  return [
    `${names(lowest)} ${lowest.length > 1 ? "share" : "has"} the lowest average score in this sample.`,
    ...parts.map((part) => referenceFinding(result, part)),
    ...caveat,
  ];
}

/** How the others stand to the reference in one part. */
function referenceFinding(result: Comparison, part: Part): string {
  const reference = referenceForecast(result);
  const size = significance(result);
  const pairs = leadingPairs(result);
  const standing = (pair: PairResult): string => {
    if (decidingP(pair[part]) === null) return "could not be tested against";
    const better = winner(pair, part, size);
    if (better === undefined) return "is not clearly different from";
    return better === reference ? "is better than" : "is worse than";
  };
  const clauses = ["is better than", "is worse than", "is not clearly different from", "could not be tested against"]
    .map((words) => ({ words, others: pairs.filter((pair) => standing(pair) === words).map(({ first }) => first) }))
    .filter(({ others }) => others.length > 0)
    .map(({ words, others }) => {
      const [all, conjunction] = words.includes("not") ? ["any of the", "or"] : ["all", "and"];
      const who =
        others.length === pairs.length ? `${all} ${others.length} others` : listOf(others, conjunction, mostNames);
      return `${words} ${who}`;
    });
  return `In ${nouns[part]}, ${reference} ${clauses.join("; it ")}.`;
}

function confidenceSetFinding(result: Comparison): string[] {
  const set = result.confidenceSet;
  if (!set || set.forecasts.length < 2) return [];
  const included = new Set(set.forecasts.filter((forecast) => forecast.included).map(({ name }) => name));
  const members = ranking(result).flatMap(({ name }) => (included.has(name) ? [name] : []));
  const subject = `The ${formatPercent(set.level)} model confidence set`;
  if (members.length === 1) return [`${subject} holds only ${members[0]}.`];
  const who = members.length === set.forecasts.length ? "every forecast" : names(members);
  return [`${subject} holds ${who}: none of them can be ruled out as the best.`];
}

/** The tests that one component is zero, over all the forecasts. */
function componentFinding(result: Comparison, part: "mcb" | "dsc", noun: string): string {
  const size = significance(result);
  const forecasts = ranking(result);
  const who = (keep: (p: number | null) => boolean, conjunction: string): string => {
    const kept = forecasts.filter((forecast) => keep(forecast[part].pValue));
    if (forecasts.length <= 3) {
      const described = kept.map(({ name, [part]: { pValue } }) =>
        pValue === null ? name : `${name} (${pClause(pValue, size)})`,
      );
      return listOf(described, conjunction);
    }
    if (kept.length === forecasts.length)
      return `${conjunction === "or" ? "any of the" : "all"} ${kept.length} forecasts`;
    return listOf(
      kept.map(({ name }) => name),
      conjunction,
      mostNames,
    );
  };
  const shown = who((p) => rejects(p, size), "and");
  const open = who((p) => p !== null && !rejects(p, size), "or");
  const untested = who((p) => p === null, "or");
  const clauses = [
    ...(shown ? [`There is evidence of ${noun} in ${shown}${open ? `, but not in ${open}` : ""}.`] : []),
    ...(open && !shown ? [`There is no clear evidence of ${noun} in ${open}.`] : []),
    ...(untested ? [`The test of ${noun} could not be computed for ${untested}.`] : []),
  ];
  return clauses.join(" ");
}

function names(list: readonly string[]): string {
  return listOf(list, "and", mostNames);
}

import { counted, listOf } from "../text/phrases.js";
import type { Claim } from "./claims.js";
import { disputes, having, names, withP } from "./claims.js";
import type { Judge } from "./evidence.js";
import type { AnyComparison, AnyPair, Part } from "./verdicts.js";
import { findingPartsOf, hasGaps, leader, rankedBy, ranking, referenceForecast, referencePairs } from "./verdicts.js";

export const nouns: Readonly<Record<Part, string>> = { score: "score", mcb: "calibration", dsc: "discrimination" };
export const virtues: Readonly<Record<Part, string>> = {
  score: "scores better",
  mcb: "is better calibrated",
  dsc: "discriminates better",
};

/** What the tests show about one pair. */
export function pairFinding(pair: AnyPair, parts: readonly Part[], judge: Judge): string {
  const { first, second } = pair;
  const claims = parts.map((part) => ({ ...judge.difference(pair, part), part, ahead: leader(pair, part) }));
  const said = (claim: Omit<Claim, "words">, words: string): string => withP({ ...claim, words }, judge.size);
  const wins = [first, second].flatMap((name) => {
    const won = having(claims, "both").filter(({ ahead }) => ahead === name);
    return won.length > 0 ? [`${name} ${listOf(won.map((claim) => said(claim, virtues[claim.part])))}`] : [];
  });
  const open = having(claims, "none").map((claim) => said(claim, nouns[claim.part]));
  const untested = having(claims, "untested").map(({ part }) => nouns[part]);
  const clauses = [
    ...wins,
    ...(open.length > 0 ? [`the tests show no clear difference in ${listOf(open, "or")}`] : []),
    ...(untested.length > 0 ? [`${listOf(untested)} could not be tested`] : []),
  ];
  const worded = claims.map((claim) => ({ ...claim, words: `${claim.ahead} ${virtues[claim.part]}` }));
  const disputed = disputes(worded, judge, (listed) => `finds that ${listed}`, true);
  const plain = clauses.length > 0 ? clauses.join("; ") : "the two tests disagree";
  return [`${first} against ${second}: ${plain}.`, ...disputed].join(" ");
}

/** Which forecast is first in the sample. This is no test. */
function lowestScore(result: AnyComparison): string[] {
  const [ranked, measure] = [ranking(result), rankedBy(result)];
  if (hasGaps(result)) return measure ? [`${ranked[0].name} has ${measure} in this sample.`] : [];
  const lowest = ranked.filter(({ score }) => score.estimate === ranked[0].score.estimate).map(({ name }) => name);
  return [`${names(lowest)} ${lowest.length > 1 ? "share" : "has"} the lowest average score in this sample.`];
}

/** With many forecasts: how the others stand to the reference, part by part. */
export function rankingFindings(result: AnyComparison, judge: Judge): string[] {
  const { baseline, adjust } = result.settings;
  const choices = `${baseline === null ? "picking the lowest score or for " : ""}testing ${counted(result.pairs.length, "pair")}`;
  return [
    ...lowestScore(result),
    ...findingPartsOf(result).map((part) => referenceFinding(result, part, judge)),
    ...(adjust === "none" ? [`These p-values are not adjusted for ${choices}.`] : []),
  ];
}

function referenceFinding(result: AnyComparison, part: Part, judge: Judge): string {
  const reference = referenceForecast(result);
  const claims = referencePairs(result).map((pair) => ({
    ...judge.difference(pair, part),
    words: pair.first,
    standing: leader(pair, part) === reference ? "better" : "worse",
  }));
  const clause = (words: string, others: readonly Claim[]): string[] => {
    if (others.length === 0) return [];
    const [all, conjunction] = words.includes("not") ? ["any of the", "or"] : ["all", "and"];
    const listed = others.map((other) => other.words);
    return [
      `${words} ${others.length === claims.length ? `${all} ${others.length} others` : names(listed, conjunction)}`,
    ];
  };
  const sides = ["better", "worse"].map((side) => ({ side, own: claims.filter(({ standing }) => standing === side) }));
  const clauses = [
    ...sides.flatMap(({ side, own }) => clause(`is ${side} than`, having(own, "both"))),
    ...clause("is not clearly different from", having(claims, "none")),
    ...clause("could not be tested against", having(claims, "untested")),
  ];
  const disputed = sides.flatMap(({ side, own }) =>
    disputes(own, judge, (listed) => `finds ${reference} ${side} than ${listed}`, false),
  );
  const plain = clauses.length > 0 ? `${reference} ${clauses.join("; it ")}` : "the two tests disagree";
  return [`In ${nouns[part]}, ${plain}.`, ...disputed].join(" ");
}

import { option, phrase, spell } from "@sdi/core";
import { mostSentences } from "../outline.js";
import { comparisonSections } from "../sections/list.js";
import { formatGap, formatNumber, formatPercent, formatPValue, pClause } from "../text/numbers.js";
import { counted, possessive } from "../text/phrases.js";
import { isSuspect } from "../warnings.js";
import type { Wording } from "../wording.js";
import { names } from "./claims.js";
import { nouns, virtues } from "./difference-findings.js";
import type { Evidence, Judge } from "./evidence.js";
import { judgeOf, observations, shortage } from "./evidence.js";
import { discrimination, referenceName } from "./reference.js";
import type { AnyComparison, AnyForecast, AnyPair } from "./verdicts.js";
import {
  findingPartsOf,
  hasFewOrigins,
  hasGaps,
  hasTests,
  isDecomposed,
  leader,
  rankedBy,
  ranking,
  referenceForecast,
  referencePairs,
  reversed,
  sharedPairs,
} from "./verdicts.js";
/**
 * Who has the lower score, by how much and whether that is more than chance; what the sections add; and why. Every
 * claim goes by `judgeOf`, as the findings and the figures do.
 */
export function comparisonAnswer(result: AnyComparison, wording: Wording): string[] {
  const judge = judgeOf(result);
  const added = comparisonSections.flatMap((section) => section.answer?.(result) ?? []);
  const [lead, ...reasons] =
    result.forecasts.length === 1
      ? oneForecast(result, judge)
      : result.forecasts.length === 2
        ? twoForecasts(result, judge, wording)
        : manyForecasts(result, judge, wording);
  // The reason for the lead comes second if there is room for it, and otherwise gives way.
  const room = Math.max(0, mostSentences - Number(result.warnings.some(isSuspect)) - 1 - added.length);
  return [lead, ...reasons.slice(0, room), ...added];
}

function oneForecast(result: AnyComparison, judge: Judge): string[] {
  const [forecast]: readonly AnyForecast[] = result.forecasts;
  const { name, score } = forecast;
  const own = `${possessive(name)} score${onScale(result)} is ${formatNumber(score.estimate)}`;
  if (!isDecomposed(result)) return [`${own}, and there is no other forecast to compare it with.`];
  const other = (result.benchmark?.score ?? result.unc).estimate;
  const side = `${formatGap(score.estimate, other, result.settings.score)} ${score.estimate < other ? "below" : "above"}`;
  const against = judge.alone(
    result.settings.monitor ? null : (result.benchmark?.forecasts[0].difference.pValue ?? null),
  );
  const isOpen = against.support === "none";
  const tested =
    against.support === "untested" ? "" : `${isOpen ? ", which may be chance" : ""} ${pValues(against, judge)}`;
  const clauses = (["mcb", "dsc"] as const).flatMap((part) => {
    const evidence = judge.component(forecast, part);
    const noun = part === "mcb" ? "miscalibration" : discrimination(result);
    if (evidence.support === "untested" || result.settings.monitor) return [];
    if (evidence.support === "both") return [`evidence of ${noun} ${pValues(evidence, judge)}`];
    return [`${evidence.support === "none" ? "no clear" : "mixed"} evidence of ${noun} ${pValues(evidence, judge)}`];
  });
  return [
    `${own}, ${score.estimate === other ? "the same as" : side} that of ${referenceName(result)}${tested}.`,
    ...(clauses.length > 0 ? [`There is ${clauses.join(", and ")}.`] : []),
  ];
}

function twoForecasts(result: AnyComparison, judge: Judge, wording: Wording): string[] {
  const [given] = sharedPairs(result);
  if (!given) return [`${names(result.forecasts.map(({ name }) => name))} share no rows, so they cannot be compared.`];
  const pair: AnyPair = given.score.estimate > 0 ? reversed(given) : given;
  if (pair.score.estimate === 0) return [`${pair.first} and ${pair.second} have the same score.`];
  const shared = hasGaps(result) ? ` on the ${counted(pair.n ?? result.n, "row")} that they share` : "";
  const lead = `${possessive(pair.first)} score${onScale(result)} is ${gapOf(result, pair)} below ${possessive(pair.second)}${shared}`;
  const evidence = judge.difference(pair, "score");
  if (result.settings.monitor && evidence.support !== "untested") {
    const p = `(anytime ${pClause(evidence.p, judge.size)})`;
    return evidence.support === "both"
      ? [`It is decided, and ${pair.first} wins: ${lead} ${p}.`]
      : [`It is not decided yet: ${lead} so far, but that may still be chance ${p}.`];
  }
  return [`${lead}, ${chance(result, evidence, judge, wording)}.`, ...reason(result, pair, judge)];
}

function manyForecasts(result: AnyComparison, judge: Judge, wording: Wording): string[] {
  const measure = rankedBy(result);
  if (!measure)
    return ["The forecasts have different rows and some scores are not positive, so only pairs can be compared."];
  const [best, next]: readonly AnyForecast[] = ranking(result);
  const pair = leadOf(result);
  const rival =
    pair?.second === result.settings.baseline ? `that of the baseline, ${pair.second}` : possessive(pair?.second ?? "");
  const gap = pair
    ? `, ${hasGaps(result) ? "with a score on shared rows " : ""}${gapOf(result, pair)} below ${rival}`
    : "";
  const isTied = !hasGaps(result) && best.score.estimate === next.score.estimate;
  const who = isTied ? `${best.name} and ${next.name} share` : `${best.name} has`;
  const lead = `${who} ${measure} of ${result.forecasts.length} forecasts${onScale(result)}${gap}`;
  if (!hasTests(result) || hasFewOrigins(result)) return [`${lead}, ${untested(result, wording)}.`];
  const { text, isDecided } = standing(result, judge);
  const scope = [null, best.name].includes(result.settings.baseline) ? "" : " against the baseline";
  if (result.settings.monitor) return [`It is ${isDecided ? `decided${scope}` : "not decided yet"}: ${lead}; ${text}.`];
  return [`${lead}; ${text}.`, ...(pair ? reason(result, pair, judge) : [])];
}

/** The best forecast less the runner-up, or less the baseline, if it has the lower score of the two. */
function leadOf(result: AnyComparison): AnyPair | undefined {
  const [{ name }] = ranking(result);
  const pairs: readonly AnyPair[] = referencePairs(result);
  const pair =
    name === referenceForecast(result) ? pairs[0] && reversed(pairs[0]) : pairs.find(({ first }) => first === name);
  return pair && pair.score.estimate < 0 ? pair : undefined;
}

/** The clause on who cannot be told from the best forecast, and whether it beats all that it was tested against. */
function standing(result: AnyComparison, judge: Judge): { text: string; isDecided: boolean } {
  const [best, ...others] = ranking(result).map(({ name }) => name);
  const { adjust, monitor } = result.settings;
  if (result.confidenceSet && !monitor) {
    const kept = others.filter((name) => judge.membership(name).support !== "both");
    const verdict = kept.length === 0 ? "rules out all the others" : `cannot tell ${names(kept, "or")} from it`;
    const level = formatPercent(result.confidenceSet.level);
    return { text: `the ${level} confidence set ${verdict}${proviso(result)}`, isDecided: kept.length === 0 };
  }
  const tests = `${monitor ? "anytime tests" : "tests"} at ${formatPercent(judge.size)}`;
  const basis = `${proviso(result)} (${tests}, ${adjust === "holm" ? "" : "not "}adjusted for their number)`;
  const clear = referencePairs(result).filter((pair) => judge.difference(pair, "score").support === "both");
  if (best !== referenceForecast(result)) {
    const winners = clear.filter(({ score }) => score.estimate < 0).map(({ first }) => first);
    const who =
      winners.length === 0 ? "no forecast beats" : `${names(winners)} ${winners.length === 1 ? "beats" : "beat"}`;
    return { text: `${who} the baseline by more than chance${basis}`, isDecided: winners.includes(best) };
  }
  const beaten = clear.filter(({ score }) => score.estimate > 0).map(({ first }) => first);
  const close = others.filter((name) => !beaten.includes(name));
  if (close.length === 0) return { text: `it beats every other by more than chance${basis}`, isDecided: true };
  if (beaten.length === 0) return { text: `it is not clearly better than any other${basis}`, isDecided: false };
  const rest = beaten.length > 3 ? `the other ${beaten.length}` : names(beaten);
  return {
    text: `it is not clearly better than ${names(close, "or")}, but beats ${rest} by more than chance${basis}`,
    isDecided: false,
  };
}

/** How far the score of the pair's first forecast is from that of its second. */
function gapOf(result: AnyComparison, pair: AnyPair): string {
  const own = (name: string): number => result.forecasts.find((one) => one.name === name)?.score.estimate ?? 0;
  const [first, second] = pair.meanScores ?? [own(pair.first), own(pair.second)];
  return formatGap(first, second, isDecomposed(result) ? result.settings.score : undefined);
}

function onScale(result: AnyComparison): string {
  const transform = isDecomposed(result) ? result.settings.transform : undefined;
  return transform ? ` on the ${transform} scale` : "";
}

/** Whether a difference in score is more than chance, as the end of a sentence. */
function chance(result: AnyComparison, evidence: Evidence, judge: Judge, wording: Wording): string {
  const { count, noun } = observations(result);
  switch (evidence.support) {
    case "untested":
      return untested(result, wording);
    case "both":
      return `which is more than chance${proviso(result)} ${pValues(evidence, judge)}`;
    case "none":
      return `but ${hasGaps(result) ? "those" : counted(count, noun)} cannot tell that from chance ${pValues(evidence, judge)}`;
    default:
      return `which ${dispute(evidence, judge, "finds to be more than chance")}`;
  }
}

function untested(result: AnyComparison, { spelling }: Wording): string {
  if (!hasFewOrigins(result)) return "but there are too few data to test whether that is chance";
  const across = result.warnings.find(({ code }) => code === "few-origins")?.suggestion?.options.across;
  const advice = Array.isArray(across)
    ? spell(phrase`; ${option("across", across.join())} tests across the series`, spelling)
    : "";
  return `but the forecasts have too few origins to tell that from chance${advice}`;
}

/** What a finding rests on, where that is little or an assumption. */
function proviso(result: AnyComparison): string {
  const { across } = result.settings;
  if (across) return ` if the ${counted(across.units, "unit")} share no shocks`;
  const few = shortage(result);
  return few ? `, though on only ${counted(few.count, few.noun)}` : "";
}

/** Which component makes the lead of the pair's first forecast, and whether the other one clearly differs too. */
function reason(result: AnyComparison, pair: AnyPair, judge: Judge): string[] {
  if (!pair.mcb || !pair.dsc || !findingPartsOf(result).includes("mcb")) return [];
  // Where DSC mostly measures the level of the outcome, the split can point the wrong way.
  if (result.warnings.some(({ code }) => code === "suspect-levels")) return [];
  const gains = { mcb: -pair.mcb.estimate, dsc: pair.dsc.estimate };
  const [main, other] = gains.dsc > gains.mcb ? (["dsc", "mcb"] as const) : (["mcb", "dsc"] as const);
  const [evidence, further] = [judge.difference(pair, main), judge.difference(pair, other)];
  if (evidence.support === "untested") return [];
  const verdict =
    evidence.support === "both"
      ? `where the difference is clear ${pValues(evidence, judge)}`
      : evidence.support === "none"
        ? `though that part alone may be chance ${pValues(evidence, judge)}`
        : `which ${dispute(evidence, judge, "finds")}`;
  const ahead = leader(pair, other);
  const more =
    further.support === "both"
      ? `; ${ahead} ${virtues[other]}${ahead === pair.first ? " too" : ""} ${pValues(further, judge)}`
      : "";
  const gap = result.forecasts.length > 2 ? `Its lead over ${pair.second}` : "The gap";
  const noun = main === "mcb" ? nouns.mcb : discrimination(result);
  return [`${gap} is ${gains[other] > 0 ? "mostly" : "all"} in ${noun}, ${verdict}${more}.`];
}

/** "(p = 0.284; robust 0.399)". */
function pValues({ p, robustP }: Evidence, { size }: Judge): string {
  const robust =
    typeof robustP === "number" ? `robust ${p === null ? pClause(robustP, size) : formatPValue(robustP, size)}` : "";
  return `(${[p === null ? "" : pClause(p, size), robust].filter(Boolean).join("; ")})`;
}

/** "the paper's test finds (p = 0.037) and the robust one does not (0.120)". */
function dispute({ p, robustP = null, support }: Evidence, { mainTest, size }: Judge, finds: string): string {
  const [first, second] = support === "main" ? [mainTest, "the robust one"] : ["the robust test", mainTest];
  const [found, other] = support === "main" ? [p, robustP] : [robustP, p];
  const rest = other === null ? "could not be computed" : `does not (${formatPValue(other, size)})`;
  return `${first} ${finds} (${pClause(found, size)}) and ${second} ${rest}`;
}

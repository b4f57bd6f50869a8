import type { Backtests, ForecastBacktests, ShortfallPair } from "@sdi/backtests";
import { pClause } from "../../text/numbers.js";
import { counted, listOf } from "../../text/phrases.js";
import { rejects } from "../verdicts.js";
import { hitsAreExceptions } from "./conventions.js";
import { backtestSize, type Judged, judge, type Question } from "./tests.js";

/** What the tests of each question say of a forecast. */
export function forecastFinding(result: Backtests, forecast: ForecastBacktests): string {
  const tests = judge(result, forecast);
  const answer = (question: Question, label: string, fault: string): string[] => {
    const own = tests.filter((test) => test.question === question);
    return own.length > 0 ? [`${label}: ${verdictOf(own, fault)}.`] : [];
  };
  const { hits, duration, expectedHits = result.expectedHits } = forecast;
  const expected = Number(expectedHits.toFixed(expectedHits < 1 ? 2 : 1));
  const count = hitsAreExceptions(forecast)
    ? counted(hits, "exception")
    : `${counted(hits, "day")} with a loss at or beyond it`;
  const clusters = duration.shape !== null && duration.shape < 1;
  const missing = tests.filter(({ verdict }) => verdict === "not computed").map(({ name }) => name);
  return [
    `${forecast.name} has ${count}, against ${expected} expected.`,
    ...answer("number", "Their number", hits > expectedHits ? "too many" : "too few"),
    ...answer("timing", "Their timing", clusters ? "clustered" : "not random"),
    ...answer("joint", "Both at once", "rejected"),
    ...answer("shortfall", "Expected Shortfall", shortfallFault(tests)),
    ...(missing.length > 0 ? [`${listOf(missing)} could not be computed.`] : []),
  ].join(" ");
}

function verdictOf(tests: readonly Judged[], fault: string): string {
  const rejecting = tests.filter(({ verdict }) => verdict === "rejected").map(({ name }) => name);
  if (rejecting.length > 0) return `${fault}, by ${listOf(rejecting)}`;
  return tests.some(({ verdict }) => verdict === "not rejected") ? "no fault found" : "not tested";
}

/** The calibration test is two-sided, and rejects an ES that is too cautious as well. */
function shortfallFault(tests: readonly Judged[]): string {
  const isTwoSided = tests.some(({ key, verdict }) => key === "calibration" && verdict === "rejected");
  const understated = tests.some(
    ({ key, question, verdict }) => question === "shortfall" && key !== "calibration" && verdict === "rejected",
  );
  return isTwoSided && !understated ? "miscalibrated" : "risk understated";
}

/** What the parts of the FZ0 score say of each model, and which model has the best. */
export function scoreFindings(result: Backtests): string[] {
  const parts = result.forecasts.flatMap(({ name, shortfall }) => {
    const [mcb = null, dsc = null] = [shortfall?.mcb?.pValue, shortfall?.dsc?.pValue];
    if (mcb === null || dsc === null) return [];
    const calibration = `${isSignificant(mcb) ? "are miscalibrated" : "cannot be shown to be miscalibrated"} (${pClause(mcb)})`;
    const discrimination = `${isSignificant(dsc) ? "discriminate" : "cannot be shown to discriminate"} (${pClause(dsc)})`;
    return [`The VaR and ES of ${name} ${calibration}, and ${discrimination}.`];
  });
  const { best, rivals } = contest(result);
  return [...parts, ...rivals.slice(0, mostRivals).map((pair) => `${comparedWith(best, pair)}.`)];
}

/** Why the best model's VaR and ES beat those of its nearest rival, as a sentence without its full stop. */
export function whyBetter(result: Backtests): string[] {
  const { best, rivals } = contest(result);
  return rivals.slice(0, 1).map((pair) => comparedWith(best, pair, rivals.length > 1 ? ", its nearest rival" : ""));
}

/** The table of differences has the others. */
const mostRivals = 6;

function isSignificant(p: number | null): boolean {
  return rejects(p, backtestSize);
}

/** The model that wins most pairs, with its pairs, the closest first. Its own score may be of other days than theirs. */
function contest({ forecasts, pairs = [] }: Backtests): { best: string; rivals: ShortfallPair[] } {
  const winners = pairs.map(({ first, second, score }) => (score.estimate <= 0 ? first : second));
  const wins = forecasts.map(({ name }) => winners.filter((winner) => winner === name).length);
  const best = forecasts[wins.indexOf(Math.max(...wins))].name;
  const rivals = pairs.filter((_, i) => winners[i] === best);
  return { best, rivals: rivals.sort((a, b) => Math.abs(a.score.estimate) - Math.abs(b.score.estimate)) };
}

function comparedWith(best: string, { first, second, score, mcb, dsc }: ShortfallPair, aside = ""): string {
  const [rival, sign] = first === best ? [second, 1] : [first, -1];
  if (score.estimate === 0) return `${best} and ${rival} have the same score of VaR and ES together`;
  const chance = `${isSignificant(score.pValue) ? "by" : "but not by"} more than chance (${pClause(score.pValue)})`;
  const opening = `${best} scores better on VaR and ES together than ${rival}${aside}, ${chance}`;
  if (!mcb || !dsc) return opening;
  const [main, other] = [
    { name: "calibration", gain: -sign * mcb.estimate, p: mcb.pValue },
    { name: "discrimination", gain: sign * dsc.estimate, p: dsc.pValue },
  ].sort((a, b) => b.gain - a.gain);
  const evidence =
    main.p === null ? "not tested" : `${isSignificant(main.p) ? "" : "not significant, "}${pClause(main.p)}`;
  const also = other.gain > 0 ? `, and its ${other.name} is better too` : `, while its ${other.name} is worse`;
  return `${opening}; the gap is mostly in ${main.name} (${evidence})${isSignificant(other.p) ? `${also} (${pClause(other.p)})` : ""}`;
}

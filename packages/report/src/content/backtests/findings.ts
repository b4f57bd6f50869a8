import type { Backtests, ForecastBacktests } from "@sdi/backtests";
import type { List } from "../../blocks.js";
import { formatPercent, pClause } from "../../text/numbers.js";
import { counted, listOf } from "../../text/phrases.js";
import { rejects } from "../verdicts.js";
import { backtestSize, type Judged, judge, type Question } from "./tests.js";

/** What the tests of each question say of each forecast, and which has the best FZ0 score. */
export function backtestFindings(result: Backtests): List {
  return {
    kind: "list",
    caption: `Findings at the ${formatPercent(backtestSize)} level, over the whole sample`,
    items: [...result.forecasts.map((forecast) => forecastFinding(result, forecast)), ...scoreFinding(result)],
  };
}

function forecastFinding(result: Backtests, forecast: ForecastBacktests): string {
  const tests = judge(result, forecast);
  const answer = (question: Question, label: string, fault: string): string[] => {
    const own = tests.filter((test) => test.question === question);
    return own.length > 0 ? [`${label}: ${verdictOf(own, fault)}.`] : [];
  };
  const { hits, duration } = forecast;
  const expected = Number(result.expectedHits.toFixed(result.expectedHits < 1 ? 2 : 1));
  const clusters = duration.shape !== null && duration.shape < 1;
  const missing = tests.filter(({ verdict }) => verdict === "not computed").map(({ name }) => name);
  return [
    `${forecast.name} has ${counted(hits, "exception")}, against ${expected} expected.`,
    ...answer("number", "Their number", hits > result.expectedHits ? "too many" : "too few"),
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

function scoreFinding({ forecasts, pairs = [] }: Backtests): string[] {
  if (pairs.length === 0) return [];
  const scores = forecasts.flatMap(({ name, shortfall }) =>
    shortfall ? [{ name, score: shortfall.score.estimate }] : [],
  );
  const { name: best } = scores.reduce((low, one) => (one.score < low.score ? one : low));
  const rivals = pairs
    .filter(({ first, second }) => first === best || second === best)
    .map(({ first, second, score }) => ({ name: first === best ? second : first, p: score.pValue }));
  const clause = (words: string, beaten: boolean): string[] => {
    const some = rivals.filter(({ p }) => rejects(p, backtestSize) === beaten);
    const named = some.map(({ name, p }) => `${name} (${pClause(p, backtestSize)})`);
    return some.length > 0 ? [`${words} ${listOf(named, "and", 6)}`] : [];
  };
  const verdicts = [...clause("beats", true), ...clause("cannot be told from", false)];
  return [`${best} has the lowest FZ0 score of VaR and ES together. It ${verdicts.join(", and ")}.`];
}

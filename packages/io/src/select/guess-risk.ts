import type { Table } from "../table.js";
import { roughly } from "../values/parse-number.js";
import { sampleCells } from "../values/sample.js";
import { list, quote } from "../wording.js";
import { kindOf } from "./column-kind.js";
import type { ChosenOptions, Guess, Question } from "./guess.js";
import { confidenceInName, type RiskRole, riskRoleOf, shortfallsByName } from "./risk-names.js";

export interface RiskGuesses {
  /** Why the table looks like a desk's P&L beside its VaR, if it does. */
  readonly isDesk?: string;
  readonly guesses: readonly Guess[];
  readonly question?: Question;
}

/** The confidence of the regulator's zones, which is taken where a file has VaRs at several. */
const REGULATORY = "99%";
/** A lower-case "var" may be a variance, and "VAR" a vector autoregression. */
const SURELY_VAR = /VaR|[Vv]alue.[Aa]t.[Rr]isk/;

/**
 * The options of a backtest that the user left open, each with its grounds, and the first that has none as a question.
 * An `outcome` and `forecasts` that were chosen for a comparison are taken for the P&L and the VaR.
 */
export function guessRisk(table: Table, chosen: ChosenOptions): RiskGuesses {
  const given = (option: string): string[] => [chosen[option] ?? []].flat().map(String);
  const taken = Object.keys(chosen).flatMap((option) =>
    ["outcome", "forecasts"].includes(option) ? [] : given(option),
  );
  const free = table.columns
    .filter((column) => kindOf(table, column) === "number" && !taken.includes(column.name))
    .map(({ name }) => name);
  const named = (...roles: RiskRole[]): string[] =>
    free.filter((name) => roles.some((role) => role === riskRoleOf(name)));
  const guesses: Guess[] = [];
  const questions: Question[] = [];
  /** The option's columns: those chosen, else these, if there are any. */
  const settle = (option: string, names: readonly string[], reason: string): readonly string[] => {
    if (chosen[option] !== undefined) return given(option);
    if (names.length > 0) guesses.push({ option, value: names, reason });
    return names;
  };

  const found = guessOutcomes(table, free, chosen);
  // With Actual chosen, Hypothetical must still be counted.
  const isAmong = given("outcome").every((name) => found.names.includes(name));
  const { side, names } = isAmong ? found : guessOutcomes(table, given("outcome"), chosen);
  const reason =
    side === "pnl" ? "named as profit and loss, so gains are positive" : "named as losses, so losses are positive";
  const outcomes = chosen.pnl || chosen.loss ? [...given("pnl"), ...given("loss")] : settle(side, names, reason);
  if (outcomes.length === 0) questions.push(askOutcome(given("outcome")[0], free));

  const stated = confidenceInName(`VaR ${chosen.confidence}`) ?? given("es").map(confidenceInName).find(Boolean);
  const compared = given("forecasts").filter((name) => riskRoleOf(name) !== "es" && !outcomes.includes(name));
  const { kept, level } = atOneConfidence(chosen.forecasts ? compared : named("var"), stated);
  const grounds = chosen.forecasts ? "chosen as the forecasts" : "named as Value-at-Risk";
  const risks = settle("var", kept, level ? `${grounds}, at ${level}; the others are at another confidence` : grounds);
  if (risks.length === 0) {
    const candidates = free.filter((name) => !outcomes.includes(name));
    questions.push({ option: "var", text: "Which column is the Value-at-Risk?", candidates });
  }

  const levels = confidencesOf(risks);
  const alike = named("es").filter((name) => confidencesOf([name, ...risks]).length <= 1);
  const paired = risks.length === 1 && alike.length === 1 ? alike : shortfallsByName(risks, alike);
  const complete = paired.every((name) => name !== undefined) ? paired : [];
  const shortfalls = settle("es", complete, "named as the Expected Shortfall of the same models");

  if (!chosen.confidence && !chosen.quantile) {
    const [value, other] = levels.length > 0 ? levels : confidencesOf(shortfalls);
    const source = [...risks, ...shortfalls].find(confidenceInName);
    if (source && !other && chosen.confidence !== null) {
      guesses.push({ option: "confidence", value, reason: `the name ${quote(source)} says so` });
    } else {
      const candidates = other ? levels : [REGULATORY, "97.5%", "95%"];
      questions.push({ option: "confidence", text: "At what confidence is the VaR?", candidates });
    }
  }

  const isSure =
    outcomes.some((name) => riskRoleOf(name) === "pnl") ||
    risks.some((name) => SURELY_VAR.test(name) || (/var/i.test(name) && confidenceInName(name))) ||
    shortfalls.length > 0;
  const isDesk =
    outcomes.length > 0 && isSure && risks.some((name) => /var|risk/i.test(name) && riskRoleOf(name) === "var");
  return {
    ...(isDesk && {
      isDesk: `${list(outcomes.map(quote))} and ${list(risks.map(quote))} are named as a desk's results and its VaR`,
    }),
    // With `alpha`, the user has stated the signs and the level as those of a quantile.
    ...(chosen.alpha ? { guesses: [] } : { guesses, ...(questions.length > 0 && { question: questions[0] }) }),
  };
}

/** A column with no negative value is no P&L, whatever its name. "Actual" beside "Hypothetical loss" is left alone. */
function guessOutcomes(
  table: Table,
  names: readonly string[],
  chosen: ChosenOptions,
): { side: "pnl" | "loss"; names: string[] } {
  const hasLosses = (name: string): boolean =>
    table.columns.some(
      (column) => column.name === name && sampleCells(table, column).some((cell) => roughly(cell) < 0),
    );
  const named = (...roles: RiskRole[]): string[] =>
    names.filter((name) => roles.some((role) => role === riskRoleOf(name)));
  const isProfit = chosen.pnl !== null && (named("pnl").length > 0 || named("loss").length === 0);
  if (!isProfit) return { side: "loss", names: named("loss") };
  // A return beside a P&L is in other units.
  const profits = named("pnl", "realized").filter((name) => named("pnl").length === 0 || !/^ret|return/i.test(name));
  return { side: "pnl", names: profits.filter(hasLosses) };
}

function askOutcome(outcome: string | undefined, candidates: readonly string[]): Question {
  if (outcome === undefined)
    return { option: "pnl", text: "Which column is the profit and loss, with gains positive?", candidates };
  return {
    option: "pnl",
    text: `Are gains or losses positive in ${quote(outcome)}?`,
    candidates: [outcome],
    answers: [
      { label: "Gains", suggestion: { options: { pnl: [outcome], outcome: null } } },
      { label: "Losses", suggestion: { options: { loss: [outcome], outcome: null } } },
    ],
  };
}

function confidencesOf(names: readonly string[]): string[] {
  return [...new Set(names.flatMap((name) => confidenceInName(name) ?? []))];
}

/** A backtest is of one confidence: the one stated, else the regulator's, else the first. `level` says which, if it left any out. */
function atOneConfidence(risks: readonly string[], stated: string | undefined): { kept: string[]; level?: string } {
  const levels = confidencesOf(risks);
  const level = [stated, REGULATORY].find((one) => one && levels.includes(one)) ?? levels[0];
  const kept = risks.filter((name) => (confidenceInName(name) ?? level) === level);
  return kept.length < risks.length ? { kept, level } : { kept };
}

import type { Backtests } from "@sdi/backtests";
import { type Grouped, type Warning, warning } from "@sdi/core";
import { guessRisk, type Selection, type Table } from "@sdi/io";
import type { Score } from "@sdi/scores";
import type { OptionsOf } from "../options/table.js";
import { confidenceOf } from "./options.js";

interface Warned {
  readonly warnings: readonly Warning[];
}

/**
 * The library doubts the sign of one outcome at a time. A request has one sign for all its outcomes, so the advice is
 * for all of them, and is given only if all are doubted alike.
 */
export function withWholeAdvice(
  result: Backtests | Grouped<Backtests>,
  options: OptionsOf<"backtest">,
  selection: Selection,
): Backtests | Grouped<Backtests> {
  const all = resultsIn(result);
  const outcomes = [...new Set(all.map(({ outcome = "" }) => outcome))];
  const sideOf = ({ suggestion }: Warning): string | undefined =>
    ["pnl", "loss"].find((side) => suggestion?.options[side]);
  const isDoubted = (name: string, side: string): boolean =>
    all.some(({ outcome, warnings }) => outcome === name && warnings.some((said) => sideOf(said) === side));
  const asDesk = options.outcome !== undefined && {
    ...{ outcome: null, alpha: null, varSign: null, forecasts: null, var: riskColumns(selection) },
    confidence: options.alpha === undefined ? null : confidenceOf(options.alpha),
  };
  return withWarnings(result, (warnings) =>
    warnings.map((said) => {
      const side = sideOf(said);
      if (side === undefined) return said;
      const suggestion = { options: { pnl: null, loss: null, [side]: outcomes, ...asDesk } };
      return { ...said, suggestion: outcomes.every((name) => isDoubted(name, side)) ? suggestion : undefined };
    }),
  );
}

/**
 * A desk's P&L and VaR, compared as means, in the tail of the gains or with the VaR's sign mistaken, give findings that
 * mean nothing. The advice is then a backtest, in place of the library's guess at a quantile.
 */
export function withDeskAdvice<Result extends Warned>(
  result: Result | Grouped<Result>,
  table: Table,
  options: OptionsOf<"compare">,
  score: Score | undefined,
): Result | Grouped<Result> {
  const { outcome, forecasts, quantile, varSign } = options;
  const { isDesk, guesses } = guessRisk(table, { outcome, forecasts });
  if (!isDesk || quantile !== undefined) return result;
  const guessed = Object.fromEntries(guesses.map(({ option, value }) => [option, value]));
  const isDoubt = ({ code }: Warning): boolean => code === "suspect-target" || code === "suspect-sign";
  const level = score?.target.functional === "quantile" ? score.target.alpha : undefined;
  const inLossTail = level !== undefined && level > 0.5 === "loss" in guessed;
  if (inLossTail && (varSign !== undefined || !resultsIn(result).some(({ warnings }) => warnings.some(isDoubt))))
    return result;
  const fault =
    level === undefined
      ? "they are not scored as quantiles"
      : inLossTail
        ? "the VaR's sign or level seems to be mistaken"
        : "this is the tail of the gains";
  const advice = warning(
    "suspect-target",
    `${isDesk}, but ${fault}. Backtest them; that also says how to compare their scores`,
    {
      command: "backtest",
      options: {
        outcome: null,
        forecasts: null,
        varSign: null,
        ...(level && { confidence: confidenceOf(level) }),
        ...guessed,
      },
    },
  );
  const quiet = inLossTail ? result : withWarnings(result, (warnings) => warnings.filter((said) => !isDoubt(said)));
  return { ...quiet, warnings: [advice, ...quiet.warnings] };
}

/** The columns of Value-at-Risk. In a long table that is one, for all the models. */
export function riskColumns({ columns = [], reading }: Selection): string[] {
  return columns
    .filter(({ name, role }) => role === "forecast" && !reading?.shortfalls?.includes(name))
    .map(({ name }) => name);
}

function resultsIn<Result extends object>(result: Result | Grouped<Result>): Result[] {
  return "groups" in result ? result.groups.flatMap((group) => ("result" in group ? [group.result] : [])) : [result];
}

function withWarnings<Result extends Warned>(
  result: Result | Grouped<Result>,
  change: (warnings: readonly Warning[]) => Warning[],
): Result | Grouped<Result> {
  const changed = (one: Result): Result => ({ ...one, warnings: change(one.warnings) });
  if (!("groups" in result)) return changed(result);
  return {
    ...result,
    groups: result.groups.map((group) => ("result" in group ? { ...group, result: changed(group.result) } : group)),
  };
}

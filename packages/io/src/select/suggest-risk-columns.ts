import type { Table } from "../table.js";
import { guessRisk } from "./guess-risk.js";
import { suggestRoles } from "./suggest-roles.js";

/** The columns of a bank's backtest. */
export interface RiskColumns {
  /** Actual and hypothetical profits, say. Empty if there is a `loss`. */
  readonly pnl: readonly string[];
  readonly loss?: string;
  readonly var: readonly string[];
  /** One for each VaR, in the same order, or none. */
  readonly es: readonly string[];
}

/**
 * For a form: a guess at the profits or losses, the VaR and the Expected Shortfall. Bad data are no error.
 *
 * @deprecated Use `guessChoices`, which gives its reasons, and asks where it has none.
 */
export function suggestRiskColumns(table: Table): RiskColumns {
  const { guesses } = guessRisk(table, {});
  const guessed = (name: string): string[] | undefined =>
    guesses.filter(({ option }) => option === name).map(({ value }) => [value].flat().map(String))[0];
  const { options, columns } = suggestRoles(table);
  const [loss] = guessed("loss") ?? [];
  const pnl = loss ? [] : (guessed("pnl") ?? [options.outcome ?? ""]).slice(0, 2);
  const others = columns.filter(({ name, role }) => role === "forecast" && ![...pnl, loss].includes(name));
  return { pnl, ...(loss && { loss }), var: guessed("var") ?? others.map(({ name }) => name), es: guessed("es") ?? [] };
}

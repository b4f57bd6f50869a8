import type { Table } from "../table.js";
import { isLossName, isProfitName, isShortfallName, isVarName } from "../values/column-names.js";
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

/** For a form: a guess at the profits or losses, the VaR and the Expected Shortfall. Bad data are no error. */
export function suggestRiskColumns(table: Table): RiskColumns {
  const { options, columns } = suggestRoles(table);
  const outcome = options.outcome ?? "";
  const forecasts = columns.filter(({ role }) => role === "forecast").map(({ name }) => name);
  const profits = columns.map(({ name }) => name).filter((name) => name !== outcome && isProfitName(name));
  const shortfalls = forecasts.filter(isShortfallName);
  const others = forecasts.filter((name) => !shortfalls.includes(name) && !profits.includes(name));
  const risks = others.some(isVarName) ? others.filter(isVarName) : others;
  // "ES garch" goes with "VaR garch".
  const model = (name: string): string =>
    name.toLowerCase().replace(/c?var|es(?![a-z])|expected|shortfall|[^a-z]/g, "");
  const byName = risks.flatMap((name) => shortfalls.filter((other) => model(other) === model(name)));
  const es = [byName, shortfalls].find((list) => list.length === risks.length && new Set(list).size === list.length);
  const side = isLossName(outcome) ? { pnl: [], loss: outcome } : { pnl: [outcome, ...profits].slice(0, 2) };
  return { ...side, var: risks, es: es ?? [] };
}

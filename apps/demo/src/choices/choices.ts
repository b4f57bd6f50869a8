// The user's own choices. Guesses are never stored: the worker makes them again from the files and these choices.
import type { OptionRow } from "@sdi/run";
import type { Choices, Setup } from "../messages.js";

type ChosenOptions = Choices["options"];
type Chosen = ChosenOptions[string];

/** The names in an option's value. */
export function namesIn(value: Chosen): string[] {
  return [value ?? []].flat().filter((item) => typeof item === "string");
}

export function namesColumns({ type }: OptionRow): boolean {
  return type === "column" || type === "columns";
}

/** The choices after a change. A backtest has its own options for the outcome and the forecasts, which carry over. */
export function withChange({ command: from, options }: Choices, change: Choices): Choices {
  const command = change.command ?? from;
  const outcomes = [...namesIn(options.pnl), ...namesIn(options.loss)];
  let carried: ChosenOptions = {};
  if (from === "backtest" && command !== from) {
    carried = { outcome: outcomes[0] ?? options.outcome, forecasts: options.var ?? options.forecasts ?? undefined };
  } else if (command === "backtest" && command !== from) {
    // An outcome whose sign the user has not stated stays as it is, and the guess of a P&L or a loss starts from it.
    const unsigned = namesIn(options.outcome).some((name) => !outcomes.includes(name));
    const outcome = unsigned ? { pnl: undefined, loss: undefined } : { outcome: undefined };
    carried = { ...outcome, var: options.forecasts ?? options.var, forecasts: undefined };
  }
  return { command, options: { ...options, ...carried, ...change.options } };
}

const OTHER_SIGN: Readonly<Record<string, string>> = { pnl: "loss", loss: "pnl" };

/** The change that gives a column a role, or none, in place of those that it has among `roles`. */
export function roleChange(
  { command, options, columns }: Setup,
  chosen: ChosenOptions,
  roles: readonly OptionRow[],
  column: string,
  role: OptionRow | undefined,
): Choices {
  const holders = (option: string): string[] =>
    namesIn(
      chosen[option] ?? options[option] ?? columns.filter((shown) => shown.role === option).map(({ name }) => name),
    );
  const others = (option: string): string[] => holders(option).filter((name) => name !== column);
  const change: Record<string, Chosen> = {};
  for (const former of roles.filter(({ name }) => holders(name).includes(column))) {
    const rest = others(former.name);
    // A column with a new role is not guessed into its old one, so that role can be left to the guess.
    if (role) change[former.name] = chosen[former.name] && rest.length > 0 ? rest : undefined;
    else change[former.name] = rest.length > 0 ? rest : noColumn(former);
  }
  if (role) change[role.name] = role.type === "columns" ? [...others(role.name), column] : column;
  // All the outcomes of a backtest have one sign, so a P&L that turns out to be a loss takes the others along.
  const opposite = role && OTHER_SIGN[role.name];
  if (opposite) change[opposite] = null;
  if (opposite && holders(opposite).includes(column)) change[role.name] = holders(opposite);
  return { command, options: change };
}

/** The value that leaves a role empty. Where it has a default, an absent option would find a column again. */
function noColumn(role: OptionRow): Chosen {
  if (role.choices?.includes("none")) return "none";
  return role.default && role.type === "columns" ? [] : null;
}

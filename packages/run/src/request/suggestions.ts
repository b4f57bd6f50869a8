import { type OptionValue, SdiError, type Suggestion } from "@sdi/core";
import type { Selection } from "@sdi/io";
import { type Asked, commands } from "../options/row.js";
import { optionsOf } from "../options/table.js";
import { checkRules, checkTypes, objection } from "./check-options.js";

/**
 * The request that a suggestion leads to. Earlier options go if the new command does not take them, or if the suggested
 * ones rule them out. A suggested condition of `where` replaces only the one on the same column.
 */
export function applySuggestion<R extends Asked>(request: R, suggestion: Suggestion): R {
  const command = commands.find((name) => name === suggestion.command) ?? request.command;
  const rows = optionsOf(command);
  const earlier = Object.entries(request.options).filter(([name]) => rows.some((row) => row.name === name));
  const merged = { ...Object.fromEntries(earlier), ...suggestion.options };
  if (suggestion.options.where) merged.where = mergeConditions(request.options.where, suggestion.options.where);
  const next = { ...request, command, options: checkTypes(command, merged) };
  return keepApplicable(next, { except: Object.keys(suggestion.options) });
}

/**
 * The request without the options that are `null`, that its command does not take, or that others rule out. Those named
 * in `except` are never ruled out. With the `selection`, those that do not apply to the table go too.
 */
export function keepApplicable<R extends { command: Asked["command"]; options: Partial<Suggestion["options"]> }>(
  request: R,
  { selection, except = [] }: { readonly selection?: Selection; readonly except?: readonly string[] } = {},
): R & Asked {
  const rows = optionsOf(request.command);
  const options: Record<string, OptionValue> = {};
  for (const [name, value = null] of Object.entries(request.options)) {
    if (value !== null && rows.some((row) => row.name === name)) options[name] = value;
  }
  const kept = { ...request, options };
  // They go one at a time, since of two that rule each other out, one can stay.
  for (;;) {
    const refused = rows.find((row) => !except.includes(row.name) && objection(row, kept, selection));
    if (!refused) return kept;
    delete options[refused.name];
  }
}

function mergeConditions(earlier: OptionValue | undefined, added: OptionValue): string[] {
  const [before, after] = [earlier ?? [], added].map((list) => [list].flat().map(String));
  const columnOf = (condition: string): string => condition.split("=")[0];
  return [...before.filter((condition) => !after.map(columnOf).includes(columnOf(condition))), ...after];
}

/** Whether a suggestion leads to another request, and one that can be run. Its author need not know the command. */
export function canFollow(request: Asked, suggestion: Suggestion): boolean {
  try {
    const next = applySuggestion(request, suggestion);
    checkRules(next);
    const key = ({ command, options }: Asked): string => JSON.stringify([command, Object.entries(options).sort()]);
    return key(next) !== key(request);
  } catch (error) {
    if (error instanceof SdiError) return false;
    throw error;
  }
}

import { type OptionValue, SdiError, type Suggestion } from "@sdi/core";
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
  const options = checkTypes(command, merged);
  for (const row of rows) {
    if (!(row.name in suggestion.options) && objection(row, { ...request, command, options })) delete options[row.name];
  }
  return { ...request, command, options };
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

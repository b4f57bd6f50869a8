import { SdiError } from "./error.js";
import { option, phrase } from "./phrase.js";

function refuse(name: string, rule: string, value: unknown, hint = ""): never {
  const shown = typeof value === "string" ? `"${value}"` : String(value);
  throw new SdiError("invalid-option", phrase`${option(name)} must be ${rule}, got ${shown}${hint}`);
}

/** Returns `value` if it is strictly between 0 and 1. */
export function checkProbability(name: string, value: number): number {
  if (typeof value === "number" && value > 0 && value < 1) return value;
  const percent = typeof value === "number" && value >= 1 && value < 100;
  const hint = percent ? ` (for ${value}%, write ${Number((value / 100).toPrecision(12))})` : "";
  return refuse(name, "between 0 and 1", value, hint);
}

/** Returns `value` if it is a whole number from `least` to `most`. */
export function checkInteger(name: string, value: number, least: number, most = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  return refuse(name, `a whole number ${range}`, value);
}

/** Returns `value` if it is one of `choices`. */
export function checkChoice<T extends string | boolean>(name: string, value: T, choices: readonly T[]): T {
  return choices.includes(value) ? value : refuse(name, `one of ${choices.join(", ")}`, value);
}

/** Refuses an option that is not among `known`: a misspelt one would leave its default in force, unseen. */
export function checkOptionNames(options: object, known: readonly string[]): void {
  if (typeof options !== "object" || options === null) refuse("options", "an object", options);
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    throw new SdiError("invalid-option", `unknown option "${name}"; the options are ${known.join(", ")}`);
  }
}

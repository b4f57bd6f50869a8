import { SdiError } from "./error.js";

/** Words that people use for one another. Data under the wrong one would be left out unseen. */
const REGRESSORS = ["covariates", "instruments", "regressors"];

/**
 * Refuses a field of the data that is nearly one of the `known` ones, such as `wieghts`. Other fields are allowed, so
 * that a user's own record can be passed as it is.
 */
export function checkFieldNames(data: object, known: readonly string[]): void {
  for (const [field, value] of Object.entries(data)) {
    if (known.includes(field) || isEmpty(value)) continue;
    const meant = known.find((name) => isNearMiss(field, name, Reflect.get(data, name) !== undefined, value));
    if (meant) throw new SdiError("invalid-option", `the data have "${field}", which this function calls "${meant}"`);
  }
}

/** A slip counts only where the real field is absent: `forecast` beside `forecasts` is the user's own business. */
function isNearMiss(field: string, name: string, isGiven: boolean, value: unknown): boolean {
  const word = field.toLowerCase();
  if (REGRESSORS.includes(name) && REGRESSORS.some((other) => other === word || other === `${word}s`)) return true;
  return !isGiven && typeof value === "object" && isOneSlipFrom(word, name.toLowerCase());
}

/** Equal, or but for one letter added, dropped or changed, or two neighbours swapped. */
function isOneSlipFrom(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const rest = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && rest(2, 2);
  // In a short name, a changed letter makes another word: `tide` is not `time`.
  return rest(1, 0) || rest(0, 1) || swapped || (b.length > 4 && rest(1, 1));
}

function isEmpty(value: unknown): boolean {
  if (value instanceof Map) return value.size === 0;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Reflect.get(value, "length") === 0;
  return Object.keys(value ?? {}).length === 0;
}

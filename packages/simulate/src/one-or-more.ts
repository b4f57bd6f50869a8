import { SdiError } from "@sdi/core";

export type OneOrMore<T> = T | readonly T[];

/** An option's values as a list, without repeats. */
export function valuesOf<T>(name: string, given: OneOrMore<T>): T[] {
  const values = [...new Set((Array.isArray(given) ? given : [given]) as readonly T[])];
  if (values.length === 0) throw new SdiError("invalid-option", `${name} must have at least one value, got none`);
  return values;
}

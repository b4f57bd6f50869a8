import type { Warning } from "@sdi/core";

/** These say the same of the whole sample, whichever series shows it first. */
const ONCE = ["persistent-scores", "short-bandwidth", "long-bandwidth", "few-swings", "slow-series"];

/** The warnings in order, without repeats. */
export function distinct(warnings: readonly Warning[]): Warning[] {
  const seen = new Set<string>();
  return warnings.filter(({ code, message }) => seen.size < seen.add(ONCE.includes(code) ? code : message).size);
}

/** What holds for one level or series often holds for many, and is said once. `kind` names those, in the plural. */
export function firstOfEachCode(warnings: readonly Warning[], kind: string): Warning[] {
  return [...new Set(warnings.map(({ code }) => code))].map((code) => {
    const [first, ...others] = warnings.filter((one) => one.code === code);
    const more = `(so too ${kind === "levels" ? "at" : "in"} ${others.length} more of the ${kind})`;
    return others.length === 0 ? first : { code, message: `${first.message} ${more}` };
  });
}

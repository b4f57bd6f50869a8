import type { Warning } from "@sdi/core";

/** These say the same of the whole sample, whichever series shows it first. */
const ONCE = ["persistent-scores", "short-bandwidth", "long-bandwidth", "few-swings"];

/** The warnings in order, without repeats. */
export function distinct(warnings: readonly Warning[]): Warning[] {
  const seen = new Set<string>();
  return warnings.filter(({ code, message }) => seen.size < seen.add(ONCE.includes(code) ? code : message).size);
}

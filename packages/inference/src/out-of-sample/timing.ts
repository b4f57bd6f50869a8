import { checkInteger, option, type Phrase, phrase, SdiError } from "@sdi/core";
import type { History, Timing } from "./history.js";

/** The options that say which rows a fit may use, checked against a table of `rows` rows. */
export function checkTiming(
  given: { readonly train: number; readonly horizon?: number | undefined; readonly window?: number | undefined },
  hitLags: number,
  rows: number,
  needed: number,
): Timing {
  const train = checkInteger("train", given.train, 1);
  const horizon = checkInteger("horizon", given.horizon ?? 1, 1);
  const window = given.window === undefined ? null : checkInteger("window", given.window, 1);
  if (window !== null && window < needed) {
    throw new SdiError("invalid-option", phrase`${option("window", window)} is too small: a fit needs ${needed} rows`);
  }
  if (horizon > train) {
    const fault = phrase`${option("horizon", horizon)} is beyond the ${train} rows of ${option("train")}`;
    throw new SdiError("invalid-option", phrase`${fault}, so no outcome would be known in time for the first fit`);
  }
  if (train >= rows) {
    throw new SdiError(
      "too-few-rows",
      phrase`${option("train", train)} leaves no rows to recalibrate: there are ${rows}`,
    );
  }
  return { train, horizon, window, hitLags };
}

/** Later fits have at least as many rows as the first. */
export function checkFirstFit({ sampleFor }: Pick<History, "sampleFor">, timing: Timing, needed: number): void {
  const [from, to] = sampleFor(timing.train);
  if (to - from >= needed) return;
  const late: Phrase = timing.horizon > 1 ? phrase` at ${option("horizon", timing.horizon)}` : [];
  const fault = phrase`${option("train")} is too short: its ${timing.train} rows leave ${to - from} to fit on${late}`;
  throw new SdiError("too-few-rows", phrase`${fault}, and at least ${needed} are needed`);
}

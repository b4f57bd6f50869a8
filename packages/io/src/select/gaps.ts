// Outcomes that only some models forecast: which of them are kept, and what to say when many are lost.
import { type Phrase, phrase, type Suggestion } from "@sdi/core";
import { type Change, inWords, toSuggestion } from "./remedies.js";
import type { Source } from "./source.js";

/** Whether no row is dropped for a missing value, as in a backtest, which counts the days that lack one. */
export function keepsEveryRow({ options }: Source): boolean {
  return options.keepGaps === true && options.missing === "keep";
}

/**
 * Makes the test of whether one of these rows may lack some models' forecasts: any under `keepGaps`, or a future one.
 */
export function mayHaveGaps({ options, outcome, time, pool }: Source, rows: Uint32Array): (row: number) => boolean {
  if (options.keepGaps || options.missing !== "keep" || !outcome) return () => options.keepGaps === true;
  const isUnknown = (row: number): boolean => Number.isNaN(outcome.values[row]);
  // Pooled series may end at different times.
  if (pool) return isUnknown;
  const timeOf = (row: number): number => time?.values[row] ?? row;
  const latest = rows.reduce((most, row) => (!isUnknown(row) && timeOf(row) > most ? timeOf(row) : most), -Infinity);
  return (row) => timeOf(row) > latest;
}

/** Losing more than this share of the outcomes to gaps is worth a change of options. */
const MANY = 1 / 5;

/**
 * The end of a message on outcomes that were dropped. `cause` names the models at fault, `share` is the share of the
 * outcomes that `keepGaps` would save, and `others` are further ways to save them.
 */
export function adviseOnGaps(
  { options }: Source,
  cause: string,
  share: number,
  others: readonly Change[],
): { words: Phrase; suggestion?: Suggestion } {
  const canKeep = options.keepGaps === undefined && options.missing !== "keep" && options.pool !== null;
  const changes: Change[] = [...(canKeep && share > MANY ? [{ keepGaps: true } as const] : []), ...others];
  if (changes.length === 0) return { words: [] };
  const ways = changes.flatMap((change, i) => phrase`${i > 0 ? " or " : ""}${inWords(change)}`);
  return { words: phrase`. ${cause}: to keep more, give ${ways}`, suggestion: toSuggestion(changes[0]) };
}

import { option, type Phrase, phrase, type SdiError, type Suggestion } from "@sdi/core";
import { list, quote } from "../wording.js";
import type { Distinction } from "./distinguish.js";
import type { Layout } from "./layout.js";
import { type Change, inWords, RemediableError, toSuggestion } from "./remedies.js";

/** What to do about rows that differ in some columns: in words, as each way of doing it, and as the sound way. */
interface Advice {
  readonly words: Phrase;
  readonly changes: readonly Change[];
  readonly suggestion?: Suggestion | undefined;
}

/** The first way gives one verdict over the series, where the analysis can pool. The last gives one for each. */
export function adviseOn(layout: Layout, { columns, form, series, groups, isComplete }: Distinction): Advice {
  const { table, by, pool = [], time, options } = layout;
  const differ = `The rows differ in ${list(columns.map(quote))}`;
  if (options.by === null) {
    const keys = table.columns.filter(({ name }) => columns.includes(name));
    const one = { where: keys.map((column) => `${column.name}=${column.cell(0)}`) };
    return { words: phrase`${differ}: take one series at a time, as with ${inWords(one)}`, changes: [one] };
  }
  const adding = (name: string, given: readonly { name: string }[], more: readonly string[]): Change =>
    more.length === 0 ? {} : { [name]: [...new Set([...given.map((labels) => labels.name), ...more])] };
  const apart = { ...form, ...adding("by", by, [...series, ...groups]) };
  const pooled = { ...form, ...adding("pool", pool, series), ...adding("by", by, groups) };
  const canPool = series.length > 0 && time && options.pool !== null;
  // Only a comparison takes draws, and lining up models, levels or draws needs a time.
  const isPossible =
    !(form.sample && options.missing === "keep") && (time || !(form.model ?? form.quantile ?? form.sample));
  return {
    words: canPool
      ? phrase`${differ}: judge them together with ${inWords(pooled)}, or apart with ${inWords(apart)}`
      : phrase`${differ}: tell them apart with ${inWords(apart)}`,
    changes: canPool ? [pooled, apart] : [apart],
    suggestion: isComplete && isPossible ? toSuggestion(canPool ? pooled : apart) : undefined,
  };
}

/**
 * The error for two rows that claim the same place. `mend` is the advice if no column tells them apart. Such rows may
 * be a mistake in the file, so no option that lets them pass is suggested.
 */
export function repeatedRows(fault: string, found: Distinction, layout: Layout, mend = "Remove one"): SdiError {
  const inOrder = { time: "none" };
  const isPlain = !(layout.model ?? layout.level ?? layout.draw ?? layout.pool);
  const otherwise = isPlain ? phrase`; or, if the rows are one series in order, give ${inWords(inOrder)}` : "";
  if (found.columns.length > 0) {
    const { words, changes, suggestion } = adviseOn(layout, found);
    return new RemediableError("ambiguous-data", phrase`${fault}. ${words}${otherwise}`, changes, suggestion);
  }
  const canPool = layout.options.pool !== null;
  const pooling = isPlain ? phrase`, or let rows share a time with ${option("pool")}` : phrase` or ${option("pool")}`;
  const apart = phrase`, or name what tells the series apart with ${option("by")}${canPool ? pooling : ""}`;
  const advice = phrase`${mend}${layout.options.by === null ? "" : apart}`;
  const changes: Change[] = isPlain ? [...(canPool ? [{ pool: [] }] : []), inOrder] : [];
  return new RemediableError("ambiguous-data", phrase`${fault}. ${advice}${otherwise}`, changes);
}

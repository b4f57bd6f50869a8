import type { Fluctuation } from "../results.js";
import type { GroupOfRows } from "./group.js";

interface WithPairs {
  readonly pairs: readonly { readonly first: string; readonly fluctuation?: Fluctuation }[];
  readonly robust?: WithPairs;
}

/** The result with the first and last times of each fluctuation test's extreme window, as the table has them. */
export function withDates<Result extends WithPairs>(result: Result, { time }: Pick<GroupOfRows, "time">): Result {
  if (!time) return result;
  const pairs = result.pairs.map((pair) => {
    if (!pair.fluctuation) return pair;
    const { extreme } = pair.fluctuation;
    const dated = { ...extreme, from: time.label(extreme.firstRow), to: time.label(extreme.lastRow) };
    return { ...pair, fluctuation: { ...pair.fluctuation, extreme: dated } };
  });
  return { ...result, pairs, ...(result.robust && { robust: withDates(result.robust, { time }) }) };
}

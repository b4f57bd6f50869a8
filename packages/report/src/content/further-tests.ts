import type { Fluctuation, Test } from "@sdi/inference";
import { formatCount } from "../text/numbers.js";
import type { Evidence, Judge } from "./evidence.js";
import type { AnyComparison, AnyPair } from "./verdicts.js";

/** A pair's fluctuation test, with its extreme window in words. */
export interface FluctuationEntry extends Evidence {
  readonly pair: AnyPair;
  readonly test: Fluctuation;
  /** "2008-01-02 to 2010-05-04", or "row 12 to row 57" where the dates are not known. */
  readonly window: string;
  /** The forecast with the lower score in that window, unless they tie. */
  readonly ahead: string | undefined;
}

export function fluctuationEntries(pairs: readonly AnyPair[], judge: Judge): FluctuationEntry[] {
  return pairs.flatMap((pair) => {
    const test = pair.fluctuation;
    if (!test) return [];
    const row = (position: number): string => `row ${formatCount(position + 1)}`;
    const { firstRow, lastRow, difference, from = row(firstRow), to = row(lastRow) } = test.extreme;
    const ahead = difference === 0 ? undefined : difference < 0 ? pair.first : pair.second;
    return [{ ...judge.pair(pair, (one) => one.fluctuation?.pValue), pair, test, window: `${from} to ${to}`, ahead }];
  });
}

/** Clark and West's test of a larger model against the nested one. */
export interface ClarkWestEntry extends Evidence {
  readonly larger: string;
  readonly nested: string;
  readonly test: Test;
}

export function clarkWestEntries({ pairs, settings }: AnyComparison, judge: Judge): ClarkWestEntry[] {
  const nested = "nested" in settings ? settings.nested : undefined;
  return pairs.flatMap((pair: AnyPair) => {
    if (!pair.clarkWest || nested === undefined) return [];
    const larger = pair.first === nested ? pair.second : pair.first;
    return [{ ...judge.pair(pair, (one) => one.clarkWest?.pValue), larger, nested, test: pair.clarkWest }];
  });
}

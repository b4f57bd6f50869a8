// What `compare` and `rank` share.
import type { CompareOptions, Fluctuation } from "@sdi/inference";
import type { TimeAxis, UsableGroup } from "@sdi/io";
import type { RunOptions } from "../job.js";
import type { Asked } from "../options/row.js";
import { optionsFor } from "../options/table.js";
import { WINDOW_SHARE } from "../options/when.js";

const SLOW_EXTRAS = {
  confidenceSet: "the confidence set",
  fluctuation: "the fluctuation test",
  murphy: "Murphy diagrams",
  isotonic: "isotonic fits",
};

/** The request's options as the library takes them. The group has those that name columns, as values. */
export function testOptions(request: Asked, group: UsableGroup, { figures }: RunOptions): CompareOptions {
  const { fluctuation } = request.options;
  return {
    ...optionsFor<CompareOptions>("library", request),
    fluctuation: fluctuation === true ? WINDOW_SHARE : (fluctuation as number | undefined),
    ...group.options,
    diagnostics: figures,
  };
}

/** What the progress line calls the work. Extras take most of the time, so it names them. */
export function describeWork({ options }: Asked): string {
  const extras = Object.entries(SLOW_EXTRAS).flatMap(([name, words]) => (options[name] ? [words] : []));
  return extras.length > 0 ? `comparing, with ${extras.join(", ")}` : "comparing";
}

interface WithPairs {
  readonly pairs: readonly { readonly first: string; readonly fluctuation?: Fluctuation }[];
  readonly robust?: WithPairs;
}

/** Adds to each fluctuation test the first and last times of its extreme window, as the table has them. */
export function addDates<Result extends WithPairs>(result: Result, time: TimeAxis | undefined): Result {
  if (!time) return result;
  for (const { fluctuation } of [...result.pairs, ...(result.robust?.pairs ?? [])]) {
    // In place: a copy of a pair would compute its path, which the library leaves until it is read.
    const extreme = fluctuation?.extreme;
    if (extreme) Object.assign(extreme, { from: time.label(extreme.firstRow), to: time.label(extreme.lastRow) });
  }
  return result;
}

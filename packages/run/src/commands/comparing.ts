// What `compare` and `rank` share.
import type { CompareOptions, Fluctuation } from "@sdi/inference";
import type { Selection, TimeAxis, UsableGroup } from "@sdi/io";
import type { RunOptions } from "../job.js";
import type { Asked } from "../options/row.js";
import { optionsFor } from "../options/table.js";
import { WINDOW_SHARE } from "../options/when.js";
import { type AnyComparison, callLibrary, type LibraryCall, type Task, toTask } from "./library-call.js";

const SLOW_EXTRAS = {
  confidenceSet: "the confidence set",
  fluctuation: "the fluctuation test",
  murphy: "Murphy diagrams",
  isotonic: "isotonic fits",
};

/** The request's options as the library takes them. The group has those that name columns, as values. */
export function testOptions(request: Asked, group: UsableGroup, { figures }: RunOptions): CompareOptions {
  return {
    ...optionsFor<CompareOptions>("library", request),
    fluctuation: windowShare(request),
    ...group.options,
    diagnostics: figures,
  };
}

/** With fewer groups another thread gains little. With more pairs, sending a result would work out all its paths. */
const [FEWEST_SHARED, MOST_SHARED_PAIRS] = [4, 250];

/** The function that compares a group. It takes the result from another thread, if the caller has one that made it. */
export function groupComparer(
  selection: Selection,
  request: Asked,
  { share, score }: RunOptions,
  callOf: (group: UsableGroup) => LibraryCall,
): (group: UsableGroup) => AnyComparison {
  const groups = selection.groups.filter((group) => "series" in group);
  const places = new Map(groups.map((group, i) => [group, i]));
  const taskOf = (i: number): Task | undefined => {
    try {
      return toTask(callOf(groups[i]));
    } catch {
      // The error is thrown again in the group's own turn.
      return undefined;
    }
  };
  const canShare = !score && groups.length >= FEWEST_SHARED && countPairs(groups, request) <= MOST_SHARED_PAIRS;
  const shared = canShare ? share?.(groups.length, taskOf) : undefined;
  return (group) => addDates(shared?.(places.get(group) ?? 0) ?? callLibrary(callOf(group)), group.time);
}

export function windowShare({ options: { fluctuation } }: Asked): number | undefined {
  return fluctuation === true ? WINDOW_SHARE : typeof fluctuation === "number" ? fluctuation : undefined;
}

/** The cross-check of `compare` is on, unless the request itself chooses how variances are estimated. */
export function crossChecks({ command, options: { crossCheck, method, kernel, bandwidth, cosines } }: Asked): boolean {
  return Boolean(crossCheck ?? (command === "compare" && (method ?? kernel ?? bandwidth ?? cosines) === undefined));
}

/** The number of pairs to test among the models of these groups. */
export function countPairs(groups: readonly UsableGroup[], { options }: Asked): number {
  const names = groups.flatMap(({ draws, quantiles, series }) => [
    ...(draws ?? quantiles?.forecasts ?? series.forecasts).keys(),
  ]);
  const models = new Set(names).size;
  return options.baseline === undefined ? (models * (models - 1)) / 2 : models - 1;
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
function addDates<Result extends WithPairs>(result: Result, time: TimeAxis | undefined): Result {
  if (!time) return result;
  for (const { fluctuation } of [...result.pairs, ...(result.robust?.pairs ?? [])]) {
    // In place: a copy of a pair would compute its path, which the library leaves until it is read.
    const extreme = fluctuation?.extreme;
    if (extreme) Object.assign(extreme, { from: time.label(extreme.firstRow), to: time.label(extreme.lastRow) });
  }
  return result;
}

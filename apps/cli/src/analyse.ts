import type { Grouped } from "@sdi/core";
import { analyseGroups, type Selection, type Series, type UsableGroup } from "@sdi/io";
import { type Warned, withFlags } from "./flag-spelling.js";

/** `analyseGroups` for a command: its messages name flags. */
export function analyse<Result extends Warned>(
  selection: Selection,
  analysis: (series: Series, group: UsableGroup) => Result,
): Result | Grouped<Result> {
  return withFlags(analyseGroups(selection, analysis));
}

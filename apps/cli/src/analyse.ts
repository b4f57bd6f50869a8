import type { Grouped } from "@sdi/core";
import { analyseGroups, type Selection, type Series, type UsableGroup } from "@sdi/io";
import { type Warned, withFlags } from "./flag-spelling.js";
import { showProgress } from "./progress.js";

/**
 * `analyseGroups` for a command: it shows its progress, and its messages name flags. Give a `step` for work that can
 * be slow even on a small table.
 */
export function analyse<Result extends Warned>(
  selection: Selection,
  analysis: (series: Series, group: UsableGroup) => Result,
  step?: string,
): Result | Grouped<Result> {
  const groups = selection.groups.filter((group) => "series" in group).length;
  let begun = 0;
  const result = analyseGroups(selection, (series, group) => {
    showProgress(`${step ?? "analysing"}${groups > 1 ? `, group ${++begun} of ${groups}` : ""}`, step === undefined);
    return analysis(series, group);
  });
  return withFlags(result);
}

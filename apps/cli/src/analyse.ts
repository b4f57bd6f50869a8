import type { Grouped } from "@sdi/core";
import { analyseGroups, type Selection, type Series, type UsableGroup } from "@sdi/io";
import { type Warned, withFlags } from "./flag-spelling.js";
import { showProgress } from "./progress.js";

/** `analyseGroups` for a command: it shows its progress as `step`, and its messages name flags. */
export function analyse<Result extends Warned>(
  selection: Selection,
  analysis: (series: Series, group: UsableGroup) => Result,
  step = "analysing",
): Result | Grouped<Result> {
  const groups = selection.groups.filter((group) => "series" in group).length;
  let begun = 0;
  const result = analyseGroups(selection, (series, group) => {
    showProgress(groups > 1 ? `${step}, group ${++begun} of ${groups}` : step);
    return analysis(series, group);
  });
  return withFlags(result);
}

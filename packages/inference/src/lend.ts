import { SdiError } from "@sdi/core";
import { Workspace } from "@sdi/linalg";
import type { CompareOptions } from "./options.js";
import type { Rows } from "./sample/rows.js";

/** With these the result keeps columns of the fits, or reads them later, or the columns are too many to hold at once. */
const KEEP_COLUMNS = ["diagnostics", "rowScores", "fluctuation", "monitor", "murphy"] as const;

/** A workspace holds every column until the end, so unasked it serves only this many rows times forecasts squared. */
const SMALL = 20_000;

/** Does a comparison with the options' workspace, or if it is small with one for this call, where that is safe. */
export function withWorkspace<Result>(
  { timeline, models }: Rows,
  options: CompareOptions,
  work: (options: CompareOptions) => Result,
): Result {
  const { workspace = timeline.n * models.length ** 2 <= SMALL ? new Workspace() : undefined } = options;
  if (workspace !== undefined && typeof workspace?.lend !== "function") {
    throw new SdiError("invalid-option", "workspace must be made by new Workspace()");
  }
  if (!workspace || KEEP_COLUMNS.some((name) => options[name])) return work({ ...options, workspace: undefined });
  return workspace.lend(() => work({ ...options, workspace }));
}

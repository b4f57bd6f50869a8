import type { Reading } from "@sdi/io";
import type { Block } from "../blocks.js";
import { isGrouped } from "../kind.js";
import { listOf } from "../text/phrases.js";
import { printable } from "../text/printable.js";
import { isAboutReading, type Warned, warningBlocks } from "../warnings.js";

/** A result as `analyseGroups` in `@sdi/io` returns it, or as the library does, with no `reading`. */
export interface Read extends Warned {
  readonly reading?: Reading | undefined;
}

/** A longer list of columns ends in a count. The JSON has them all. */
const mostColumns = 12;

/**
 * What was read from a file, in a line or two: the outcome, the forecasts, the order of the rows, and the columns of
 * numbers that were left out. There are no lines for a result that `analyseGroups` did not give.
 */
export function formatReading({ reading }: Read): string[] {
  if (!reading) return [];
  const { outcome, forecasts, covariates, time, model, quantile, weights, pool, leftOut } = reading;
  const listed = (columns: readonly string[]): string => listOf(columns, "and", mostColumns);
  const role = (noun: string, columns: readonly string[]): string[] =>
    columns.length > 0 ? [`${noun}${columns.length > 1 ? "s" : ""} ${listed(columns)}`] : [];
  const roles = [
    ...(outcome === undefined ? [] : [`outcome ${outcome}`]),
    ...role(outcome === undefined ? "score" : "forecast", forecasts).map((text) =>
      model === undefined ? text : `${text} (from ${model})`,
    ),
    ...(reading.shortfalls ? [`Expected Shortfall ${listed(reading.shortfalls)}`] : []),
    ...role("covariate", covariates),
    ...(quantile === undefined ? [] : [`levels in ${quantile}`]),
    ...(weights === undefined ? [] : [`weights in ${weights}`]),
    ...(pool?.length ? [`pooled over ${listed(pool)}`] : []),
    time ? `ordered by ${time.column}, from ${time.from} to ${time.to}` : "rows in the file's order",
  ];
  // A reason begins with "it", which would not suit several columns.
  const reasons = [...new Set(leftOut.map(({ reason }) => reason))].map((reason) => {
    const columns = leftOut.filter((entry) => entry.reason === reason).map(({ column }) => column);
    return `${listed(columns)} (${reason.replace(/^it (?:is |was )?/, "")})`;
  });
  return [`Read: ${roles.join("; ")}.`, ...(reasons.length > 0 ? [`Left out: ${reasons.join("; ")}.`] : [])].map(
    printable,
  );
}

/**
 * What every output starts with: what was read, and the warnings about that. A set of groups has no findings of its
 * own, so all the warnings that its groups share stand here.
 */
export function openingBlocks(result: Read): Block[] {
  const text = formatReading(result).join(" ");
  return [
    ...(text === "" ? [] : [{ kind: "paragraph", text } as const]),
    ...warningBlocks(isGrouped(result) ? result.warnings : result.warnings.filter(isAboutReading)),
  ];
}

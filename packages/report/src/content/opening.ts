import type { Reading } from "@sdi/io";
import type { Block } from "../blocks.js";
import { listOf } from "../text/phrases.js";
import { printable } from "../text/printable.js";
import type { Warned } from "../warnings.js";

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
    ...(reading.sample === undefined ? [] : [`draws in ${reading.sample}`]),
    ...(reading.horizon === undefined ? [] : [`horizon ${reading.horizon}`]),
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

export function readingBlocks(result: Read): Block[] {
  const text = formatReading(result).join(" ");
  return text === "" ? [] : [{ kind: "paragraph", text }];
}

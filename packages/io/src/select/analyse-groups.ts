import { type Grouped, type GroupKey, type GroupResult, phrase, SdiError, type Warning, warning } from "@sdi/core";
import type { Group, Selection, Series, UsableGroup } from "./selection.js";

/** What a result says about its table. */
export type Provenance = Pick<Selection, "columns" | "reading">;

interface Result {
  readonly warnings: readonly Warning[];
}

/**
 * Runs an analysis on each group. Without `by` this gives the one result, with the warnings from reading first.
 * With `by`, a group whose data cannot be analysed gets an `error` entry, while a wrong call is thrown:
 * an invalid option, or a name that no group knows. Either way the result has the selection's `columns` and `reading`.
 */
export function analyseGroups<R extends Result, S extends Series = Series>(
  selection: Selection<S>,
  analyse: (series: S, group: UsableGroup<S>) => R,
): (R | Grouped<R>) & Provenance {
  const attempt = (group: Group<S>): R | SdiError => {
    if ("error" in group) return group.error;
    try {
      const result = analyse(group.series, group);
      const warnings = result.warnings.map((said) => placed(forModels(said, selection), group, selection));
      return { ...result, warnings: [...group.warnings, ...warnings] };
    } catch (error) {
      if (!(error instanceof SdiError) || error.code === "invalid-option") throw error;
      return explained(error, group, selection);
    }
  };
  const { groups, warnings, columns, reading } = selection;
  const provenance = { ...(columns && { columns }), ...(reading && { reading }) };
  const results = groups.map(attempt);
  if (groups.length === 1 && Object.keys(groups[0].key).length === 0) {
    if (results[0] instanceof SdiError) throw results[0];
    return { ...withWarnings(results[0], warnings), ...provenance };
  }
  throwNameUnknownToAll(results.filter((_, i) => "series" in groups[i]));
  return { warnings, groups: results.map((result, i) => entry(groups[i].key, result)), ...provenance };
}

function withWarnings<R extends Result>(result: R, first: readonly Warning[]): R {
  return first.length === 0 ? result : { ...result, warnings: [...first, ...result.warnings] };
}

/** The error with what only the reader knows: the line of the file, or the rows that were dropped. */
function explained(error: SdiError, group: UsableGroup, { place, warnings }: Selection): SdiError {
  const dropped = [...group.warnings, ...warnings].find(({ code }) => code === "rows-dropped");
  const said = error.phrase ?? error.message;
  if (error.code === "too-few-rows" && dropped) {
    return new SdiError(error.code, phrase`${said}; ${dropped.phrase ?? dropped.message}`, undefined, error.suggestion);
  }
  const where = placeInFile(error.index, group, place);
  return where ? new SdiError(error.code, phrase`${said} (${where})`, error.index, error.suggestion) : error;
}

/** The analysis advises on `forecasts` by name. In a long table, those names are chosen by `models`. */
function forModels(said: Warning, { reading }: Selection): Warning {
  const { forecasts, ...others } = said.suggestion?.options ?? {};
  if (!reading?.model || !forecasts) return said;
  const renamed = said.phrase?.map((piece) =>
    typeof piece !== "string" && piece.option === "forecasts" ? { ...piece, option: "models" } : piece,
  );
  return warning(said.code, renamed ?? said.message, { options: { ...others, models: forecasts } });
}

function placed(said: Warning, group: UsableGroup, { place }: Selection): Warning {
  const where = placeInFile(said.index, group, place);
  return where ? warning(said.code, phrase`${said.phrase ?? said.message} (${where})`, said.suggestion) : said;
}

function placeInFile(index: number | undefined, group: UsableGroup, place: string): string | undefined {
  if (index === undefined || group.lines[index] === undefined) return undefined;
  const where = group.placeOf?.(index) ?? `${place} ${group.lines[index]}`;
  return where.includes(" of ") ? where : `${where} of the file`;
}

/**
 * Throws if no group knows a name that was given. Groups with too few rows do not count: they fail before that check.
 */
function throwNameUnknownToAll(results: readonly unknown[]): void {
  const telling = results.filter((result) => !(result instanceof SdiError && result.code === "too-few-rows"));
  const unknown = telling.filter((result) => result instanceof SdiError && result.code === "unknown-name");
  if (unknown.length > 0 && unknown.length === telling.length) throw unknown[0];
}

function entry<R>(key: GroupKey, result: R | SdiError): GroupResult<R> {
  if (!(result instanceof SdiError)) return { key, result };
  const { code, message, phrase, suggestion } = result;
  return { key, error: { code, message, ...(phrase && { phrase }), ...(suggestion && { suggestion }) } };
}

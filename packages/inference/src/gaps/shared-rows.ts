import { phrase, SdiError } from "@sdi/core";
import type { CompareOptions } from "../options.js";
import { countRegressors, type Model, type Rows, rowsNeeded, subsetOf } from "../sample/rows.js";
import { rowsWhere } from "../sample/take.js";
import { sampleWarnings } from "../warnings/sample.js";

export type Comparer<Result> = (rows: Rows, options: CompareOptions) => Result;

/** A model, with 1 for each row in which it has every column. */
export interface Entrant extends Model {
  readonly has: Uint8Array;
}

/** The models in their order, and in groups that have the same rows. */
export function groupByGaps(models: readonly Model[]): { entrants: Entrant[]; groups: Entrant[][] } {
  const entrants = models.map((model) => ({
    ...model,
    has: Uint8Array.from(model.columns[0], (_, t) => Number(model.columns.every((column) => !Number.isNaN(column[t])))),
  }));
  const groups: Entrant[][] = [];
  for (const entrant of entrants) {
    const group = groups.find(([{ has }]) => has.every((value, t) => value === entrant.has[t]));
    if (group) group.push(entrant);
    else groups.push([entrant]);
  }
  return { entrants, groups };
}

/** A stand-in that has a forecast wherever any model has one, for the figures that depend on the outcomes alone. */
export function patchwork(models: readonly Model[]): Entrant {
  const columns = models[0].columns.map((column, j) =>
    column.map((_, t) => models.find((model) => !Number.isNaN(model.columns[j][t]))?.columns[j][t] ?? Number.NaN),
  );
  return groupByGaps([{ name: "any forecast", columns }]).entrants[0];
}

/** The comparison of these models on the rows that all of them have, if there are any. Too few give estimates only. */
export function compareShared<Result>(
  all: Rows,
  models: readonly Entrant[],
  options: CompareOptions,
  compareRows: Comparer<Result>,
): Result | undefined {
  const rows = subsetOf(
    all,
    rowsWhere(all.timeline.n, (t) => models.every(({ has }) => has[t])),
    models,
  );
  const { timeline, settings } = rows;
  if (timeline.n === 0) return undefined;
  const names = models.map(({ name }) => `"${name}"`).join(" and ");
  const place = `on the ${timeline.n === 1 ? "one row" : `${timeline.n} rows`} of ${names}, `;
  const needed = rowsNeeded(rows.y.length > 0 ? countRegressors(rows) : 0);
  try {
    if (timeline.n < needed) {
      const warnings = [
        { code: "test-unavailable", message: `${place}there are estimates only: a test needs ${needed}` },
      ];
      // The robust method gives no tests where the times count as too few.
      const untested: Rows = {
        ...rows,
        timeline: { ...timeline, effectiveTimes: 0 },
        settings: { ...settings, method: "robust" },
        warnings: [],
      };
      return { ...compareRows(untested, { ...options, cosines: undefined, fluctuation: undefined }), warnings };
    }
    const warnings = sampleWarnings(settings, timeline)
      .filter(({ code }) => !all.warnings.some((said) => said.code === code))
      .map(({ code, message }) => ({ code, message: place + message }));
    return compareRows({ ...rows, warnings }, options);
  } catch (error) {
    if (!(error instanceof SdiError)) throw error;
    throw new SdiError(error.code, phrase`${place}${error.phrase ?? error.message}`, error.index, error.suggestion);
  }
}

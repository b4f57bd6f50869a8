import { checkChoice, checkOptionNames, checkProbability, option, type Phrase, phrase, SdiError } from "@sdi/core";
import { columnNamed, findColumn } from "../find-name.js";
import type { Column, Table } from "../table.js";
import { quote } from "../wording.js";
import { type DerivedKey, derivedKey } from "./derived-keys.js";
import type { SelectOptions } from "./selection.js";

/** The columns that the options name. */
export interface Named {
  readonly outcome: Column | undefined;
  /** Or scores. `undefined` leaves the choice to the rules. */
  readonly forecasts: readonly Column[] | undefined;
  readonly covariates: readonly Column[];
  readonly time: Column | "none" | undefined;
  readonly model: Column | undefined;
  readonly quantile: Column | undefined;
  readonly weights: Column | undefined;
  readonly by: readonly (Column | DerivedKey)[];
  readonly pool: readonly (Column | DerivedKey)[] | undefined;
}

export const ONE_COLUMN = ["outcome", "time", "model", "quantile", "weights"] as const;
export const COLUMN_LISTS = ["forecasts", "covariates", "by", "pool"] as const;

export function checkOptions(options: SelectOptions): void {
  checkOptionNames(options, [...ONE_COLUMN, ...COLUMN_LISTS, "scores", "models", "bounds", "alpha", "na", "missing"]);
  const { scores, missing, bounds, alpha } = options;
  if (missing !== undefined) checkChoice("missing", missing, ["drop", "error", "keep"]);
  if (bounds !== undefined) checkChoice("bounds", bounds, [true, false]);
  if (alpha !== undefined && alpha !== null) checkProbability("alpha", alpha);
  for (const name of ONE_COLUMN) {
    const optional = options[name] === undefined && (name !== "outcome" || scores !== undefined);
    if (!optional && typeof options[name] !== "string") refuse(phrase`${option(name)} must be the name of a column`);
  }
  for (const name of [...COLUMN_LISTS, "scores", "models", "na"] as const) {
    const names = options[name] ?? [];
    if (Array.isArray(names) ? names.every((item) => typeof item === "string") : names === true && name === "scores")
      continue;
    refuse(phrase`${option(name)} must be a list of ${name === "na" ? "codes, as text" : "names"}`);
  }
  const other = (["forecasts", "quantile", "bounds"] as const).find((name) => options[name]);
  if (scores && other) refuse(phrase`${option("scores")} cannot go with ${option(other)}`);
  if (options.models?.length === 0) refuse(phrase`${option("models")} must name at least one model`);
  if (options.models && options.model === undefined && !bounds) {
    const wide = option(scores ? "scores" : "forecasts");
    refuse(phrase`${option("models")} needs the column of models, in ${option("model")}; in a wide table, use ${wide}`);
  }
}

function refuse(message: Phrase): never {
  throw new SdiError("invalid-option", message);
}

export function findNamed(table: Table, options: SelectOptions): Named {
  const find = (name: string): Column => findColumn(table, name);
  const key = (name: string): Column | DerivedKey => columnNamed(table, name) ?? derivedKey(table, name) ?? find(name);
  const [outcome, model, quantile, weights] = [options.outcome, options.model, options.quantile, options.weights].map(
    (name) => (name === undefined ? undefined : find(name)),
  );
  const listed = options.scores === true ? undefined : (options.scores ?? options.forecasts);
  // With levels in the names, a model's name stands for all its columns, and the rules find those.
  const forecasts = options.bounds && !quantile ? undefined : listed?.map(find);
  const covariates = options.covariates?.map(find) ?? [];
  const [by, pool] = [options.by?.map(key) ?? [], options.pool?.map(key)];
  const time =
    options.time === undefined
      ? undefined
      : options.time === "none" && !columnNamed(table, "none")
        ? "none"
        : find(options.time);
  checkRepeats({ [options.scores ? "scores" : "forecasts"]: forecasts ?? [] });
  checkRepeats({ covariates });
  checkRepeats({ outcome: [outcome], time: [time], model: [model], by });
  checkRepeats({ outcome: [outcome], time: [time], model: [model], quantile: [quantile], pool: pool ?? [] });
  return { outcome, forecasts, covariates, time, model, quantile, weights, by, pool };
}

/** No column may come twice among these options. */
function checkRepeats(lists: Record<string, readonly (Column | string | undefined)[]>): void {
  const seen = new Map<Column, string>();
  for (const [name, columns] of Object.entries(lists)) {
    for (const column of columns.filter((item) => typeof item === "object")) {
      const earlier = seen.get(column);
      const also = earlier === name ? "" : phrase`${option(earlier ?? "")} and `;
      if (earlier) refuse(phrase`column ${quote(column.name)} is named twice, in ${also}${option(name)}`);
      seen.set(column, name);
    }
  }
}

import { checkChoice, checkOptionNames, checkProbability, option, type Phrase, phrase, SdiError } from "@sdi/core";
import { columnNamed, findColumn, findName, matchName } from "../find-name.js";
import type { Column, Table } from "../table.js";
import { quote } from "../wording.js";
import { type DerivedKey, derivedKey } from "./derived-keys.js";
import { parseDuration, timeBefore } from "./durations.js";
import { readLabels } from "./labels.js";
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
  readonly sample: Column | undefined;
  readonly relativeTo: Column | "last" | "mean" | undefined;
  /** The model of a long table that `relativeTo` names, in place of a column. */
  readonly benchmarkModel: string | undefined;
  readonly scale: Column | "past" | undefined;
  readonly horizon: Column | undefined;
  readonly by: readonly Key[];
  /** With the columns of `within` and `across`, which imply pooling. */
  readonly pool: readonly Key[] | undefined;
  readonly within: readonly Key[];
  readonly across: readonly Key[];
  readonly dependsOn: readonly Key[];
  readonly dependsOnLast: boolean;
}

export type Key = Column | DerivedKey;

export const ONE_COLUMN = ["outcome", "time", "model", "quantile", "weights", "sample"] as const;
export const COLUMN_LISTS = ["forecasts", "covariates", "by", "pool", "across"] as const;
const COLUMN_OR_WORD = ["relativeTo", "scale"] as const;
const OTHER_LISTS = ["scores", "within", "dependsOn", "models", "na"] as const;

export function checkOptions(options: SelectOptions): void {
  checkOptionNames(options, [
    ...ONE_COLUMN,
    ...COLUMN_OR_WORD,
    ...COLUMN_LISTS,
    ...OTHER_LISTS,
    "horizon",
    "bounds",
    "keepGaps",
    "alpha",
    "missing",
    "outOfSample",
  ]);
  const { scores, missing, bounds, keepGaps, alpha } = options;
  if (missing !== undefined) checkChoice("missing", missing, ["drop", "error", "keep"]);
  if (bounds !== undefined) checkChoice("bounds", bounds, [true, false]);
  if (keepGaps !== undefined) checkChoice("keepGaps", keepGaps, [true, false]);
  if (alpha !== undefined && alpha !== null) checkProbability("alpha", alpha);
  for (const name of [...ONE_COLUMN, ...COLUMN_OR_WORD]) {
    const optional = options[name] === undefined && (name !== "outcome" || scores !== undefined);
    if (!optional && typeof options[name] !== "string") refuse(phrase`${option(name)} must be the name of a column`);
  }
  for (const name of [...COLUMN_LISTS, ...OTHER_LISTS]) {
    const names = options[name] ?? [];
    const isSwitch = (name === "scores" && names === true) || (name === "within" && typeof names === "boolean");
    if (isSwitch || (Array.isArray(names) && names.every((item) => typeof item === "string"))) continue;
    refuse(phrase`${option(name)} must be a list of ${name === "na" ? "codes, as text" : "names"}`);
  }
  const other = (["forecasts", "quantile", "bounds", "sample"] as const).find((name) => options[name]);
  if (scores && other) refuse(phrase`${option("scores")} cannot go with ${option(other)}`);
  if (options.sample && (options.quantile ?? bounds))
    refuse(phrase`${option("sample")} is for draws, and cannot go with quantiles at stated levels`);
  if (options.across?.length === 0) refuse(phrase`${option("across")} must name at least one column`);
  const isBare = Array.isArray(options.within) ? options.within.length === 0 : options.within;
  if (isBare && !options.pool && !options.across)
    refuse(
      phrase`${option("within")} needs the columns that tell the series apart: name them there, or in ${option("pool")}`,
    );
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
  const key = (name: string): Key => columnNamed(table, name) ?? derivedKey(table, name) ?? find(name);
  const [outcome, model, quantile, weights, sample] = (["outcome", "model", "quantile", "weights", "sample"] as const)
    .map((name) => options[name])
    .map((name) => (name === undefined ? undefined : find(name)));
  const listed = options.scores === true ? undefined : (options.scores ?? options.forecasts);
  // With levels in the names, a model's name stands for all its columns, and the rules find those.
  const forecasts = options.bounds && !quantile ? undefined : listed?.map(find);
  const covariates = options.covariates?.map(find) ?? [];
  const [by, within, across] = [options.by, options.within, options.across].map((names) =>
    Array.isArray(names) ? names.map(key) : [],
  );
  const given = options.pool?.map(key);
  const implied = [...new Set([...within, ...across])].filter((one) => !given?.includes(one));
  const pool = given || implied.length > 0 ? [...(given ?? []), ...implied] : undefined;
  const models = model && options.relativeTo !== undefined ? readLabels(table, model).names : [];
  const columnOrModel = (name: string): Column | { model: string } =>
    !columnNamed(table, name) && matchName(models, name).length > 0
      ? { model: models[findName(models, name, "model")] }
      : find(name);
  const reference =
    options.relativeTo === undefined
      ? undefined
      : wordOr(table, "relativeTo", options.relativeTo, ["last", "mean"], columnOrModel, models);
  const [relativeTo, benchmarkModel] =
    typeof reference === "object" && "model" in reference ? [undefined, reference.model] : [reference, undefined];
  const scale = options.scale === undefined ? undefined : wordOr(table, "scale", options.scale, ["past"], find);
  const conditions = (options.dependsOn ?? []).map((name) => wordOr(table, "dependsOn", name, ["last"], key));
  const dependsOn = conditions.filter((condition) => condition !== "last");
  const dependsOnLast = conditions.includes("last");
  if (dependsOnLast && conditions.length > 1) refuse(phrase`${option("dependsOn", "last")} cannot go with columns`);
  const time =
    options.time === undefined
      ? undefined
      : options.time === "none" && !columnNamed(table, "none")
        ? "none"
        : find(options.time);
  checkRepeats({ [options.scores ? "scores" : "forecasts"]: forecasts ?? [] });
  checkRepeats({ covariates });
  checkRepeats({ outcome: [outcome], time: [time], model: [model], by });
  checkRepeats({
    outcome: [outcome],
    time: [time],
    model: [model],
    quantile: [quantile],
    sample: [sample],
    pool: pool ?? [],
  });
  checkRepeats({ sample: [sample], by });
  for (const [name, columns] of Object.entries({ relativeTo: [relativeTo], scale: [scale], dependsOn }))
    checkRepeats({ outcome: [outcome], model: [model], [name]: columns });
  const horizon = horizonNamed(table, options.horizon);
  return {
    ...{ outcome, forecasts, covariates, time, model, quantile, weights, sample, relativeTo, scale, horizon },
    ...{ by, pool, within, across, dependsOn, dependsOnLast, benchmarkModel },
  };
}

/**
 * One of an option's own words, or what `find` makes of a name. Beside a column or one of the `models` named as the word, a
 * prefix decides.
 */
function wordOr<const Word extends string, Found>(
  table: Table,
  name: string,
  value: string,
  words: readonly Word[],
  find: (name: string) => Found,
  models: readonly string[] = [],
): Word | Found {
  const word = words.find((one) => value === one || value === `builtin:${one}`);
  if (!word) return find(columnNamed(table, value) ? value : value.replace(/^column:/, ""));
  const rival = columnNamed(table, word) ? "column" : matchName(models, word).length > 0 ? "model" : undefined;
  if (value !== word || !rival) return word;
  const ways = phrase`${option(name, `column:${word}`)} for the ${rival}, or ${option(name, `builtin:${word}`)} for what SDI computes`;
  return refuse(phrase`${option(name, word)} is unclear, since a ${rival} has that name too: give ${ways}`);
}

/** The column, if the horizon is neither a count nor a duration. */
function horizonNamed(table: Table, horizon: SelectOptions["horizon"]): Column | undefined {
  if (horizon === undefined) return undefined;
  const text = String(horizon);
  const duration = parseDuration(text);
  if (duration ? timeBefore(0, duration) < 0 : Number.isInteger(Number(text)) && Number(text) >= 1) return undefined;
  const rule = "a whole number of at least 1, a duration such as 6 days, or a column";
  return columnNamed(table, text) ?? refuse(phrase`${option("horizon")} must be ${rule}, got ${quote(text)}`);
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

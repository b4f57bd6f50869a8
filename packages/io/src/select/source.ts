import { checkLimit, option, type Phrase, phrase, SdiError, type Warning } from "@sdi/core";
import { findColumn } from "../find-name.js";
import type { Column, Table } from "../table.js";
import { blankCodes } from "../values/missing-codes.js";
import { holds, type Numbers, readNumbers } from "../values/read-numbers.js";
import { quote } from "../wording.js";
import { type DerivedKey, deriveKey } from "./derived-keys.js";
import { chooseForecasts, type ForecastColumn, skippedColumns } from "./forecast-columns.js";
import { type Labels, readKeys, readLabels } from "./labels.js";
import { readLevels } from "./levels.js";
import { findNamed } from "./named-columns.js";
import { decideRoles, type Verdict } from "./roles.js";
import type { SelectOptions } from "./selection.js";
import { findTime, unreadTime } from "./time-column.js";
import type { TimeColumn } from "./time-parts.js";

/** A column of numbers, with NaN where one is missing. */
export interface NumberColumn extends Numbers {
  readonly name: string;
  readonly column: Column;
}

/** The columns in use, read for the whole table. Each group takes its rows from them. */
export interface Source {
  readonly table: Table;
  readonly options: SelectOptions;
  readonly roles: ReadonlyMap<Column, Verdict>;
  readonly outcome: NumberColumn | undefined;
  readonly forecasts: readonly (NumberColumn & ForecastColumn)[];
  readonly covariates: readonly NumberColumn[];
  readonly weights: NumberColumn | undefined;
  readonly time: TimeColumn | undefined;
  readonly model: Labels | undefined;
  readonly level: Labels | undefined;
  readonly by: readonly Labels[];
  readonly pool: readonly Labels[] | undefined;
  /** The columns that are not in use. */
  readonly spare: readonly Column[];
  readonly warnings: readonly Warning[];
}

export function readSource(table: Table, options: SelectOptions): Source {
  const named = findNamed(table, options);
  const roles = decideRoles(table, named, options);
  const chosen = chooseForecasts(table, named, roles, options);
  // Two forecasts may not share a name.
  for (const { column } of chosen) findColumn(table, column.name);
  checkLimit("regressors", named.covariates.length);
  checkLimit("values", table.lines.length * (1 + chosen.length + named.covariates.length));

  const codes: Warning[] = [];
  const numbers = (column: Column, advice?: Phrase): NumberColumn => {
    const read = readNumbers(table, column, advice);
    codes.push(...blankCodes(table, column, read.values, options.na));
    return { name: column.name, column, ...read };
  };
  const [noun, listing] = options.scores ? ["score", "scores"] : ["forecast", "forecasts"];
  const advice = named.forecasts
    ? []
    : phrase`. If the column is no ${noun}, name those that are with ${option(listing)}`;
  const level = named.quantile && readLevels(table, named.quantile);
  const outcome = named.outcome && numbers(named.outcome);
  const forecasts = chosen.map((forecast) => ({ ...forecast, ...numbers(forecast.column, advice) }));
  const covariates = named.covariates.map((column) => numbers(column));
  const weights = named.weights && checkWeights(table, numbers(named.weights));
  const time = findTime(table, named, roles);
  const model = named.model && readLabels(table, named.model);
  const keys = readAllKeys(table, [...named.by, ...(named.pool ?? [])], time);

  const isNamed = (column: Column): boolean => [named.quantile, named.time].includes(column);
  const spare = table.columns.filter(
    (column) =>
      ["unused", "time", "level"].includes(roles.get(column)?.role ?? "") &&
      !isNamed(column) &&
      column !== time?.column,
  );
  const warnings = [
    ...table.warnings,
    ...(named.forecasts ? [] : skippedColumns(roles, noun)),
    ...(time || named.time ? [] : unreadTime(table, spare)),
    ...[outcome, ...forecasts, ...covariates, weights].flatMap((column) => column?.doubt ?? []).slice(0, 1),
    ...(outcome ? unlikeUnits(outcome, forecasts) : []),
    ...codes,
  ];
  const [by, pool] = [keys.slice(0, named.by.length), named.pool && keys.slice(named.by.length)];
  return {
    table,
    options,
    roles,
    outcome,
    forecasts,
    covariates,
    weights,
    time,
    model,
    level,
    by,
    pool,
    spare,
    warnings,
  };
}

function readAllKeys(table: Table, keys: readonly (Column | DerivedKey)[], time: TimeColumn | undefined): Labels[] {
  const read = keys.map((key) => (typeof key === "string" ? key : readKeys(table, key)));
  const columns = read.filter((labels) => typeof labels !== "string");
  return read.map((labels) => (typeof labels === "string" ? deriveKey(table, labels, time, columns) : labels));
}

function checkWeights(table: Table, weights: NumberColumn): NumberColumn {
  const negative = weights.values.findIndex((weight) => weight < 0);
  if (negative < 0) return weights;
  throw new SdiError("invalid-data", `${holds(table, weights.column, negative)}, but a weight cannot be negative`);
}

/** An outcome of 5.2 beside a forecast of "5.2%" is out by a factor of 100. */
function unlikeUnits(outcome: NumberColumn, forecasts: readonly NumberColumn[]): Warning[] {
  const unlike = forecasts.find(
    ({ unit }) => unit !== outcome.unit && (unit === "%" || outcome.unit === "%" || (unit && outcome.unit)),
  );
  if (!unlike) return [];
  const describe = ({ name, unit }: NumberColumn): string =>
    `${quote(name)} ${unit === "%" ? "is in per cent, so was divided by 100" : unit ? `is in ${unit}` : "has no unit"}`;
  return [{ code: "suspect-values", message: `column ${describe(outcome)}, but ${describe(unlike)}` }];
}

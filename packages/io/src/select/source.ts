import { checkLimit, option, type Phrase, phrase, SdiError, type Warning } from "@sdi/core";
import { findColumn } from "../find-name.js";
import type { Column, Table } from "../table.js";
import { isHorizonName } from "../values/column-names.js";
import { blankCodes } from "../values/missing-codes.js";
import { holds, type Numbers, readNumbers } from "../values/read-numbers.js";
import { quote } from "../wording.js";
import { attempt } from "./attempt.js";
import { holdsNumbers, kindOf } from "./column-kind.js";
import { deriveKey } from "./derived-keys.js";
import { chooseForecasts, type ForecastColumn, skippedColumns } from "./forecast-columns.js";
import { furtherOutcomes, joinedOutcomes } from "./history.js";
import { findHorizons, type Horizons } from "./horizons.js";
import { type Labels, readKeys } from "./labels.js";
import { type Layout, readLayout } from "./layout.js";
import { findNamed, type Named } from "./named-columns.js";
import { likenessTo } from "./patterns.js";
import { decideRoles } from "./roles.js";
import type { SelectOptions } from "./selection.js";
import { distinctTimes, stepOf } from "./steps.js";
import { unreadTime } from "./time-column.js";

/** A column of numbers, with NaN where one is missing. */
export interface NumberColumn extends Numbers {
  readonly name: string;
  readonly column: Column;
}

/** The columns in use, read for the whole table. Each group takes its rows from them. */
export interface Source extends Layout {
  readonly outcome: NumberColumn | undefined;
  readonly forecasts: readonly (NumberColumn & ForecastColumn)[];
  readonly covariates: readonly NumberColumn[];
  readonly weights: NumberColumn | undefined;
  readonly benchmark: (NumberColumn & { readonly isForecast: boolean }) | undefined;
  readonly scale: NumberColumn | undefined;
  readonly conditions: readonly (NumberColumn | Labels)[];
  readonly horizons: Horizons | undefined;
  /** Whether the analysis uses what was known at each row's origin, so that the groups need a history. */
  readonly looksBack: boolean;
  /** The distinct times that horizons count. */
  times(): Float64Array;
  /** With `last`, `mean` or `past`, and a time. */
  readonly further: ReturnType<typeof furtherOutcomes> | undefined;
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
  const layout = readLayout(table, options, named, roles);
  const { time, spare } = layout;

  const usesPast = [named.relativeTo, named.scale].some((value) => typeof value === "string");
  const isOutOfSample = options.outOfSample || (options.missing === "keep" && !options.keepGaps);
  const looksBack = usesPast || named.dependsOnLast || isOutOfSample;
  const others = [
    ...(table.context?.outside ? [table.context.outside] : []),
    ...(usesPast ? joinedOutcomes(layout) : []),
  ];
  let distinct: Float64Array | undefined;
  const times = (): Float64Array =>
    (distinct ??= distinctTimes(time?.values ?? new Float64Array(), ...others.map((rows) => rows.times)));
  // Where the horizons serve only a warning, a column that cannot be read does not stop the analysis.
  const find = (): Horizons | undefined => findHorizons(layout, times);
  const horizons = looksBack || options.horizon !== undefined ? find() : attempt(find);

  const codes: Warning[] = [];
  const numbers = (column: Column, advice?: Phrase): NumberColumn => {
    const read = readNumbers(table, column, advice);
    const knownAt = (): Float64Array => whenKnown(layout, times(), column === named.outcome ? undefined : horizons);
    codes.push(...blankCodes(table, column, read.values, options.na, looksBack ? knownAt : undefined));
    return { name: column.name, column, ...read };
  };
  const [noun, listing] = options.scores ? ["score", "scores"] : ["forecast", "forecasts"];
  const advice = named.forecasts
    ? []
    : phrase`. If the column is no ${noun}, name those that are with ${option(listing)}`;
  const outcome = named.outcome && numbers(named.outcome);
  const forecasts = chosen.map((forecast) => ({ ...forecast, ...numbers(forecast.column, advice) }));
  const covariates = named.covariates.map((column) => numbers(column));
  const weights = named.weights && checkWeights(table, numbers(named.weights));
  const [benchmark, scale] = [named.relativeTo, named.scale].map((column) =>
    typeof column === "object" ? (forecasts.find((one) => one.column === column) ?? numbers(column)) : undefined,
  );
  const conditions = named.dependsOn.map((key) => {
    if (typeof key === "string") return deriveKey(table, key, time);
    return isMeasured(table, key) ? numbers(key) : readKeys(table, key);
  });

  const warnings = [
    ...table.warnings,
    ...(named.forecasts ? [] : skippedColumns(roles, noun)),
    ...(time || named.time ? [] : unreadTime(table, spare)),
    ...[outcome, ...forecasts, ...covariates, weights, benchmark, scale].flatMap((one) => one?.doubt ?? []).slice(0, 1),
    ...(outcome ? unlikeUnits(outcome, benchmark ? [...forecasts, benchmark] : forecasts) : []),
    ...codes,
  ];
  return {
    ...layout,
    ...{ outcome, forecasts, covariates, weights, scale, conditions, horizons, looksBack, times, warnings },
    benchmark: benchmark && { ...benchmark, isForecast: isForecast(table, named, benchmark.column) },
    further:
      usesPast && time && outcome ? furtherOutcomes({ ...layout, time }, outcome.values, others, times()) : undefined,
  };
}

/** The step at which each row's value became known: its time, less its horizon if it was forecast. */
function whenKnown({ table, time }: Layout, times: Float64Array, horizons: Horizons | undefined): Float64Array {
  const isTimed = time && !(time.isWeak && time.kind === "number");
  return Float64Array.from(
    table.lines,
    (_, row) => (isTimed ? stepOf(times, time.values[row]) : row) - (horizons?.of(row) || 0),
  );
}

/** Whether a column's numbers are amounts. Those of stores or months are labels. */
function isMeasured(table: Table, column: Column): boolean {
  const isAmount = ["number", "level", "counter", "row-number"].includes(kindOf(table, column));
  return holdsNumbers(table, column) && (isAmount || isHorizonName(column.name));
}

function isForecast(table: Table, { outcome, forecasts, scale, weights }: Named, column: Column): boolean {
  if (forecasts?.includes(column)) return true;
  return outcome !== undefined && ![scale, weights].includes(column) && likenessTo(table, outcome, column) !== "far";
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

import type { Warning } from "@sdi/core";
import type { Column, Table } from "../table.js";
import { type Numbers, readNumbers } from "../values/read-numbers.js";
import { quote } from "../wording.js";
import { type Assignment, assignColumns } from "./assign-columns.js";
import { deriveHorizon, HORIZON } from "./horizon.js";
import { type Labels, readLabels } from "./labels.js";
import type { SelectOptions } from "./selection.js";
import { findTime, type TimeColumn, unreadTime } from "./time-column.js";

/** A column of numbers, with NaN where one is missing. */
export interface NumberColumn extends Numbers {
  readonly name: string;
}

/** The columns in use, read for the whole table. Each group takes its rows from them. */
export interface Source {
  readonly table: Table;
  readonly outcome: NumberColumn;
  readonly forecasts: readonly NumberColumn[];
  readonly covariates: readonly NumberColumn[];
  readonly time: TimeColumn | undefined;
  readonly model: Labels | undefined;
  readonly by: readonly Labels[];
  readonly missing: "drop" | "error";
  /** The columns that are not in use. */
  readonly spare: readonly Column[];
  readonly warnings: readonly Warning[];
}

export function readSource(table: Table, options: SelectOptions): Source {
  const assigned = assignColumns(table, options);
  const numbers = (column: Column, advice?: string): NumberColumn => ({
    name: column.name,
    ...readNumbers(table, column, advice),
  });
  const outcome = numbers(assigned.outcome);
  const advice = assigned.found ? ". If the column is no forecast, name those that are with --forecasts" : "";
  const forecasts = assigned.forecasts.map((column) => numbers(column, advice));
  const covariates = assigned.covariates.map((column) => numbers(column));
  const time = findTime(table, assigned);
  const spare = assigned.spare.filter((column) => column !== time?.column);
  return {
    table,
    outcome,
    forecasts,
    covariates,
    time,
    model: assigned.model && readLabels(table, assigned.model),
    by: readKeys(table, assigned, time),
    missing: options.missing ?? "drop",
    spare,
    warnings: [
      ...table.warnings,
      ...assigned.warnings,
      ...(time || assigned.time ? [] : unreadTime(table, spare)),
      ...[outcome, ...forecasts, ...covariates].flatMap(({ doubt }) => doubt ?? []).slice(0, 1),
      ...unlikeUnits(outcome, forecasts),
    ],
  };
}

function readKeys(table: Table, { by }: Assignment, time: TimeColumn | undefined): Labels[] {
  const read = by.map((column) => (column === HORIZON ? undefined : readLabels(table, column)));
  const others = read.filter((labels) => labels !== undefined);
  return read.map((labels) => labels ?? deriveHorizon(table, time, others));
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

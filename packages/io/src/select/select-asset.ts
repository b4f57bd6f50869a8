import { phrase, warning } from "@sdi/core";
import { findColumn } from "../find-name.js";
import type { Table } from "../table.js";
import { selectSeries } from "./select-series.js";
import type { Selection, SelectOptions, UsableGroup } from "./selection.js";

export interface AssetOptions<Part extends string> extends Pick<SelectOptions, "time" | "missing" | "na"> {
  /** The column of each part, such as `returns` or `high`. Parts may share a column. The first is the outcome. */
  readonly parts: readonly (readonly [part: Part, column: string])[];
  /** Columns to carry along. Their gaps cost no rows. */
  readonly keep?: readonly string[] | undefined;
}

/** One asset's complete rows, oldest first. */
export interface Asset<Part extends string> {
  /** It has one group, `group`. */
  readonly selection: Selection;
  readonly group: UsableGroup;
  readonly data: Readonly<Partial<Record<Part, Float64Array>>>;
  /** The column of each part, as the table spells it. */
  readonly names: Readonly<Partial<Record<Part, string>>>;
  readonly kept: ReadonlyMap<string, readonly (number | null)[]>;
}

/** The series that a risk model is fitted to. A table of several assets is an error that says how to keep one. */
export function selectAsset<Part extends string>(table: Table, options: AssetOptions<Part>): Asset<Part> {
  const { time, missing, na } = options;
  const spelled = (name: string): string => findColumn(table, name).name;
  const parts = options.parts.map(([part, name]) => [part, spelled(name)] as const);
  const keep = (options.keep ?? []).map(spelled);
  const [outcome, ...covariates] = new Set(parts.map(([, name]) => name));
  const selection = selectSeries(table, {
    outcome,
    forecasts: [],
    covariates,
    time,
    missing,
    na,
    by: null,
    pool: null,
  });
  // With no `by`, an error in the rows is thrown, so the one group is usable.
  const group = selection.groups[0] as UsableGroup;
  const carried = keep.map((name) =>
    selectSeries(table, { outcome: name, forecasts: [], time: "none", missing: "keep", na }),
  );
  const warnings = [
    ...selection.warnings.map((said) =>
      said.code === "rows-dropped" && parts[0][0] === "prices"
        ? warning(said.code, phrase`${said.phrase ?? said.message}; the return after a gap spans it`)
        : said,
    ),
    ...carried.flatMap((one) => one.warnings.filter(({ code }) => code === "suspect-values")),
  ];
  const leftOut = selection.reading.leftOut.filter(({ column }) => !keep.includes(column));
  const byPart = <Value>(read: (name: string) => Value): Partial<Record<Part, Value>> =>
    Object.fromEntries(parts.map(([part, name]) => [part, read(name)])) as Partial<Record<Part, Value>>;
  return {
    selection: { ...selection, warnings, reading: { ...selection.reading, forecasts: keep, leftOut } },
    group,
    data: byPart((name) => group.series.covariates.get(name) ?? group.series.outcome),
    names: byPart((name) => name),
    kept: new Map(keep.map((name, j) => [name, onRows(carried[j].groups[0] as UsableGroup, group.rows)])),
  };
}

function onRows({ rows: own, series }: UsableGroup, rows: Uint32Array): (number | null)[] {
  const byRow = new Map(Array.from(own, (row, i) => [row, series.outcome[i]]));
  return Array.from(rows, (row) => byRow.get(row) ?? Number.NaN).map((value) => (Number.isNaN(value) ? null : value));
}

import { SdiError } from "@sdi/linalg";
import { describeColumns } from "./describe-columns.js";
import { parseTime } from "./parse-time.js";
import type { Selection, SelectOptions } from "./selection.js";
import type { Table } from "./table.js";

/** Takes series from a clean, wide table. */
export function selectSeries(table: Table, options: SelectOptions): Selection {
  const { outcome, covariates = [] } = options;
  if (options.by?.length || options.model) throw new SdiError("invalid-option", "only wide tables can be read");
  const read = (name: string): Float64Array => {
    const column = table.columns.find((other) => other.name === name);
    if (!column) throw new SdiError("unknown-name", `no column "${name}"`);
    return Float64Array.from(table.lines, (_, row) => Number(column.cell(row) || Number.NaN));
  };
  const described = describeColumns(table);
  const free = described.filter(
    ({ name, kind }) => kind === "number" && name !== outcome && !covariates.includes(name),
  );
  const all = (names: readonly string[]): Map<string, Float64Array> => new Map(names.map((name) => [name, read(name)]));
  const forecasts = all(options.forecasts ?? free.map(({ name }) => name));
  const series = { outcome: read(outcome), forecasts, covariates: all(covariates) };
  const dates = table.columns.find((column) => parseTime(String(column.cell(0))) !== undefined);
  const label = (row: number): string => String(dates?.cell(row));
  const values = Float64Array.from(table.lines, (_, row) => parseTime(label(row)) ?? Number.NaN);
  const time = dates && { time: { name: dates.name, kind: "date" as const, values, label } };
  const group = { key: {}, series, outcomeName: outcome, lines: table.lines, warnings: [], ...time };
  return { groups: [group], warnings: [], place: table.place };
}

import { SdiError, type Warning } from "@sdi/core";
import { type Selection, type SelectOptions, selectSeries, type Table, type UsableGroup } from "@sdi/io";
import type { RangeEstimator, RiskData } from "@sdi/risk-models";
import { loadTable, type TableFlags } from "../table-options.js";

type Role = keyof RiskData;

/** A flag for each series, which names its column. */
export interface InputFlags extends TableFlags, Readonly<Partial<Record<Role, string>>> {
  readonly range?: RangeEstimator;
  readonly keep?: string[];
}

/** One asset's complete rows, oldest first. */
export interface Asset {
  readonly selection: Selection;
  readonly group: UsableGroup;
  readonly data: RiskData;
  /** The column that each series came from. */
  readonly names: Readonly<Partial<Record<Role, string>>>;
  /** The user's own forecasts for the same rows. They may have gaps, which cost the models no rows. */
  readonly kept: ReadonlyMap<string, readonly (number | null)[]>;
}

const BARS = ["open", "high", "low", "close"] as const;
const NEEDED: Readonly<Record<RangeEstimator, readonly Role[]>> = {
  parkinson: ["high", "low"],
  "true-range": ["high", "low", "close"],
  "garman-klass": BARS,
};

export async function loadAsset(files: readonly string[], flags: InputFlags): Promise<Asset> {
  const main = checkFlags(flags);
  const { time, missing } = flags;
  const { table } = await loadTable(files, flags, flags[main]);
  const readAlone = (outcome: string): UsableGroup => only(selectOneAsset(table, { outcome, forecasts: [], time }));
  const names = Object.fromEntries(
    wantedColumns(main, flags, table).map(([role, name]) => [role, readAlone(name).outcomeName]),
  );
  const covariates = [...new Set(Object.values(names))].filter((name) => name !== names[main]);
  const selection = selectOneAsset(table, { outcome: names[main], forecasts: [], covariates, time, missing });
  const group = only(selection);
  const data = Object.fromEntries(
    Object.entries(names).map(([role, name]) => [role, group.series.covariates.get(name) ?? group.series.outcome]),
  );
  const own = (flags.keep ?? []).flatMap((list) => (hasColumn(table, list) ? [list] : list.split(","))).map(readAlone);
  const kept = new Map(own.map((column) => [column.outcomeName, alignTo(group, column)]));
  const warnings = main === "prices" ? selection.warnings.map(mentionGaps) : selection.warnings;
  return { selection: { ...selection, warnings }, group, data, names, kept };
}

/** Returns the series that the rows are taken from. */
function checkFlags(flags: InputFlags): "returns" | "prices" {
  const stray = BARS.find((role) => flags[role] !== undefined);
  if (stray && !flags.range)
    throw new SdiError("invalid-option", `--${stray} needs --range, such as --range true-range`);
  if (flags.returns !== undefined) return "returns";
  if (flags.prices !== undefined) return "prices";
  throw new SdiError("invalid-option", "name the column to forecast, with --returns or --prices");
}

function wantedColumns(main: Role, flags: InputFlags, table: Table): [Role, string][] {
  const others: readonly Role[] = flags.range ? NEEDED[flags.range] : flags.realized === undefined ? [] : ["realized"];
  const close = hasColumn(table, "close") ? undefined : flags.prices;
  return [main, ...others].map((role) => [role, flags[role] ?? (role === "close" ? close : undefined) ?? role]);
}

function hasColumn({ columns }: Table, name: string): boolean {
  return columns.some((column) => column.name.toLowerCase() === name.toLowerCase());
}

/** The reader's advice for a table of several series is `--by`, which this command does not have. */
function selectOneAsset(table: Table, options: SelectOptions): Selection {
  const reword = (message: string): string =>
    message.replace(/\w+ them apart with --by [^;]*/, "forecast one at a time");
  try {
    const selection = selectSeries(table, options);
    return {
      ...selection,
      warnings: selection.warnings.map(({ code, message }) => ({ code, message: reword(message) })),
    };
  } catch (error) {
    throw error instanceof SdiError ? new SdiError(error.code, reword(error.message), error.index) : error;
  }
}

/** Without `by` there is one group, and its faults have been thrown. */
function only({ groups }: Selection): UsableGroup {
  return groups[0] as UsableGroup;
}

function alignTo({ lines }: UsableGroup, column: UsableGroup): (number | null)[] {
  const byLine = new Map(Array.from(column.lines, (line, i) => [line, column.series.outcome[i]]));
  return Array.from(lines, (line) => byLine.get(line) ?? null);
}

function mentionGaps({ code, message }: Warning): Warning {
  return { code, message: code === "rows-dropped" ? `${message}; the return after a gap spans it` : message };
}

import { SdiError } from "@sdi/core";
import { type Asset, selectAsset, type Table } from "@sdi/io";
import type { RangeEstimator, RiskData } from "@sdi/risk-models";
import { loadTable, split, type TableFlags } from "../table-options.js";

type Role = keyof RiskData;
export type RiskAsset = Asset<Role>;

/** A flag for each series, which names its column. */
export interface InputFlags extends TableFlags, Readonly<Partial<Record<Role, string>>> {
  readonly range?: RangeEstimator;
  readonly keep?: string[];
}

const BARS = ["open", "high", "low", "close"] as const;
const NEEDED: Readonly<Record<RangeEstimator, readonly Role[]>> = {
  parkinson: ["high", "low"],
  "true-range": ["high", "low", "close"],
  "garman-klass": BARS,
};

export async function loadAsset(files: readonly string[], flags: InputFlags): Promise<RiskAsset> {
  const main = checkFlags(flags);
  const { table } = await loadTable(files, flags, flags[main]);
  const keep = split(
    flags.keep,
    table.columns.map(({ name }) => name),
  );
  const { time, missing } = flags;
  return selectAsset(table, { parts: wantedColumns(main, flags, table), keep, time, missing, na: split(flags.na) });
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

function wantedColumns(main: Role, flags: InputFlags, { columns }: Table): [Role, string][] {
  const others: readonly Role[] = flags.range ? NEEDED[flags.range] : flags.realized === undefined ? [] : ["realized"];
  const close = columns.some(({ name }) => name.toLowerCase() === "close") ? undefined : flags.prices;
  return [main, ...others].map((role) => [role, flags[role] ?? (role === "close" ? close : undefined) ?? role]);
}

import type { Grouped, GroupKey } from "@sdi/core";

/** "country = DE, horizon = 2". A backtest's several P&L columns are groups too, which go by their names alone. */
export function groupLabel(key: GroupKey): string {
  return Object.entries(key)
    .map(([column, value]) => (column === "pnl" || column === "loss" ? value : `${column} = ${value}`))
    .join(", ");
}

/** The results of the groups that have one. */
export function groupResults<Result>({ groups }: Grouped<Result>): Result[] {
  return groups.flatMap((group) => ("result" in group ? [group.result] : []));
}

import type { Grouped, GroupKey } from "@sdi/core";

export function isGrouped<Result extends object>(result: Result | Grouped<Result>): result is Grouped<Result> {
  return "groups" in result;
}

/** "country = DE, horizon = 2". */
export function groupLabel(key: GroupKey): string {
  return Object.entries(key)
    .map(([column, value]) => `${column} = ${value}`)
    .join(", ");
}

import type { Grouped, GroupKey } from "@sdi/core";

/** "country = DE, horizon = 2". */
export function groupLabel(key: GroupKey): string {
  return Object.entries(key)
    .map(([column, value]) => `${column} = ${value}`)
    .join(", ");
}

/** The results of the groups that have one. */
export function groupResults<Result>({ groups }: Grouped<Result>): Result[] {
  return groups.flatMap((group) => ("result" in group ? [group.result] : []));
}

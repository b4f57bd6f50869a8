import type { Backtests } from "@sdi/backtests";
import type { Grouped, GroupKey } from "@sdi/core";
import type { BacktestInput } from "../../charts/input.js";
import { isGrouped } from "../../kind.js";
import { listOf } from "../../text/phrases.js";

/** The inputs that have a result, each with its group's key and its outcome's name. */
export function analysed(
  input: BacktestInput | Grouped<BacktestInput>,
): (BacktestInput & { key: GroupKey; outcome: string })[] {
  const groups = isGrouped(input) ? input.groups : [{ key: {}, result: input }];
  return groups.flatMap((group) => {
    if (!("result" in group)) return [];
    return [
      {
        ...group.result,
        key: group.key,
        outcome: group.result.outcome ?? group.result.result.outcome ?? "the outcome",
      },
    ];
  });
}

/** The groups' results, without the series behind them. */
export function resultsOf({ groups, ...rest }: Grouped<BacktestInput>): Grouped<Backtests> {
  return {
    ...rest,
    groups: groups.map((group) => ("result" in group ? { ...group, result: group.result.result } : group)),
  };
}

/** A report's title, unless the user gives one. */
export function backtestTitle(input: BacktestInput | Grouped<BacktestInput>): string {
  return `Value-at-Risk of ${listOf([...new Set(analysed(input).map(({ outcome }) => outcome))], "and", 3) || "the outcome"}`;
}

import { type Backtests, comparisonOptions } from "@sdi/backtests";
import type { Grouped, GroupKey, Suggestion } from "@sdi/core";
import type { Selection } from "@sdi/io";

/**
 * How to compare the columns of a backtest: one request for each outcome. Where the groups differ in their level or
 * their signs, each kind of group gets its own.
 */
export function comparisonsOf(
  result: Backtests | Grouped<Backtests>,
  { columns = [], reading }: Selection,
): Suggestion[] {
  const groups = "groups" in result ? result.groups : [{ key: {}, result }];
  const tested = groups.flatMap((group) =>
    "result" in group ? [{ ...group, ...comparisonOptions(group.result) }] : [],
  );
  const differ = (field: "score" | "varSign"): boolean => tested.some((group) => group[field] !== tested[0][field]);
  const narrowing = columns
    .filter(
      ({ name, role }) => (differ("varSign") && role === "group") || (differ("score") && name === reading?.quantile),
    )
    .map(({ name }) => name);
  const only = (key: GroupKey): string[] => narrowing.flatMap((name) => (name in key ? [`${name}=${key[name]}`] : []));
  const comparable = new Set(tested.flatMap(({ forecasts }) => forecasts));
  const forecasts = columns
    .filter(
      ({ name, role }) =>
        role === "forecast" && (reading?.model ? !reading.shortfalls?.includes(name) : comparable.has(name)),
    )
    .map(({ name }) => name);
  const suggestions = tested.map(
    ({ key, result: { outcome = "", forecasts: all }, forecasts: alike, score, varSign }): Suggestion => ({
      command: "compare",
      options: {
        ...{ outcome, forecasts, score, varSign: varSign === "loss" ? varSign : null },
        ...(reading?.model && alike.length < all.length && { models: alike }),
        ...(only(key).length > 0 && { where: only(key) }),
        ...{ quantile: null, labels: null },
      },
    }),
  );
  return [...new Map(suggestions.map((one) => [JSON.stringify(one), one])).values()];
}

import type { Backtests } from "@sdi/backtests";
import type { Grouped, Suggestion } from "@sdi/core";
import type { Selection } from "@sdi/io";
import { riskColumns } from "./advice.js";

/** How to compare the columns of a backtest: one request for each outcome, and for each level. */
export function comparisonsOf(result: Backtests | Grouped<Backtests>, selection: Selection): Suggestion[] {
  const groups = "groups" in result ? result.groups : [{ key: {}, result }];
  const tested = groups.flatMap((group) => ("result" in group ? [group] : []));
  const signs = new Set(tested.flatMap((group) => group.result.forecasts.map(({ sign }) => sign)));
  const levels = new Set(tested.map((group) => group.result.alpha));
  const column = selection.reading?.quantile ?? "";
  const suggestions = tested.map(
    ({ key, result: { outcome = "", alpha, settings } }): Suggestion => ({
      command: "compare",
      options: {
        ...{ outcome, forecasts: riskColumns(selection), score: `quantile:${alpha}` },
        varSign: signs.size > 1 ? "either" : settings.varSign === "loss" ? "loss" : null,
        ...(levels.size > 1 && { where: [`${column}=${(key as Record<string, string>)[column]}`] }),
        ...{ quantile: null, labels: null },
      },
    }),
  );
  return [...new Map(suggestions.map((one) => [JSON.stringify(one), one])).values()];
}

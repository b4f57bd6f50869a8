import type { Grouped } from "@sdi/core";
import type { BacktestInput } from "../charts/input.js";
import type { FigureOptions } from "../svg/figure.js";
import { listOf } from "../text/phrases.js";
import { backtestSections } from "./backtest-sections.js";
import { content, groupList, type Kind, type ReportOptions, report } from "./document.js";
import { backtestGuide } from "./guides.js";

const backtests: Kind<BacktestInput> = {
  kicker: "Backtests",
  title: (outcome) => `Value-at-Risk of ${outcome}`,
  sections: backtestSections,
  guide: backtestGuide,
  overview: (input) =>
    groupList(input, "Outside the green zone", ({ result }) => {
      const names = result.forecasts.filter(({ basel }) => basel.zone !== "green").map(({ name }) => name);
      return listOf(names, "and", 5) || "none";
    }),
};

/** The same as `comparisonReport`, for backtests. */
export function backtestReport(input: BacktestInput | Grouped<BacktestInput>, options: ReportOptions): string {
  return report(backtests, input, options);
}

/** The same as `comparisonHtml`, for backtests. */
export function backtestHtml(input: BacktestInput | Grouped<BacktestInput>, options: FigureOptions): string {
  return content(backtests, input, options);
}

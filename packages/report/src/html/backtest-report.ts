import type { Grouped } from "@sdi/core";
import type { BacktestInput } from "../charts/input.js";
import { backtestTerms } from "../content/backtests/guide.js";
import { backtestTitle, resultsOf } from "../content/backtests/inputs.js";
import { decidingCounts, overviewListing } from "../content/backtests/overview.js";
import type { FigureOptions } from "../svg/figure.js";
import { backtestSections } from "./backtest-sections.js";
import { blocksHtml } from "./blocks.js";
import { content, type Kind, type ReportOptions, report } from "./document.js";
import { glossary } from "./guides.js";

const backtests: Kind<BacktestInput> = {
  kicker: "Backtests",
  title: (outcome) => `Value-at-Risk of ${outcome}`,
  sections: backtestSections,
  guide: (inputs) => glossary(backtestTerms(inputs.map(({ result }) => result))),
  overview(input) {
    const grouped = resultsOf(input);
    const groupOfRow = grouped.groups.flatMap((group, i) =>
      "result" in group ? group.result.forecasts.map(() => i) : [],
    );
    return blocksHtml([...decidingCounts(grouped), { ...overviewListing(grouped), groupOfRow }]);
  },
};

/** The same as `comparisonReport`, for backtests. */
export function backtestReport(input: BacktestInput | Grouped<BacktestInput>, options: ReportOptions = {}): string {
  return report(backtests, input, { ...options, title: options.title ?? backtestTitle(input) });
}

/** The same as `comparisonHtml`, for backtests. */
export function backtestHtml(input: BacktestInput | Grouped<BacktestInput>, options: FigureOptions = {}): string {
  return content(backtests, input, options);
}

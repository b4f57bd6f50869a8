import type { Backtests } from "@sdi/backtests";
import { backtestTracks } from "../../charts/backtest-figures.js";
import type { BacktestInput } from "../../charts/input.js";
import { rollingHitsFigure } from "../../charts/rolling-hits.js";
import type { Outline } from "../../outline.js";
import { backtestSections } from "../../sections/backtests/list.js";
import type { Context } from "../../sections/section.js";
import { formatPercent } from "../../text/numbers.js";
import { backtestAnswer } from "./answer.js";
import { outcomeOf, scopeText, signsText } from "./conventions.js";
import { analysed } from "./inputs.js";
import { decidingCounts, overviewTable } from "./overview.js";
import { backtestSize } from "./tests.js";

function scope(result: Backtests, context: Context): string {
  const outcome = outcomeOf(result, context);
  return `${scopeText(result, outcome)} ${signsText(result, outcome)}`;
}

export const backtestOutline: Outline<Backtests, BacktestInput> = {
  sections: backtestSections,
  answer: backtestAnswer,
  summary: scope,
  sampleNote: scope,
  findings: (_, items) => ({
    kind: "list",
    caption: `Findings at the ${formatPercent(backtestSize)} level, over the whole sample`,
    items,
  }),
  overview: (grouped) => [...decidingCounts(grouped), overviewTable(grouped)],
  /** One desk's P&L columns, side by side. */
  overviewFigures(grouped, canvas) {
    const groups = analysed(grouped);
    const isOneDesk = groups.every(({ key, result }) => Object.keys(key).join() === result.settings.convention);
    const tracks = isOneDesk ? groups.flatMap(backtestTracks) : [];
    return tracks.length > 1 ? [rollingHitsFigure(tracks, canvas)] : [];
  },
  showsEachGroup: () => true,
  hasBriefFigure: false,
  heading: (_, outcome = "the outcome") => ["Backtests", `Value-at-Risk of ${outcome}`],
};

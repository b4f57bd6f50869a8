import { type Backtests, type LastYear, zoneLimits } from "@sdi/backtests";
import { backtestTracks } from "../../charts/backtest-figures.js";
import { rollingHitsFigure } from "../../charts/rolling-hits.js";
import { hasZones, spanText } from "../../content/backtests/conventions.js";
import { type Column, columnsOf, type TableBlock, tableOf } from "../../table.js";
import { formatCount } from "../../text/numbers.js";
import { counted } from "../../text/phrases.js";
import { type BacktestSection, labelled } from "./section.js";

const rules =
  "The count follows chapter MAR32 of the Basel standard, as SDI reads it. A loss must exceed the VaR. Each model is " +
  "counted from its first VaR to the last day that has its VaR and a P&L, and a day in between that lacks either is an " +
  "exception. A row with neither is no trading day, nor are Saturdays and Sundays if none has a P&L. No exception is waived.";

/** The regulator's numbers. There are none for a sample of under 250 days. */
export const lastYear: BacktestSection = {
  title: "The count",
  tables: (result) => yearTables(result).map((table) => labelled("last year", table)),
  sheets: (result) => ({ "Last 250 days": yearTables(result) }),
  figures: (input, canvas) => backtestTracks(input).map((tracks) => rollingHitsFigure([tracks], canvas)),
  fields({ lastYear: year }) {
    const { hits, zone, missing, mostHits, plusFactor, multiplier, deskLimit, withinDeskLimit } = year ?? {};
    return {
      ...{ lastYearHits: hits, lastYearZone: zone, lastYearMissing: missing },
      ...{ mostHits, plusFactor, multiplier, deskLimit, withinDeskLimit },
    };
  },
  terms: ({ settings }) => ({
    Exception: `A correct VaR has them at the stated rate, and nothing predicts them. ${
      settings.convention
        ? rules
        : "Here it is a loss at or beyond the VaR. Each row is one day, and a row with a missing value is left out, which is not the regulator's rule."
    }`,
    Zone:
      "Basel's traffic light. Green: a correct VaR would have this many exceptions or fewer with a probability below " +
      "95%. Yellow, which Basel now calls amber: below 99.99%. Red: beyond that. Too few exceptions are green too.",
  }),
};

/** The zone and what follows from it, as columns. */
export function yearColumns(years: readonly (LastYear | null)[]): Record<"count" | "added", Column[]> {
  const column = columnsOf(years);
  const ifAny = (one: Column): Column[] => (one.cells.some(Boolean) ? [one] : []);
  const capital = [
    column("Plus factor", (year) => year?.plusFactor, "hundredths"),
    column("Multiplier", (year) => year?.multiplier, "hundredths"),
  ];
  return {
    count: [
      column("Zone", (year) => year?.zone),
      column("Exceptions", (year) => year?.hits, "count"),
      ...(years.some((year) => year?.multiplier) ? capital : []),
    ],
    added: [
      ...ifAny(column("Missing", (year) => year?.missing, "count")),
      ...ifAny(
        column(
          "Desk limit",
          (year) => year?.deskLimit && `${year.withinDeskLimit ? "within" : "over"} ${year.deskLimit}`,
        ),
      ),
    ],
  };
}

function yearTables(result: Backtests): TableBlock[] {
  const years = result.forecasts.flatMap(({ name, lastYear }) => (lastYear ? [{ name, ...lastYear }] : []));
  if (years.length === 0) return [];
  const column = columnsOf(years);
  const { days, yellow, red } = zoneLimits(result.alpha);
  const hasHistory = years.some(({ span }) => span.firstRow > (result.span?.firstRow ?? 0));
  const periods = new Set(years.map(({ span }) => spanText(span)));
  const worst = [
    column("Worst year", ({ mostHits }) => mostHits, "count"),
    column("Ending", ({ worstSpan: { lastRow, to } }) => ({
      row: lastRow,
      time: to ?? `row ${formatCount(lastRow + 1)}`,
    })),
  ];
  const { count, added } = yearColumns(years);
  const notes = [
    `Yellow starts at ${counted(yellow, "exception")} and red at ${red}.`,
    hasZones(result)
      ? "The zones are the regulator's for a whole bank. The plus factor is Basel's of 1996, on a base of 3, and the multiplier that of 2019."
      : "These zones are not the regulator's, which are for a 99% VaR alone.",
    years[0].deskLimit && "A trading desk may have at most 12 exceptions at 99%, and 30 at 97.5%.",
    years.some(({ missing }) => missing) && "Missing days, without a P&L or a VaR, are among the exceptions.",
    hasHistory && `The worst year is the most exceptions in any ${days} successive days.`,
    ...(periods.size > 1 ? years.map(({ name, span }) => `${name} is counted over ${spanText(span)}.`) : []),
    ...result.forecasts.map(({ name, lastYear }) => !lastYear && `${name} has under ${days} days.`),
  ];
  const columns = [column("Forecast", ({ name }) => name), ...count, ...(hasHistory ? worst : []), ...added];
  const caption = `The last ${days} days${periods.size > 1 ? " of each" : `, ${[...periods]}`}`;
  return [tableOf(caption, columns, [notes.filter(Boolean).join(" ")])];
}

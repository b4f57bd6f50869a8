// What the calendar says about a desk's rows.
import { type Warning, warning } from "@sdi/core";
import { DAY, zoneOffset } from "../values/parse-date.js";
import { count, quote } from "../wording.js";
import type { UsableGroup } from "./selection.js";

/** No market closes for longer in an ordinary year, so more weekdays than this in a row are likely lost rows. */
const LONGEST_CLOSURE = 5;

/** The group without its Saturdays and Sundays, if none has a P&L, and the warnings about its calendar. */
export function onTradingDays(group: UsableGroup): { group: UsableGroup; warnings: Warning[] } {
  const { time, series, outcomeName } = group;
  if (time?.kind !== "date") return { group, warnings: [] };
  const days = Array.from(time.values, (value, i) => Math.floor((value + (zoneOffset(time.label(i)) ?? 0)) / DAY));
  const warnings = calendarGaps(days, time.label);
  const weekends = series.outcome.filter((_, i) => isWeekend(days[i]));
  const idle = weekends.filter((pnl) => pnl === 0 || Number.isNaN(pnl)).length;
  if (2 * idle <= weekends.length) return { group, warnings };
  const found = `${quote(outcomeName)} is 0 or blank on`;
  if (idle < weekends.length) {
    const message = `${found} ${idle} of ${weekends.length} Saturdays and Sundays, but not on all, so they count as trading days. If they are none, remove them`;
    return { group, warnings: [...warnings, warning("suspect-values", message)] };
  }
  const message = `${found} every Saturday and Sunday, so these are no trading days: left out ${count(idle, "row")}`;
  const kept = Uint32Array.from(days.keys()).filter((i) => !isWeekend(days[i]));
  return { group: atPositions(group, kept), warnings: [...warnings, warning("non-trading-days", message)] };
}

/** Days count from 1 January 1970, which was a Thursday. These are the weekdays from the Monday before it to `day`. */
function weekdaysTo(day: number): number {
  const weeks = Math.floor((day + 3) / 7);
  return 5 * weeks + Math.min(day + 4 - 7 * weeks, 5);
}

function isWeekend(day: number): boolean {
  return weekdaysTo(day) === weekdaysTo(day - 1);
}

function calendarGaps(days: readonly number[], label: (index: number) => string): Warning[] {
  const absentBefore = (i: number): number => weekdaysTo(days[i] - 1) - weekdaysTo(days[i - 1]);
  const gaps = [...days.keys()].filter((i) => i > 0 && absentBefore(i) > LONGEST_CLOSURE);
  if (gaps.length === 0) return [];
  const last = gaps[gaps.length - 1];
  const others = gaps.length > 1 ? `, after ${count(gaps.length - 1, "earlier gap")}` : "";
  const message = `the file has no row for ${absentBefore(last)} weekdays between ${label(last - 1)} and ${label(last)}${others}. They are not counted; if the desk traded then, each is an exception`;
  return [warning("calendar-gap", message)];
}

function atPositions(group: UsableGroup, kept: Uint32Array): UsableGroup {
  const { key, outcomeName, alpha, warnings, series, rows, lines, placeOf, time } = group;
  const take = (values: Float64Array): Float64Array => Float64Array.from(kept, (i) => values[i]);
  const takeEach = (named: Map<string, Float64Array>): Map<string, Float64Array> =>
    new Map(Array.from(named, ([name, values]) => [name, take(values)]));
  return {
    ...{ key, outcomeName, alpha, warnings },
    series: {
      outcome: take(series.outcome),
      forecasts: takeEach(series.forecasts),
      covariates: takeEach(series.covariates),
    },
    rows: kept.map((i) => rows[i]),
    lines: kept.map((i) => lines[i]),
    placeOf: placeOf && ((index) => placeOf(kept[index])),
    time: time && { ...time, values: take(time.values), label: (index) => time.label(kept[index]) },
  };
}

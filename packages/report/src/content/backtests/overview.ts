import type { Backtests, ForecastBacktests } from "@sdi/backtests";
import type { Grouped, GroupKey } from "@sdi/core";
import type { List } from "../../blocks.js";
import { groupLabel } from "../../group-keys.js";
import type { TableBlock } from "../../table.js";
import { columnsOf } from "../../table.js";
import { counted, listOf } from "../../text/phrases.js";

interface Entry {
  readonly key: GroupKey;
  readonly forecast: ForecastBacktests;
  readonly result: Backtests;
}

function entriesOf({ groups }: Grouped<Backtests>): Entry[] {
  return groups.flatMap((group) =>
    "result" in group ? group.result.forecasts.map((forecast) => ({ ...group, forecast })) : [],
  );
}

/** The regulator's count of every group and forecast. Without a full year in any, it gives the whole samples'. */
export function overviewListing(grouped: Grouped<Backtests>): TableBlock {
  const entries = entriesOf(grouped);
  const column = columnsOf(entries);
  const some = (has: (forecast: ForecastBacktests) => unknown): boolean =>
    entries.some(({ forecast }) => has(forecast));
  const hasYear = some(({ lastYear }) => lastYear);
  const capital = [
    column("Plus factor", ({ forecast }) => forecast.lastYear?.plusFactor, "hundredths"),
    column("Multiplier", ({ forecast }) => forecast.lastYear?.multiplier, "hundredths"),
  ];
  const year = [
    column("Zone", ({ forecast }) => forecast.lastYear?.zone),
    column("Exceptions", ({ forecast }) => forecast.lastYear?.hits, "count"),
    ...(some(({ lastYear }) => lastYear?.multiplier) ? capital : []),
  ];
  const whole = [
    column("Whole-sample zone", ({ forecast }) => forecast.basel.zone),
    column("Exceptions", ({ forecast }) => forecast.hits, "count"),
    column("Days", ({ result }) => result.n, "count"),
  ];
  const isShort = hasYear && some(({ lastYear }) => !lastYear);
  return {
    kind: "table",
    caption: hasYear ? "The last 250 days of each" : "The whole sample of each",
    columns: [
      column(Object.keys(grouped.groups[0]?.key ?? {}).join(", "), ({ key }) => Object.values(key).join(", ")),
      column("Forecast", ({ forecast }) => forecast.name),
      ...(hasYear ? year : whole),
    ],
    notes: isShort ? ["A group of fewer than 250 days has no regulatory zone."] : [],
  };
}

/** With actual and hypothetical P&L, the regulator goes by whichever has more exceptions. Empty for a single P&L. */
export function decidingCounts(grouped: Grouped<Backtests>): List[] {
  const entries = entriesOf(grouped);
  const column = entries[0]?.result.settings.convention;
  const outcomes = new Set(grouped.groups.map(({ key }) => column && key[column]));
  if (column === undefined || outcomes.size < 2) return [];
  const contests = new Map<string, Entry[]>();
  for (const entry of entries) {
    const { [column]: _, ...others } = entry.key;
    const label = [groupLabel(others), entry.forecast.name].filter(Boolean).join(", ");
    contests.set(label, [...(contests.get(label) ?? []), entry]);
  }
  const items = [...contests].map(([label, rivals]) => `${label}: ${decision(rivals, column, outcomes.size)}`);
  return [{ kind: "list", caption: "The larger count decides", items }];
}

function decision(rivals: readonly Entry[], column: string, outcomes: number): string {
  if (rivals.length < outcomes) return "undecided, because one of the outcomes could not be analysed.";
  const hasYear = rivals.every(({ forecast }) => forecast.lastYear);
  const count = ({ forecast }: Entry): number => (hasYear ? (forecast.lastYear?.hits ?? 0) : forecast.hits);
  const ranked = rivals.toSorted((a, b) => count(b) - count(a));
  const most = count(ranked[0]);
  const named = (entries: readonly Entry[]): string[] => entries.map(({ key }) => key[column]);
  const leaders = named(ranked.filter((entry) => count(entry) === most));
  const behind = ranked.slice(leaders.length).map((entry) => `${count(entry)} for ${entry.key[column]}`);
  const who = leaders.length > 1 ? `${listOf(leaders)} tie` : `${leaders[0]} decides`;
  const counts = `${counted(most, "exception")} in ${hasYear ? "the last 250 days" : "the sample"}`;
  const { zone, plusFactor, multiplier } = ranked[0].forecast.lastYear ?? {};
  const capital = multiplier
    ? `, with a plus factor of ${plusFactor?.toFixed(2)} and a multiplier of ${multiplier.toFixed(2)}`
    : "";
  const ruling = hasYear ? `The zone is ${zone}${capital}.` : "A regulatory zone needs 250 days.";
  return `${who}, with ${counts}${behind.length > 0 ? `, against ${listOf(behind)}` : ""}. ${ruling}`;
}

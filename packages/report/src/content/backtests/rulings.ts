import type { Backtests, ForecastBacktests, LastYear } from "@sdi/backtests";
import type { GroupKey, GroupResult } from "@sdi/core";
import { groupLabel } from "../../group-keys.js";
import { counted, listOf } from "../../text/phrases.js";
import { hasZones } from "./conventions.js";

export interface Entry {
  readonly key: GroupKey;
  readonly forecast: ForecastBacktests;
  readonly result: Backtests;
}

/** One model's count. With actual and hypothetical P&L, the regulator goes by whichever has more exceptions. */
export interface Ruling {
  /** Its group, leaving aside the P&L; and that with the model's name. */
  readonly desk: string;
  readonly label: string;
  /** One for each P&L, by falling count. `result`, `year` and `count` are those of the first. */
  readonly entries: readonly Entry[];
  readonly result: Backtests;
  readonly year: LastYear | null;
  readonly count: number;
  /** With several P&L columns: the one that decides, and those with fewer exceptions, as in "8 for Actual". */
  readonly outcome?: string;
  readonly behind?: readonly string[];
  /** Whether one of those columns has no count of the same kind, so that the largest is not known. */
  readonly isUndecided: boolean;
}

export function entriesOf(groups: readonly GroupResult<Backtests>[]): Entry[] {
  return groups.flatMap((group) =>
    "result" in group ? group.result.forecasts.map((forecast) => ({ ...group, forecast })) : [],
  );
}

export function rulingsOf(groups: readonly GroupResult<Backtests>[]): Ruling[] {
  const all = entriesOf(groups);
  const column = all[0]?.result.settings.convention ?? "";
  const outcomes = new Set(groups.map(({ key }) => key[column])).size;
  const deskOf = ({ key: { [column]: _, ...others } }: Entry): string => groupLabel(others);
  const byModel = new Map<string, Entry[]>();
  for (const entry of all) {
    const label = deskOf(entry) === "" ? entry.forecast.name : `${entry.forecast.name} of ${deskOf(entry)}`;
    byModel.set(label, [...(byModel.get(label) ?? []), entry]);
  }
  const countOf = ({ forecast }: Entry): number => forecast.lastYear?.hits ?? forecast.exceptions.length;
  return Array.from(byModel, ([label, given]) => {
    const entries = given.toSorted((a, b) => countOf(b) - countOf(a));
    const [first] = entries;
    const [year, count] = [first.forecast.lastYear, countOf(first)];
    const behind = entries
      .filter((entry) => countOf(entry) < count)
      .map((entry) => `${countOf(entry)} for ${entry.key[column]}`);
    const isUndecided = entries.length < outcomes || entries.some(({ forecast }) => !forecast.lastYear !== !year);
    const several = outcomes > 1 && { outcome: first.key[column], behind };
    return { desk: deskOf(first), label, entries, result: first.result, year, count, ...several, isUndecided };
  });
}

/** The count, and what follows from it if anything does. */
export function rulingSentences({ label, result, year, count, outcome, behind, isUndecided }: Ruling): string[] {
  if (isUndecided)
    return [`${label}: undecided, because one of the outcomes has too few days or could not be analysed.`];
  const missing = year?.missing ? ` (${year.missing} for a missing P&L or VaR)` : "";
  const counts = `${counted(count, "exception")} in ${year ? "the last 250 days" : "the sample"}${missing}`;
  const first = behind?.length
    ? `${label}: ${outcome} decides, with ${counts}, against ${listOf(behind)}.`
    : `${label} has ${counts}${behind ? " with each P&L" : ""}.`;
  if (!year) return [first, "The regulator's count needs 250 days."];
  const { zone, plusFactor, multiplier, deskLimit, withinDeskLimit } = year;
  const limit = `${withinDeskLimit ? "within" : "over"} a desk's limit of ${deskLimit}`;
  if (!hasZones(result)) return deskLimit ? [first, `That is ${limit}.`] : [first];
  const capital = `a plus factor of ${plusFactor?.toFixed(2)} and a multiplier of ${multiplier?.toFixed(2)}`;
  return [
    first,
    `The zone is ${zone}, with ${capital}${withinDeskLimit === false ? `, and the count is ${limit}` : ""}.`,
  ];
}

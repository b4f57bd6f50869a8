import type { Backtests } from "@sdi/backtests";
import type { Grouped } from "@sdi/core";
import { isGrouped } from "../../kind.js";
import { counted, listOf } from "../../text/phrases.js";
import { hasZones } from "./conventions.js";
import { whyBetter } from "./findings.js";
import { type Ruling, rulingSentences, rulingsOf } from "./rulings.js";
import { judge } from "./tests.js";

/** With more models or groups than this, the answer names only the one with the most exceptions. */
const mostNamed = 4;

/** The count and what follows from it; with an ES, why one model beats another; and what the tests reject. */
export function backtestAnswer(result: Backtests | Grouped<Backtests>): string[] {
  const rulings = rulingsOf(isGrouped(result) ? result.groups : [{ key: {}, result }]);
  if (rulings.length === 0) return ["No group could be backtested."];
  const count = rulings.length === 1 ? rulingSentences(rulings[0]) : [countsSentence(rulings)];
  const [first] = rulings;
  // Several desks have no one best model, and their tests are too many for a sentence.
  if (rulings.some(({ desk }) => desk !== first.desk)) return count;
  const why = whyBetter(first.result).map((text) => (first.behind ? `For ${first.outcome}, ${text}.` : `${text}.`));
  return [...count, ...why, testsSentence(rulings)];
}

function countsSentence(rulings: readonly Ruling[]): string {
  const ranked = rulings.toSorted((a, b) => b.count - a.count);
  const shown = rulings.length > mostNamed ? ranked.slice(0, 1) : rulings;
  const clauses = shown.map(({ label, count, year, result, outcome, behind, isUndecided }) => {
    const verdicts = [
      !year && "under 250 days",
      year && hasZones(result) && year.zone,
      year?.deskLimit &&
        !(year.withinDeskLimit && hasZones(result)) &&
        `${year.withinDeskLimit ? "within" : "over"} a desk's limit of ${year.deskLimit}`,
      isUndecided ? "undecided" : behind?.length && `${outcome} decides`,
    ].filter(Boolean);
    return `${label} has ${counted(count, "exception")}${verdicts.length > 0 ? ` (${verdicts.join("; ")})` : ""}`;
  });
  const period = rulings.some(({ year }) => year) ? "In the last 250 days" : "In the whole sample";
  if (shown === rulings) return `${period}, ${listOf(clauses)}.`;
  const zones = ["red", "yellow", "green"].flatMap((zone) => {
    const count = rulings.filter(
      ({ year, result, isUndecided }) => !isUndecided && hasZones(result) && year?.zone === zone,
    ).length;
    return count > 0 ? [`${count} ${count === 1 ? "is" : "are"} ${zone}`] : [];
  });
  return `${period}, ${clauses[0]}, the most of the ${rulings.length}${zones.length > 0 ? `; ${listOf(zones)}` : ""}.`;
}

function testsSentence(rulings: readonly Ruling[]): string {
  const rejected = rulings.filter(({ entries }) =>
    entries.some(({ result, forecast }) => judge(result, forecast).some(({ verdict }) => verdict === "rejected")),
  );
  const names = listOf(
    rejected.map(({ entries }) => entries[0].forecast.name),
    "and",
    mostNamed,
  );
  const hasGaps = rulings.some(({ entries }) =>
    entries.some(({ forecast }) => forecast.exceptions.some(({ cause }) => cause)),
  );
  const days = hasGaps ? "On the days with a P&L and a VaR" : "Over the whole sample";
  return rejected.length > 0
    ? `${days}, some tests reject ${names} at the 5% level.`
    : `${days}, no test finds a fault at the 5% level, which is no proof that there is none.`;
}

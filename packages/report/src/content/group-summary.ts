import type { Block } from "../blocks.js";
import { groupResults } from "../group-keys.js";
import type { Context } from "../sections/section.js";
import { counted, listOf } from "../text/phrases.js";
import { departures, methodInBrief, scoreName } from "./comparison-summary.js";
import type { GroupedComparisons } from "./group-findings.js";
import { groupFindings } from "./group-findings.js";
import { groupTable, paperGroupTable } from "./group-table.js";
import { decompositionInFull, varianceInFull } from "./method.js";
import { hasTests } from "./verdicts.js";
/** All the groups at a glance: what was done, a table, and the tallies. At least one group has a result. */
export function groupSummary(grouped: GroupedComparisons, context: Context): Block[] {
  const { outcome, time, format } = context;
  const results = groupResults(grouped);
  const typical = results.find(hasTests) ?? results[0];
  const scores = listOf([...new Set(results.map(scoreName))], "or");
  // A sentence that is not true of every group, such as one with a count, stays in the group's own part.
  const said = results.map(departures);
  const done = [
    `${counted(grouped.groups.length, "group")} of forecasts${outcome === undefined ? "" : ` of ${outcome}`}, each analysed on its own under ${scores}.`,
    ...said[0].filter((sentence) => said.every((own) => own.includes(sentence))),
  ];
  const data = [...done, ...(time ? [`The data run from ${time.from} to ${time.to}.`] : [])];
  const method = [decompositionInFull(typical), typical.settings.across ? "" : varianceInFull(typical)];
  const table = format === "latex" ? paperGroupTable(grouped) : groupTable(grouped, results);
  return [
    { kind: "paragraph", text: [...done, `Tests by ${methodInBrief(typical)}.`].join(" ") },
    { ...table, float: { label: `${outcome ?? ""} groups`, data, method } },
    groupFindings(grouped, context),
  ];
}

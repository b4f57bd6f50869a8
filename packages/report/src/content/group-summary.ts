import type { Grouped, Warning } from "@sdi/core";
import type { Block } from "../blocks.js";
import { groupLabel, groupResults } from "../group-keys.js";
import { counted, listOf } from "../text/phrases.js";
import { isAboutReading, warningBlocks, withWarnings } from "../warnings.js";
import { departures, methodInBrief, type Subject, scoreName } from "./comparison-summary.js";
import { groupFindings } from "./group-findings.js";
import { groupTable } from "./group-table.js";
import { varianceInFull } from "./method.js";
import { type AnyComparison, hasTests } from "./verdicts.js";

/** All the groups at a glance: what was done, a table with a row for each, and tallies with the warnings. */
export function groupSummary(grouped: Grouped<AnyComparison>, { outcome, time }: Subject): Block[] {
  const results = groupResults(grouped);
  const failures = byCode(
    grouped.groups.flatMap((group) =>
      "error" in group
        ? [{ ...group.error, where: groupLabel(group.key), message: `not analysed: ${group.error.message}` }]
        : [],
    ),
  );
  if (results.length === 0) return warningBlocks(failures);
  const warnings = byCode(
    grouped.groups.flatMap((group) =>
      "result" in group ? group.result.warnings.map((warning) => ({ ...warning, where: groupLabel(group.key) })) : [],
    ),
  );
  const typical = results.find(hasTests) ?? results[0];
  const scores = listOf([...new Set(results.map(scoreName))], "or");
  const done = [
    `${counted(grouped.groups.length, "group")} of forecasts${outcome === undefined ? "" : ` of ${outcome}`}, each analysed on its own under ${scores}.`,
    ...departures(typical),
  ];
  const period = time ? [`The data run from ${time.from} to ${time.to}.`] : [];
  return [
    ...warningBlocks(warnings.filter(isAboutReading)),
    { kind: "paragraph", text: [...done, `Tests by ${methodInBrief(typical)}.`].join(" ") },
    {
      ...groupTable(grouped, results),
      float: { label: `${outcome ?? ""} groups`, data: [...done, ...period, varianceInFull(typical)] },
    },
    ...withWarnings(groupFindings(results), [...warnings, ...failures]),
  ];
}

/** One warning for each code: the first group's, with a count of the groups that have that code. */
function byCode(warnings: readonly (Warning & { readonly where: string })[]): Warning[] {
  const kinds = new Map<string, { message: string; places: Set<string> }>();
  for (const { code, message, where } of warnings) {
    const kind = kinds.get(code) ?? { message: `${where}: ${message}`, places: new Set() };
    kinds.set(code, kind);
    kind.places.add(where);
  }
  return [...kinds].map(([code, { message, places }]) => ({
    code,
    message: places.size > 1 ? `in ${counted(places.size, "group")}, such as ${message}` : message,
  }));
}

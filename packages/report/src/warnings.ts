import type { Grouped, Warning } from "@sdi/core";
import type { Block, List } from "./blocks.js";
import { groupLabel } from "./group-keys.js";
import { isGrouped } from "./kind.js";
import { printable } from "./text/printable.js";

export interface Warned {
  readonly warnings: readonly Warning[];
}

/** Warnings that only say how the file was read. Any other code is taken to bear on the findings. */
const readingCodes = new Set(["row-order", "column-skipped", "rows-skipped", "rows-dropped", "rows-unmatched"]);

export function isAboutReading({ code }: Warning): boolean {
  return readingCodes.has(code);
}

/** Whether it doubts that the question is the one that the user meant. */
export function isSuspect({ code }: Warning): boolean {
  return code.startsWith("suspect-");
}

/** More warnings of one code than this would bury the others, so the last place goes to a count. */
const mostOfOneCode = 5;

function messages(warnings: readonly Warning[]): string[] {
  const totals = new Map<string, number>();
  for (const { code } of warnings) totals.set(code, (totals.get(code) ?? 0) + 1);
  const seen = new Map<string, number>();
  return warnings.flatMap(({ code, message }) => {
    const [place, total] = [(seen.get(code) ?? 0) + 1, totals.get(code) ?? 0];
    seen.set(code, place);
    if (total <= mostOfOneCode || place < mostOfOneCode) return [message];
    return place === mostOfOneCode ? [`${total - place + 1} more warnings of this kind (${code}) are in the JSON`] : [];
  });
}

/** A block of these warnings, or none if there are none. */
export function warningBlocks(warnings: readonly Warning[]): Block[] {
  return warnings.length > 0
    ? [{ kind: "warnings", items: messages(warnings), aboutReading: warnings.every(isAboutReading) }]
    : [];
}

/** Findings with the warnings that bear on them: above, any doubt that the question is the right one; below, the rest. */
export function withWarnings(findings: List, warnings: readonly Warning[]): Block[] {
  const bearing = warnings.filter((warning) => !isAboutReading(warning));
  return [
    ...warningBlocks(bearing.filter(isSuspect)),
    findings,
    ...warningBlocks(bearing.filter((warning) => !isSuspect(warning))),
  ];
}

/**
 * A result's warnings, one line each, with no prefix. A group's warning starts with the group's key;
 * one that several groups share is given once. Past five of one code, the rest are counted.
 */
export function formatWarnings(result: Warned | Grouped<Warned>): string[] {
  const warnings = isGrouped(result) ? [...result.warnings, ...groupWarnings(result)] : result.warnings;
  return messages(warnings).map(printable);
}

/** The groups' own warnings, each message once, led by the groups that have it. */
function groupWarnings({ groups }: Grouped<Warned>): Warning[] {
  const places = new Map<string, { code: string; labels: Set<string> }>();
  for (const group of groups) {
    for (const { code, message } of "result" in group ? group.result.warnings : []) {
      const place = places.get(message) ?? { code, labels: new Set() };
      places.set(message, place);
      place.labels.add(groupLabel(group.key));
    }
  }
  return [...places].map(([message, { code, labels }]) => ({
    code,
    message: `${where([...labels], groups.length)}: ${message}`,
  }));
}

function where(labels: readonly string[], groups: number): string {
  if (labels.length > 1 && labels.length === groups) return "every group";
  return labels.length > 3 ? `${labels[0]}, and ${labels.length - 1} other groups` : labels.join("; ");
}

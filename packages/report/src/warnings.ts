import type { Grouped, Warning } from "@sdi/core";
import type { Block, WarningLine } from "./blocks.js";
import { groupLabel } from "./group-keys.js";
import { isGrouped } from "./kind.js";
import { counted, listOf, withStop } from "./text/phrases.js";
import { printable } from "./text/printable.js";
import type { Wording } from "./wording.js";
import { messageOf } from "./wording.js";

export interface Warned {
  readonly warnings: readonly Warning[];
}

/** Warnings that only say how the file was read. Any other code is taken to bear on the findings. */
const readingCodes = new Set([
  "row-order",
  "column-skipped",
  "rows-skipped",
  "rows-dropped",
  "rows-unmatched",
  "non-trading-days",
  "sign-reversed",
]);

export function isAboutReading({ code }: Warning): boolean {
  return readingCodes.has(code);
}

/** Whether it doubts that the question is the one that the user meant. */
export function isSuspect({ code }: Warning): boolean {
  return code.startsWith("suspect-");
}

/** Whether it must be read before the answer. */
export function isDoubt(warning: Warning): boolean {
  return isSuspect(warning) || ["few-origins", "ends-early"].includes(warning.code);
}

/** More warnings of one code than this would bury the others, so the last place goes to a count. */
const mostOfOneCode = 5;
const quotedName = /"[^"]*"/;

/** A result's warnings with their options spelled, and with those that repeat by forecast, level or group merged. */
export function mergedWarnings(result: Warned | Grouped<Warned>, wording: Wording): Warning[] {
  const own = ({ warnings }: Warned): Warning[] =>
    mergeLevels(
      mergeNames(
        warnings.map(({ phrase, ...rest }) => ({ ...rest, message: messageOf({ ...rest, phrase }, wording) })),
      ),
    );
  if (!isGrouped(result)) return capped(own(result));
  const ofGroups = result.groups.flatMap((group) =>
    "result" in group ? own(group.result).map((warning) => ({ ...warning, group: groupLabel(group.key) })) : [],
  );
  return capped([...own(result), ...mergeGroups(ofGroups, result.groups.length)]);
}

/** The warnings in sets that have the same code and suggestion, and the same message once `mask` has changed it. */
function alike<One extends Warning>(warnings: readonly One[], mask: (message: string) => string): One[][] {
  const sets = new Map<string, One[]>();
  for (const one of warnings) {
    const key = JSON.stringify([one.code, one.suggestion, mask(one.message)]);
    if (!sets.get(key)?.push(one)) sets.set(key, [one]);
  }
  return [...sets.values()];
}

/** The message without its numbers and its examples in brackets. Names in quotes stay. */
function withoutNumbers(message: string): string {
  return message.replace(/("[^"]*")|\([^()]*\)|\d[\d.,]*/g, "$1");
}

function mergeNames(warnings: readonly Warning[]): Warning[] {
  return alike(warnings, (message) => message.replace(quotedName, "")).map((set) => {
    const [, ...others] = new Set(set.map(({ message }) => quotedName.exec(message)?.[0] ?? ""));
    return others.length === 0
      ? set[0]
      : { ...set[0], message: `${set[0].message} (likewise ${listOf(others, "and", 5)})` };
  });
}

function mergeLevels(warnings: readonly Warning[]): Warning[] {
  return alike(warnings, withoutNumbers).map(([first, ...others]) =>
    others.length === 0 ? first : { ...first, message: `${first.message} (and ${others.length} more like it)` },
  );
}

/** Each warning once, led by the groups that have it. */
export function mergeGroups(warnings: readonly (Warning & { readonly group: string })[], groups: number): Warning[] {
  return alike(warnings, withoutNumbers).map((set) => {
    const [{ group, ...first }] = set;
    const isSame = set.every(({ message }) => message === first.message);
    const some = set.length === groups ? "every group" : counted(set.length, "group");
    const isListed = isSame && (set.length === 1 || (set.length <= 3 && set.length < groups));
    const all = isSame && set.length === groups ? some : `in ${some}, such as ${group}`;
    return { ...first, message: `${isListed ? set.map((one) => one.group).join("; ") : all}: ${first.message}` };
  });
}

function capped(warnings: readonly Warning[]): Warning[] {
  const totals = new Map<string, number>();
  for (const { code } of warnings) totals.set(code, (totals.get(code) ?? 0) + 1);
  const seen = new Map<string, number>();
  return warnings.flatMap((warning) => {
    const { code } = warning;
    const [place, total] = [(seen.get(code) ?? 0) + 1, totals.get(code) ?? 0];
    seen.set(code, place);
    if (total <= mostOfOneCode || place < mostOfOneCode) return [warning];
    const message = `${total - place + 1} more warnings of this kind (${code}) are in the JSON`;
    return place === mostOfOneCode ? [{ code, message }] : [];
  });
}

function linesOf(warnings: readonly Warning[], { commandFor }: Wording): WarningLine[] {
  return warnings.map(({ message, suggestion }) => ({
    text: message,
    command: suggestion && commandFor?.(suggestion),
  }));
}

/** A block of these warnings, or none if there are none. */
export function warningBlocks(warnings: readonly Warning[], wording: Wording): Block[] {
  if (warnings.length === 0) return [];
  return [{ kind: "warnings", items: linesOf(warnings, wording), aboutReading: warnings.every(isAboutReading) }];
}

/**
 * A result's warnings, one line each, with no prefix. A group's warning starts with the group's key. One that repeats
 * by forecast, level or group is given once. Past five of one code, the rest are counted.
 */
export function formatWarnings(result: Warned | Grouped<Warned>, wording: Wording = {}): string[] {
  return linesOf(mergedWarnings(result, wording), wording).map(({ text, command }) =>
    printable(command === undefined ? text : `${withStop(text)} Try: ${command}`),
  );
}

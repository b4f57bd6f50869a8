import type { Grouped, Warning } from "@sdi/core";
import { groupLabel, isGrouped } from "./groups.js";
import { printable } from "./text/printable.js";

interface Warned {
  readonly warnings: readonly Warning[];
}

/**
 * A result's warnings, one line each, with no prefix. A group's warning starts with the group's key;
 * one that several groups share is given once.
 */
export function formatWarnings(result: Warned | Grouped<Warned>): string[] {
  const lines = result.warnings.map(({ message }) => message);
  if (isGrouped(result)) {
    const places = new Map<string, string[]>();
    for (const group of result.groups) {
      for (const message of new Set("result" in group ? group.result.warnings.map(({ message }) => message) : [])) {
        const labels = places.get(message) ?? [];
        labels.push(groupLabel(group.key));
        places.set(message, labels);
      }
    }
    for (const [message, labels] of places) {
      lines.push(`${where(labels, result.groups.length)}: ${message}`);
    }
  }
  return lines.map(printable);
}

function where(labels: readonly string[], groups: number): string {
  if (labels.length > 1 && labels.length === groups) return "every group";
  return labels.length > 3 ? `${labels[0]}, and ${labels.length - 1} other groups` : labels.join("; ");
}

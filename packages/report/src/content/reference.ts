import type { Settings } from "@sdi/inference";
import { formatCount } from "../text/numbers.js";
import { listOf } from "../text/phrases.js";
import type { AnyComparison } from "./verdicts.js";
import { isDecomposed } from "./verdicts.js";

// What DSC is measured against, in words.

type Changes = Pick<Settings, "transform" | "relativeTo" | "scale" | "horizon" | "within">;

/** "the last value", a column's name, or "the best constant". */
export function referenceName(result: AnyComparison): string {
  return nameOfReference(isDecomposed(result) ? result.settings : {});
}

function nameOfReference({ relativeTo, within, horizon }: Changes): string {
  if (!relativeTo) return within ? "each series' best constant" : "the best constant";
  if (relativeTo.kind === "column") return relativeTo.name ?? "the series given";
  if (relativeTo.kind === "mean") return "the past mean";
  const steps = horizon?.longest ?? 1;
  if (steps === 1) return "the last value";
  return horizon?.shortest === steps ? `the value ${formatCount(steps)} steps earlier` : "the last value known";
}

/** "discrimination", with what it goes beyond where that is no constant. */
export function discrimination(result: AnyComparison, namesTest = false): string {
  if (!isDecomposed(result)) return "discrimination";
  const { relativeTo, within } = result.settings;
  if (!relativeTo) return within ? "discrimination within series" : "discrimination";
  return `discrimination beyond ${referenceName(result)}${namesTest && relativeTo.isForecast ? " (the test of encompassing)" : ""}`;
}

/** How the outcome and the forecasts were changed before they were analysed, in that order. */
export function dataChanges(result: AnyComparison): string[] {
  return describeChanges(isDecomposed(result) ? result.settings : {});
}

export function describeChanges(settings: Changes): string[] {
  const { transform, relativeTo, scale } = settings;
  const divisor =
    scale?.kind === "past" ? "each series' past mean absolute change" : (scale?.name ?? "the scale given");
  const changes = [
    ...(transform ? [`on the ${transform} scale`] : []),
    ...(relativeTo
      ? [`${relativeTo.by === "ratio" ? "as ratios to" : "as differences from"} ${nameOfReference(settings)}`]
      : []),
    ...(scale ? [`in units of ${divisor}`] : []),
  ];
  return changes.length > 0 ? [`Outcome and forecasts are taken ${listOf(changes)}.`] : [];
}

import { formatCount } from "../text/numbers.js";
import type { AnyComparison } from "./verdicts.js";

/** Whether one Murphy curve lies under all the others. This describes the sample, and is not a test. */
export function murphyFindings(result: AnyComparison): string[] {
  const murphy = "murphy" in result ? result.murphy : undefined;
  if (!murphy || murphy.forecasts.length < 2) return [];
  const { forecasts, thresholds } = murphy;
  const lowest = thresholds.map((_, i) => Math.min(...forecasts.map(({ scores }) => scores[i])));
  const tolerance = 1e-9 * lowest.reduce((a, b) => Math.max(a, b), 0);
  const undominated = forecasts.filter(({ scores }) => scores.every((score, i) => score <= lowest[i] + tolerance));
  const where = `all ${formatCount(thresholds.length)} thresholds`;
  if (undominated.length === forecasts.length) return [`The Murphy curves coincide at ${where}.`];
  return undominated.length > 0
    ? [
        `In this sample, no Murphy curve is below that of ${undominated[0].name} at any of the ${formatCount(thresholds.length)} thresholds.`,
      ]
    : [`In this sample, no Murphy curve is lowest at ${where}, so another score could put another forecast first.`];
}

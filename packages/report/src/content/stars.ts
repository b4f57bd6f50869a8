import type { Estimate } from "@sdi/inference";
import { columnFormat, formatPValue } from "../text/numbers.js";
import type { Evidence } from "./evidence.js";
import type { AnyComparison } from "./verdicts.js";
import { hasCrossCheck, hasFewOrigins, rejects } from "./verdicts.js";

const starSizes = [0.1, 0.05, 0.01];

export function starNote(result: AnyComparison): string {
  if (hasFewOrigins(result)) return "There are no stars, since the p-values do not hold on so few origins.";
  return `Stars (*, **, ***) mark ${hasCrossCheck(result) ? "that both tests reject" : "rejection"} at 10%, 5% and 1%.`;
}

/** Estimates with the stars of their tests, and their standard errors in parentheses, all with the same decimals. */
export function estimateCells(estimates: readonly Estimate<null>[], tests?: readonly Evidence[]): [string[], string[]] {
  const write = columnFormat(estimates.flatMap(({ estimate, standardError }) => [estimate, standardError ?? 0]));
  return [
    estimates.map(({ estimate }, i) => write(estimate) + (tests ? stars(tests[i]) : "")),
    estimates.map(({ standardError }) => (standardError === null ? "" : `(${write(standardError)})`)),
  ];
}

/** The p-value that stars follow in every format: with a cross-check the larger one, so that both tests must reject. */
export function largerP({ p, robustP = p }: Evidence): number | null {
  return p === null || robustP === null ? null : Math.max(p, robustP);
}

export function stars(test: Evidence): string {
  return test.support === "untested" ? "" : "*".repeat(starSizes.filter((size) => rejects(largerP(test), size)).length);
}

/** A p-value with the decimals to show on which side it lies of the nearest size that earns a star. */
export function starredP(p: number | null): string {
  const distance = (size: number): number => Math.abs(size - (p ?? 0));
  return formatPValue(
    p,
    starSizes.reduce((a, b) => (distance(b) < distance(a) ? b : a)),
  );
}

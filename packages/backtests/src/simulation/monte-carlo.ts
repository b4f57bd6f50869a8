import type { Test } from "@sdi/inference";
import type { Hits } from "../hits.js";
import type { HitSampler } from "./draw-hits.js";

/** Tests of a sequence of hits, by their keys in a result. Each rejects for large statistics. */
export type HitTests<Results> = { readonly [Key in keyof Results]: (hits: Hits) => Results[Key] };

type Simulated<Results> = { [Key in keyof Results]: Results[Key] & { readonly pValueSimulated?: number | null } };

/** Statistics this close, as a share of their size, differ by rounding alone. */
const TIE = 1e-9;

/**
 * Runs the tests on each observed sequence, and ranks each statistic among those of `simulations` drawn sequences:
 * p = (1 + the number at least as large) / (1 + the number drawn). Ties count against rejection, so a test never
 * exceeds its level and no verdict hangs on a tie-breaker. A draw on which a test cannot be computed is left out of
 * both counts, as the observed sequence would have been.
 */
export function runHitTests<Results extends Record<keyof Results, Test>>(
  tests: HitTests<Results>,
  observed: readonly Hits[],
  draw: HitSampler,
  simulations: number,
): Simulated<Results>[] {
  const entries: [string, (hits: Hits) => Test][] = Object.entries(tests);
  const results = entries.map(([, test]) => observed.map((hits) => test(hits)));
  const thresholds = results.map((row) => row.map(lowestTie));
  const asLarge = results.map(() => new Uint32Array(observed.length));
  const drawn = new Uint32Array(entries.length);
  for (let b = 0; b < simulations; b++) {
    const hits = draw();
    for (let j = 0; j < entries.length; j++) {
      const value = extremity(entries[j][1](hits));
      if (Number.isNaN(value)) continue;
      drawn[j]++;
      for (let i = 0; i < observed.length; i++) if (value >= thresholds[j][i]) asLarge[j][i]++;
    }
  }
  const ranked = (j: number, i: number): Test & { pValueSimulated: number | null } => ({
    ...results[j][i],
    pValueSimulated: results[j][i].pValue === null ? null : (1 + asLarge[j][i]) / (1 + drawn[j]),
  });
  return observed.map((_, i) =>
    Object.fromEntries(entries.map(([key], j) => [key, simulations > 0 ? ranked(j, i) : { ...results[j][i] }])),
  ) as Simulated<Results>[];
}

/** The share of statistics at or below the observed one, itself included. A 0/0 counts as a tie. */
export function lowerTailRank(observed: number, simulated: readonly number[]): number {
  const highestTie = observed + TIE * (Math.abs(observed) + 1);
  return (1 + simulated.filter((value) => !(value > highestTie)).length) / (1 + simulated.length);
}

/** The statistic; an end of the scale for a verdict that needs none; NaN where the test cannot be computed. */
function extremity({ statistic, pValue }: Test): number {
  if (pValue === null) return Number.NaN;
  return statistic ?? (pValue === 0 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY);
}

/** Statistics have no units and are of the order of 1, so one near 0 has the rounding error of 1. */
function lowestTie(test: Test): number {
  const value = extremity(test);
  return Number.isFinite(value) ? value - TIE * (Math.abs(value) + 1) : value;
}

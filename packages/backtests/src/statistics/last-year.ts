import { tailOf } from "../options.js";
import type { Exception, LastYear, Span } from "../results.js";
import { trafficLight } from "./traffic-light.js";

/** The trading days in a regulator's year. */
const YEAR = 250;

/** Basel's tables hold for a 99% VaR. They run from 4 hits or fewer to 10 or more. */
const CAPITAL = {
  alpha: 0.01,
  fewestHits: 4,
  plusFactors: [0, 0.4, 0.5, 0.65, 0.75, 0.85, 1],
  multipliers: [1.5, 1.7, 1.76, 1.83, 1.88, 1.92, 2],
} as const;

/** A trading desk may keep its model with at most this many exceptions in a year. */
const DESK_LIMITS = [
  { alpha: 0.01, limit: 12 },
  { alpha: 0.025, limit: 30 },
] as const;

/**
 * The count over the last 250 of the trading `rows` with its zone, and the worst 250 successive ones. `null` with
 * fewer. `alpha` is the probability of the tail.
 */
export function lastYear(rows: Int32Array, exceptions: readonly Exception[], alpha: number): LastYear | null {
  if (rows.length < YEAR) return null;
  const yearTo = (day: number): Span => ({ firstRow: rows[day - YEAR + 1], lastRow: rows[day] });
  const isAt = (level: { alpha: number }): boolean => Math.abs(alpha / level.alpha - 1) < 1e-9;
  const span = yearTo(rows.length - 1);
  const recent = exceptions.filter(({ index }) => index >= span.firstRow);
  const hits = recent.length;
  const step = Math.min(Math.max(0, hits - CAPITAL.fewestHits), CAPITAL.plusFactors.length - 1);
  const desk = DESK_LIMITS.find(isAt);
  let day = 0;
  const worst = worstYear(
    exceptions.map(({ index }) => {
      day = rows.indexOf(index, day);
      return day;
    }),
  );
  return {
    hits,
    missing: recent.filter(({ cause }) => cause !== undefined).length,
    zone: trafficLight(hits, YEAR, alpha).zone,
    ...(isAt(CAPITAL) && { plusFactor: CAPITAL.plusFactors[step], multiplier: CAPITAL.multipliers[step] }),
    ...(desk && { deskLimit: desk.limit, withinDeskLimit: hits <= desk.limit }),
    mostHits: worst.hits,
    span,
    worstSpan: yearTo(worst.lastDay),
  };
}

/** The regulator's window, and the fewest hits in it that are yellow and red, for a level in either tail. */
export function zoneLimits(level: number): { days: number; yellow: number; red: number } {
  const zones = Array.from({ length: YEAR + 1 }, (_, hits) => trafficLight(hits, YEAR, tailOf(level)).zone);
  return { days: YEAR, yellow: zones.findIndex((zone) => zone !== "green"), red: zones.indexOf("red") };
}

/** A count can only rise on the day of a hit, so only the years that end on one are tried. */
function worstYear(days: readonly number[]): { hits: number; lastDay: number } {
  let worst = { hits: 0, lastDay: YEAR - 1 };
  for (let first = 0, last = 0; last < days.length; last++) {
    while (days[first] <= days[last] - YEAR) first++;
    if (last - first + 1 > worst.hits) worst = { hits: last - first + 1, lastDay: Math.max(days[last], YEAR - 1) };
  }
  return worst;
}

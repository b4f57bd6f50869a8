import type { Hits } from "../hits.js";
import { tailOf } from "../options.js";
import type { LastYear, Span } from "../results.js";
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

/** The count over the last 250 rows with its zone, and the worst 250 successive rows. `null` with fewer rows. */
export function lastYear({ n, alpha, days }: Hits): LastYear | null {
  if (n < YEAR) return null;
  const hits = days.filter((day) => day >= n - YEAR).length;
  const step = Math.min(Math.max(0, hits - CAPITAL.fewestHits), CAPITAL.plusFactors.length - 1);
  const hasCapital = Math.abs(alpha / CAPITAL.alpha - 1) < 1e-9;
  const worst = worstYear(days);
  return {
    hits,
    zone: trafficLight(hits, YEAR, alpha).zone,
    ...(hasCapital && { plusFactor: CAPITAL.plusFactors[step], multiplier: CAPITAL.multipliers[step] }),
    mostHits: worst.hits,
    span: yearTo(n - 1),
    worstSpan: yearTo(worst.lastRow),
  };
}

/** The regulator's window, and the fewest hits in it that are yellow and red, for a level in either tail. */
export function zoneLimits(level: number): { days: number; yellow: number; red: number } {
  const zones = Array.from({ length: YEAR + 1 }, (_, hits) => trafficLight(hits, YEAR, tailOf(level)).zone);
  return { days: YEAR, yellow: zones.findIndex((zone) => zone !== "green"), red: zones.indexOf("red") };
}

/** A count can only rise on the day of a hit, so only the years that end on one are tried. */
function worstYear(days: Int32Array): { hits: number; lastRow: number } {
  let worst = { hits: 0, lastRow: YEAR - 1 };
  for (let first = 0, last = 0; last < days.length; last++) {
    while (days[first] <= days[last] - YEAR) first++;
    if (last - first + 1 > worst.hits) worst = { hits: last - first + 1, lastRow: Math.max(days[last], YEAR - 1) };
  }
  return worst;
}

function yearTo(lastRow: number): Span {
  return { firstRow: lastRow - YEAR + 1, lastRow };
}

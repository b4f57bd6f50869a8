import { chiSquaredTail } from "@sdi/chisq";
import type { Test } from "@sdi/inference";
import { type Hits, successivePairs } from "../hits.js";

type Cell = readonly [seen: number, expected: number];

/** Kupiec's (1995) test that hits have probability α. */
export function proportionOfFailures(hits: Hits): Test {
  return likelihoodRatio(countCells(hits), 1);
}

/** Christoffersen's (1998) test that a hit is as likely after a hit as after none. */
export function markovIndependence(hits: Hits): Test {
  return likelihoodRatio(transitionCells(hits), 1);
}

/** Both at once: the sum of the two statistics. */
export function markovCoverage(hits: Hits): Test {
  return likelihoodRatio([...countCells(hits), ...transitionCells(hits)], 2);
}

function countCells({ n, alpha, days }: Hits): Cell[] {
  return [
    [days.length, n * alpha],
    [n - days.length, n * (1 - alpha)],
  ];
}

/** The four kinds of pairs of successive days, beside their counts if a hit did not depend on the day before. */
function transitionCells(hits: Hits): Cell[] {
  const { from, to, both } = successivePairs(hits);
  const pairs = hits.n - 1;
  return [
    [both, (from * to) / pairs],
    [from - both, (from * (pairs - to)) / pairs],
    [to - both, ((pairs - from) * to) / pairs],
    [pairs - from - to + both, ((pairs - from) * (pairs - to)) / pairs],
  ];
}

/** 2 Σ seen × log(seen / expected). The likelihoods themselves would underflow on a long sample. */
function likelihoodRatio(cells: readonly Cell[], df: number): Test {
  const sum = cells.reduce((total, [seen, expected]) => total + (seen > 0 ? seen * Math.log(seen / expected) : 0), 0);
  const statistic = Math.max(0, 2 * sum);
  return { statistic, pValue: chiSquaredTail(statistic, df) };
}

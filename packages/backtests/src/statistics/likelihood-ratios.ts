import { chiSquaredTail } from "@sdi/chisq";
import type { Test } from "@sdi/inference";
import type { Hits } from "../hits.js";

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

function countCells({ n, alpha, count }: Hits): Cell[] {
  return [
    [count, n * alpha],
    [n - count, n * (1 - alpha)],
  ];
}

function transitionCells({ n, excess }: Hits): Cell[] {
  const moves = [
    [0, 0],
    [0, 0],
  ];
  for (let t = 1; t < n; t++) moves[Number(excess[t - 1] > 0)][Number(excess[t] > 0)]++;
  return moves.flatMap((row) =>
    row.map((seen, to): Cell => [seen, ((row[0] + row[1]) * (moves[0][to] + moves[1][to])) / (n - 1)]),
  );
}

/** 2 Σ seen × log(seen / expected). The likelihoods themselves would underflow on a long sample. */
function likelihoodRatio(cells: readonly Cell[], df: number): Test {
  const sum = cells.reduce((total, [seen, expected]) => total + (seen > 0 ? seen * Math.log(seen / expected) : 0), 0);
  const statistic = Math.max(0, 2 * sum);
  return { statistic, pValue: chiSquaredTail(statistic, df) };
}

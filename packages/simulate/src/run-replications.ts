import { checkInteger, SdiError, seededRandom } from "@sdi/core";
import { type Comparison, compare, type TestedEstimate } from "@sdi/inference";
import { Workspace } from "@sdi/linalg";
import { TESTS } from "./by-test.js";
import type { PlannedCell } from "./plan.js";
import type { ByTest } from "./results.js";
import type { Tally } from "./tally.js";
import { trueValues } from "./true-values.js";

/**
 * Runs a cell's replications from `from` up to but not including `to`, counted from 0; by default, all of them.
 * Each has random numbers of its own, so the tallies add up to the same result however the range is cut.
 */
export function runReplications(cell: PlannedCell, from = 0, to: number = cell.settings.replications): Tally {
  const { replications, significance } = cell.settings;
  checkInteger("to", to, checkInteger("from", from, 0, replications), replications);
  const truth = cell.design.population && trueValues(cell.design.population);
  const tally: Record<string, number> = { replications: to - from };
  const count = (event: string): void => {
    tally[event] = (tally[event] ?? 0) + 1;
  };
  const workspace = new Workspace();
  for (let replication = from; replication < to; replication++) {
    const comparison = replicate(cell, replication, workspace);
    const estimates = testedEstimates(comparison);
    for (const test of TESTS) {
      const { pValue, interval } = estimates[test];
      if (pValue === null) count(`unavailable ${test}`);
      else if (pValue <= significance) count(`rejected ${test}`);
      if (truth && interval[0] <= truth[test] && truth[test] <= interval[1]) count(`covered ${test}`);
    }
    for (const code of new Set(comparison.warnings.map(({ code }) => code))) count(`warned ${code}`);
  }
  return tally;
}

function replicate({ design, settings }: PlannedCell, replication: number, workspace: Workspace): Comparison {
  const { n, method, significance, seed } = settings;
  const stream = [design.name, design.options?.score?.name ?? "squared-error", design.k, n, replication].join();
  try {
    const sample = design.generate(seededRandom(seed, stream), n);
    const comparison = compare(sample, { ...design.options, method, level: 1 - significance, workspace });
    const [rows, forecasts] = [sample.outcome.length, comparison.forecasts.length];
    if (rows === n && forecasts === 2) return comparison;
    throw new SdiError("invalid-data", `generate must give ${n} rows and 2 forecasts, got ${rows} and ${forecasts}`);
  } catch (error) {
    if (!(error instanceof SdiError)) throw error;
    const place = `design "${design.name}"${design.k === undefined ? "" : ` at k = ${design.k}`}`;
    throw new SdiError(error.code, `${place}, replication ${replication + 1}: ${error.message}`, error.index);
  }
}

function testedEstimates({ pairs: [pair], forecasts: [first, second] }: Comparison): ByTest<TestedEstimate> {
  const { score, mcb, dsc } = pair;
  return { score, mcb, dsc, mcb1: first.mcb, dsc1: first.dsc, mcb2: second.mcb, dsc2: second.dsc };
}

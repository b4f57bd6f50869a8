import { SdiError, type Warning } from "@sdi/core";
import { byTest } from "./by-test.js";
import type { PlannedCell } from "./plan.js";
import type { Simulation, SimulationCell } from "./results.js";
import type { Tally } from "./tally.js";
import { trueValues } from "./true-values.js";

/** A cell with the tally of all its replications. */
export interface FinishedCell extends PlannedCell {
  readonly tally: Tally;
}

/** Turns counts into rates, with their simulation error. */
export function summarize(finished: readonly FinishedCell[]): Simulation {
  const cells = finished.map(summarizeCell);
  return { cells, warnings: unavailableWarnings(cells) };
}

function summarizeCell({ design, settings, tally }: FinishedCell): SimulationCell {
  const { replications } = settings;
  if (tally.replications !== replications) {
    const message = `a cell of "${design.name}" has ${replications} replications, but its tally has ${tally.replications}`;
    throw new SdiError("invalid-data", message);
  }
  const count = (event: string): number => tally[event] ?? 0;
  const unavailable = byTest((test) => count(`unavailable ${test}`));
  const tested = byTest((test) => replications - unavailable[test]);
  const rejectionRate = byTest((test) => (tested[test] === 0 ? null : count(`rejected ${test}`) / tested[test]));
  const target = design.options?.score?.target;
  return {
    design: design.name,
    alpha: target && "alpha" in target ? target.alpha : null,
    k: design.k ?? null,
    ...settings,
    rejectionRate,
    standardError: byTest((test) => binomialError(rejectionRate[test], tested[test])),
    unavailable,
    coverage: design.population ? byTest((test) => count(`covered ${test}`) / replications) : null,
    warningRate: warningRates(tally),
    population: design.population ? { ...trueValues(design.population), ...design.population } : null,
    coefficients: design.coefficients ?? null,
  };
}

function binomialError(rate: number | null, trials: number): number | null {
  return rate === null ? null : Math.sqrt((rate * (1 - rate)) / trials);
}

/** Sorted, because the order of a tally's entries depends on which replications finished first. */
function warningRates(tally: Tally): SimulationCell["warningRate"] {
  const events = Object.keys(tally).filter((event) => event.startsWith("warned "));
  return Object.fromEntries(events.sort().map((event) => [event.split(" ")[1], tally[event] / tally.replications]));
}

function unavailableWarnings(cells: readonly SimulationCell[]): Warning[] {
  const lost = cells.map(({ unavailable }) => Math.max(...Object.values(unavailable))).filter((count) => count > 0);
  if (lost.length === 0) return [];
  const most = lost.reduce((a, b) => Math.max(a, b));
  const message =
    `in ${lost.length} of ${cells.length} cells a test gave no p-value in some replications (${most} at most); ` +
    "its rejection rate is among the others";
  return [{ code: "test-unavailable", message }];
}

import type { Design } from "./design.js";
import type { OneOrMore } from "./one-or-more.js";
import { planCells, type SimulateOptions } from "./plan.js";
import type { Simulation } from "./results.js";
import { runReplications } from "./run-replications.js";
import { summarize } from "./summarize.js";

/**
 * Draws many samples from each design, runs `compare` on each, and counts how often its tests reject and its intervals
 * cover. A cell's result depends on its design and options alone, not on the other cells.
 *
 * It runs on the calling thread. To spread the work, call its three steps yourself, as `sdi simulate` does.
 *
 * @example
 * simulate(paperDesigns("mean-2b", { k: 0.15 }), { n: [250, 500], method: "refined" }).cells[0].rejectionRate.mcb;
 */
export function simulate(designs: OneOrMore<Design>, options: SimulateOptions = {}): Simulation {
  return summarize(planCells(designs, options).map((cell) => ({ ...cell, tally: runReplications(cell) })));
}

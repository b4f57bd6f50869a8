import { SdiError } from "@sdi/core";
import { addTallies, type Tally } from "@sdi/simulate";
import { type Cell, toData } from "./cell-data.js";
import type { Reply, Task } from "./worker.js";

export interface Run {
  readonly workers: number;
  /** Ends the run at once. Cells that are under way are given up. */
  readonly signal: AbortSignal;
  /** Some more work is done, in the units of `workIn`. */
  onWork(done: number): void;
  onCell(cell: Cell, tally: Tally): void;
}

interface Batch {
  readonly cell: Cell;
  readonly from: number;
  readonly to: number;
}

/** About a tenth of a second: long beside a message to a worker, and short enough to keep every worker busy. */
const BATCH_WORK = 150_000;

/** The time that replications take, in rows. Each has a fixed cost too. */
export function workIn({ settings }: Cell, replications: number = settings.replications): number {
  return replications * (settings.n + 250);
}

/** Runs the cells in order, each cut into batches, so that even a single cell uses every worker. */
export async function runOnWorkers(cells: readonly Cell[], { workers, signal, onWork, onCell }: Run): Promise<void> {
  const filename = new URL("simulate-worker.js", import.meta.url).href;
  // It is an ES module, which the CommonJS bundle can only load this way.
  const { Tinypool } = await import("tinypool");
  const pool = new Tinypool({ filename, minThreads: 0, maxThreads: workers, idleTimeout: 60_000 });
  const queue = batches(cells, workers);
  const tallies = new Map<Cell, Tally>();

  async function feed(): Promise<void> {
    for (const { cell, from, to } of queue) {
      const reply: Reply = await pool.run({ cell: toData(cell), from, to } satisfies Task);
      if (signal.aborted) return;
      if ("code" in reply) throw new SdiError(reply.code, reply.message);
      const tally = addTallies(tallies.get(cell) ?? {}, reply.tally);
      tallies.set(cell, tally);
      if (tally.replications === cell.settings.replications) onCell(cell, tally);
      onWork(workIn(cell, to - from));
    }
  }

  const aborted = new Promise((resolve) => signal.addEventListener("abort", resolve));
  try {
    // With two batches in hand for each, no worker waits while a checkpoint is written.
    await Promise.race([Promise.all(Array.from({ length: 2 * workers }, feed)), aborted]);
  } finally {
    pool.cancelPendingTasks();
    await pool.destroy();
  }
}

function* batches(cells: readonly Cell[], workers: number): Generator<Batch> {
  for (const cell of cells) {
    const { replications } = cell.settings;
    const size = Math.ceil(Math.min(BATCH_WORK / workIn(cell, 1), replications / workers));
    for (let from = 0; from < replications; from += size) yield { cell, from, to: Math.min(from + size, replications) };
  }
}

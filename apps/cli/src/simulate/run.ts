import { randomUUID } from "node:crypto";
import { availableParallelism, constants, tmpdir } from "node:os";
import { join } from "node:path";
import { checkInteger, SdiError, type Warning } from "@sdi/core";
import { formatSimulation } from "@sdi/report";
import { planCells, summarize, type Tally } from "@sdi/simulate";
import { print } from "../output.js";
import type { Cell } from "./cell-data.js";
import { addToCheckpoint, readCheckpoint } from "./checkpoint.js";
import { chooseDesigns } from "./choose-designs.js";
import type { SimulateFlags } from "./flags.js";
import { type Interruption, interruptibly } from "./interruption.js";
import { startProgress } from "./progress.js";
import { runOnWorkers, workIn } from "./run-on-workers.js";

type Finished = Map<Cell, Tally>;

const MOST_WORKERS = 1024;

export async function run(flags: SimulateFlags): Promise<void> {
  const { n, replications, seed, method, significance, checkpoint, plots } = flags;
  const cells = planCells(chooseDesigns(flags), { n, replications, seed, method, significance });
  const workers = checkInteger("workers", flags.workers ?? availableParallelism(), 1, MOST_WORKERS);
  const finished: Finished = checkpoint === undefined ? new Map() : resume(checkpoint, cells);

  const interruption = await finish(cells, finished, workers, checkpoint);
  const summary = summarize(
    cells.flatMap((cell) => {
      const tally = finished.get(cell);
      return tally ? [{ ...cell, tally }] : [];
    }),
  );
  const warnings = interruption ? [...summary.warnings, keepFinished(finished, cells, checkpoint)] : summary.warnings;
  const result = { ...summary, warnings };
  // The result is printed first: a figure that cannot be written must not cost a long run.
  print(formatSimulation(result, { format: flags.format }), result);
  if (interruption) process.exitCode = 128 + constants.signals[interruption];
  else if (plots !== undefined) await (await import("./write-plots.js")).writePlots(result, plots, flags);
}

function resume(checkpoint: string, cells: readonly Cell[]): Finished {
  const { found, others } = readCheckpoint(checkpoint, cells);
  // A file that cannot be written should fail now, not after the first cell.
  if (found.size < cells.length) addToCheckpoint(checkpoint, []);
  if (found.size + others > 0) {
    const unused = others > 0 ? `, and ${others} of other settings or versions, which are kept but not used` : "";
    process.stderr.write(`the checkpoint holds ${found.size} of this run's ${cells.length} cells${unused}\n`);
  }
  return found;
}

/** Runs the cells that are not among the finished ones, and adds them. */
async function finish(
  cells: readonly Cell[],
  finished: Finished,
  workers: number,
  checkpoint: string | undefined,
): Promise<Interruption | undefined> {
  const open = cells.filter((cell) => !finished.has(cell));
  const progress = startProgress(
    open.reduce((sum, cell) => sum + workIn(cell), 0),
    cells.length,
  );
  const onWork = (work: number): void => progress.advance(work, finished.size);
  const onCell = (cell: Cell, tally: Tally): void => {
    finished.set(cell, tally);
    if (checkpoint !== undefined) addToCheckpoint(checkpoint, [[cell, tally]]);
  };
  try {
    return await interruptibly((signal) => runOnWorkers(open, { workers, signal, onWork, onCell }));
  } finally {
    progress.close();
  }
}

/** Says how to go on. A run that had no checkpoint is given one, so that its work need not be done again. */
function keepFinished(finished: Finished, cells: readonly Cell[], checkpoint: string | undefined): Warning {
  const stopped = `interrupted after ${finished.size} of ${cells.length} cells`;
  const warning = (advice: string): Warning => ({ code: "interrupted", message: stopped + advice });
  if (finished.size === 0) return warning("");
  if (checkpoint !== undefined) return warning("; to go on, run the same command again");
  const path = join(tmpdir(), `sdi-checkpoint-${randomUUID().slice(0, 8)}.json`);
  try {
    addToCheckpoint(path, finished);
    return warning(`; to go on, run the same command with --checkpoint ${path}`);
  } catch (error) {
    if (error instanceof SdiError) return warning(`; they are printed but not stored: ${error.message}`);
    throw error;
  }
}

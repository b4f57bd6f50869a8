// A command computes without pause, so its own thread cannot redraw a line. A worker does, and is told each step.
// Like standard error itself, the line belongs to the process: it lasts from `showProgress` to `endProgress`.
import { createRequire } from "node:module";
import type { Worker } from "node:worker_threads";
import { DRAWING, ENDED, type ProgressData, SHOWN } from "./progress-state.js";

let line: { readonly worker: Worker; readonly state: Int32Array } | undefined;

/** A run that has come this far, in milliseconds, will not notice the start of a worker. */
const UNDER_WAY = 500;

/**
 * Names the step that is under way. On a terminal it shows, with the time taken, once the run has lasted a second.
 * A step that is known to be `brief` spares a short run the worker.
 */
export function showProgress(step: string, brief = false): void {
  if (brief && !line && 1000 * process.uptime() < UNDER_WAY) return;
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
  line ??= start();
  line.worker.postMessage(step);
}

/** Takes the line off the screen. Call it before anything else is printed. */
export function endProgress(): void {
  if (!line) return;
  const { worker, state } = line;
  line = undefined;
  // The worker may be in the middle of a write, which must come before the erasing.
  const before = Atomics.exchange(state, 0, ENDED);
  if (before === DRAWING) Atomics.wait(state, 1, 0, 1000);
  if (before === DRAWING || before === SHOWN) process.stderr.write("\r\x1b[K");
  void worker.terminate();
}

function start(): NonNullable<typeof line> {
  const threads: typeof import("node:worker_threads") = createRequire(import.meta.url)("node:worker_threads");
  const state = new Int32Array(new SharedArrayBuffer(8));
  const workerData: ProgressData = {
    state,
    columns: process.stderr.columns || 80,
    started: Date.now() - 1000 * process.uptime(),
  };
  const worker = new threads.Worker(new URL("progress-worker.js", import.meta.url), { workerData });
  // A run must neither fail nor wait for the sake of its progress line.
  worker.on("error", () => undefined).unref();
  return { worker, state };
}

// This thread compares the groups from the first on, and workers take them from the last back, until the two meet.
// It never waits: a result that has not come is worked out here, so a worker that is slow or fails costs nothing.
import { createRequire } from "node:module";
import type { MessagePort } from "node:worker_threads";
import type { RunOptions, runTask, Task } from "@sdi/run";

type Result = ReturnType<typeof runTask>;

export interface SharedWork {
  readonly tasks: readonly (Task | undefined)[];
  /** The group that this thread has reached, and the last that a worker has taken. */
  readonly positions: Int32Array;
  readonly port: MessagePort;
}

/** A worker must start and compile its code, so it pays only where this many milliseconds of work are left. */
const WORTH_SHARING = 500;
/** Each gets its own copy of the series. */
const MOST_WORKERS = 3;

export const shareGroups: NonNullable<RunOptions["share"]> = (count, taskOf) => {
  const load = createRequire(import.meta.url);
  const threads: typeof import("node:worker_threads") = load("node:worker_threads");
  const workers = Math.min(MOST_WORKERS, (load("node:os") as typeof import("node:os")).availableParallelism() - 1);
  const positions = new Int32Array(new SharedArrayBuffer(8)).fill(count, 1);
  const results = new Map<number, Result>();
  const ports: MessagePort[] = [];
  let began = 0;

  function start(from: number): void {
    // One message holds all the tasks, so that memory which they share is copied once.
    const tasks = Array.from({ length: count }, (_, i) => (i > from ? taskOf(i) : undefined));
    while (ports.length < workers) {
      const { port1, port2: port } = new threads.MessageChannel();
      const workerData: SharedWork = { tasks, positions, port };
      const worker = new threads.Worker(new URL("group-worker.js", import.meta.url), {
        workerData,
        transferList: [port],
      });
      worker.on("error", () => undefined).unref();
      ports.push(port1);
    }
  }

  return (group) => {
    Atomics.store(positions, 0, group);
    // The first group's time is mostly that of compiling.
    if (group === 1) began = performance.now();
    const left = group > 1 ? ((performance.now() - began) / (group - 1)) * (count - group) : 0;
    if (ports.length < workers && left > WORTH_SHARING) start(group);
    for (const port of ports) {
      for (let got = threads.receiveMessageOnPort(port); got; got = threads.receiveMessageOnPort(port)) {
        results.set(got.message.group, got.message.result);
      }
    }
    return results.get(group);
  };
};

import { workerData } from "node:worker_threads";
import { runTask } from "@sdi/run";
import type { SharedWork } from "./share-groups.js";

const { tasks, positions, port }: SharedWork = workerData;
const next = (): number => Atomics.sub(positions, 1, 1) - 1;

for (let group = next(); group > Atomics.load(positions, 0); group = next()) {
  const task = tasks[group];
  try {
    if (task) port.postMessage({ group, result: runTask(task) });
  } catch {
    // The main thread meets the same error in its turn, and reports it.
  }
}

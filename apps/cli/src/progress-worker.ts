import { writeSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import { DRAWING, ENDED, type ProgressData, SHOWN } from "./progress-state.js";

/** In milliseconds. A run that ends sooner than the first has no need of a progress line. */
const [QUIET_START, PAUSE] = [1000, 200];

const { state, columns, started }: ProgressData = workerData;
let step = "";

parentPort?.on("message", (text: string) => {
  // A step may quote a file's name, whose control characters must not reach the terminal.
  step = text.replace(/\p{Cc}/gu, " ");
});

setInterval(() => {
  const elapsed = Date.now() - started;
  const before = Atomics.load(state, 0);
  if (elapsed < QUIET_START || before === ENDED || Atomics.compareExchange(state, 0, before, DRAWING) !== before)
    return;
  try {
    // process.stderr would pass the text to the main thread, which is busy.
    writeSync(2, `\r${`${Math.floor(elapsed / 1000)} s: ${step}`.slice(0, columns - 1)}\x1b[K`);
  } finally {
    if (Atomics.compareExchange(state, 0, DRAWING, SHOWN) === ENDED) {
      Atomics.store(state, 1, 1);
      Atomics.notify(state, 1);
    }
  }
}, PAUSE);

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export type Interruption = (typeof SIGNALS)[number];

/**
 * Runs `task` with a signal that aborts on Ctrl-C or a request to end, and returns which came, if one did.
 * A second one ends the process as usual.
 */
export async function interruptibly(task: (signal: AbortSignal) => Promise<void>): Promise<Interruption | undefined> {
  const controller = new AbortController();
  const abort = (name: Interruption): void => controller.abort(name);
  for (const name of SIGNALS) process.once(name, abort);
  try {
    await task(controller.signal);
    return controller.signal.reason;
  } finally {
    for (const name of SIGNALS) process.off(name, abort);
  }
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Ctrl-C ends a run at once, as it does any program that has no handler for it. This puts it off until the code that is
 * running has returned to the event loop, so that files which are being written are finished first.
 */
export function holdInterruptions(): void {
  // Any listener has that effect.
  if (process.listenerCount("SIGINT") > 0) return;
  const release = (): void => {
    for (const name of SIGNALS) process.off(name, pass);
  };
  const pass = (signal: NodeJS.Signals): void => {
    release();
    // Another listener, such as that of a simulation, has its own way to stop.
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const name of SIGNALS) process.on(name, pass);
  // A signal is delivered when the loop next polls, which is sure to have happened by the second of these.
  setImmediate(() => setImmediate(release));
}

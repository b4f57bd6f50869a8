export interface Progress {
  advance(work: number, cellsDone: number): void;
  /** Takes the bar off the screen. */
  close(): void;
}

const BAR_WIDTH = 20;
/** Milliseconds between reports. A log, unlike a terminal, keeps every one. */
const PAUSE = { terminal: 200, log: 30_000 };

/** Shows on standard error how far a run has come, and the time left. */
export function startProgress(totalWork: number, cells: number): Progress {
  const { stderr } = process;
  const redraws = stderr.isTTY && process.env.TERM !== "dumb";
  const start = performance.now();
  let [done, lastShown] = [0, start];
  return {
    advance(work, cellsDone) {
      done += work;
      const now = performance.now();
      if (now - lastShown < (redraws ? PAUSE.terminal : PAUSE.log)) return;
      lastShown = now;
      const share = done / totalWork;
      const left = duration(((now - start) / 1000) * (1 / share - 1));
      const status = `${Math.floor(100 * share)}%, ${cellsDone} of ${cells} cells, ${left} left`;
      const line = `${"█".repeat(Math.floor(BAR_WIDTH * share)).padEnd(BAR_WIDTH, "░")} ${status}`;
      stderr.write(redraws ? `\r${line.slice(0, (stderr.columns || 80) - 1)}\x1b[K` : `${status}\n`);
    },
    close() {
      if (redraws) stderr.write("\r\x1b[K");
    },
  };
}

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 90 * 60 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

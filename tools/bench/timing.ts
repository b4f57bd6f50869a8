import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const CLI: string = fileURLToPath(new URL("../../apps/cli/dist/main.js", import.meta.url));
const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function timeOnce(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Milliseconds a call, in the median of 11 batches of at least 100 ms. */
export function time(work: () => unknown): number {
  const batches = Array.from({ length: 11 }, () => {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < 100; calls++) work();
    return (performance.now() - start) / calls;
  });
  return median(batches);
}

export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

/** Runs Node in a process of its own. */
export function node(args: readonly string[]): { milliseconds: number; stdout: string; stderr: string } {
  // Extra certificates slow every start of Node alike, which would flatter the ratios.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", env, maxBuffer: 1 << 28 });
  if (status !== 0) throw new Error(stderr);
  return { milliseconds: performance.now() - start, stdout, stderr };
}

/** Each command's median seconds and peak MiB. They take turns, so that a slow spell of the machine hits all alike. */
export function race(commands: readonly (readonly string[])[], rounds = 5): { seconds: number; peak: number }[] {
  const runs = Array.from({ length: rounds }, () => commands.map((args) => node(["--import", PRINT_PEAK, ...args])));
  return commands.map((_, i) => ({
    seconds: median(runs.map((round) => round[i].milliseconds)) / 1000,
    peak: Math.round(Math.max(...runs.map((round) => Number(/peak (\d+)/.exec(round[i].stderr)?.[1]))) / 1024),
  }));
}

import { writeFileSync } from "node:fs";
import { seededRandom } from "@sdi/core";

export interface Sample {
  readonly outcome: Float64Array;
  readonly forecasts: Record<string, Float64Array>;
}

/** A persistent variance, a noisy measure of it, and forecasts of varying bias and noise. Every score accepts it. */
export function sample(n: number, forecasts = 2, seed = 1): Sample {
  const random = seededRandom(seed, "bench");
  let state = 0;
  const variance = Float64Array.from({ length: n }, () => {
    state = 0.9 * state + 0.25 * random.normal();
    return Math.exp(state);
  });
  const noisy = (bias: number, noise: number): Float64Array =>
    variance.map((value) => value * Math.exp(bias + noise * random.normal()));
  const columns = Array.from({ length: forecasts }, (_, j) => [`f${j + 1}`, noisy(0.1 * (j % 3), 0.2 + 0.1 * (j % 4))]);
  return { outcome: noisy(-0.125, 0.5), forecasts: Object.fromEntries(columns) };
}

/** Writes a sample with the given significant digits, and with a column of timestamps if `dated`. */
export function writeCsv(path: string, { outcome, forecasts }: Sample, digits: number, dated = false): void {
  const columns = [outcome, ...Object.values(forecasts)];
  const lines = Array.from(outcome, (_, t) => {
    const time = dated ? `${new Date(t * 3_600_000).toISOString().slice(0, 19)},` : "";
    return time + columns.map((column) => column[t].toPrecision(digits)).join();
  });
  writeFileSync(path, `${dated ? "time," : ""}y,${Object.keys(forecasts).join()}\n${lines.join("\n")}\n`);
}

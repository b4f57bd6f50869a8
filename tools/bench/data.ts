import { writeFileSync } from "node:fs";
import { normalQuantile } from "@sdi/chisq";
import { seededRandom } from "@sdi/core";

export const SCORES: readonly string[] = ["squared-error", "qlike", "quantile:0.05"];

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

/** A forecast hub's long table: 10 models, 40 weeks and 23 levels for each place. */
export function writeHub(path: string, places: number): void {
  const random = seededRandom(1, "hub");
  const levels = [0.01, 0.025, ...Array.from({ length: 19 }, (_, i) => (i + 1) / 20), 0.975, 0.99];
  const quantiles = levels.map(normalQuantile);
  const lines = ["model,place,week,level,value,y"];
  for (let place = 0; place < places; place++) {
    for (let week = 0; week < 40; week++) {
      const date = new Date(Date.UTC(2024, 0, 6 + 7 * week)).toISOString().slice(0, 10);
      const signal = 100 + place + 20 * Math.sin(week / 5 + place);
      const y = (signal + 10 * random.normal()).toFixed(2);
      for (let model = 0; model < 10; model++) {
        const centre = signal + model * random.normal();
        const values = quantiles.map((z) => (centre + (6 + model) * z).toFixed(2));
        lines.push(...levels.map((level, l) => `m${model},p${place},${date},${level},${values[l]},${y}`));
      }
    }
  }
  writeFileSync(path, `${lines.join("\n")}\n`);
}

/** A desk's P&L, with three 99% VaR models. */
export function writeReturns(path: string, days: number): void {
  const random = seededRandom(1, "desk");
  const lines = Array.from({ length: days }, (_, t) => {
    const deviation = 1 + Math.sin(t / 40) / 2;
    return [deviation * random.normal(), 2.33 * deviation, 2.2 * deviation, 2.5 + Math.sin(t / 40) / 9]
      .map((value) => value.toFixed(4))
      .join();
  });
  writeFileSync(path, `pnl,a,b,c\n${lines.join("\n")}\n`);
}

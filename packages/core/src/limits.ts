import { SdiError } from "./error.js";

/** The largest input that SDI accepts. Beyond these, a refusal is kinder than running out of memory. */
export const limits = {
  rows: 10_000_000,
  forecasts: 500,
  regressors: 50,
  /** Rows times the series analysed together. */
  values: 50_000_000,
  /** The size of a file, after decompression. */
  bytes: 2 ** 30,
} as const;

/** Refuses a count beyond its limit. */
export function checkLimit(what: keyof typeof limits, count: number): void {
  if (count <= limits[what]) return;
  const [found, most] = [count, limits[what]].map((value) => value.toLocaleString("en-US"));
  throw new SdiError("too-large", `too many ${what}: ${found}, and the limit is ${most}`);
}

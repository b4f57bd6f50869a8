import { normalQuantile } from "@sdi/chisq";
import { SdiError } from "@sdi/core";
import type { Coefficients } from "../design.js";
import { PAPER_PERSISTENCE } from "./check-coefficients.js";
import { matchingIntercept } from "./matching-intercept.js";
import { components } from "./population.js";

type Slopes = readonly [K: number, L: number, M: number, N: number];

const q = 1 / 4;
const b = (k: number): number => k / 2 + q;
const s = (k: number): number => k / Math.SQRT2 + q;
const p = (k: number): number => k / 2 + q / Math.SQRT2;

/** Designs 1 to 3 are about MCB: the second forecast overreacts more as k grows. */
function aboutMcb(k: number, outcome: Slopes, first: Slopes): Coefficients {
  return { outcome, first: { slopes: first }, second: { slopes: [0, b(k), b(k), 0] } };
}

/** Designs 4 to 6 are about DSC: the outcome is more predictable as k grows. */
function aboutDsc(k: number, first: Slopes, intercept = 0): Coefficients {
  return { outcome: [0, 0, 0, k], first: { intercept, slopes: first }, second: { slopes: [0, b(k), 0, b(k)] } };
}

export const MEAN_DESIGNS: Readonly<Record<string, (k: number) => Coefficients>> = {
  "mean-1a": (k) => aboutMcb(k, [0, q, q, 0], [0, 0, s(k), 0]),
  "mean-1b": (k) => aboutMcb(k, [q, q, q, 0], [b(k), 0, b(k), 0]),
  "mean-2a": (k) => aboutMcb(k, [0, q, q, 0], [0, 0, q, 0]),
  "mean-2b": (k) => aboutMcb(k, [q, q, q, 0], [q, 0, q, 0]),
  "mean-3a": (k) => aboutMcb(k, [0, q, q, 0], [0, 0, k + q, 0]),
  "mean-3b": (k) => aboutMcb(k, [q, q, q, 0], [s(k), 0, s(k), 0]),
  "mean-4a": (k) => aboutDsc(k, [p(k), 0, 0, p(k)]),
  "mean-4b": (k) => aboutDsc(k, [b(k), 0, 0, b(k)]),
  "mean-5a": (k) => aboutDsc(k, [0, 0, q, 0]),
  "mean-5b": (k) => aboutDsc(k, [q, 0, q, 0]),
  "mean-6a": (k) => aboutDsc(k, [0, 0, 0, k + q]),
  "mean-6b": (k) => aboutDsc(k, [0, 0, 0, k + q], 1 / Math.sqrt(15)),
};

export const QUANTILE_DESIGNS: Readonly<Record<string, (k: number, alpha: number) => Coefficients>> = {
  "quantile-1": (k, alpha) => widened(MEAN_DESIGNS["mean-1b"](k), alpha, 16 / 15),
  "quantile-2": (k, alpha) => widened(MEAN_DESIGNS["mean-2b"](k), alpha, 16 / 15),
  "quantile-4": (k, alpha) => widened(MEAN_DESIGNS["mean-4b"](k), alpha, 1 + (8 * k * k) / 15),
  "quantile-5": equallyMiscalibrated,
};

/** Both forecasts take the quantile of a normal error with this variance, in place of a standard one. */
function widened({ outcome, first, second }: Coefficients, alpha: number, variance: number): Coefficients {
  const intercept = (Math.sqrt(variance) - 1) * normalQuantile(alpha);
  return { outcome, first: { ...first, intercept }, second: { ...second, intercept }, alpha };
}

/** ξ₀ is chosen so that the two forecasts have the same MCB, and differ in DSC alone. */
function equallyMiscalibrated(k: number, alpha: number): Coefficients {
  const { outcome, first: given, second } = MEAN_DESIGNS["mean-5b"](k);
  const world = { outcome, persistence: PAPER_PERSISTENCE, alpha };
  const first = { ...given, intercept: 1 / 2 };
  const intercept = matchingIntercept(world, second.slopes, components(world, first).mcb);
  if (intercept === null) {
    const message = `quantile-5 does not exist at k = ${k} and alpha = ${alpha}: no intercept makes the two MCBs equal`;
    throw new SdiError("invalid-option", message);
  }
  return { outcome, first, second: { ...second, intercept }, alpha };
}

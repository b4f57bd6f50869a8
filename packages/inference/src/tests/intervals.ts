import type { Interval, IntervalEstimate } from "../results.js";
import type { TestMethod } from "./method.js";
import { type Measured, toEstimate } from "./t-test.js";

/** estimate ± t × standard error. */
export function plainInterval({ estimate, error }: Measured, method: TestMethod): Interval | null {
  if (!error) return null;
  const margin = method.critical(error.degreesOfFreedom) * error.standardError;
  return [estimate - margin, estimate + margin];
}

export function withPlainInterval(measured: Measured, method: TestMethod): IntervalEstimate<null> {
  return Object.assign(toEstimate(measured, method), { interval: plainInterval(measured, method) });
}

/** An estimate's square root, with the standard error that the delta method gives it. */
export function toRootScale({ estimate, error }: Measured): Measured {
  const root = Math.sqrt(estimate);
  return {
    estimate: root,
    error: error && { ...error, standardError: root > 0 ? error.standardError / (2 * root) : 0 },
  };
}

/** For MCB or DSC: never below zero, and down to zero when the test of zero does not reject. */
export function componentInterval(component: Measured, pZero: number | null, method: TestMethod): Interval | null {
  const ends = plainInterval(method.onRootScale ? toRootScale(component) : component, method);
  if (!ends) return null;
  const [lower, upper] = ends.map((end) => Math.max(0, end) ** (method.onRootScale ? 2 : 1));
  return [pZero !== null && pZero > 1 - method.level ? 0 : lower, upper];
}

/** For a difference of components: stretched to zero or cut there, so that it agrees with its p-value. */
export function agreeWithTest(
  ends: Interval | null,
  estimate: number,
  pValue: number | null,
  level: number,
): Interval | null {
  if (ends === null || pValue === null) return ends;
  const [lower, upper] = ends;
  if (pValue > 1 - level) return [Math.min(0, lower), Math.max(0, upper)];
  return estimate > 0 ? [Math.max(0, lower), upper] : [lower, Math.min(0, upper)];
}

import type { Estimate, Interval } from "../results.js";
import type { Study } from "../study.js";
import { criticalValue } from "./t-test.js";

/** estimate ± t × standard error. */
export function plainInterval({ estimate, standardError }: Estimate, { y, settings }: Study): Interval {
  const margin = criticalValue(settings.level, y.length) * standardError;
  return [estimate - margin, estimate + margin];
}

/** An estimate's square root, with the standard error that the delta method gives it. */
export function onRootScale({ estimate, standardError }: Estimate): Estimate {
  const root = Math.sqrt(estimate);
  return { estimate: root, standardError: root > 0 ? standardError / (2 * root) : 0 };
}

/** For MCB or DSC: never below zero, and down to zero when the test of zero does not reject. */
export function componentInterval(component: Estimate, pZero: number | null, study: Study): Interval {
  const { method, level } = study.settings;
  const [lower, upper] =
    method === "refined"
      ? plainInterval(onRootScale(component), study).map((end) => Math.max(0, end) ** 2)
      : plainInterval(component, study);
  return [pZero !== null && pZero > 1 - level ? 0 : Math.max(0, lower), upper];
}

/** For a difference of components: stretched to zero or cut there, so that it agrees with its p-value. */
export function differenceInterval(difference: Estimate, pValue: number | null, study: Study): Interval {
  const [lower, upper] = plainInterval(difference, study);
  if (pValue === null) return [lower, upper];
  if (pValue > 1 - study.settings.level) return [Math.min(0, lower), Math.max(0, upper)];
  return difference.estimate > 0 ? [Math.max(0, lower), upper] : [lower, Math.min(0, upper)];
}

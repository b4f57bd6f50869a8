import type { Warning } from "@sdi/core";
import { describeBoundary } from "./fits/boundary.js";
import { recalibrator } from "./fits/recalibration.js";
import type { CompareOptions } from "./options.js";
import type { Sample } from "./sample/sample.js";
import { assess } from "./tests/assess.js";
import { chooseMethods, requireTests, type TestMethod } from "./tests/method.js";
import { distinct } from "./warnings/distinct.js";

/** Each forecast fitted and tested under the one method asked for, for the functions that answer a single question. */
export function assessAll(
  sample: Sample,
  options: CompareOptions,
): { assessed: ReturnType<typeof assess>[]; method: TestMethod; warnings: Warning[] } {
  const { outcome, forecasts, settings } = sample;
  const [method] = chooseMethods(settings, { ...options, crossCheck: false }, outcome.timeline.times, forecasts.length);
  requireTests(method);
  const recalibrate = recalibrator(outcome, sample);
  const warnings = [...sample.warnings];
  const assessed = forecasts.map((forecast) => {
    const recalibration = recalibrate(forecast);
    const boundary = describeBoundary(recalibration, outcome, settings.standardize);
    const one = assess(recalibration, [boundary], method);
    warnings.push(...recalibration.warnings, ...boundary.warnings, ...one.assessment.warnings);
    return one;
  });
  return { assessed, method, warnings: distinct(warnings) };
}

import type { Warning } from "@sdi/core";
import { targetFitter } from "./fits/fitted.js";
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
  const [method] = chooseMethods(settings, { ...options, crossCheck: false }, outcome.timeline, forecasts.length);
  requireTests(method);
  const fitForecast = targetFitter(sample);
  const warnings = [...sample.warnings];
  const assessed = forecasts.map((_, i) => {
    const fitted = fitForecast(i);
    const one = assess(fitted, fitted.boundaries, method);
    warnings.push(...fitted.warnings, ...one.assessment.warnings);
    return one;
  });
  return { assessed, method, warnings: distinct(warnings) };
}

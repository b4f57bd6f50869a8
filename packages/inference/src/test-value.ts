import { checkChoice, SdiError, type Warning } from "@sdi/core";
import { assess } from "./assess.js";
import { named, type SingleForecastData } from "./data.js";
import { onRootScale } from "./hypotheses/intervals.js";
import { tTest } from "./hypotheses/t-test.js";
import type { CompareOptions } from "./options.js";
import type { TestedEstimate } from "./results.js";
import { prepareStudy } from "./study.js";

export interface ValueOptions extends CompareOptions {
  readonly component: "mcb" | "dsc";
  /** The value under the null hypothesis, at least 0. Default 0. */
  readonly value?: number;
}

/**
 * Tests whether one forecast's MCB or DSC equals `value`: by the test of zero for 0, and otherwise by the two-sided
 * t test that the interval inverts, which `refined` takes on the square-root scale.
 *
 * @example
 * testValue({ outcome, forecast }, { component: "mcb", value: 0.1 }).pValue;
 */
export function testValue(
  data: SingleForecastData,
  options: ValueOptions,
): TestedEstimate & { readonly warnings: readonly Warning[] } {
  const study = prepareStudy(named(data), options, ["component", "value"]);
  const { component, value = 0 } = options;
  checkChoice("component", component, ["mcb", "dsc"]);
  if (!(Number.isFinite(value) && value >= 0)) {
    throw new SdiError("invalid-option", `value must be a number of at least 0, got ${value}`);
  }
  const result = { ...assess(study.forecasts[0], study).result[component], warnings: study.warnings };
  if (value === 0) return result;
  const refined = study.settings.method === "refined";
  const { estimate, standardError } = refined ? onRootScale(result) : result;
  const gap = estimate - (refined ? Math.sqrt(value) : value);
  return { ...result, pValue: tTest({ estimate: gap, standardError }, study.y.length) };
}

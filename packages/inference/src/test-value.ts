import { checkChoice, SdiError, type Warning } from "@sdi/core";
import { assessAll } from "./assess-all.js";
import { named, type SingleForecastData } from "./data.js";
import type { CompareOptions } from "./options.js";
import type { TestedEstimate } from "./results.js";
import { prepareSample } from "./sample/sample.js";
import { toRootScale } from "./tests/intervals.js";
import { measure, tTest } from "./tests/t-test.js";
import { componentsOf } from "./tests/test-equal.js";

export interface ValueOptions extends CompareOptions {
  readonly component: "mcb" | "dsc";
  /** The value under the null hypothesis, at least 0. Default 0. */
  readonly value?: number;
}

/**
 * Tests whether one forecast's MCB or DSC equals `value`: by the test of zero for 0, and otherwise by the two-sided
 * t test that the interval inverts, which `refined` and `robust` take on the square-root scale.
 *
 * @example
 * testValue({ outcome, forecast }, { component: "mcb", value: 0.1 }).pValue;
 */
export function testValue(
  data: SingleForecastData,
  options: ValueOptions,
): TestedEstimate & { readonly warnings: readonly Warning[] } {
  const sample = prepareSample(named(data), options, ["component", "value"]);
  const { component, value = 0 } = options;
  checkChoice("component", component, ["mcb", "dsc"]);
  if (!(Number.isFinite(value) && value >= 0)) {
    throw new SdiError("invalid-option", `value must be a number of at least 0, got ${value}`);
  }
  const { assessed, method, warnings } = assessAll(sample, options);
  const [{ assessment, errors }] = assessed;
  // `assessAll` has refused data with too few times for a standard error.
  const result = { ...(assessment[component] as TestedEstimate), warnings };
  if (value === 0) return result;
  const measured = measure(componentsOf(assessment)[component], errors);
  const { estimate, error } = method.onRootScale ? toRootScale(measured) : measured;
  return { ...result, pValue: tTest({ estimate: estimate - (method.onRootScale ? Math.sqrt(value) : value), error }) };
}

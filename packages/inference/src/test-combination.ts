import { SdiError, type Warning } from "@sdi/core";
import { assess } from "./assess.js";
import type { ForecastData } from "./data.js";
import { pairUp, testComponents, testScores } from "./hypotheses/test-equal.js";
import type { CompareOptions } from "./options.js";
import type { ComponentDifference } from "./results.js";
import { prepareStudy } from "./study.js";

export interface CombinationOptions extends CompareOptions {
  /** The weights on MCB₁, DSC₁, MCB₂ and DSC₂. */
  readonly weights: readonly number[];
}

/**
 * Tests whether a weighted sum of two forecasts' components is zero. `[1, 0, -1, 0]` is the test of equal MCB in
 * `compare`, `[0, 1, 0, -1]` that of equal DSC, and `[1, -1, -1, 1]` that of equal scores.
 *
 * @example
 * testCombination({ outcome, forecasts: { michigan, spf } }, { weights: [1, 0, -2, 0] }); // is MCB₁ twice MCB₂?
 */
export function testCombination(
  data: ForecastData,
  options: CombinationOptions,
): ComponentDifference & { readonly warnings: readonly Warning[] } {
  const study = prepareStudy(data, options, ["weights"]);
  const { forecasts, warnings } = study;
  const weights = Array.from(options.weights ?? []);
  if (weights.length !== 4 || !weights.every(Number.isFinite) || weights.every((weight) => weight === 0)) {
    throw new SdiError("invalid-option", `weights must be four numbers, not all 0, got [${weights.join(", ")}]`);
  }
  if (forecasts.length !== 2) {
    throw new SdiError("invalid-data", `a combination needs exactly 2 forecasts, got ${forecasts.length}`);
  }
  const [first, second] = forecasts.map((forecast) => assess(forecast, study));
  const pair = pairUp(first, second, study);
  const [mcb1, dsc1, mcb2, dsc2] = weights;
  if (mcb1 === -dsc1 && dsc1 === mcb2 && mcb2 === -dsc2) {
    // The recalibrations cancel from a difference of scores, and with them the trouble at zero.
    const result = testScores(mcb1, mcb2, pair, study);
    return { ...result, pValueInterior: result.pValue, warnings };
  }
  const parts = pair.components
    .map((component, i) => [weights[i], component] as const)
    .filter(([weight]) => weight !== 0);
  const result = { ...testComponents(parts, pair, study), warnings };
  if (parts.length > 1) return result;
  // One component alone can be zero only at the boundary, so its own test and interval apply.
  const [[weight, component]] = parts;
  const own = [first.result.mcb, first.result.dsc, second.result.mcb, second.result.dsc][
    pair.components.indexOf(component)
  ];
  const ends = own.interval.map((end) => weight * end + 0);
  return { ...result, pValue: own.pValue, interval: [Math.min(...ends), Math.max(...ends)] };
}

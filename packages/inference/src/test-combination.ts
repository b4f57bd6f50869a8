import { SdiError, type Warning } from "@sdi/core";
import { assessAll } from "./assess-all.js";
import type { PooledData } from "./data.js";
import type { CompareOptions } from "./options.js";
import type { ComponentDifference } from "./results.js";
import { prepareSample } from "./sample/sample.js";
import { refuseOptions } from "./settings.js";
import { sharesOneFit } from "./test-pairs.js";
import type { Assessment } from "./tests/assess.js";
import { meanScore, minus, sum, times } from "./tests/component.js";
import { componentInterval } from "./tests/intervals.js";
import type { TestMethod } from "./tests/method.js";
import { measureDifference, toEstimate, tTest } from "./tests/t-test.js";
import { componentsOf, coverZero, pairErrors, testComponents, testMean, testScores } from "./tests/test-equal.js";
import { distinct } from "./warnings/distinct.js";

export interface CombinationOptions extends CompareOptions {
  /** The weights on MCB₁, DSC₁, MCB₂ and DSC₂. */
  readonly weights: readonly number[];
}

/**
 * Tests whether a weighted sum of two forecasts' components is zero. `[1, 0, -1, 0]` is the test of equal MCB in
 * `compare`, `[0, 1, 0, -1]` that of equal DSC, and `[1, -1, -1, 1]` that of equal scores.
 *
 * With weights of one sign, the sum is zero only if every part is. It is then tested by the parts' own tests of zero,
 * among which Bonferroni's rule shares the level in proportion to the weights: p = min(1, min p⁰ᵢ Σ|w| / |wᵢ|).
 *
 * @example
 * testCombination({ outcome, forecasts: { michigan, spf } }, { weights: [1, 0, -2, 0] }); // is MCB₁ twice MCB₂?
 */
export function testCombination(
  data: PooledData,
  options: CombinationOptions,
): ComponentDifference & { readonly warnings: readonly Warning[] } {
  const sample = prepareSample(data, options, ["weights"]);
  refuseOptions(options, ["within"], "a combination, whose test takes the components to be at least 0");
  const { forecasts } = sample;
  const weights = Array.from(options.weights ?? []);
  if (weights.length !== 4 || !weights.every(Number.isFinite) || weights.every((weight) => weight === 0)) {
    throw new SdiError("invalid-option", `weights must be four numbers, not all 0, got [${weights.join(", ")}]`);
  }
  if (forecasts.length !== 2) {
    throw new SdiError("invalid-data", `a combination needs exactly 2 forecasts, got ${forecasts.length}`);
  }
  const { assessed, method, warnings } = assessAll(sample, options);
  const [first, second] = assessed.map(({ assessment }) => assessment);
  const ofPair = testScores(first, second, method, pairErrors(first, second, method)).warnings;
  const [mcb1, dsc1, mcb2, dsc2] = weights;
  const asScores = method.byCosines && sharesOneFit(sample.settings) && mcb1 === -mcb2 && dsc1 === 0 && dsc2 === 0;
  // `assessAll` has refused data with too few times for a standard error.
  const result = testSum(asScores ? [mcb1, -mcb1, mcb2, -mcb2] : weights, first, second, method) as ComponentDifference;
  return { ...result, warnings: distinct([...warnings, ...ofPair]) };
}

function testSum(
  weights: readonly number[],
  first: Assessment,
  second: Assessment,
  method: TestMethod,
): ComponentDifference<null> {
  const errors = pairErrors(first, second, method);
  const [mcb1, dsc1, mcb2, dsc2] = weights;
  if (mcb1 === -dsc1 && dsc1 === mcb2 && mcb2 === -dsc2) {
    // The recalibrations cancel from a difference of scores, and with them the trouble at zero.
    const difference = times(mcb1, minus(meanScore(first.forecast), meanScore(second.forecast)));
    const result = testMean(measureDifference(difference, errors), method);
    return { ...result, pValueInterior: result.pValue };
  }
  const parts = [first, second]
    .flatMap((one) => (["mcb", "dsc"] as const).map((part) => ({ component: componentsOf(one)[part], own: one[part] })))
    .map(({ component, own }, i) => ({
      ...times(weights[i], component),
      pZero: component.pZero,
      own,
      weight: weights[i],
    }))
    .filter(({ weight }) => weight !== 0);
  const [{ weight, own }] = parts;
  const total = measureDifference(sum(parts), errors);

  if (parts.length === 2 && weight === -parts[1].weight) {
    const [added, taken] = weight > 0 ? parts : parts.toReversed();
    return testComponents(added, { ...times(-1, taken), pZero: taken.pZero }, errors, method);
  }
  if (parts.some((part) => Math.sign(part.weight) !== Math.sign(weight))) {
    return coverZero(
      total,
      tTest(total),
      parts.map(({ pZero }) => pZero),
      method,
    );
  }

  const allWeight = parts.reduce((sum, part) => sum + part.weight, 0);
  const shares = parts.flatMap((part) => (part.pZero === null ? [] : [(part.pZero * allWeight) / part.weight]));
  const pValue = shares.length === parts.length ? Math.min(1, ...shares) : null;
  // One component alone keeps the interval that `compare` gives it.
  const unsigned =
    parts.length === 1
      ? own.interval?.map((end) => Math.abs(weight) * end)
      : componentInterval({ ...total, estimate: Math.abs(total.estimate) }, pValue, method);
  const [lower, upper] = unsigned ?? [0, 0];
  const interval = weight > 0 ? ([lower, upper] as const) : ([0 - upper, 0 - lower] as const);
  return { ...toEstimate(total, method), interval, pValue, pValueInterior: tTest(total) };
}

import type { Warning } from "@sdi/core";
import type { MeanErrors } from "@sdi/hac";
import type { Estimate, IntervalEstimate, Test, TestedEstimate } from "../results.js";
import type { Boundary, Decomposed, ScoreSeries } from "../series.js";
import { type Component, improvement, meanScore } from "./component.js";
import { componentInterval, withPlainInterval } from "./intervals.js";
import { meanErrors, type TestMethod } from "./method.js";
import { measure, measureDifference, toEstimate, upperTTest } from "./t-test.js";
import { testZero } from "./test-zero.js";
import { NO_TEST } from "./wald.js";

/** One forecast's tests, with the series that its pairs will need. */
export interface Assessment extends Decomposed {
  readonly score: IntervalEstimate<null>;
  readonly mcb: TestedEstimate<null>;
  readonly dsc: TestedEstimate<null>;
  readonly mincerZarnowitz: Test;
  readonly coefficientErrors: readonly number[] | undefined;
  readonly warnings: readonly Warning[];
}

/**
 * One forecast's score and components, with their standard errors, intervals and tests of zero.
 * `errors` gives the standard errors of any further parts.
 */
export function assess(
  { name, forecast, fit, reference }: Decomposed,
  boundaries: readonly Boundary[],
  method: TestMethod,
): { assessment: Assessment; errors: MeanErrors | null } {
  // Under `within` a component is an ordinary mean, which may be negative, and has no Mincer–Zarnowitz test.
  const zero = fit.optimism === undefined ? testZero(name, boundaries, method) : undefined;
  const errors = meanErrors(method, [forecast, fit, reference]);
  const tested = (component: Component, part: "mcb" | "dsc"): TestedEstimate<null> => {
    if (!zero) {
      const corrected = measureDifference(component, errors);
      return Object.assign(withPlainInterval(corrected, method), { pValue: upperTTest(corrected) });
    }
    const measured = measure(component, errors);
    return Object.assign(toEstimate(measured, method), {
      interval: componentInterval(measured, zero[part], method),
      pValue: zero[part],
    });
  };
  const assessment = {
    name,
    forecast,
    fit,
    reference,
    score: withPlainInterval(measure(meanScore(forecast), errors), method),
    mcb: tested(improvement(forecast, fit), "mcb"),
    dsc: tested(improvement(reference, fit), "dsc"),
    mincerZarnowitz: { ...(zero?.mincerZarnowitz ?? NO_TEST) },
    coefficientErrors: zero?.coefficientErrors,
    warnings: [
      ...(zero?.warnings ?? []),
      ...(errors ? method.checkPersistence(`the scores of "${name}"`, [], errors) : []),
    ],
  };
  return { assessment, errors };
}

/** UNC, the mean score of the best constant, with its standard error. */
export function testUnc(reference: ScoreSeries, method: TestMethod): Estimate<null> {
  return toEstimate(measure(meanScore(reference), meanErrors(method, [reference])), method);
}

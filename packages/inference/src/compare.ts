import type { Warning } from "@sdi/core";
import type { ForecastData, PooledData } from "./data.js";
import { withClarkWest } from "./extras/clark-west.js";
import { tryIsotonic } from "./extras/isotonic.js";
import { murphyOf } from "./extras/murphy.js";
import { describeBoundary } from "./fits/boundary.js";
import { describeFit, type Recalibration, recalibrator } from "./fits/recalibration.js";
import type { CompareOptions } from "./options.js";
import type { Comparison, CrossCheck, Estimate, ForecastResult } from "./results.js";
import { prepareSample } from "./sample/sample.js";
import { describeSize } from "./sample/timeline.js";
import type { Boundary } from "./series.js";
import { testPairs } from "./test-pairs.js";
import { type Assessment, assess, testUnc } from "./tests/assess.js";
import { type Component, improvement, meanScore } from "./tests/component.js";
import { chooseMethods, type TestMethod } from "./tests/method.js";
import { measure, toEstimate } from "./tests/t-test.js";
import { testEqual } from "./tests/test-equal.js";
import { distinct } from "./warnings/distinct.js";

/**
 * Splits each forecast's mean score into MCB − DSC + UNC, tests whether MCB and DSC are zero, and tests each pair for
 * a difference in score, in MCB and in DSC (Dimitriadis and Puke, "Statistical Inference for Score Decompositions").
 * With a `time`, the rows may come from many series; with fewer than 8 times there are then estimates only.
 *
 * @example
 * compare({ outcome, forecasts: { michigan, spf } }, { score: squaredError(), crossCheck: true });
 */
export function compare(data: ForecastData, options?: CompareOptions): Comparison;
export function compare(data: PooledData, options?: CompareOptions): Comparison<null>;
export function compare(data: PooledData, options: CompareOptions = {}): Comparison<null> {
  const sample = prepareSample(data, options);
  const { outcome, settings } = sample;
  const { timeline } = outcome;
  const methods = chooseMethods(settings, options, timeline.times, sample.forecasts.length);
  const warnings: Warning[] = [...sample.warnings];

  // Each forecast is fitted once, and tested under each method while its working columns are at hand.
  const recalibrate = recalibrator(outcome, sample);
  const assessed = sample.forecasts.map((forecast) => {
    const recalibration = recalibrate(forecast);
    const boundary = describeBoundary(recalibration, outcome, settings.standardize);
    const { isotonic, warnings: ofIsotonic = [] } = options.isotonic ? tryIsotonic(forecast, outcome) : {};
    warnings.push(...recalibration.warnings, ...boundary.warnings, ...ofIsotonic);
    return { isotonic, byMethod: methods.map((method) => testForecast(recalibration, boundary, method)) };
  });

  const [main, robust] = methods.map((method, m) => {
    const assessments = assessed.map(({ byMethod }) => byMethod[m].assessment);
    const {
      pairs,
      warnings: ofPairs,
      ...set
    } = testPairs(assessments, testEqual, method, timeline, { ...options, baseline: settings.baseline });
    for (const found of [...assessments.flatMap((one) => one.warnings), ...ofPairs]) warnings.push(found);
    return {
      forecasts: assessed.map(({ byMethod, isotonic }) =>
        isotonic && m === 0 ? { ...byMethod[m].result, isotonic } : byMethod[m].result,
      ),
      pairs:
        settings.nested === undefined
          ? pairs
          : withClarkWest(pairs, settings.nested, sample.forecasts, outcome, method),
      ...set,
    };
  });
  return {
    kind: "comparison",
    ...describeSize(timeline),
    settings,
    unc: testUnc(outcome.reference, methods[0]),
    ...main,
    ...(options.murphy && methods[0].variance && { murphy: murphyOf(sample, methods[0]).murphy }),
    // Only a plain series is cross-checked, and that always has enough times for standard errors.
    ...(robust && { robust: robust as unknown as CrossCheck }),
    warnings: distinct(warnings),
  };
}

function testForecast(
  recalibration: Recalibration,
  boundary: Boundary,
  method: TestMethod,
): { assessment: Assessment; result: ForecastResult<null> } {
  const { name, forecast, shifted, fit } = recalibration;
  const { assessment, errors } = assess(recalibration, [boundary], method);
  const estimated = (component: Component): Estimate<null> => toEstimate(measure(component, errors), method);
  const result = {
    name,
    ...describeFit(recalibration),
    ...(assessment.coefficientErrors && { coefficientErrors: assessment.coefficientErrors }),
    score: assessment.score,
    mcb: assessment.mcb,
    dsc: assessment.dsc,
    unconditionalMcb: estimated(improvement(forecast, shifted)),
    conditionalMcb: estimated(improvement(shifted, fit)),
    recalibratedScore: estimated(meanScore(fit)),
    mincerZarnowitz: assessment.mincerZarnowitz,
    bandwidth: errors?.bandwidth ?? null,
  };
  return { assessment, result };
}

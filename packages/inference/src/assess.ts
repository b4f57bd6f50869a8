import { longRunEstimator } from "@sdi/hac";
import { type Component, improvement, meanScore, withStandardError } from "./decomposition/component.js";
import { describeFit, recalibrate } from "./decomposition/recalibrate.js";
import type { Scored } from "./decomposition/scored.js";
import { componentInterval, plainInterval } from "./hypotheses/intervals.js";
import { warnIfPersistent } from "./hypotheses/persistence.js";
import { testZero } from "./hypotheses/test-zero.js";
import type { Estimate, ForecastResult, TestedEstimate } from "./results.js";
import type { Forecast, Study } from "./study.js";

/** One forecast's result, with the series that its pairs will need. */
export interface Assessment {
  readonly name: string;
  readonly result: ForecastResult;
  readonly forecast: Scored;
  readonly fit: Scored;
}

/** Everything about one forecast: its components, their standard errors and intervals, and the tests of zero. */
export function assess(given: Forecast, study: Study): Assessment {
  const { reference } = study;
  const recalibration = recalibrate(given, study);
  const { name, forecast, shifted, fit } = recalibration;
  const zero = testZero(recalibration, study);
  const longRun = longRunEstimator([forecast.losses, fit.losses, reference.losses], study.longRun);
  warnIfPersistent(longRun, study);

  const estimated = (component: Component): Estimate => withStandardError(component, longRun);
  const tested = (component: Component, pValue: number | null): TestedEstimate => {
    const estimate = estimated(component);
    const interval = componentInterval(estimate, pValue, study);
    return { estimate: estimate.estimate, standardError: estimate.standardError, interval, pValue };
  };
  const score = estimated(meanScore(forecast));
  const result = {
    name,
    ...describeFit(recalibration),
    score: { estimate: score.estimate, standardError: score.standardError, interval: plainInterval(score, study) },
    mcb: tested(improvement(forecast, fit), zero.mcb),
    dsc: tested(improvement(reference, fit), zero.dsc),
    unconditionalMcb: estimated(improvement(forecast, shifted)),
    conditionalMcb: estimated(improvement(shifted, fit)),
    recalibratedScore: estimated(meanScore(fit)),
    mincerZarnowitz: { ...zero.mincerZarnowitz },
    bandwidth: longRun.bandwidth,
  };
  return { name, result, forecast, fit };
}

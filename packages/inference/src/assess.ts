import { longRunEstimator } from "@sdi/hac";
import { type Component, improvement, meanScore, withStandardError } from "./decomposition/component.js";
import { describeFit, recalibrate } from "./decomposition/recalibrate.js";
import type { Scored } from "./decomposition/scored.js";
import { componentInterval, plainInterval } from "./hypotheses/intervals.js";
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
  warnIfPersistent([longRun.bandwidth, zero.bandwidth], study);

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

/** Warns once for the whole study. */
export function warnIfPersistent(bandwidths: readonly (number | null)[], { y, warnings }: Study): void {
  const long = bandwidths.some((bandwidth) => bandwidth !== null && bandwidth > y.length / 4);
  if (!long || warnings.some(({ code }) => code === "persistent-scores")) return;
  const message =
    "the scores are very persistent (a bandwidth exceeds a quarter of the rows), " +
    "so standard errors and p-values may be too small; the tests assume stationary series";
  warnings.push({ code: "persistent-scores", message });
}

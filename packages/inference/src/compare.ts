import { longRunEstimator } from "@sdi/hac";
import { assess } from "./assess.js";
import type { ForecastData } from "./data.js";
import { meanScore, withStandardError } from "./decomposition/component.js";
import { addExtras } from "./extras/add-extras.js";
import { testEqual } from "./hypotheses/test-equal.js";
import type { CompareOptions } from "./options.js";
import { choosePairs } from "./pairs.js";
import type { Comparison } from "./results.js";
import { prepareStudy, type Study } from "./study.js";

/**
 * Splits each forecast's mean score into MCB − DSC + UNC, tests whether MCB and DSC are zero, and tests each pair for
 * a difference in score, in MCB and in DSC (Dimitriadis and Puke, "Statistical Inference for Score Decompositions").
 *
 * @example
 * compare({ outcome, forecasts: { michigan, spf } }, { score: squaredError(), method: "refined" });
 */
export function compare(data: ForecastData, options: CompareOptions = {}): Comparison {
  return compareWithin(prepareStudy(data, options), options);
}

function compareWithin(study: Study, options: CompareOptions): Comparison {
  const { y, reference, settings, warnings } = study;
  const assessments = study.forecasts.map((forecast) => assess(forecast, study));
  const pairs = choosePairs(assessments, settings.baseline).map(([first, second]) => testEqual(first, second, study));
  const unc = withStandardError(meanScore(reference), longRunEstimator([reference.losses], study.longRun));
  const forecasts = assessments.map(({ result }) => result);
  return addExtras({ n: y.length, settings, unc, forecasts, pairs, warnings }, study, options);
}

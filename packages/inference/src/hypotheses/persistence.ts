import { chiSquaredTail } from "@sdi/chisq";
import { type Combination, type LongRunEstimator, longRunEstimator } from "@sdi/hac";
import type { Study } from "../study.js";

/** How often the check for a short bandwidth should fire on a study whose bandwidths are long enough. */
const FALSE_ALARMS = 0.01;

const wideEstimators = new WeakMap<Study, LongRunEstimator>();

/** Warns, once for the study, if a bandwidth is so long that the series may not be stationary. */
export function warnIfPersistent({ bandwidth }: LongRunEstimator, study: Study): void {
  if (bandwidth === null || bandwidth <= study.y.length / 4 || hasWarned("persistent-scores", study)) return;
  const message =
    "the scores are very persistent (a bandwidth exceeds a quarter of the rows), " +
    "so standard errors and p-values may be too small; the tests assume stationary series";
  study.warnings.push({ code: "persistent-scores", message });
}

/**
 * Andrews' rule sees lag 1 alone, and so misses a slow signal under much noise, as when a variance forecast lags the
 * volatility. This warns, once for the study, if a variance is clearly larger at the bandwidth √n. Were the rule's
 * bandwidth enough, their ratio would be about a χ² over its √n degrees of freedom. `label` names the series.
 */
export function warnIfBandwidthShort(
  label: string,
  series: Combination,
  estimator: LongRunEstimator,
  study: Study,
): void {
  const { y, forecasts, longRun, warnings } = study;
  const root = Math.sqrt(y.length);
  const chosenByRule = estimator.bandwidth !== null && longRun.bandwidth === undefined;
  if (!chosenByRule || estimator.bandwidth > root || hasWarned("short-bandwidth", study)) return;
  const wide = wideEstimators.get(study) ?? longRunEstimator([study.reference.losses], { bandwidth: root });
  wideEstimators.set(study, wide);
  const ratio = wide.variance(series) / estimator.variance(series);
  const checks = (forecasts.length * (forecasts.length + 1)) / 2;
  if (!(ratio > 1.5 && chiSquaredTail(ratio * root, root) < FALSE_ALARMS / checks)) return;
  const message =
    `${label} stay correlated for longer than the automatic bandwidth allows for, so p-values may be far too small; ` +
    `see whether the findings hold with --bandwidth ${Math.round(2 * root)}`;
  warnings.push({ code: "short-bandwidth", message });
}

function hasWarned(code: string, { warnings }: Study): boolean {
  return warnings.some((warning) => warning.code === code);
}

import type { Comparison, Settings } from "@sdi/inference";
import { formatPercent } from "../text/numbers.js";
import { counted, listOf } from "../text/phrases.js";

/** "the mean" or "the 2.5% quantile". */
function targetName({ target }: Settings): string {
  return target.functional === "mean" ? "the mean" : `the ${formatPercent(target.alpha)} ${target.functional}`;
}

/** What was compared and how, naming every setting that is not a default. */
export function comparisonSummary({ n, settings, forecasts }: Comparison, outcome = "the outcome"): string {
  const names = listOf(forecasts.map(({ name }) => name));
  const extras = [
    ...(settings.degree > 1 ? [`powers up to ${settings.degree}`] : []),
    ...settings.covariates,
    ...(settings.crossCalibration ? ["the other forecasts"] : []),
    ...(settings.hitLags > 0 ? [counted(settings.hitLags, "lagged hit")] : []),
  ];
  const choices = [
    counted(n, "row"),
    `${settings.score} score`,
    `${settings.method} method`,
    ...(settings.kernel && !/^quadratic/i.test(settings.kernel) ? [`${settings.kernel} kernel`] : []),
    ...(settings.bandwidth === null ? [] : [`bandwidth ${settings.bandwidth}`]),
    ...(settings.standardize ? [] : ["regressors not standardized"]),
  ];
  const recalibration = extras.length > 0 ? ` The recalibration also uses ${listOf(extras)}.` : "";
  return `${counted(forecasts.length, "forecast")} of ${targetName(settings)} of ${outcome}: ${names}. ${choices.join(", ")}.${recalibration}`;
}

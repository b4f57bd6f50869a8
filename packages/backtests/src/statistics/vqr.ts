import { compare, type Test } from "@sdi/inference";
import { checkLoss } from "@sdi/scores";
import type { Forecast, Sample } from "../sample.js";

/** The others are about the sample, and a backtest has its own words for them. */
const ABOUT_THE_FIT: readonly string[] = ["constant-forecast", "constant-outcome", "ties", "test-unavailable"];

/** The test that the quantile regression of the outcome on the VaR has intercept 0 and slope 1. */
export function quantileRegressionTest({ name, values, hits }: Forecast, { y, warnings }: Sample): Test {
  const result = compare({ outcome: y, forecasts: new Map([[name, values]]) }, { score: checkLoss(hits.alpha) });
  for (const { code, message } of result.warnings) {
    const warning = { code, message: `vqr: ${message}` };
    if (ABOUT_THE_FIT.includes(code) && !warnings.some((other) => other.message === warning.message))
      warnings.push(warning);
  }
  return result.forecasts[0].mincerZarnowitz;
}

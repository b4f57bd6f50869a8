import type { Warning } from "@sdi/core";
import { compare, type Test } from "@sdi/inference";
import { checkLoss } from "@sdi/scores";
import type { Forecast } from "../sample.js";
import { about } from "../warnings.js";

/** The comparison's other warnings are about the sample, and a backtest has its own words for them. */
const ABOUT_THE_FIT: readonly string[] = ["constant-forecast", "constant-outcome", "ties", "test-unavailable"];

/** The test that the quantile regression of the return `y` on the VaR has intercept 0 and slope 1. */
export function quantileRegressionTest({ name, y, x, hits }: Forecast): { test: Test; warnings: Warning[] } {
  const forecasts = new Map([[name, x]]);
  const result = compare({ outcome: y, forecasts }, { score: checkLoss(hits.alpha) });
  const warnings = result.warnings.filter(({ code }) => ABOUT_THE_FIT.includes(code));
  return { test: result.forecasts[0].mincerZarnowitz, warnings: warnings.map((said) => about("vqr", said)) };
}

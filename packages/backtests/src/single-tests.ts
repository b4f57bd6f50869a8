import type { Warning } from "@sdi/core";
import { quantileSample } from "./backtest.js";
import { type BacktestOptions, resolveOptions } from "./options.js";
import type { BacktestData } from "./sample.js";
import { signWarnings } from "./sign-warnings.js";
import { type Results, runSuite } from "./suite.js";
import { sampleWarnings } from "./warnings.js";

export interface SingleBacktestData extends Omit<BacktestData, "forecasts" | "shortfalls"> {
  readonly forecast: ArrayLike<number>;
}

/** One backtest of one forecast. It gives what `backtest` gives under the same key, with its warnings. */
export type SingleTest<Key extends keyof Results> = (
  data: SingleBacktestData,
  options: BacktestOptions,
) => Results[Key] & { readonly warnings: readonly Warning[] };

function alone<Key extends keyof Results>(key: Key): SingleTest<Key> {
  return ({ forecast, ...shared }, options) => {
    const settings = resolveOptions(options);
    const sample = quantileSample({ ...shared, forecasts: { forecast }, shortfalls: {} }, options.alpha, settings);
    const [{ tests, warnings }] = runSuite(sample, settings, [key]);
    return {
      ...tests[key],
      warnings: [...signWarnings(sample, settings), ...sampleWarnings(sample, settings), ...warnings],
    };
  };
}

/** Unconditional coverage: is the hit rate α? An F test with a long-run variance. */
export const uc: SingleTest<"uc"> = alone("uc");
/** Conditional coverage: hits regressed on a constant and the last hit. */
export const cc: SingleTest<"cc"> = alone("cc");
/** The dynamic quantile test: hits regressed on a constant and `lags` past hits. */
export const dq: SingleTest<"dq"> = alone("dq");
/** The dynamic quantile test with the VaR, and any `instruments`, as further regressors. */
export const dqx: SingleTest<"dqx"> = alone("dqx");
/** The quantile regression of the outcome on the VaR, tested against intercept 0 and slope 1. */
export const vqr: SingleTest<"vqr"> = alone("vqr");
/** Basel's traffic light over the whole sample, with the exact binomial p-value against too many hits. */
export const basel: SingleTest<"basel"> = alone("basel");
/** Nolde and Ziegel's one-sided test against too many hits. */
export const nz: SingleTest<"nz"> = alone("nz");
/** Its conditional form, which also weighs each day by the size of the VaR. */
export const nzConditional: SingleTest<"nzConditional"> = alone("nzConditional");
/** Kupiec's likelihood ratio for the hit rate. */
export const kupiec: SingleTest<"kupiec"> = alone("kupiec");
/** Christoffersen's likelihood ratio for the independence of successive hits. */
export const independence: SingleTest<"independence"> = alone("independence");
/** Christoffersen's joint likelihood ratio for the hit rate and independence. */
export const christoffersen: SingleTest<"christoffersen"> = alone("christoffersen");
/** Christoffersen and Pelletier's test that the days between hits have no memory. */
export const duration: SingleTest<"duration"> = alone("duration");

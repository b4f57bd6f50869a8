import type { Warning } from "@sdi/core";
import type { BacktestOptions } from "./options.js";
import { type BacktestData, prepareSample } from "./sample.js";
import { type Results, suite } from "./suite.js";

export interface SingleBacktestData extends Omit<BacktestData, "forecasts"> {
  readonly forecast: ArrayLike<number>;
}

/** One backtest of one forecast. It gives what `backtest` gives under the same key, with its warnings. */
export type SingleTest<Key extends keyof Results> = (
  data: SingleBacktestData,
  options: BacktestOptions,
) => Results[Key] & { readonly warnings: readonly Warning[] };

function alone<Key extends keyof Results>(key: Key): SingleTest<Key> {
  return ({ forecast, ...shared }, options) => {
    const sample = prepareSample({ ...shared, forecasts: { forecast } }, options);
    return { ...suite(sample)[key](sample.forecasts[0]), warnings: sample.warnings };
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
/** Basel's traffic light, with the exact binomial p-value against too many hits. */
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

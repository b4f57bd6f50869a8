import { checkChoice, checkInteger, checkOptionNames, checkProbability, limits } from "@sdi/core";
import type { Backtests } from "./results.js";

export interface BacktestOptions {
  /** The level of the quantile: 0.01 for returns, or 0.99 for losses given as positive numbers. */
  readonly alpha: number;
  /** "loss" is for returns beside a VaR quoted as a positive number: it negates the forecasts. Default "quantile". */
  readonly varSign?: "quantile" | "loss";
  /** For `cc`, `dq` and `dqx`: the variance that a correct VaR implies ("null", the default), or an estimated one. */
  readonly covariance?: "null" | "hac";
  /** The past hits in `dq` and `dqx`. Default 4. */
  readonly lags?: number;
  /** Add p-values from this many simulated sequences of hits. Default 0. */
  readonly simulations?: number;
  /** Seeds the simulations. Default 1. */
  readonly seed?: number;
}

export type Settings = Omit<Backtests["settings"], "instruments">;

export function resolveOptions(options: BacktestOptions): Settings {
  checkOptionNames(options, ["alpha", "varSign", "covariance", "lags", "simulations", "seed"]);
  checkProbability("alpha", options.alpha);
  return {
    varSign: checkChoice<Settings["varSign"]>("varSign", options.varSign ?? "quantile", ["quantile", "loss"]),
    covariance: checkChoice<Settings["covariance"]>("covariance", options.covariance ?? "null", ["null", "hac"]),
    lags: checkInteger("lags", options.lags ?? 4, 1, limits.regressors),
    simulations: checkInteger("simulations", options.simulations ?? 0, 0, 1_000_000),
    seed: checkInteger("seed", options.seed ?? 1, 0),
  };
}

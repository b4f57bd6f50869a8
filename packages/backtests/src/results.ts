import type { Warning } from "@sdi/core";
import type { Test } from "@sdi/inference";

/** A backtest whose p-value can also be simulated. */
export interface HitTest extends Test {
  /** With `simulations`: the statistic's rank among sequences of independent hits. */
  readonly pValueSimulated?: number | null;
}

/** Basel's traffic light, for a number of hits H that is binomial under a correct VaR. */
export interface TrafficLight {
  readonly zone: "green" | "yellow" | "red";
  /** P(H ≤ hits). */
  readonly cumulativeProbability: number;
  /** P(H ≥ hits). */
  readonly pValue: number;
}

export interface ForecastBacktests {
  readonly name: string;
  readonly hits: number;
  readonly hitRate: number;
  readonly uc: HitTest;
  readonly cc: HitTest;
  readonly dq: HitTest;
  readonly dqx: HitTest;
  readonly vqr: Test;
  readonly basel: TrafficLight;
  readonly nz: HitTest;
  readonly nzConditional: Test;
  readonly kupiec: HitTest;
  readonly independence: HitTest;
  readonly christoffersen: HitTest;
}

export interface Backtests {
  readonly n: number;
  /** As given: above ½ for the upper tail. */
  readonly alpha: number;
  /** n times the probability of the tail. */
  readonly expectedHits: number;
  /** The options that the tests ran with, defaults filled in. */
  readonly settings: {
    readonly varSign: "quantile" | "loss";
    readonly covariance: "null" | "hac";
    readonly lags: number;
    readonly instruments: readonly string[];
    readonly simulations: number;
    readonly seed: number;
  };
  readonly forecasts: readonly ForecastBacktests[];
  readonly warnings: readonly Warning[];
}

import type { Warning } from "@sdi/core";
import type { IntervalEstimate, ScorePair, Test } from "@sdi/inference";

/** A backtest whose p-value can also be simulated. */
export interface HitTest extends Test {
  /** With `simulations`: the statistic's rank among those of a correct VaR. Ties count against rejection. */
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

/** Successive rows, by their positions from 0. The apps add their times, as the file has them. */
export interface Span {
  readonly firstRow: number;
  readonly lastRow: number;
  readonly from?: string;
  readonly to?: string;
}

/** The regulator's count, over the last 250 rows. */
export interface LastYear {
  readonly hits: number;
  readonly zone: TrafficLight["zone"];
  /** At 99%: what Basel's 1996 rules add to the capital multiplier of 3. */
  readonly plusFactor?: number;
  /** At 99%: the capital multiplier of Basel's 2019 market-risk standard. */
  readonly multiplier?: number;
  /** The most hits in any 250 successive rows. */
  readonly mostHits: number;
  readonly span: Span;
  /** The first 250 rows that have `mostHits`. */
  readonly worstSpan: Span;
}

/** The test that the days between hits have no memory. With fewer than 3 hits, every field is `null`. */
export interface DurationTest extends HitTest {
  /** The Weibull shape that fits best. Below 1, the hits cluster. */
  readonly shape: number | null;
}

/** A day on which the VaR was passed, with the values as they were given. */
export interface Exception {
  /** The row's position, from 0. */
  readonly index: number;
  /** Its time as the file has it, which the apps add. */
  readonly time?: string;
  /** Without times, where the file has it, as in "line 40". After a dropped row, `index` does not say that. */
  readonly place?: string;
  readonly outcome: number;
  readonly forecast: number;
  /** By how much the loss passed the VaR. It is never negative. */
  readonly excess: number;
}

/** The sign that a column of VaR or Expected Shortfall was found to have. */
export type Sign = "positive" | "negative";

/** The tests of Expected Shortfall. `z2` and `residuals` are one-sided, against a risk that is understated. */
export interface ShortfallTests {
  /** The column's name, which the apps add. */
  readonly name?: string;
  /** From `bankBacktest`. */
  readonly sign?: Sign;
  /** The seeded samples behind the p-values of `z2` and `residuals`. */
  readonly simulations: number;
  /** Acerbi and Székely's test, against samples of normal returns and of Student's t with 3 degrees of freedom. */
  readonly z2: { readonly statistic: number; readonly pValueNormal: number; readonly pValueStudent: number };
  /** McNeil and Frey's test of the losses beyond the ES on the days of the hits. */
  readonly residuals: Test;
  /** Nolde and Ziegel's joint test of VaR and ES. It rejects far too often with few hits. */
  readonly calibration: Test;
  /** The mean FZ0 score of VaR and ES together. Lower is better. */
  readonly score: IntervalEstimate;
}

export interface ForecastBacktests {
  readonly name: string;
  /** From `bankBacktest`. */
  readonly sign?: Sign;
  readonly hits: number;
  readonly hitRate: number;
  readonly uc: HitTest;
  readonly cc: HitTest;
  readonly dq: HitTest;
  readonly dqx: HitTest;
  readonly vqr: Test;
  /** Over the whole sample. The regulator's zone is `lastYear.zone`. */
  readonly basel: TrafficLight;
  readonly nz: HitTest;
  readonly nzConditional: Test;
  readonly kupiec: HitTest;
  readonly independence: HitTest;
  readonly christoffersen: HitTest;
  readonly duration: DurationTest;
  /** `null` with fewer than 250 rows. */
  readonly lastYear: LastYear | null;
  readonly shortfall?: ShortfallTests;
  readonly exceptions: readonly Exception[];
}

export interface Backtests {
  readonly n: number;
  /** The level of the outcome's quantile: above ½ for the upper tail. */
  readonly alpha: number;
  /** n times the probability of the tail. */
  readonly expectedHits: number;
  /** The outcome's column and the times of the first and last rows, which the apps add. */
  readonly outcome?: string;
  readonly span?: Span;
  /** The options that the tests ran with, defaults filled in. */
  readonly settings: {
    /** "loss" where a VaR is minus the outcome's quantile. From `bankBacktest`, it is that of the first VaR. */
    readonly varSign: "quantile" | "loss";
    /** From `bankBacktest`: whether the outcome has gains or losses positive. */
    readonly convention?: "pnl" | "loss";
    readonly covariance: "null" | "hac";
    readonly lags: number;
    readonly instruments: readonly string[];
    readonly simulations: number;
    readonly seed: number;
    /** Present where an app simulated because few hits are expected. */
    readonly simulatedUnasked?: true;
  };
  readonly forecasts: readonly ForecastBacktests[];
  /** With `shortfalls`: the differences in the FZ0 score, first minus second. */
  readonly pairs?: readonly ScorePair[];
  readonly warnings: readonly Warning[];
}

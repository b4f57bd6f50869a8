import type { Warning } from "@sdi/core";
import type { Estimate, IntervalEstimate, PairResult, ScorePair, Test, TestedEstimate } from "@sdi/inference";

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

/** Successive rows, by their positions from 0. Their times come from `labels`. */
export interface Span {
  readonly firstRow: number;
  readonly lastRow: number;
  readonly from?: string;
  readonly to?: string;
}

/** The count over a model's last 250 trading days. From `bankBacktest`, it follows the regulator's rules. */
export interface LastYear {
  /** The exceptions, with the `missing` days among them. */
  readonly hits: number;
  /** The days that lack the P&L or the VaR. */
  readonly missing: number;
  /** It is the regulator's only at 99%, and for the whole bank. */
  readonly zone: TrafficLight["zone"];
  /** At 99%: what Basel's 1996 rules add to the capital multiplier of 3. */
  readonly plusFactor?: number;
  /** At 99%: the capital multiplier of Basel's 2019 market-risk standard. */
  readonly multiplier?: number;
  /** At 99% and at 97.5%: the most exceptions with which a trading desk keeps its model, and whether it does. */
  readonly deskLimit?: number;
  readonly withinDeskLimit?: boolean;
  /** The most hits in any 250 successive days. */
  readonly mostHits: number;
  readonly span: Span;
  /** The first 250 days that have `mostHits`. */
  readonly worstSpan: Span;
}

/** The test that the days between hits have no memory. With fewer than 3 hits, every field is `null`. */
export interface DurationTest extends HitTest {
  /** The Weibull shape that fits best. Below 1, the hits cluster. */
  readonly shape: number | null;
}

/**
 * A day on which the VaR was passed, with the values as they were given. From `bankBacktest`, a loss equal to the VaR
 * is none, and a day that lacks the P&L or the VaR is one.
 */
export interface Exception {
  /** The row's position, from 0. */
  readonly index: number;
  /** Its time, from `labels`. */
  readonly time?: string;
  /** Without times, where the file has it, as in "line 40". After a dropped row, `index` does not say that. */
  readonly place?: string;
  /** Present for a day that lacks a value. That value and the `excess` are then `null`. */
  readonly cause?: "missing-pnl" | "missing-var";
  readonly outcome: number | null;
  readonly forecast: number | null;
  /** By how much the loss passed the VaR. It is never negative. */
  readonly excess: number | null;
}

/** The sign that a column of VaR or Expected Shortfall was found to have. */
export type Sign = "positive" | "negative";

/** The tests of Expected Shortfall. `z2` and `residuals` are one-sided, against a risk that is understated. */
export interface ShortfallTests {
  /** Its name, from `labels`. */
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
  /** Its parts: score = MCB − DSC + UNC. They are absent if the worst days are no losses, where FZ0 has no UNC. */
  readonly mcb?: TestedEstimate;
  readonly dsc?: TestedEstimate;
  readonly unc?: Estimate;
  /** The days with a P&L, a VaR and an ES, where they are fewer than the result's `n`. */
  readonly n?: number;
}

/** The differences in the FZ0 score and in its parts, first minus second, on the days that both models have. */
export interface ShortfallPair extends ScorePair, Partial<Pick<PairResult, "mcb" | "dsc">> {
  /** The number of those days, where they are fewer than the result's `n`. */
  readonly n?: number;
}

export interface ForecastBacktests {
  readonly name: string;
  /** From `bankBacktest`. */
  readonly sign?: Sign;
  /** For a model that lacks some of the result's `n` days: its own days, and the hits expected on them. */
  readonly n?: number;
  readonly expectedHits?: number;
  readonly span?: Span;
  /** The days with a loss at or beyond the VaR. The tests rest on these, and `lastYear` on `exceptions`. */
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
  /** `null` with fewer than 250 trading days. */
  readonly lastYear: LastYear | null;
  readonly shortfall?: ShortfallTests;
  readonly exceptions: readonly Exception[];
}

export interface Backtests {
  readonly kind: "backtest";
  /** The days that have the outcome and some model's VaR. */
  readonly n: number;
  /** The level of the outcome's quantile: above ½ for the upper tail. */
  readonly alpha: number;
  /** n times the probability of the tail. */
  readonly expectedHits: number;
  /** The outcome's name, from `labels`. */
  readonly outcome?: string;
  /** The first and the last of the `n` days. */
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
    /** Present where the simulations are those of `simulationsIfFewHits`. */
    readonly simulatedUnasked?: true;
  };
  readonly forecasts: readonly ForecastBacktests[];
  /** With `shortfalls`. */
  readonly pairs?: readonly ShortfallPair[];
  readonly warnings: readonly Warning[];
}

// Where a rule changes, and the parts of the simulations that a p-value's standard error would hide.
import { normalDensity, normalQuantile, normalTail, studentQuantile, studentTail } from "@sdi/chisq";
import { seededRandom } from "@sdi/core";
import { describe, expect, it } from "vitest";
import { allRows } from "../src/days.js";
import { backtest, bankBacktest, dq, dqx, kupiec, nzConditional, uc } from "../src/index.js";
import { calibrationTest } from "../src/shortfall/calibration.js";
import { residualTest } from "../src/shortfall/residuals.js";
import { normalTailLoss, studentTailLoss } from "../src/shortfall/tails.js";
import { shuffledHits } from "../src/simulation/draw-hits.js";
import { lowerTailRank, runHitTests } from "../src/simulation/monte-carlo.js";
import { durationTest } from "../src/statistics/duration.js";
import { lastYear } from "../src/statistics/last-year.js";
import { market, minus, series, shortfallOf, withHits } from "./samples.js";

const hitsOn = (n, days, alpha = 0.01) => ({ n, alpha, days: Int32Array.from(days) });

describe("a simulated p-value", () => {
  /** Ranks the first test among the others. Each stands in for a sequence of hits. */
  const rank = (observed, ...drawn) =>
    runHitTests({ test: (given) => given }, [observed], () => drawn.pop(), drawn.length)[0].test.pValueSimulated;
  const of = (statistic) => ({ statistic, pValue: 0.5 });
  const [rejected, accepted, none] = [0, 1, null].map((pValue) => ({ statistic: null, pValue }));

  it("counts the draws at least as large, and those that differ by rounding", () => {
    expect(rank(of(2), of(1), of(2 - 1e-12), of(3), of(2 - 1e-6))).toBe(3 / 5);
    expect(rank(of(-1e6), of(-1e6 - 1e-6))).toBe(1);
    expect(rank(of(2))).toBeUndefined();
    expect(rank(of(2), of(1))).toBe(1 / 2);
  });

  it("puts verdicts without a statistic at the ends, and leaves out draws without a test", () => {
    expect(rank(of(2), rejected, accepted, accepted, none)).toBe(2 / 4);
    expect(rank(rejected, rejected, of(9), of(9))).toBe(2 / 4);
    expect(rank(none, of(1))).toBeNull();
  });

  it("in the lower tail counts rounding and 0/0 as ties", () => {
    expect(lowerTailRank(0, [-1, 1e-12, Number.NaN, 1e-6])).toBe(4 / 5);
    expect(lowerTailRank(-1e6, [-1e6 + 1e-6, 0])).toBe(2 / 3);
  });

  it("shuffles onto every day, and onto none twice", () => {
    const every = [...series(65, (t) => t)];
    expect([...shuffledHits(hitsOn(65, every), seededRandom(1))().days]).toEqual(every);
  });
});

describe("Expected Shortfall", () => {
  // At a level this high, the proposals are far enough from the tails for a wrong rejection step to show.
  const alpha = 0.4;
  const [z, t] = [-normalQuantile(alpha), -studentQuantile(alpha, 3)];
  const densityOfT = 2 / (Math.PI * Math.sqrt(3) * (1 + (t * t) / 3) ** 2);

  it.each([
    ["normal", normalTailLoss, normalDensity(z) / alpha, normalTail],
    ["Student's", studentTailLoss, (densityOfT * (3 + t * t)) / 2 / alpha, (x) => studentTail(x, 3)],
  ])("draws losses from the %s tail", (_, sampler, shortfall, tail) => {
    const losses = series(20_000, sampler(alpha, seededRandom(1))).sort();
    // Kolmogorov's distance is above 0.0115 once in 100 samples.
    const gaps = series(99, (i) => Math.abs(1 - tail(losses[200 * (i + 1)] * shortfall) / alpha - (i + 1) / 100));
    expect(Math.max(...gaps)).toBeLessThan(0.0115);
  });

  it("has a residual test from two residuals that differ", () => {
    const test = (...y) => residualTest(Float64Array.from(y), new Float64Array(3), hitsOn(3, y.keys()), 1999, 1);
    expect([test(-1).pValue, test(-1, -1, -1).pValue]).toEqual([null, null]);
    // Of the four resamples of −1 and 1, only (−1, −1) has a t below −2.
    expect(test(-1, -3).statistic).toBeCloseTo(-2, 12);
    expect(Math.abs(test(-1, -3).pValue - 1 / 4)).toBeLessThan(0.03);
  });

  it("counts a tie as a hit in the joint test, which needs moments that differ", () => {
    const [x, e] = [series(9, () => -1), series(9, () => -2)];
    const testAt = (loss) => calibrationTest(Float64Array.of(loss, -3, 0, 0, 0, 0, 0, 0, 0), x, e, 0.1).statistic;
    expect(testAt(-1)).toBeCloseTo(testAt(-1 - 1e-12), 9);
    expect(calibrationTest(new Float64Array(9), x, e, 0.1)).toEqual({ statistic: null, pValue: null });
  });

  it.each([
    [40, 9999],
    [2000, 999],
  ])("draws, for %i days at one half, %i samples unasked", (n, expected) => {
    const outcome = series(n, (day) => (day < 2 ? -3 - day : Math.sin(day)));
    const data = { outcome, forecasts: { x: series(n, () => -2) }, shortfalls: { x: series(n, () => -3) } };
    expect(backtest(data, { alpha: 0.5 }).forecasts[0].shortfall.simulations).toBe(expected);
  });
});

// R: optimize over dweibull for the whole spells and pweibull for the censored ones.
it.each([
  [[0, 3, 20, 39], 1.76893276, 1.005185039575],
  [[1, 3, 20, 38], 1.565793, 0.803613510254],
  [[5, 6, 30], 0.94835499, 0.008485002712],
])("censors a spell at an end of 40 days only if no hit is on that end: %j", (days, shape, statistic) => {
  const result = durationTest(40)(hitsOn(40, days));
  expect([result.shape, result.statistic]).toEqual([expect.closeTo(shape, 6), expect.closeTo(statistic, 10)]);
});

describe("the last year", () => {
  const worst = (...days) => {
    const { mostHits, worstSpan } = lastYear(
      allRows(1000),
      days.map((index) => ({ index })),
      0.01,
    );
    return [mostHits, worstSpan.firstRow, worstSpan.lastRow];
  };

  it("has the earliest of the worst years, which hold 250 days and start inside the data", () => {
    expect(worst()).toEqual([0, 0, 249]);
    expect(worst(7)).toEqual([1, 0, 249]);
    expect(worst(300, 550)).toEqual([1, 51, 300]);
    expect(worst(300, 549, 800, 801)).toEqual([2, 300, 549]);
  });

  it("has no capital for a level beyond 99%", () => {
    expect(lastYear(allRows(250), [], 0.001)).not.toHaveProperty("multiplier");
  });
});

describe("the tests of the hits", () => {
  it.each([
    [false, (50 * 0.1) / 0.9],
    [true, (50 * 0.9) / 0.1],
  ])("take the binomial variance where every day's hit is %s", (isHit, expected) => {
    expect(
      uc(
        withHits(50, () => isHit),
        { alpha: 0.1 },
      ).statistic,
    ).toBeCloseTo(expected, 10);
  });

  it("take lag 0 alone where the only hit is on the last day", () => {
    // The sample variance of one hit in n days is 1/n.
    expect(
      uc(
        withHits(50, (t) => t === 49),
        { alpha: 0.1 },
      ).statistic,
    ).toBeCloseTo(50 * 50 * 0.08 ** 2, 10);
  });

  it("need three rows more than the lags and instruments, after the lags are dropped", () => {
    const isTested = (test, n) =>
      test(
        withHits(n, (t) => t % 3 === 0),
        { alpha: 0.1, lags: 4 },
      ).pValue !== null;
    expect([isTested(dq, 10), isTested(dq, 11), isTested(dqx, 11), isTested(dqx, 12)]).toEqual([
      false,
      true,
      false,
      true,
    ]);
  });

  it("have no estimated covariance where the lags predict every hit", () => {
    expect(
      dq(
        withHits(60, (t) => t % 2 === 0),
        { alpha: 0.1, covariance: "hac" },
      ).pValue,
    ).toBeNull();
  });

  it("give a VaR of 0 no weight in Nolde and Ziegel's second moment, and keep p at most 1", () => {
    const forecast = new Float64Array(16);
    expect(nzConditional({ outcome: forecast.map(() => 1), forecast }, { alpha: 0.1 })).toMatchObject({
      statistic: 0,
      pValue: 1,
    });
  });

  it.each([0.4, 0.5])("stay in the lower tail at α = %d", (alpha) => {
    const { statistic } = kupiec(
      withHits(10, () => false),
      { alpha },
    );
    expect(statistic).toBeCloseTo(-20 * Math.log(1 - alpha), 12);
    const { outcome, forecast } = withHits(10, (t) => t < 2);
    expect(backtest({ outcome, forecasts: { forecast } }, { alpha }).forecasts[0].hits).toBe(2);
  });
});

describe("the data", () => {
  const { outcome, forecast } = market(1, 60, 0.05);
  const forecasts = { x: forecast };
  const options = { alpha: 0.05, simulations: 9 };
  const bank = (data) => bankBacktest({ forecasts, ...data }, { confidence: 0.95, simulations: 9 });
  const columns = (count) => Object.fromEntries(Array.from({ length: count }, (_, j) => [j, forecast]));

  it("may have an ES equal to its VaR but for rounding, in any units", () => {
    const x = forecast.map((value) => 1e9 * value);
    const data = { outcome, forecasts: { x }, shortfalls: { x: x.map((value) => value * (1 - 1e-14)) } };
    expect(backtest(data, options).forecasts[0].shortfall.z2.statistic).toBe(1);
  });

  it("may have a VaR of 0 among those of either sign", () => {
    const signOf = (x) => bank({ pnl: outcome, forecasts: { x: x.with(0, 0) } }).forecasts[0].sign;
    expect([forecast, minus(forecast)].map(signOf)).toEqual(["negative", "positive"]);
  });

  it.each([
    [() => backtest(null, options), /must be an object/],
    [() => backtest({ outcome, forecasts, shortfall: forecasts }, options), /"shortfall"/],
    [() => backtest({ outcome, forecasts: {} }, options), /no forecast to backtest/],
    [() => backtest({ outcome, forecasts: columns(501) }, options), /501/],
    [() => backtest({ outcome, forecasts, instruments: columns(46) }, { ...options, lags: 4 }), /regressors: 51,/],
    [() => backtest({ outcome, forecasts, shortfalls: { y: shortfallOf(forecast, 0.05) } }, options), /shortfall "y"/],
    [() => backtest({ outcome, forecasts, shortfalls: { x: forecast.with(0, -0.1) } }, options), /row 1, inside/],
    [
      () =>
        kupiec(
          withHits(7, () => false),
          options,
        ),
      /at least 8/,
    ],
    [() => bank({}), /either/],
    [() => bank({ pnl: outcome, loss: outcome }), /either/],
    [() => bank({ pnl: outcome, instrument: forecasts }), /"instrument"/],
    [() => bank({ pnl: outcome, forecasts: { x: minus(forecast).with(0, 0).with(2, -1) } }), /positive in 58.*row 3/],
    [() => bank({ pnl: outcome, forecasts: { x: forecast.with(0, 0).with(2, 0.5) } }), /negative in 58.*row 3/],
  ])("are refused where they have no reading (%#)", (call, message) => expect(call).toThrow(message));
});

import { seededRandom } from "@sdi/core";
import { describe, expect, it } from "vitest";
import { backtest, bankBacktest, comparisonOptions, duration, zoneLimits } from "../src/index.js";
import { normalTailLoss, studentTailLoss } from "../src/shortfall/tails.js";
import { z2Test } from "../src/shortfall/z2.js";
import { market, minus, series, shortfallOf, withHits } from "./samples.js";

const first = ({ outcome, forecast }, alpha = 0.01) =>
  backtest({ outcome, forecasts: { forecast } }, { alpha }).forecasts[0];

describe("the last year", () => {
  it.each([
    [0, "green", 0, 1.5],
    [4, "green", 0, 1.5],
    [5, "yellow", 0.4, 1.7],
    [6, "yellow", 0.5, 1.76],
    [7, "yellow", 0.65, 1.83],
    [8, "yellow", 0.75, 1.88],
    [9, "yellow", 0.85, 1.92],
    [10, "red", 1, 2],
    [30, "red", 1, 2],
  ])("has Basel's row for %i hits", (hits, zone, plusFactor, multiplier) => {
    expect(first(withHits(250, (t) => t < hits)).lastYear).toMatchObject({ hits, zone, plusFactor, multiplier });
  });

  it("counts 250 rows and no more, and finds the worst 250", () => {
    const { lastYear } = first(withHits(1000, (t) => [99, 100, 200, 349, 350, 749, 750, 999].includes(t)));
    expect(lastYear).toMatchObject({ hits: 2, span: { firstRow: 750, lastRow: 999 }, mostHits: 3 });
    expect(lastYear.worstSpan).toEqual({ firstRow: 0, lastRow: 249 });
    expect(first(withHits(1000, (t) => t === 300 || t === 549)).lastYear.worstSpan).toEqual({
      firstRow: 300,
      lastRow: 549,
    });
    expect(first(withHits(1000, (t) => t === 300 || t === 550)).lastYear.mostHits).toBe(1);
  });

  it("needs 250 rows, and 99% for the capital", () => {
    expect(first(withHits(249, () => false)).lastYear).toBeNull();
    expect(
      first(
        withHits(250, () => false),
        0.025,
      ).lastYear,
    ).not.toHaveProperty("multiplier");
    expect(zoneLimits(0.99)).toEqual({ days: 250, yellow: 5, red: 10 });
  });
});

describe("the duration test", () => {
  const on = (n, days) =>
    duration(
      withHits(n, (t) => days.includes(t)),
      { alpha: 0.01 },
    );

  it.each([
    [500, [3, 4, 5, 6, 300, 301]],
    [100, [0, 30, 50, 99]],
    [100, [10, 20, 30]],
    [5000, [0, 1, 2]],
  ])("finds the maximum that a grid does, in %i days with hits on %j", (n, days) => {
    const whole = days.slice(1).map((day, i) => day - days[i]);
    const spells = [...whole, days[0] > 0 ? days[0] + 1 : 0, n - 1 - days.at(-1)];
    const sum = (values) => values.reduce((a, b) => a + b);
    const m = whole.length;
    const fit = (b) => m * Math.log((m * b) / sum(spells.map((d) => d ** b))) + (b - 1) * sum(whole.map(Math.log));
    const best = Math.max(...series(20_000, (i) => fit((i + 1) / 2000)));
    expect(on(n, days).statistic).toBeCloseTo(2 * (best - fit(1)), 4);
  });

  it("stops at a shape of 10 for equal spells, and needs three hits", () => {
    expect(on(31, [0, 10, 20, 30]).shape).toBe(10);
    expect(on(250, [5, 90])).toMatchObject({ shape: null, statistic: null, pValue: null });
    expect(on(250, [5, 90]).warnings.at(-1).code).toBe("test-unavailable");
  });
});

describe("in a bank's terms", () => {
  const { outcome, forecast } = market(3, 600, 0.025);
  const shortfall = shortfallOf(forecast, 0.025);
  const options = { confidence: "97.5%", simulations: 99 };
  const numbers = ({
    forecasts: [
      {
        exceptions,
        sign,
        shortfall: { sign: _, ...es },
        ...tests
      },
    ],
  }) => [tests, es];
  const expected = numbers(
    backtest({ outcome, forecasts: { a: forecast }, shortfalls: { a: shortfall } }, { alpha: 0.025, simulations: 99 }),
  );
  const signed = { positive: minus, negative: (values) => values };

  it.each([
    ["pnl", "positive", "positive", "loss"],
    ["pnl", "negative", "positive", "quantile"],
    ["loss", "positive", "negative", "quantile"],
    ["loss", "negative", "negative", "loss"],
  ])("%s beside a %s VaR and a %s ES is one backtest", (key, sign, esSign, varSign) => {
    const data = { forecasts: { a: signed[sign](forecast) }, shortfalls: { a: signed[esSign](shortfall) } };
    const given = key === "pnl" ? outcome : minus(outcome);
    const result = bankBacktest({ [key]: given, ...data }, options);
    expect(numbers(result)).toEqual(expected);
    expect(result.forecasts[0]).toMatchObject({ sign, shortfall: { sign: esSign } });
    const score = key === "pnl" ? "quantile:0.025" : "quantile:0.975";
    expect(comparisonOptions(result)).toEqual({ forecasts: ["a"], score, varSign });
    const t = outcome.findIndex((y, day) => y <= forecast[day]);
    expect(result.forecasts[0].exceptions[0]).toEqual({
      index: t,
      outcome: given[t],
      forecast: data.forecasts.a[t],
      excess: forecast[t] - outcome[t],
    });
  });

  it.each([0.975, "0.975", "97.5%", 97.5, "97,5 %"])("reads a confidence of %s", (confidence) => {
    expect(bankBacktest({ pnl: outcome, forecasts: { forecast } }, { confidence }).alpha).toBe(0.025);
  });

  it.each([0.01, "1%", "0.99%", "100%", 1, "high", undefined])("refuses a confidence of %s", (confidence) => {
    expect(() => bankBacktest({ pnl: outcome, forecasts: { forecast } }, { confidence })).toThrow("confidence must be");
  });

  it.each([
    ["mixed signs", { forecasts: { a: forecast.with(7, 2) } }],
    ["inside its VaR", { forecasts: { a: forecast }, shortfalls: { a: shortfall.with(7, forecast[7] * 0.999) } }],
    ["must be a loss", { forecasts: { a: forecast.with(7, 0) }, shortfalls: { a: shortfall.with(7, 0) } }],
  ])("gives the row of a fault: %s", (fault, data) => {
    const error = expect.objectContaining({ index: 7, message: expect.stringContaining(fault) });
    expect(() => bankBacktest({ pnl: outcome, ...data }, options)).toThrow(error);
  });

  it("finds an ES that is too shallow, and ranks it behind", () => {
    const long = market(4, 4000, 0.025);
    const { forecasts, pairs } = backtest(
      {
        outcome: long.outcome,
        forecasts: { right: long.forecast, shallow: long.forecast },
        shortfalls: { right: shortfallOf(long.forecast, 0.025), shallow: long.forecast },
      },
      { alpha: 0.025, simulations: 199 },
    );
    const [right, shallow] = forecasts.map((one) => one.shortfall);
    expect(right.residuals.pValue).toBeGreaterThan(0.05);
    expect(shallow.residuals.pValue).toBe(1 / 200);
    expect(shallow.z2.pValueNormal).toBeLessThan(right.z2.pValueNormal);
    expect(pairs[0].score.estimate).toBeLessThan(0);
  });

  it("has no residual test without hits", () => {
    const { outcome, forecast } = withHits(250, () => false);
    const result = backtest(
      { outcome, forecasts: { a: forecast }, shortfalls: { a: forecast.map((x) => x - 1) } },
      { alpha: 0.025 },
    );
    expect(result.forecasts[0].shortfall).toMatchObject({
      z2: { statistic: 1, pValueNormal: 1, pValueStudent: 1 },
      residuals: { pValue: null },
      calibration: { pValue: null },
    });
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  });
});

describe("Z2's samples", () => {
  // The medians are R's: qnorm(0.0125) / -2.337803 and qt(0.0125, 3) / -5.039583.
  it.each([
    [normalTailLoss, 0.95876],
    [studentTailLoss, 0.82875],
  ])("have the true ES as their mean, and the right median", (sampler, median) => {
    const losses = series(100_000, sampler(0.025, seededRandom(1))).sort();
    expect(losses.reduce((a, b) => a + b) / 100_000).toBeCloseTo(1, 2);
    expect(losses[50_000]).toBeCloseTo(median, 2);
  });

  it("give the p-value in MATLAB's manual: 0.0186 for −0.38265 in 1966 days at 97.5%, under t with 3 degrees", () => {
    const test = z2Test({ n: 1966, alpha: 0.025 }, 20_000, 1);
    const result = test([1.38265 * 1966 * 0.025], [1], { days: [0] });
    expect(result.statistic).toBeCloseTo(-0.38265, 12);
    expect(Math.abs(result.pValueStudent - 0.0186)).toBeLessThan(0.004);
    expect(result.pValueNormal).toBeLessThan(0.008);
  });
});

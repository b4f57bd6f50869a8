import { forecastRisk, rangeVariance } from "@sdi/risk-models";
import { describe, expect, test } from "vitest";
import { average, largestRelativeGap, simulateMarket } from "./samples.js";

const { returns, realized, open, high, low, close } = simulateMarket(2100);
const train = 2000;
const times = (series, factor) => series.map((value) => value * factor);
const run = (data, options = {}) => forecastRisk(data, { train, models: ["garch"], ...options });
const failure = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) });

describe("range-based variances", () => {
  // Log prices in per cent: the second day opens at 3 after a close at 0, and ranges from 2 to 5.
  const level = (...logs) => logs.map((value) => Math.exp(value / 100));
  const bars = { open: level(0, 3), high: level(1, 5), low: level(-1, 2), close: level(0, 4) };
  test.each([
    ["parkinson", [4 / Math.log(16), 9 / Math.log(16)]],
    ["true-range", [4 / Math.log(16), 25 / Math.log(16)]],
    ["garman-klass", [2, 4.5 - (Math.log(4) - 1)]],
  ])("%s follows its formula", (range, expected) => {
    expect(largestRelativeGap(Array.from(rangeVariance(bars, { range })), expected)).toBeLessThan(1e-12);
  });

  test.each(["true-range", "parkinson", "garman-klass"])("%s estimates the variance of a fine random walk", (range) => {
    const market = simulateMarket(1500, 2, 2000);
    const ratios = Array.from(rangeVariance(market, { range }), (value, t) => value / market.realized[t]);
    expect(Math.abs(average(ratios) - 1)).toBeLessThan(0.08);
  });

  test("take the units of the returns", () => {
    const outcome = (given) => run({ returns: given, high, low }, { range: "parkinson" }).outcome;
    expect(outcome(returns)).toEqual(Array.from(rangeVariance({ high, low }, { range: "parkinson" })).slice(train));
    expect(largestRelativeGap(outcome(times(returns, 0.01)), times(outcome(returns), 1e-4))).toBeLessThan(1e-14);
  });

  test("a split is no true range when the prices are adjusted for it", () => {
    const unadjusted = (series) => series.map((value, t) => (t < 2050 ? 2 * value : value));
    const split = { prices: close, high: unadjusted(high), low: unadjusted(low), close: unadjusted(close) };
    const [a, b] = [split, { prices: close, high, low, close }].map((data) => run(data, { range: "true-range" }));
    expect(largestRelativeGap(a.outcome, b.outcome)).toBeLessThan(1e-10);
  });

  test("a range of zero is kept, with a warning about qlike", () => {
    const flat = low.with(500, high[500]).with(2010, high[2010]);
    const result = run({ returns, high, low: flat }, { range: "parkinson", models: ["har", "midas"] });
    expect(result.outcome[10]).toBe(0);
    expect(result.forecasts.every(({ values }) => values.every((value) => value > 0))).toBe(true);
    expect(result.warnings).toEqual([failure("zero-variance", "0 on 1 of 100 days")]);
  });

  test.each([
    [{ high: low, low: high, close }, "is above the high"],
    [{ high, low, close: close.with(6, 2 * close[6]) }, "in row 7"],
  ])("impossible bars are refused", (given, text) => {
    expect(() => rangeVariance(given)).toThrow(failure("invalid-data", text));
  });
});

describe("what is forecast", () => {
  test("prices become log returns in per cent, and the first row counts in train", () => {
    const result = run({ prices: close }, { alpha: 0.01 });
    expect(largestRelativeGap(result.outcome, returns.slice(train))).toBeLessThan(1e-8);
    const same = run({ returns: returns.slice(1) }, { alpha: 0.01, train: train - 1 });
    expect(largestRelativeGap(result.forecasts[0].values, same.forecasts[0].values)).toBeLessThan(1e-7);
  });

  test.each([
    [{ returns }, {}, "squared-return", returns.map((value) => value * value), "garch gjr"],
    [{ returns }, { alpha: 0.01 }, "return", returns, "garch gjr hs"],
    [{ prices: close, realized }, {}, "realized-variance", realized, "garch gjr har midas"],
    [{ returns, realized }, { alpha: 0.05 }, "return", returns, "garch gjr har midas hs"],
  ])("the outcome and the default models suit the data (%#)", (data, options, kind, series, models) => {
    const result = forecastRisk(data, { train, ...options });
    expect(result).toMatchObject({ outcomeKind: kind, outcome: series.slice(train), warnings: [] });
    expect(result.forecasts.map(({ name }) => name).join(" ")).toBe(models);
  });

  test("rescale matches the mean squared return of the training part", () => {
    const factor = average(returns.slice(0, train).map((value) => value * value)) / average(realized.slice(0, train));
    const result = run({ returns, realized: times(realized, 1e-4) }, { rescale: true });
    expect(result.realizedScale / 1e4).toBeCloseTo(factor, 12);
    expect(largestRelativeGap(result.outcome, times(realized.slice(train), factor))).toBeLessThan(1e-12);
  });
});

describe("data that are not what they are said to be", () => {
  test.each([
    ["prices as returns", { returns: close }, "invalid-data", "look like prices"],
    ["gross returns", { returns: returns.map((value) => 1 + value / 100) }, "invalid-data", "look like prices"],
    ["cumulative returns", { returns: close.map((price) => price - close[900]) }, "invalid-data", "correlation"],
    ["returns as prices", { prices: returns }, "outside-domain", "give them as returns"],
    ["a constant price", { prices: close.map(() => 5) }, "invalid-data", "is 0 throughout"],
    ["variances of fractions", { returns, realized: times(realized, 1e-4) }, "invalid-data", "units"],
    ["yearly variances", { returns, realized: times(realized, 252) }, "invalid-data", "units"],
    ["a negative variance", { returns, realized: realized.with(4, -1) }, "outside-domain", "row 5"],
    ["no variance", { returns, realized: times(realized, 0) }, "invalid-data", "is 0 throughout"],
    ["a gap", { returns: returns.with(8, Number.NaN) }, "not-finite", "row 9"],
    ["series of two lengths", { returns, realized: realized.slice(1) }, "unequal-length", "2099"],
  ])("%s: refused", (_, data, code, text) => {
    expect(() => run(data)).toThrow(failure(code, text));
  });

  test.each([
    ["a volatility in per cent", { returns, realized: realized.map(Math.sqrt) }, "square it"],
    ["a third of the variance", { returns, realized: times(realized, 1 / 3) }, "rescale"],
    ["a split", { prices: close.map((price, t) => (t < 2050 ? 2 * price : price)) }, "row 2051"],
    ["a code for a missing value", { returns: returns.with(20, -99.99) }, "row 21"],
    ["a large mean", { returns: returns.map((value) => value + 1) }, "mean return"],
  ])("%s: a warning", (_, data, text) => {
    expect(run(data).warnings).toContainEqual(failure("suspect-values", text));
  });
});

describe("options", () => {
  test.each([
    [{ train: 2100 }, "too-few-rows", "none is left"],
    [{ train: 99 }, "too-few-rows", "at least 100"],
    [{ train: 200, alpha: 0.01, models: ["hs"] }, "too-few-rows", "hs needs 250"],
    [{ train: 0.8 }, "invalid-option", "whole number"],
    [{ alpha: 5 }, "invalid-option", "write 0.05"],
    [{ models: ["hs"] }, "invalid-option", "give alpha"],
    [{ models: ["har"] }, "invalid-option", "needs a realized variance"],
    [{ models: ["egarch"] }, "invalid-option", "one of garch"],
    [{ models: [] }, "invalid-option", "a list"],
    [{ range: "parkinson" }, "invalid-option", "high"],
    [{ rescale: true }, "invalid-option", "rescale needs"],
    [{ level: 0.01 }, "invalid-option", "unknown option"],
  ])("%o is refused", (options, code, text) => {
    expect(() => run({ returns }, options)).toThrow(failure(code, text));
  });

  test("returns with prices, and a realized variance with a range, are refused", () => {
    expect(() => run({ returns, prices: close })).toThrow(failure("invalid-option", "either returns or prices"));
    const both = { returns, realized, open, high, low, close };
    expect(() => run(both, { range: "parkinson" })).toThrow(failure("invalid-option", "together"));
  });

  test.each([
    [{ alpha: 0.99 }, "suspect-sign", "use 0.01"],
    [{ alpha: 0.001, models: ["hs"] }, "few-tail-points", "most extreme"],
    [{ train: 200 }, "small-sample", "200 returns"],
  ])("%o brings a warning", (options, code, text) => {
    expect(run({ returns }, options).warnings).toContainEqual(failure(code, text));
  });
});

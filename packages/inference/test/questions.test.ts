import { seededRandom } from "@sdi/core";
import { checkLoss, gpl, qlike } from "@sdi/scores";
import { describe, expect, it } from "vitest";
import { fluctuationNull } from "../src/extras/fluctuation-null.js";
import {
  compare,
  confidenceSet,
  decompose,
  isotonicDecomposition,
  murphyDiagram,
  testCombination,
} from "../src/index.js";
import { codes, sample, series } from "./fixtures.js";

const { outcome, a, b } = sample(1);
const data = { outcome, forecasts: { a, b } };

describe("the cross-check", () => {
  it("adds the robust results, and changes none of the paper's", () => {
    const options = { confidenceSet: true, adjust: "holm", fluctuation: 0.3, nested: "a" };
    const { robust, ...top } = compare(data, { ...options, crossCheck: true });
    const { forecasts, pairs, confidenceSet } = compare(data, { ...options, method: "robust" });
    expect(robust).toEqual({ forecasts, pairs, confidenceSet });
    expect(top).toEqual(compare(data, options));
  });

  it("takes the place of the warning of a short bandwidth, which otherwise points to the method", () => {
    const random = seededRandom(1);
    const x = series(1000, () => random.normal());
    const slow = { outcome: x.map((value, t) => value + 0.6 * Math.sin(t / 15) + random.normal()), forecasts: { x } };
    expect(compare(slow).warnings[0].phrase).toContainEqual({ option: "method", value: "robust" });
    expect(codes(compare(slow, { crossCheck: true }))).not.toContain("short-bandwidth");
  });
});

describe("is it the right question?", () => {
  const random = seededRandom(2);
  const draw = (f) => series(600, f);
  const volatility = draw((t) => 1 + 0.3 * Math.sin(t));
  const returns = volatility.map((value) => value * random.normal());
  const times = (factor) => volatility.map((value) => factor * value);
  const chance = draw(() => 0.06 * random.uniform());
  const rare = chance.map((p) => Number(random.uniform() < p));
  const skewed = draw(() => Math.exp(2.7 * random.normal()));
  const suspects = (outcome, forecasts, options) =>
    compare({ outcome, forecasts }, options)
      .warnings.filter(({ code }) => code.startsWith("suspect-"))
      .map(({ message }) => message);

  it.each([
    ["a VaR scored as a mean", { x: times(-1.96) }, {}, /quantile:0.025/],
    ["a positive VaR scored as a mean", { x: times(1.96) }, {}, /quantile:0.975.*varSign/],
    ["a mean scored as a tail", { x: times(-0.1) }, { score: checkLoss(0.05) }, /squared-error/],
    ["a name at another level", { "VaR 95%": times(-1.64) }, { score: checkLoss(0.01) }, /quantile:0.05/],
    ["a positive VaR", { x: times(1.96) }, { score: checkLoss(0.025) }, /varSign: "loss"/],
  ])("warns of %s", (_, forecasts, options, message) => {
    expect(suspects(returns, forecasts, options)).toEqual([expect.stringMatching(message)]);
  });

  it.each([
    ["rare events", rare, { chance }, {}],
    ["a zero quantile of rare events", rare, { x: chance.map(() => 0) }, { score: checkLoss(0.1) }],
    ["a skewed outcome", skewed, { x: times(38) }, {}],
    [
      "one claim in a month",
      Array.from({ length: 30 }, (_, t) => (t === 9 ? 90 : 0)),
      { x: Array.from({ length: 30 }, (_, t) => 25 + t / 3) },
      {},
    ],
    ["a biased mean", returns, { x: times(0.8) }, {}],
    ["a poor VaR", returns, { x: times(-1) }, { score: checkLoss(0.01) }],
    ["a name at the other tail's level", returns, { "VaR 99%": times(-2.3) }, { score: checkLoss(0.01) }],
  ])("is quiet on %s", (_, y, forecasts, options) => expect(suspects(y, forecasts, options)).toEqual([]));

  it("varSign negates the forecasts alone", () => {
    const score = checkLoss(0.05);
    const negated = compare({ outcome: returns, forecasts: { x: times(1.6) } }, { score, varSign: "loss" });
    expect(negated.forecasts).toEqual(
      compare({ outcome: returns, forecasts: { x: times(-1.6) } }, { score }).forecasts,
    );
    expect(() => compare(data, { varSign: "loss" })).toThrow(/quantile score/);
  });

  it("shows the bandwidth used in place of one beyond the rows", () => {
    const result = compare(data, { bandwidth: 500 });
    expect([codes(result), result.settings.bandwidth]).toEqual([["long-bandwidth"], 151]);
  });
});

describe("every entry point", () => {
  const short = { outcome: outcome.slice(0, 30), forecasts: { a: a.slice(0, 30) }, forecast: a.slice(0, 30) };
  it.each([confidenceSet, murphyDiagram, isotonicDecomposition, decompose, compare])(
    "$name warns and checks alike",
    (call) => {
      expect(codes(call(short))).toContain("small-sample");
      expect(() => call(short, { bandwidth: -1 })).toThrow(/at least 0/);
      expect(() => call({ ...short, wieghts: short.outcome })).toThrow(/"wieghts"/);
    },
  );

  it("the bootstrap follows a given bandwidth", () => {
    expect([12, 0, () => 5].map((bandwidth) => confidenceSet(data, { bandwidth }).blockLength)).toEqual([12, 1, 5]);
    expect(compare(data, { bandwidth: 12, confidenceSet: true }).confidenceSet.blockLength).toBe(12);
  });
});

describe.each(["standard", "refined", "robust"])("a sum of components with weights of one sign (%s)", (method) => {
  const test = (weights) => testCombination(data, { weights, method });
  const [first, second] = compare(data, { method }).forecasts.map(({ mcb }) => mcb.pValue);

  it("is tested by its parts, with no jump as a weight vanishes", () => {
    expect(test([1, 0, 1, 0]).pValue).toBe(2 * Math.min(first, second));
    expect(test([1e-12, 0, 1, 0]).pValue / second).toBeCloseTo(1, 9);
  });

  it("has an interval of that sign", () => {
    const { interval, estimate } = test([1, 0, 0.01, 0]);
    expect(interval[0] >= 0 && interval[0] <= estimate && estimate <= interval[1]).toBe(true);
    expect(test([-1, 0, -0.01, 0]).interval).toEqual([0 - interval[1], 0 - interval[0]]);
  });
});

describe("over time", () => {
  it.each([
    [0.3, 3.012],
    [0.5, 2.779],
  ])("the five percent point at a share of %d is a little above Giacomini and Rossi's %d", (share, published) => {
    // Theirs come from a coarser grid. The draws' standard error is 0.013.
    const point = fluctuationNull(500, share * 500, 0, 1, 19_999)(0)[18_999];
    expect(point - published).toBeGreaterThan(-0.03);
    expect(point - published).toBeLessThan(0.12);
  });

  it("finds the window in which one forecast failed", () => {
    const failing = a.map((x, t) => (t >= 100 && t < 115 ? x + 2 : b[t]));
    const { fluctuation } = compare({ outcome, forecasts: { failing, b } }, { fluctuation: 0.1, bandwidth: 0 })
      .pairs[0];
    expect(fluctuation).toMatchObject({ window: 15, extreme: { firstRow: 100, lastRow: 114 } });
    expect(fluctuation.pValue).toBeLessThan(0.01);
    expect(Math.max(...fluctuation.path.map(({ value }) => value))).toBe(fluctuation.statistic);
  });

  it("finds nothing between identical forecasts", () => {
    const [pair] = compare({ outcome, forecasts: { a, copy: a } }, { fluctuation: 0.3, nested: "A" }).pairs;
    expect(pair).toMatchObject({ fluctuation: { statistic: 0, pValue: 1 }, clarkWest: { statistic: 0, pValue: 1 } });
  });

  it.each([
    [{ fluctuation: 0.01 }, /window of 2 of the 151/],
    [{ fluctuation: 30 }, /write 0.3/],
    [{ nested: "c" }, /nested model "c"/],
    [{ nested: "a", score: qlike() }, /squared error/],
  ])("refuses bad options %#", (options, message) => expect(() => compare(data, options)).toThrow(message));
});

it("a GPL score that is flat over most outcomes is fitted from the starts that work", () => {
  const score = gpl({ alpha: 0.3, g: Math.tanh, derivative: (x) => 1 - Math.tanh(x) ** 2 });
  for (let seed = 0; seed < 4; seed++) {
    const random = seededRandom(seed);
    const forecast = series(200, () => 3 * random.normal());
    const result = decompose({ outcome: forecast.map((x) => x + 3 * random.normal()), forecast }, { score });
    expect(result.dsc.estimate).toBeGreaterThan(0);
    expect(result.mcb.estimate - result.dsc.estimate + result.unc.estimate).toBeCloseTo(result.score.estimate, 12);
  }
});

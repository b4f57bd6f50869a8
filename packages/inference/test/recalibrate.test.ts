import { checkLoss, expectile, qlike, squaredError } from "@sdi/scores";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compare, planRecalibration, recalibrate } from "../src/index.js";
import { codes, RUNS, sample, scores, seeds, series } from "./fixtures.js";

const valuesOf = (data, options) => recalibrate(data, options).forecasts[0].values;
const largestGap = (actual, expected) => Math.max(...actual.map((value, i) => Math.abs(value / expected[i] - 1)));

/** The slow twin: `compare` on the rows that row t may see, and its coefficients applied by hand. */
function byHand({ outcome, forecasts, covariates = {} }, t, { horizon = 1, window = t, train, ...options }) {
  const cut = (values) => values.slice(Math.max(0, t - horizon + 1 - window), t - horizon + 1);
  const cutAll = (named) => Object.fromEntries(Object.entries(named).map(([name, values]) => [name, cut(values)]));
  const data = { outcome: cut(outcome), forecasts: cutAll(forecasts), covariates: cutAll(covariates) };
  const [{ regressors, coefficients }] = compare(data, options).forecasts;
  const x = data.forecasts.a;
  const centre = x.reduce((sum, value) => sum + value) / x.length;
  const spread = Math.sqrt(x.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (x.length - 1));
  const regressor = (name) =>
    name === "intercept"
      ? 1
      : name === "a^2"
        ? ((forecasts.a[t] - centre) / spread) ** 2
        : { ...forecasts, ...covariates }[name][t];
  return regressors.reduce((sum, name, j) => sum + coefficients[j] * regressor(name), 0);
}

describe("each row gets the fit that compare makes on the rows that it may see", () => {
  const { outcome, a, b, z } = sample(3, 130);
  const data = { outcome, forecasts: { a, b }, covariates: { z } };
  it.each([
    ["growing", {}],
    ["moving", { window: 25 }],
    ["a window that starts short", { window: 70 }],
    ["four steps ahead", { horizon: 4, window: 30 }],
    ["a parabola and the other forecast", { degree: 2, crossCalibration: true, window: 35 }],
    ["QLIKE", { score: qlike(), horizon: 2 }],
    ["an expectile", { score: expectile(0.8), degree: 2 }],
    ["a quantile", { score: checkLoss(0.33), window: 41 }],
  ])("%s", (_, options) => {
    const expected = Array.from({ length: 90 }, (_, i) => byHand(data, 40 + i, options));
    expect(largestGap(valuesOf(data, { ...options, train: 40, refitEvery: 1 }), expected)).toBeLessThan(1e-7);
  });

  it("by default under squared error, however long the history", () => {
    const long = sample(4, 260);
    const plain = { outcome: long.outcome, forecasts: { a: long.a } };
    const expected = Array.from({ length: 10 }, (_, i) => byHand(plain, 250 + i, {}));
    expect(largestGap(valuesOf(plain, { train: 250 }), expected)).toBeLessThan(1e-10);
  });

  it.each([1e-30, 1e30])("in units of %s", (unit) => {
    const scaled = { outcome: outcome.map((y) => y * unit), forecasts: { a: a.map((x) => x * unit) } };
    const expected = valuesOf({ outcome, forecasts: { a } }, { train: 40 }).map((value) => value * unit);
    expect(largestGap(valuesOf(scaled, { train: 40 }), expected)).toBeLessThan(1e-10);
  });

  it("or the latest such fit, between refits", () => {
    const plain = { outcome, forecasts: { a } };
    const [intercept, slope] = compare({ outcome: outcome.slice(0, 60), forecasts: { a: a.slice(0, 60) } }).forecasts[0]
      .coefficients;
    const values = valuesOf(plain, { train: 40, refitEvery: 20 });
    expect(
      largestGap(
        values.slice(20, 40),
        a.slice(60, 80).map((x) => intercept + slope * x),
      ),
    ).toBeLessThan(1e-12);
    expect(values[40]).toBeCloseTo(byHand(plain, 80, {}), 12);
  });

  it("after an outlier has left the window, and far from zero", () => {
    const shifted = { outcome: outcome.map((y) => y + 1e6), forecasts: { a: a.map((x) => x + 1e6).with(45, 1e15) } };
    const values = valuesOf(shifted, { train: 40, window: 30 }).slice(36);
    const expected = values.map((_, i) => byHand(shifted, 76 + i, { window: 30 }) - 1e6);
    expect(
      largestGap(
        values.map((value) => value - 1e6),
        expected,
      ),
    ).toBeLessThan(1e-7);
  });

  it("while a regressor is constant or collinear, and when it stops being so", () => {
    const covariates = { twice: a.map((x) => 2 * x + 1), spell: series(130, (t) => Number(t >= 50 && t < 60)) };
    const awkward = { outcome, forecasts: { a }, covariates };
    const result = recalibrate(awkward, { train: 40, window: 30 });
    const expected = Array.from({ length: 90 }, (_, i) => byHand(awkward, 40 + i, { window: 30 }));
    expect(largestGap(result.forecasts[0].values, expected)).toBeLessThan(1e-9);
    expect(codes(result)).toEqual(["collinear-regressors"]);
  });
});

it("no later outcome, and no later forecast, can change an earlier row", () => {
  const options = fc.record({
    score: scores,
    horizon: fc.integer({ min: 1, max: 5 }),
    window: fc.constantFrom(undefined, 20, 110),
    degree: fc.constantFrom(1, 2),
    hitLags: fc.constantFrom(0, 2),
  });
  const property = fc.property(seeds, options, fc.integer({ min: 40, max: 140 }), (seed, drawn, row) => {
    const { outcome, a } = sample(seed);
    const given = { ...drawn, train: 40, hitLags: drawn.score.kind === "quantile" ? drawn.hitLags : 0 };
    const upToRow = (y, x) => valuesOf({ outcome: y, forecasts: { a: x } }, given).slice(0, row - 40 + 1);
    const lastSeen = row - given.horizon;
    const other = (values, last) => values.map((value, t) => (t > last ? 3 * value + 1 : value));
    expect(upToRow(other(outcome, lastSeen), other(a, row))).toEqual(upToRow(outcome, a));
    expect(upToRow(outcome.slice(0, lastSeen + 1), a.slice(0, row + 1))).toEqual(upToRow(outcome, a));
  });
  fc.assert(property, { seed: 1, numRuns: 12 * RUNS });
});

it("uses the hits that are known when the forecast is made", () => {
  const { outcome, a } = sample(5);
  const hit = series(151, (t) => (t < 3 ? 0 : Number(outcome[t - 3] <= a[t - 3])));
  const options = { score: checkLoss(0.4), horizon: 3, refitEvery: 7 };
  const given = { outcome: outcome.slice(3), forecasts: { a: a.slice(3) }, covariates: { hit: hit.slice(3) } };
  expect(valuesOf({ outcome, forecasts: { a } }, { ...options, train: 60, hitLags: 1 })).toEqual(
    valuesOf(given, { ...options, train: 57 }),
  );
});

it("recalibrates the future and the gaps, and scores the rows that have an outcome", () => {
  const x = series(30, (t) => Math.sin(t));
  const outcome = x
    .map((value) => 3 + 2 * value)
    .slice(0, 25)
    .with(20, Number.NaN);
  const result = recalibrate({ outcome, forecasts: { x } }, { train: 10 });
  const [{ values, before, after }] = result.forecasts;
  expect(
    largestGap(
      values,
      x.slice(10).map((value) => 3 + 2 * value),
    ),
  ).toBeLessThan(1e-13);
  const errors = [...x.slice(10, 20), ...x.slice(21, 25)].map((value) => (3 + value) ** 2);
  expect(before).toBeCloseTo(errors.reduce((sum, value) => sum + value) / 14, 12);
  expect(after).toBeLessThan(1e-26);
  expect([values.length, result.n, codes(result)]).toEqual([20, 14, ["unknown-outcomes", "suspect-target"]]);
  expect(recalibrate({ outcome, forecasts: { x } }, { train: 25 }).forecasts[0].after).toBeNull();
});

it("keeps the forecast where the recalibration leaves the score's domain", () => {
  const x = series(40, (t) => (t === 35 ? 0.5 : 3 + Math.sin(t)));
  const outcome = x.map((value, t) => Math.abs(value - 1.5) * (1 + 0.01 * Math.cos(5 * t)));
  const result = recalibrate({ outcome, forecasts: { x } }, { train: 30, score: qlike() });
  expect(result.forecasts[0].values[5]).toBe(0.5);
  expect(result.warnings.find(({ code }) => code === "outside-domain").message).toContain("in 1 of 10 rows");
});

it("gives a VaR back in the sign that it came in", () => {
  const { outcome, a } = sample(7);
  const options = { score: checkLoss(0.2), train: 80 };
  const negated = valuesOf({ outcome, forecasts: { a: a.map((x) => -x) } }, { ...options, varSign: "loss" });
  expect(negated.map((x) => -x)).toEqual(valuesOf({ outcome, forecasts: { a } }, options));
});

it("recalibrates a set of quantiles level by level, and puts each row in order", () => {
  const { outcome, a, b } = sample(9, 60);
  const quantiles = { alphas: [0.45, 0.55], forecasts: new Map([["m", [a, b]]]) };
  const { forecasts } = planRecalibration({ score: "wis" }).run({ series: { outcome, forecasts: {} }, quantiles }, 20);
  const [low, high] = [a, b].map((x, l) =>
    valuesOf({ outcome, forecasts: { x } }, { train: 20, score: checkLoss(quantiles.alphas[l]) }),
  );
  expect(low.some((value, t) => value > high[t])).toBe(true);
  expect(forecasts.map(({ values }) => values)).toEqual(
    [Math.min, Math.max].map((end) => low.map((value, t) => end(value, high[t]))),
  );
});

it.each([
  [{ train: 5 }, /train is too short: its 5 rows leave 5 to fit on, and at least 8/],
  [{ train: 10, horizon: 4 }, /leave 7 to fit on at horizon/],
  [{ train: 10, horizon: 11 }, /horizon.* 11 is beyond the 10 rows/],
  [{ train: 40, window: 7 }, /window.* 7 is too small: a fit needs 8/],
  [{ train: 151 }, /leaves no rows to recalibrate/],
  [{ train: 40, refitEvery: 0 }, /refitEvery must be a whole number/],
  [{ train: 40, method: "robust" }, /unknown option "method"/],
  [{ train: 40, hitLags: 1, score: squaredError() }, /hitLags needs a quantile score/],
  [{}, /train must be a whole number/],
])("refuses %o", (options, message) => {
  const { outcome, a } = sample(1);
  expect(() => recalibrate({ outcome, forecasts: { a } }, options)).toThrow(message);
});

it.each([
  [{ weights: [1] }, /the weight has 1 values/],
  [{ outcome: [1, 2, null] }, /outcome is null in row 3/],
  [{ outcome: series(152, Math.sin) }, /has 151 values/],
  [{ forecasts: {} }, /no forecast/],
])("refuses the data %#", (change, message) => {
  const { outcome, a } = sample(1);
  expect(() => recalibrate({ outcome, forecasts: { a }, ...change }, { train: 40 })).toThrow(message);
});

import { studentQuantile, studentTail } from "@sdi/chisq";
import { bregman, checkLoss, expectile, gpl, qlike } from "@sdi/scores";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compare, decompose, residualChecks, testCombination, testValue } from "../src/index.js";
import { expectSamePValues, methods, pValues, RUNS, sample, scores, seeds, series } from "./fixtures.js";

const check = (property) => fc.assert(property, { seed: 1, numRuns: 60 * RUNS });
const average = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const covariance = (u, v) => average(u.map((value, t) => value * v[t])) - average(u) * average(v);
const { outcome, a, b, z } = sample(1);
const data = { outcome, forecasts: { a, b } };

describe("closed forms under squared error", () => {
  const [forecast] = compare(data).forecasts;
  const slope = covariance(a, outcome) / covariance(a, a);

  it("gives the terms of Mincer and Zarnowitz", () => {
    expect(forecast.coefficients[1]).toBeCloseTo(slope, 12);
    expect(forecast.unconditionalMcb.estimate).toBeCloseTo((average(a) - average(outcome)) ** 2, 12);
    expect(forecast.conditionalMcb.estimate).toBeCloseTo((1 - slope) ** 2 * covariance(a, a), 12);
    expect(forecast.dsc.estimate).toBeCloseTo(slope ** 2 * covariance(a, a), 12);
  });

  it("gives White's standard errors of the coefficients at lag 0", () => {
    const residuals = outcome.map((y, t) => y - forecast.coefficients[0] - slope * a[t]);
    const onSlope = a.map((x) => (x - average(a)) / covariance(a, a));
    const expected = [onSlope.map((weight) => 1 - average(a) * weight), onSlope].map((weights) =>
      Math.sqrt(average(weights.map((weight, t) => (weight * residuals[t]) ** 2)) / 149),
    );
    const found = compare(data, { bandwidth: 0 }).forecasts[0].coefficientErrors;
    for (const [j, value] of expected.entries()) expect(found[j]).toBeCloseTo(value, 12);
  });

  it("gives the paired t test at lag 0, but for the factor n/(n − 5)", () => {
    const d = outcome.map((y, t) => (a[t] - y) ** 2 - (b[t] - y) ** 2);
    const t = average(d) / Math.sqrt(covariance(d, d) / (151 - 5));
    expect(compare(data, { bandwidth: 0 }).pairs[0].score.pValue).toBeCloseTo(2 * studentTail(Math.abs(t), 150), 12);
  });
});

describe("properties", () => {
  it("score = MCB − DSC + UNC, and intervals agree with p-values", () => {
    check(
      fc.property(seeds, scores, methods, (seed, score, method) => {
        const { outcome, a, b } = sample(seed);
        const result = compare({ outcome, forecasts: { a, b } }, { score, method, level: 0.9 });
        for (const { score: total, mcb, dsc, unconditionalMcb, conditionalMcb } of result.forecasts) {
          expect(mcb.estimate - dsc.estimate + result.unc.estimate).toBeCloseTo(total.estimate, 12);
          expect(unconditionalMcb.estimate + conditionalMcb.estimate).toBeCloseTo(mcb.estimate, 12);
        }
        const [pair] = result.pairs;
        for (const { interval, pValue, estimate } of [pair.score, pair.mcb, pair.dsc]) {
          expect(interval[0] <= estimate && estimate <= interval[1]).toBe(true);
          expect(pValue > 0.1 ? interval[0] * interval[1] <= 0 : interval[0] * interval[1] >= 0).toBe(true);
        }
      }),
    );
  });

  it("swapping two forecasts flips signs only, and a third changes nothing", () => {
    check(
      fc.property(seeds, scores, methods, (seed, score, method) => {
        const { outcome, a, b, z } = sample(seed);
        const [one] = compare({ outcome, forecasts: { a, b } }, { score, method }).pairs;
        const [other] = compare({ outcome, forecasts: { b, a, z } }, { score, method }).pairs;
        for (const part of ["score", "mcb", "dsc"]) {
          expect(other[part].estimate).toBeCloseTo(-one[part].estimate, 12);
          expect(other[part].pValue).toBeCloseTo(one[part].pValue, 9);
        }
      }),
    );
  });

  it("more regressors never lower MCB or DSC", () => {
    check(
      fc.property(seeds, scores, (seed, score) => {
        const { outcome, a: forecast, z } = sample(seed);
        const plain = decompose({ outcome, forecast }, { score });
        const richer = decompose({ outcome, forecast, covariates: { z } }, { score, degree: 3 });
        expect(richer.mcb.estimate).toBeGreaterThanOrEqual(plain.mcb.estimate);
        expect(richer.dsc.estimate).toBeGreaterThanOrEqual(plain.dsc.estimate);
      }),
    );
  });

  it("negating the data mirrors α", () => {
    check(
      fc.property(seeds, fc.constantFrom(checkLoss, expectile), methods, (seed, family, method) => {
        const { outcome, a, b } = sample(seed);
        const minus = (values) => values.map((value) => -value);
        const lower = compare({ outcome, forecasts: { a, b } }, { score: family(0.2), method });
        const upper = compare(
          { outcome: minus(outcome), forecasts: { a: minus(a), b: minus(b) } },
          { score: family(0.8), method },
        );
        expectSamePValues(pValues(upper), pValues(lower));
      }),
    );
  });

  it("leaves its input alone, and returns plain data that later calls do not touch", () => {
    const copy = structuredClone(data);
    const result = compare(data, { score: checkLoss(0.3), isotonic: true, murphy: true, confidenceSet: true });
    const text = JSON.stringify(result);
    compare({
      outcome: [...z],
      forecasts: new Map([
        ["2", [...b]],
        ["1", [...a]],
      ]),
    });
    expect(result).toEqual(JSON.parse(text));
    expect(data).toEqual(copy);
  });
});

describe("scores of one's own", () => {
  it("φ = −log gives the p-values of QLIKE", () => {
    const derivatives = [(x) => -1 / x, (x) => x ** -2, (x) => -2 * x ** -3];
    const own = bregman({ name: "own", domain: [0, Infinity], phi: (x) => -Math.log(x), derivatives });
    check(
      fc.property(seeds, methods, (seed, method) => {
        const { outcome, a, b } = sample(seed);
        const [ours, theirs] = [qlike(), own].map((score) =>
          compare({ outcome, forecasts: { a, b } }, { score, method }),
        );
        expectSamePValues(pValues(theirs), pValues(ours), 1e-9);
      }),
    );
  });

  it.each(["standard", "refined"])("a straight g gives the p-values of the check loss (%s)", (method) => {
    const own = gpl({ alpha: 0.3, g: (x) => 5 * x + 1, derivative: () => 5 });
    expectSamePValues(
      pValues(compare(data, { score: own, method })),
      pValues(compare(data, { score: checkLoss(0.3), method })),
    );
  });

  it("an estimator of one's own serves every variance", () => {
    const estimator = (columns) => columns.map((u) => columns.map((v) => (4 * covariance(u, v) * 151) / 149));
    const [own, plain] = [{ estimator }, { bandwidth: 0 }].map((options) => compare(data, options).forecasts[0]);
    expect(own.mincerZarnowitz.statistic).toBeCloseTo(plain.mincerZarnowitz.statistic / 4, 9);
    expect(own.mcb.standardError / plain.mcb.standardError).toBeCloseTo(2 * Math.sqrt(148 / 149), 9);
  });
});

describe("regressors", () => {
  it("hitLags adds the forecast's past hits and drops the first rows", () => {
    const score = checkLoss(0.4);
    const hits = outcome.map((y, t) => Number(y <= a[t]));
    const covariates = { one: hits.slice(1, -1), two: hits.slice(0, -2) };
    const byHand = compare({ outcome: outcome.slice(2), forecasts: { a: a.slice(2) }, covariates }, { score });
    const result = compare({ outcome, forecasts: { a } }, { score, hitLags: 2 });
    expect(result.n).toBe(149);
    expect(result.forecasts[0].coefficients).toEqual(byHand.forecasts[0].coefficients);
    expectSamePValues(pValues(result), pValues(byHand));
  });

  it("reports coefficients for the columns as given", () => {
    const {
      coefficients: [c0, c1, c2, c3],
      fitted,
      regressors,
    } = decompose({ outcome, forecast: a, covariates: { z } }, { score: qlike(), degree: 2 });
    const square = (a[5] - average(a)) ** 2 / ((covariance(a, a) * 151) / 150);
    expect(regressors).toEqual(["intercept", "forecast", "forecast^2", "z"]);
    expect(c0 + c1 * a[5] + c2 * square + c3 * z[5]).toBeCloseTo(fitted[5], 10);
  });

  it("the residual check shows a bend that a line misses, and not once it is fitted", () => {
    const x = series(151, (t) => t / 75 - 1);
    const bent = { outcome: x.map((value, t) => 3 * value ** 2 + z[t] / 5), forecasts: { x } };
    const [line, parabola] = [1, 2].map((degree) => residualChecks(bent, { degree })[0].curve[30]);
    expect(line.interval[1]).toBeLessThan(-0.9);
    expect(Math.abs(parabola.estimate)).toBeLessThan(0.05);
  });
});

describe.each(["standard", "refined"])("further tests (%s)", (method) => {
  const { forecasts, pairs } = compare(data, { method });

  it("testValue inverts the interval, and is the test of zero at 0", () => {
    const p = (value) => testValue({ outcome, forecast: a }, { component: "dsc", value, method }).pValue;
    expect(p(0)).toBe(forecasts[0].dsc.pValue);
    expect(p(forecasts[0].dsc.interval[1])).toBeCloseTo(0.05, 10);
    expect(p(forecasts[0].dsc.estimate)).toBe(1);
  });

  it.each([
    ["score", [1, -1, -1, 1]],
    ["mcb", [1, 0, -1, 0]],
    ["dsc", [0, 1, 0, -1]],
  ])("testCombination gives the test of %s", (part, weights) => {
    expect(testCombination(data, { weights, method })).toMatchObject(pairs[0][part]);
  });

  it("testCombination gives one component its own test", () => {
    const { pValue, interval } = forecasts[1].dsc;
    expect(testCombination(data, { weights: [0, 0, 0, 1], method })).toMatchObject({ pValue, interval });
  });

  it("testCombination takes any other weights", () => {
    const [first, second] = forecasts;
    const result = testCombination(data, { weights: [2, 0, 1, -1], method });
    expect(result.estimate).toBeCloseTo(2 * first.mcb.estimate + second.mcb.estimate - second.dsc.estimate, 12);
    expect(result.pValueInterior).toBeCloseTo(
      2 * studentTail(Math.abs(result.estimate) / result.standardError, 150),
      12,
    );
    expect(result.interval[1] - result.estimate).toBeCloseTo(studentQuantile(0.975, 150) * result.standardError, 12);
  });
});

it.each([
  [{ outcome, forecasts: { a: a.slice(1) } }, {}, "unequal-length", /"a" has 150 values.*151/],
  [{ outcome, forecasts: { a: a.with(6, Number.NaN) } }, {}, "not-finite", /"a" is NaN in row 7/],
  [
    { outcome: outcome.with(2, 0), forecasts: { a } },
    { score: qlike() },
    "outside-domain",
    /row 3.*qlike-unnormalized/,
  ],
  [{ outcome: [1, 2, 3], forecasts: { a: [1, 2, 4] } }, {}, "too-few-rows", /3.*8/],
  [{ outcome: outcome.slice(0, 9), forecasts: { a: a.slice(0, 9) } }, { degree: 7 }, "too-few-rows", /9.*10/],
  [{ outcome, forecasts: {} }, {}, "invalid-data", /no forecast/],
  [
    { outcome, forecasts: Object.fromEntries(Array.from({ length: 501 }, (_, j) => [j, a])) },
    {},
    "too-large",
    /501.*500/,
  ],
  [{ ...data, covariates: { z } }, { degree: 50 }, "too-large", /51.*50/],
  [{ ...data, covariate: { z } }, {}, "invalid-option", /"covariate".*"covariates"/],
  [data, { level: 95 }, "invalid-option", /write 0.95/],
  [data, { methd: "refined" }, "invalid-option", /"methd"/],
  [data, { score: "qlike" }, "invalid-option", /qlike\(\)/],
  [data, { hitLags: 1 }, "invalid-option", /quantile score/],
  [data, { baseline: "c" }, "unknown-name", /"c".*"a", "b"/],
])("refuses bad input %#", (given, options, code, message) => {
  expect(() => compare(given, options)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

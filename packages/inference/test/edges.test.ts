// Where a rule changes, and where two ways of asking one question must give one answer.
import { seededRandom } from "@sdi/core";
import { bregman, checkLoss, expectile, gpl, poisson, qlike, qlikeUnnormalized } from "@sdi/scores";
import { describe, expect, it } from "vitest";
import {
  compare,
  compareQuantiles,
  compareScores,
  cumulativeScores,
  decompose,
  holm,
  recalibrate,
  testCombination,
  testValue,
} from "../src/index.js";
import { codes, expectSamePValues, near, pValues, sample, series } from "./fixtures.js";

const { outcome, a, b, z } = sample(1);
const n = outcome.length;
const data = { outcome, forecasts: { a, b } };
const minus = (values) => values.map((value) => -value);
const first = (count, named) => Object.fromEntries(Object.entries(named).map(([key, x]) => [key, x.slice(0, count)]));

describe("rows", () => {
  it("of weight 0 are as good as absent, but keep their place in the numbering", () => {
    const weights = series(n, (t) => (t % 3) / 4);
    const kept = (values) => values.filter((_, t) => t % 3 > 0);
    const without = { outcome: kept(outcome), forecasts: { a: kept(a), b: kept(b) }, weights: kept(weights) };
    const options = { score: qlike() };
    expect(compare({ ...data, outcome: outcome.with(0, -1), weights }, options)).toEqual(compare(without, options));
    expect([...cumulativeScores({ ...data, weights }).rows.slice(0, 3)]).toEqual([1, 2, 4]);
    expect(() => compare({ ...data, weights: weights.with(0, -0.5) })).toThrow(/row 1,/);
  });

  it("that only serve as past hits keep their place too, and a tie is a hit", () => {
    const options = { score: checkLoss(0.3), hitLags: 2 };
    expect(cumulativeScores(data, options).rows[0]).toBe(2);
    const coefficientsAt = (y) =>
      decompose({ outcome: outcome.with(0, y).with(1, y), forecast: a.with(0, 1).with(1, 1) }, options).coefficients;
    expect(coefficientsAt(1)).toEqual(coefficientsAt(0.5));
  });

  it.each([
    ["compare", (given, options) => compare(given, { ...options, score: checkLoss(0.5), hitLags: 1 }), 1, 12],
    ["recalibrate", (given, options) => recalibrate(given, { ...options, train: given.outcome.length - 1 }), 1, 11],
    [
      "compareQuantiles",
      ({ forecasts, ...given }, options) =>
        compareQuantiles(
          { ...given, forecasts: { a: [forecasts.a], b: [forecasts.b] } },
          { ...options, alphas: [0.5] },
        ),
      0,
      11,
    ],
  ])("must outnumber the regressors by three in %s", (_, call, unused, needed) => {
    const run = (rows, crossCalibration) =>
      call(
        {
          outcome: outcome.slice(0, rows + unused),
          forecasts: first(rows + unused, { a, b }),
          covariates: first(rows + unused, { z }),
        },
        { degree: 6, crossCalibration },
      );
    for (const [rows, crossCalibration] of [
      [needed, true],
      [needed - 1, false],
    ]) {
      expect(() => run(rows, crossCalibration)).not.toThrow();
      expect(() => run(rows - 1, crossCalibration)).toThrow(`at least ${rows} are needed`);
    }
  });
});

describe("the recalibration", () => {
  it.each([2, 1])("of degree %i on the other forecast is that with it as a covariate", (degree) => {
    const [, crossed] = compare(data, { crossCalibration: true, degree }).forecasts;
    const [alone] = compare({ outcome, forecasts: { b }, covariates: { a } }, { degree }).forecasts;
    expect(crossed.coefficients).toEqual(near(alone.coefficients));
  });

  it("on the other forecast still has each forecast's own past hits", () => {
    const options = { score: checkLoss(0.3), hitLags: 1 };
    const [, crossed] = compare(data, { ...options, crossCalibration: true }).forecasts;
    const [alone] = compare({ outcome, forecasts: { b }, covariates: { a } }, options).forecasts;
    expect(crossed.coefficients).toEqual(near(alone.coefficients));
  });

  it.each([qlike(), expectile(0.3)])("of its own result under $name has an MCB of exactly 0", (score) => {
    const { fitted } = decompose({ outcome, forecast: a }, { score });
    const [{ mcb }] = compare({ outcome, forecasts: { fitted } }, { score }).forecasts;
    expect(mcb).toMatchObject({ estimate: 0, standardError: 0, pValue: 1 });
  });

  it("finds a perfect fit on the edge of the domain, and says so", () => {
    const counts = series(n, (t) => t % 4);
    const result = compare({ outcome: counts, forecasts: { x: counts.map((y) => 1 + y / 2) } }, { score: poisson() });
    const [{ coefficients, dsc, mcb }] = result.forecasts;
    expect(coefficients).toEqual(near([-2, 2]));
    expect([dsc.estimate, dsc.pValue, mcb.pValue]).toEqual([result.unc.estimate, 0, 0]);
    expect(codes(result)).toContain("fit-on-boundary");
    const inside = compare({ outcome, forecasts: { x: outcome.map((y) => 1 + y / 2) } }, { score: poisson() });
    expect(codes(inside)).toEqual(["test-unavailable"]);
  });

  it("is no worse than the best shift, where a score that is not convex traps the first descents", () => {
    const score = gpl({ alpha: 0.3, g: Math.tanh, derivative: (x) => 1 - Math.tanh(x) ** 2 });
    const random = seededRandom(3);
    const forecast = series(20, () => 3 * random.normal());
    const result = decompose({ outcome: forecast.map((x) => x + 2 + random.normal()), forecast }, { score });
    expect(result.mcb.estimate).toBeGreaterThanOrEqual(result.unconditionalMcb.estimate);
  });

  it("says that it gives lower bounds where the score has no minimum", () => {
    const x = series(8, (t) => 2 ** t);
    const { warnings } = decompose({ outcome: x.with(0, 0), forecast: x }, { score: qlikeUnnormalized() });
    expect(warnings).toContainEqual({ code: "fit-on-boundary", message: expect.stringContaining("only lower bounds") });
  });

  it("of QLIKE has tests though the forecasts span ten orders of magnitude", () => {
    const level = series(n, (t) => 10 ** ((t % 11) - 5));
    const spread = { outcome: outcome.map((y, t) => y * level[t]), forecasts: { a: a.map((x, t) => x * level[t]) } };
    const result = compare(spread, { score: qlike(), method: "refined" });
    expect(pValues(result)).not.toContain(null);
    // At the best intercept and slope, Σ (f − y)/f² times each regressor is 0.
    const [intercept, slope] = result.forecasts[0].coefficients;
    const terms = spread.forecasts.a.map(
      (x, t) => (x * (intercept + slope * x - spread.outcome[t])) / (intercept + slope * x) ** 2,
    );
    expect(terms.reduce((sum, term) => sum + term) / n).toBeCloseTo(0, 6);
  });

  it("warns of ties where more than a tenth of the outcomes are on the fitted quantile", () => {
    const warns = (ties, score = checkLoss(0.5)) => {
      const y = series(100, (t) => (t < ties ? 5 : 5 + (t % 2 ? t : -t)));
      return codes(compare({ outcome: y, forecasts: { flat: y.map(() => 1) } }, { score })).includes("ties");
    };
    expect([warns(10), warns(11), warns(40, expectile(0.5))]).toEqual([false, true, false]);
  });

  it("names the row whose score is too large to average", () => {
    const score = bregman({ phi: Math.exp, derivatives: [Math.exp, Math.exp, Math.exp] });
    expect(() => compare({ outcome, forecasts: { a: a.with(9, 400) } }, { score })).toThrow(/at the value 400 /);
  });
});

describe("the robust method", () => {
  const rows = (count) => ({ outcome: outcome.slice(0, count), forecasts: first(count, { a }) });

  it("tests from 8 times on, with fewer cosines than times", () => {
    expect(compare(rows(8), { cosines: 7 }).forecasts[0].score.degreesOfFreedom).toBe(7);
    expect(() => compare(rows(8), { cosines: 8 })).toThrow(/one less than the number of times/);
    expect(compare(rows(8)).forecasts[0].score).not.toHaveProperty("degreesOfFreedom");
  });

  it("tests a quantile for zero from 5 outcomes expected beyond it, which the other methods do not ask", () => {
    const isTested = (count, method) =>
      compare(rows(count), { score: checkLoss(0.9), method }).forecasts[0].mcb.pValue !== null;
    expect([isTested(50, "robust"), isTested(49, "robust"), isTested(49, "refined")]).toEqual([true, false, true]);
  });

  it("says why it has no Wald test with more regressors than cosines", () => {
    const { forecasts, warnings } = compare(rows(n), { cosines: 2, degree: 3 });
    expect(forecasts[0].mincerZarnowitz.pValue).toBeNull();
    expect(warnings).toContainEqual({ code: "test-unavailable", message: expect.stringContaining("than cosines") });
  });
});

it.each([1e-20, 1, 1e20])(
  "a difference in score is rounding below a billionth of the scores, in units of %d",
  (unit) => {
    const testOf = (gap) => {
      const scores = { a: a.map((x) => unit * x), b: a.map((x, t) => unit * (x + gap(t))) };
      const { score } = compareScores({ scores }, { bandwidth: 0 }).pairs[0];
      return [score.estimate === 0, score.standardError === 0];
    };
    expect(testOf(() => 1e-10)).toEqual([true, true]);
    expect(testOf(() => 1e-8)).toEqual([false, true]);
    expect(testOf((t) => 3e-10 * Math.sin(t))).toEqual([true, true]);
    expect(testOf((t) => 1e-10 + 5e-9 * Math.sin(t))).toEqual([false, false]);
  },
);

describe("out of sample", () => {
  it("a fit serves for 2% of its rows by default", () => {
    const valuesOf = (refitEvery) => recalibrate(data, { score: qlike(), train: 120, window: 110, refitEvery });
    expect(valuesOf(undefined)).toEqual(valuesOf(2));
    expect(valuesOf(undefined).warnings).toEqual([]);
  });

  it("counts the rows whose fit has no minimum", () => {
    const x = series(14, (t) => 2 ** t);
    const options = { score: qlikeUnnormalized(), train: 8, refitEvery: 4 };
    const { warnings } = recalibrate({ outcome: x.with(0, 0), forecasts: { x } }, options);
    expect(warnings).toContainEqual({ code: "no-convergence", message: expect.stringContaining("in 6 of 6 rows") });
  });
});

describe("a combination", () => {
  const test = (weights, given = data, options = {}) => testCombination(given, { weights, ...options });

  it.each([[[1, 0, -1, 0]], [[0, 0, 0, 2]], [[0, 1, 0, 3]], [[1, -1, 2, -2]], [[1, 2, 2, -2]]])(
    "%j turns over with its weights",
    (weights) => {
      const [plain, turned] = [weights, minus(weights)].map((one) => test(one, data, { method: "refined" }));
      const [one, other] = compare(data).forecasts;
      const parts = [one.mcb, one.dsc, other.mcb, other.dsc];
      expect(plain.estimate).toBeCloseTo(
        parts.reduce((sum, { estimate }, i) => sum + weights[i] * estimate, 0),
        12,
      );
      expect([turned.estimate, ...turned.interval.toReversed()]).toEqual(
        near(minus([plain.estimate, ...plain.interval])),
      );
      expect(plain.interval[0] < plain.estimate && plain.estimate < plain.interval[1]).toBe(true);
      expectSamePValues([turned.pValue], [plain.pValue]);
    },
  );

  it("has no p-value where a part has none, and passes on the warning", () => {
    const counts = { ...data, outcome: series(n, (t) => Math.floor(a[t] * 1.2 * (t % 3))) };
    const result = test([1, 0, 1, 0], counts, { score: checkLoss(0.1) });
    expect(result.pValue).toBeNull();
    expect(codes(result)).toContain("test-unavailable");
  });

  it("of components that are zero has p = 1", () => {
    const flat = { outcome, forecasts: { one: a.map(() => 1), two: a.map(() => 2) } };
    expect(test([0, 1, 0, 1], flat).pValue).toBe(1);
  });
});

describe("Clark and West's test", () => {
  const testOf = (y, small, large) =>
    compare({ outcome: y, forecasts: { small, large } }, { nested: "small" }).pairs[0].clarkWest;
  const plus = (by) => a.map((x) => x + by);

  it("is on the pairs that have the nested forecast, and no others", () => {
    const { pairs } = compare({ outcome, forecasts: { a, b, z } }, { nested: "b" });
    expect(pairs.map(({ clarkWest }) => clarkWest)).toEqual([testOf(outcome, b, a), undefined, testOf(outcome, b, z)]);
  });

  it("is decided by the sign of a constant gain, and takes rounding for none", () => {
    expect(testOf(plus(0.5), a, plus(0.25))).toEqual({ statistic: null, pValue: 0 });
    expect(testOf(plus(0.5), a, plus(-0.25))).toEqual({ statistic: null, pValue: 1 });
    expect(testOf(outcome, a, plus(1e-15))).toEqual({ statistic: 0, pValue: 1 });
  });
});

describe("a set of quantiles", () => {
  const alphas = [0.3, 0.7];
  const quantiles = (a, options = {}, y = outcome) =>
    compareQuantiles({ outcome: y, forecasts: new Map([["a", a]]) }, { alphas, ...options });

  it("takes VaRs written as losses", () => {
    expect(quantiles([minus(a), minus(b)], { varSign: "loss" }).forecasts).toEqual(quantiles([a, b]).forecasts);
  });

  it("counts a tie as covered", () => {
    expect(quantiles([outcome, outcome]).quantiles[0].forecasts[0].coverage).toBe(1);
  });

  it("counts the rows that cross, and doubts the levels if most do", () => {
    const said = (rows) =>
      quantiles([a, a.map((x, t) => (t < rows ? x - 0.1 : x))]).warnings.find(
        ({ code }) => code === "crossing-quantiles",
      );
    expect(said(0)).toBeUndefined();
    expect(said(1).message).toMatch(/for 1 of 151.*scored as given/);
    expect(said(75).message).toMatch(/for 75 of 151.*scored as given/);
    expect(said(76).message).toMatch(/for 76 of 151.*check that/);
  });

  it("says once what holds at several levels", () => {
    const flat = a.map(() => 1);
    const said = (columns) => quantiles(columns).warnings.filter(({ code }) => code === "constant-forecast");
    expect(said([flat, flat])).toMatchObject([{ message: expect.stringContaining("so too at 1 more") }]);
    expect(said([flat, a])).toMatchObject([{ message: expect.not.stringContaining("so too") }]);
  });
});

it("scores of one's own get the robust method unless a kernel is asked for, and the usual warnings", () => {
  const scores = new Map([
    ["a", a],
    ["copy", a],
  ]);
  expect(compareScores({ scores }, { bandwidth: 3 }).settings).toMatchObject({ method: "standard", bandwidth: 3 });
  const result = compareScores({ scores, weights: z }, { cosines: 6 });
  expect(result.settings).toMatchObject({ method: "robust", cosines: 6, weighted: true });
  expect(codes(result)).toContain("identical-forecasts");
  expect(codes(compareScores({ scores: { a, more: a.map((x) => x + 1) } }))).not.toContain("identical-forecasts");
});

it("Holm's rule takes p-values of 0 and 1", () => expect(holm([0, 1])).toEqual([0, 1]));

it.each([
  [() => holm([1.5]), /from 0 to 1/],
  [() => holm([-0.5]), /from 0 to 1/],
  [() => testCombination(data, { weights: [1, 0, 0] }), /four numbers/],
  [() => testCombination(data, { weights: [0, 0, 0, 0] }), /not all 0/],
  [() => testCombination(data, { weights: [1, 0, 0, Number.NaN] }), /four numbers/],
  [() => testCombination({ outcome, forecasts: { a, b, z } }, { weights: [1, 0, 0, 0] }), /exactly 2/],
  [() => testValue({ outcome, forecast: a }, { component: "unc" }), /component/],
  [() => testValue({ outcome, forecast: a }, { component: "mcb", value: -1 }), /at least 0/],
  [() => compare({ outcome, forecasts: { a: a.with(4, -1) } }, { score: qlike() }), /"a".*row 5/],
  [() => compareScores({ scores: [a, b] }), /an object or a Map/],
  [() => compareScores({ scores: first(7, { a }) }), /at least 8/],
  [() => compareQuantiles({ outcome, forecasts: [[a]] }, { alphas: [0.5] }), /an object or a Map/],
  [() => compareQuantiles({ outcome, forecasts: { a: [] } }, { alphas: [] }), /must list the levels/],
  [() => compareQuantiles({ outcome, forecasts: { a: [a] }, wieghts: z }, { alphas: [0.5] }), /wieghts/],
])("refuses a question that has no answer (%#)", (call, message) => expect(call).toThrow(message));

import { checkLoss, gpl } from "@sdi/scores";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compare, compareQuantiles, compareScores, cumulativeScores, testValue } from "../src/index.js";
import { codes, expectSamePValues, pValues, RUNS, sample, scores, seeds, series } from "./fixtures.js";

const check = (property) => fc.assert(property, { seed: 1, numRuns: 30 * RUNS });
const { outcome, a, b } = sample(1);
const data = { outcome, forecasts: { a, b } };
const estimates = ({ forecasts, unc }) =>
  [unc, ...forecasts.flatMap(({ score, mcb, dsc }) => [score, mcb, dsc])].map(({ estimate }) => estimate);
const expectClose = (actual, expected, digits = 9) => {
  expect(actual).toHaveLength(expected.length);
  for (const [i, value] of expected.entries()) expect(actual[i]).toBeCloseTo(value, digits);
};
const take = ({ outcome, a, b }, rows) => {
  const [y, first, second] = [outcome, a, b].map((column) => rows.map((t) => column[t]));
  return { outcome: y, forecasts: { a: first, b: second } };
};

describe("pooling and weights", () => {
  it("a single series, with its times or equal weights, gives the robust method", () => {
    check(
      fc.property(seeds, scores, (seed, score) => {
        const { outcome, a, b } = sample(seed);
        const plain = compare({ outcome, forecasts: { a, b } }, { score, method: "robust" });
        for (const pooling of [{ time: series(151, (t) => t * t) }, { weights: series(151, () => 7) }]) {
          const pooled = compare({ outcome, forecasts: { a, b }, ...pooling }, { score });
          expectSamePValues(pValues(pooled), pValues(plain));
          expectClose(estimates(pooled), estimates(plain));
        }
      }),
    );
  });

  it("whole-number weights give the estimates of repeated rows", () => {
    const logScore = gpl({ alpha: 0.3, g: Math.log, derivative: (x) => 1 / x, domain: [0, Infinity] });
    check(
      fc.property(seeds, fc.oneof(scores, fc.constant(logScore)), (seed, score) => {
        const drawn = sample(seed, 60);
        const weights = series(60, (t) => (t * t + seed) % 4);
        const rows = [...weights].flatMap((weight, t) => Array(weight).fill(t));
        const weighted = compare({ outcome: drawn.outcome, forecasts: { a: drawn.a, b: drawn.b }, weights }, { score });
        expectClose(estimates(weighted), estimates(compare(take(drawn, rows), { score })), 8);
        expect(weighted.n).toBe(weights.filter((weight) => weight > 0).length);
      }),
    );
  });

  it("copies of a series add no evidence, in whatever order the rows come", () => {
    const rows = Array.from({ length: 453 }, (_, i) => (i * 7) % 151);
    const tripled = compare({ ...take({ outcome, a, b }, rows), time: rows });
    expect(tripled).toMatchObject({ n: 453, times: 151 });
    expectSamePValues(pValues(tripled), pValues(compare(data, { method: "robust" })));
  });

  it("fewer than 8 times give estimates, and no tests", () => {
    const time = series(151, (t) => t % 7);
    const result = compare({ ...data, time }, { confidenceSet: true, murphy: true, adjust: "holm", nested: "a" });
    expectClose(estimates(result), estimates(compare(data)));
    expect(new Set(pValues(result))).toEqual(new Set([null]));
    expect(result.pairs[0].mcb).toMatchObject({ standardError: null, interval: null, pValueInterior: null });
    expect(codes(result)).toEqual(["test-unavailable"]);
    expect(() => testValue({ outcome, forecast: a, time }, { component: "mcb" })).toThrow(/too few times/);
    expect(codes(compare({ ...data, time: series(151, (t) => t % 9) }))).toContain("few-times");
  });

  it("warns when a few times hold most of the weight or of the rows", () => {
    const said = (pooling) => compare({ ...data, ...pooling }).warnings.find(({ code }) => code === "uneven-times");
    // Weights that fade by a factor q count as (1 + q) / (1 − q) times.
    expect(said({ weights: series(151, (t) => 0.9 ** (151 - t)) }).message).toContain("151 times count as about 19,");
    expect(said({ time: series(151, (t) => Math.min(t, 50)) }).message).toContain("rows are spread so unevenly");
    // Series of unequal weight leave the times alike.
    const panel = { time: series(151, (t) => t >> 2), weights: series(151, (t) => (t % 4 === 0 ? 100 : 1)) };
    expect(said(panel)).toBeUndefined();
  });

  it("running sums end at the estimates, and start with the first time's rows", () => {
    const pooled = { ...data, time: series(151, (t) => t >> 2), weights: series(151, (t) => 1 + (t % 3)) };
    const { rows, forecasts } = cumulativeScores(pooled);
    const { score, mcb, dsc } = forecasts[1];
    expectClose([score.at(-1), mcb.at(-1), dsc.at(-1)], estimates(compare(pooled)).slice(4), 12);
    const first = [0, 1, 2, 3].reduce((sum, t) => sum + pooled.weights[t] * (b[t] - outcome[t]) ** 2, 0);
    expect([rows[0], rows.at(-1)]).toEqual([3, 150]);
    expect(score[0]).toBeCloseTo(first / pooled.weights.reduce((sum, weight) => sum + weight), 12);
  });

  const weights = series(151, () => 1);
  it.each([
    [{ weights: weights.with(4, -1) }, {}, /-1 in row 5/],
    [{ weights: weights.map(() => 0) }, {}, /every weight is 0/],
    [{ time: [1, 2] }, {}, /time has 2 values/],
    [{ wieghts: weights }, {}, /"wieghts".*"weights"/],
    [{ weights }, { method: "standard" }, /robust method only/],
    [{ weights }, { isotonic: true }, /isotonic cannot be used with weights/],
    [{ time: weights }, { score: checkLoss(0.5), hitLags: 1 }, /hitLags cannot/],
    [{}, { method: "robust", bandwidth: 0 }, /bandwidth cannot/],
    [{}, { method: "refined", cosines: 9 }, /robust method only/],
    [{}, { cosines: 151 }, /from 2 to 150/],
  ])("refuses bad input %#", (fields, options, message) => {
    expect(() => compare({ ...data, ...fields }, options)).toThrow(message);
  });
});

describe("sets of quantiles", () => {
  const around = (x) => [0.7, 1, 1.4].map((factor) => x.map((value) => factor * value));
  const sets = { outcome, forecasts: { a: around(a), b: around(b) } };
  const alphas = [0.1, 0.5, 0.9];
  const result = compareQuantiles(sets, { alphas });
  const tests = ({ forecasts, pairs }) => [...forecasts, ...pairs].flatMap(({ mcb, dsc }) => [mcb.pValue, dsc.pValue]);

  it("one level gives twice its check loss, with the same tests", () => {
    const set = compareQuantiles({ outcome, forecasts: { a: [a], b: [b] } }, { alphas: [0.3] });
    const single = compare(data, { score: checkLoss(0.3), method: "robust" });
    expectClose(
      estimates(set),
      estimates(single).map((value) => 2 * value),
    );
    expectSamePValues(tests(set), tests(single));
  });

  it("both splits sum to the score, and the levels may come in any order", () => {
    for (const { score, mcb, dsc, dispersion, overprediction, underprediction } of result.forecasts) {
      expect(mcb.estimate - dsc.estimate + result.unc.estimate).toBeCloseTo(score.estimate, 12);
      expect(dispersion + overprediction + underprediction).toBeCloseTo(score.estimate, 12);
    }
    const reversed = { outcome, forecasts: { a: around(a).toReversed(), b: around(b).toReversed() } };
    expect(compareQuantiles(reversed, { alphas: alphas.toReversed() })).toEqual(result);
    expect(codes(compareQuantiles(reversed, { alphas }))).toContain("crossing-quantiles");
    expect(compareQuantiles(sets, { alphas: [0.1, 0.5, 0.8] }).forecasts[0]).not.toHaveProperty("dispersion");
  });

  it("levels too far in the tail are left out of the tests of zero, with a warning", () => {
    const far = compareQuantiles(sets, { alphas: [0.01, 0.5, 0.99] });
    const median = compare(data, { score: checkLoss(0.5), method: "robust" });
    expectSamePValues(tests(far).slice(0, 4), tests(median).slice(0, 4));
    expect(codes(far)).toContain("levels-untested");
  });

  it.each([
    [{ alphas: [0.1, 0.5, 1] }, /between 0 and 1/],
    [{ alphas: [0.1, 0.9, 1 - 0.1] }, /twice/],
    [{ alphas: [0.1, 0.9] }, /each of the 2 levels/],
    [{}, /alphas must list/],
    [{ alphas, murphy: true }, /murphy cannot/],
    [{ alphas, method: "standard" }, /robust method only/],
  ])("refuses bad options %#", (options, message) => expect(() => compareQuantiles(sets, options)).toThrow(message));
});

describe("scores of one's own", () => {
  const squares = (x) => x.map((value, t) => (value - outcome[t]) ** 2);
  const own = { scores: { a: squares(a), b: squares(b) } };

  it("get the tests that compare gives the same scores", () => {
    const options = { confidenceSet: true, fluctuation: 0.3, adjust: "holm" };
    const [ours, full] = [compareScores(own, options), compare(data, { ...options, method: "robust" })];
    expect(full.pairs[0]).toMatchObject(ours.pairs[0]);
    expect(ours.confidenceSet).toEqual(full.confidenceSet);
    expect(compareScores(own, { method: "standard", crossCheck: true }).robust.pairs).toEqual(compareScores(own).pairs);
  });

  it("refuse what needs forecasts", () => {
    expect(() => compareScores(own, { murphy: true })).toThrow(/murphy cannot/);
    expect(() => compareScores({ score: own.scores })).toThrow(/"score".*"scores"/);
  });
});

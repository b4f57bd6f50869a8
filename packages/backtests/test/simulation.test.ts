import { binomialTail } from "@sdi/chisq";
import { seededRandom } from "@sdi/core";
import { longRunCovariance } from "@sdi/hac";
import { orthonormalize, project } from "@sdi/linalg";
import { describe, expect, it } from "vitest";
import { centredHits } from "../src/hits.js";
import { duration, independence, kupiec, nz } from "../src/index.js";
import { independentHits, shuffledHits } from "../src/simulation/draw-hits.js";
import { fittedSquares } from "../src/statistics/fitted-squares.js";
import { hitVariance } from "../src/statistics/hit-variance.js";
import { unconditionalCoverage } from "../src/statistics/unconditional-coverage.js";
import { series, withHits } from "./samples.js";

describe.each([
  [12, 0.3],
  [60, 0.02],
  [60, 0.97],
  [400, 0.1],
  [3000, 0.5],
])("from the days of the hits, among %i days at a rate of %d", (n, alpha) => {
  const draw = independentHits({ n, alpha }, seededRandom(n));
  const samples = Array.from({ length: n > 500 ? 2 : 40 }, () => structuredClone(draw()));

  it("the regression is that of least squares on every day", () => {
    for (const lags of [1, 4]) {
      const instrument = series(n - lags, (t) => Math.sin(t * t));
      const fit = fittedSquares(orthonormalize([instrument], n - lags).columns, lags);
      for (const hits of samples) {
        const v = centredHits(hits);
        const lagged = Array.from({ length: lags }, (_, i) => v.subarray(lags - i - 1, n - i - 1));
        const basis = orthonormalize([instrument, ...lagged], n - lags);
        const squares = (n - lags) * Math.hypot(...project(basis, v.subarray(lags))) ** 2;
        expect(fit(hits)).toEqual({ squares: expect.closeTo(squares, 8), rank: basis.columns.length });
      }
    }
  });

  it("the long-run variances are those of @sdi/hac", () => {
    const [parzen, uc] = [hitVariance("parzen", n), unconditionalCoverage(n)];
    for (const hits of samples.filter(({ days }) => days.length % n > 0)) {
      const v = [centredHits(hits)];
      const plain = longRunCovariance(v, { kernel: "parzen", bandwidth: 7, adjust: false });
      expect(parzen(hits, 7)).toBeCloseTo(plain.covariance[0][0], 10);
      const statistic = (n * (hits.days.length / n - alpha) ** 2) / longRunCovariance(v).covariance[0][0];
      expect(uc(hits).statistic).toBeCloseTo(statistic, 7);
    }
  });
});

it.each([
  ["independent", independentHits],
  ["shuffled", shuffledHits],
])("%s hits fall on each day equally often, in order", (_, sampler) => {
  const draw = sampler({ n: 10, alpha: 0.3, days: Int32Array.of(0, 1, 2) }, seededRandom(1));
  const samples = Array.from({ length: 20_000 }, () => draw().days.slice());
  expect(samples.every((days) => days.every((day, i) => day < 10 && day > (days[i - 1] ?? -1)))).toBe(true);
  for (let day = 0; day < 10; day++) {
    // Four standard errors.
    expect(Math.abs(samples.filter((days) => days.includes(day)).length / 20_000 - 0.3)).toBeLessThan(0.013);
  }
});

it.each([1, 2, 3])("counts ties against rejection, whatever the seed (%i)", (seed) => {
  const options = { alpha: 0.01, simulations: 9999, seed };
  // No hits in 250 days is as extreme as 7 or more, and is itself the commonest such sample.
  const exact = 0.99 ** 250 + binomialTail(7, 250, 0.01);
  expect(
    Math.abs(
      kupiec(
        withHits(250, () => false),
        options,
      ).pValueSimulated - exact,
    ),
  ).toBeLessThan(0.012);
  expect(
    nz(
      withHits(250, () => false),
      options,
    ).pValueSimulated,
  ).toBe(1);
});

it("keeps the number of hits in the tests of independence", () => {
  // The exact p-value comes from all 45 ways to place 2 hits in 10 days.
  const pair = withHits(10, (t) => t === 0 || t === 1);
  const pValues = [0.01, 0.3].map((alpha) => independence(pair, { alpha, simulations: 20_000 }).pValueSimulated);
  expect(pValues[0]).toBe(pValues[1]);
  const placed = Array.from({ length: 100 }, (_, i) => [Math.floor(i / 10), i % 10]).filter(([a, b]) => a < b);
  const statistics = placed.map(
    (days) =>
      independence(
        withHits(10, (t) => days.includes(t)),
        { alpha: 0.01 },
      ).statistic,
  );
  const exact = statistics.filter((value) => value >= statistics[0] - 1e-9).length / 45;
  expect(Math.abs(pValues[0] - exact)).toBeLessThan(0.006);
});

it("does not reject independence when only the rate is wrong", () => {
  const random = seededRandom(1);
  const rejected = { independence: 0, duration: 0 };
  for (let trial = 0; trial < 300; trial++) {
    const data = withHits(250, () => random.uniform() < 0.05);
    for (const test of [
      ["independence", independence],
      ["duration", duration],
    ]) {
      rejected[test[0]] += Number(test[1](data, { alpha: 0.01, simulations: 99 }).pValueSimulated <= 0.05);
    }
  }
  // 15 are expected at most, with a standard deviation of 3.8.
  expect(Math.max(...Object.values(rejected))).toBeLessThan(27);
});

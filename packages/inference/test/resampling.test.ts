// R holds simulated p-values to a few standard errors only. Here plain versions get the same random numbers, and must agree exactly.
import { seededRandom } from "@sdi/core";
import { cosineMethod, PreparedSeries } from "@sdi/hac";
import { describe, expect, it } from "vitest";
import { eliminate } from "../src/extras/elimination.js";
import { fluctuationNull } from "../src/extras/fluctuation-null.js";
import { rotationDraws } from "../src/extras/rotation.js";
import { bootstrapDraws } from "../src/extras/stationary-bootstrap.js";
import { compare, compareScores, confidenceSet } from "../src/index.js";
import { average, near, sample, series, total } from "./fixtures.js";

const { outcome, a, b, z } = sample(1);
const n = outcome.length;
const data = { outcome, forecasts: { a, b, z } };
const prepared = [a, b, z].map((values) => new PreparedSeries(values));
const cosine = (values, j) =>
  Math.sqrt(2 / values.length) * total(values.map((u, t) => u * Math.cos((Math.PI * j * (t + 0.5)) / values.length)));

describe("the confidence set", () => {
  it("resamples blocks of geometric length that wrap around", () => {
    const random = seededRandom(4);
    const resamples = Array.from({ length: 20 }, () => {
      const rows = [];
      while (rows.length < n) {
        const [start, u] = [Math.floor(n * random.uniform()), 1 - random.uniform()];
        // A block goes on past k rows with probability 0.8ᵏ.
        for (let k = 0; 0.8 ** k >= u; k++) rows.push((start + k) % n);
      }
      return rows.slice(0, n);
    });
    const means = [a, b, z].map((x) => resamples.map((rows) => average(rows.map((t) => x[t])) - average(x)));
    const { draws, errors } = bootstrapDraws(prepared, 20, 5, seededRandom(4));
    expect(draws.map((one) => [...one])).toEqual(means.map(near));
    expect(errors[0][2]).toBeCloseTo(Math.sqrt(average(means[0].map((mean, i) => (mean - means[2][i]) ** 2))), 12);
  });

  it("projects each forecast's mean and cosines on one random direction", () => {
    const random = seededRandom(4);
    const vectors = [a, b, z].map((x) => [average(x), ...[1, 2, 3].map((j) => cosine(x, j) / Math.sqrt(n))]);
    const directions = Array.from({ length: 5 }, () => series(4, () => random.normal()));
    const project = (vector) => directions.map((u) => total(u.map((one, j) => one * vector[j])) / Math.hypot(...u));
    const { draws, errors } = rotationDraws(prepared, 5, cosineMethod(n, 3), () => true, seededRandom(4));
    expect(draws.map((one) => [...one])).toEqual(vectors.map(project).map(near));
    expect(errors[0][1]).toBeCloseTo(Math.hypot(...vectors[0].map((one, j) => one - vectors[1][j])), 12);
  });

  it("gives two forecasts the cosines of their own test, also beside a copy", () => {
    const scores = { a: a.map((x, t) => x - 0.3 * outcome[t]), z };
    const { pairs, confidenceSet: set } = compareScores({ scores }, { confidenceSet: true });
    const copy = z.map((x, t) => x + 1e-11 * Math.sin(t / 30));
    const withCopy = compareScores({ scores: { ...scores, copy } }, { confidenceSet: true }).confidenceSet;
    expect(set).toMatchObject({ blockLength: 0, degreesOfFreedom: pairs[0].score.degreesOfFreedom, seed: 1 });
    expect(withCopy.degreesOfFreedom).toBe(set.degreesOfFreedom);
    expect(withCopy.forecasts[2].pValue).toBe(withCopy.forecasts[1].pValue);
  });

  it("gives each forecast the largest p-value up to its own test, and counts ties", () => {
    const statistics = [
      [0, -1, -3],
      [1, 0, -2],
      [3, 2, 0],
    ];
    const errors = statistics.map((row) => row.map((t) => (t === 0 ? 0 : 2)));
    const pValues = (second, third) => eliminate(statistics, { errors, draws: [[0, 0, 0], second, third] });
    expect(pValues([2, -2, 1], [0, 0, 0])).toEqual([1, 3 / 4, 1 / 4]);
    expect(pValues([0, 0, 1], [6, -8, 0])).toEqual([1, 3 / 4, 3 / 4]);
  });

  it("includes a forecast only if its p-value is above one less the level", () => {
    const forecasts = { good: outcome, bad: outcome.map((y) => y + 1) };
    const bad = (level) => confidenceSet({ outcome, forecasts }, { level, resamples: 3 }).forecasts[1];
    expect([0.75, 0.76].map(bad)).toMatchObject([
      { pValue: 0.25, included: false },
      { pValue: 0.25, included: true },
    ]);
  });

  it.each([1e-8, 1e8])("has the same p-values in units of %d", (unit) => {
    const [y, ...scaled] = [outcome, a, b].map((values) => values.map((value) => value * unit));
    const options = { resamples: 99, blockLength: 5 };
    expect(confidenceSet({ outcome: y, forecasts: { a: scaled[0], b: scaled[1] } }, options).forecasts).toEqual(
      confidenceSet({ outcome, forecasts: { a, b } }, options).forecasts,
    );
  });

  it("has blocks of 1 to n rows, and chooses at most a quarter of them", () => {
    const length = (blockLength) => confidenceSet(data, { blockLength, resamples: 1 }).blockLength;
    expect([1, n].map(length)).toEqual([1, n]);
    for (const wrong of [0.9, n + 1]) expect(() => length(wrong)).toThrow(/from 1 to the number of rows/);
    const trend = { outcome, forecasts: { a, drifting: outcome.map((y, t) => y + Math.sqrt(t)) } };
    expect(confidenceSet(trend, { resamples: 1 }).blockLength).toBe(n / 4);
  });

  it.each([
    [{ resamples: 0 }, /resamples/],
    [{ resamples: 100_001 }, /resamples/],
    [{ method: "robust", blockLength: 5 }, /no bootstrap/],
  ])("refuses %j", (options, message) => expect(() => confidenceSet(data, options)).toThrow(message));
});

describe("the fluctuation test", () => {
  const windowMeans = (values, window) =>
    series(values.length - window + 1, (t) => average(values.slice(t, t + window)));

  it.each([
    { times: 30, window: 9, length: 30, width: 9, most: 0, count: 0 },
    { times: 30, window: 9, length: 30, width: 9, most: 6, count: 4 },
    { times: 30, window: 9, length: 30, width: 9, most: 40, count: 29 },
    { times: 2000, window: 603, length: 500, width: 151, most: 0, count: 0 },
    { times: 20_000, window: 5, length: 500, width: 1, most: 2, count: 2 },
  ])("draws the statistic of normal noise, for $times times and $count cosines", (spec) => {
    const { times, window, length, width, most, count } = spec;
    const random = seededRandom(7, "fluctuation");
    const statistics = series(9, () => {
      const noise = series(length, () => random.normal());
      const variance = count === 0 ? 1 : average(series(count, (j) => cosine(noise, j + 1) ** 2));
      return Math.max(...windowMeans(noise, width).map(Math.abs)) * Math.sqrt(width / variance);
    });
    expect([...fluctuationNull(times, window, most, 7, 9)(count)]).toEqual(near(statistics.sort()));
  });

  const short = { scores: { a: a.slice(0, 36), z: z.slice(0, 36) } };
  const testOf = (given, options) => compareScores(given, { bandwidth: 0, ...options }).pairs[0];

  it("has the path of the windows' means, and ranks its peak among 1,999 draws", () => {
    const { score, fluctuation } = testOf(short, { fluctuation: 0.25, level: 0.9 });
    const gaps = short.scores.a.map((value, t) => value - z[t]);
    const values = windowMeans(gaps, 9).map((mean) => (mean * Math.sqrt(9 / 36)) / score.standardError);
    expect(fluctuation.path).toEqual(near(values).map((value, t) => ({ row: t + 8, value })));
    const drawn = fluctuationNull(36, 9, 0, 1)(0);
    expect(drawn).toHaveLength(1999);
    expect(fluctuation.pValue).toBe((2000 - drawn.findIndex((value) => value >= fluctuation.statistic)) / 2000);
    // Beyond the 1,800th draw there are 199, so that p = 200/2000.
    expect(fluctuation.criticalValue).toBe(drawn[1799]);
    expect(testOf(short, { fluctuation: 0.25, level: 0.9001 }).fluctuation.criticalValue).toBe(drawn[1800]);
    expect(testOf(short, { fluctuation: 0.25, level: 0.9999 }).fluctuation.criticalValue).toBe(drawn[1998]);
  });

  it("thins a long path to 400 points, each the peak of its stretch", () => {
    const long = sample(2, 999);
    const { path } = testOf({ scores: { a: long.a, z: long.z } }, { fluctuation: 0.2 }).fluctuation;
    const gaps = long.a.map((value, t) => value - long.z[t]);
    const sizes = windowMeans(gaps, 200).map(Math.abs);
    expect(path.map(({ row }) => row)).toEqual([
      ...series(400, (i) => 199 + 2 * i + Number(sizes[2 * i + 1] > sizes[2 * i])),
    ]);
  });

  it("rounds half a row to the even window, which must hold 5 times and not all", () => {
    const windowOf = (fluctuation) => testOf(short, { fluctuation }).fluctuation.window;
    expect([0.375, 0.625, 0.13].map(windowOf)).toEqual([14, 22, 5]);
    for (const share of [0.125, 0.999]) expect(() => windowOf(share)).toThrow(/at least 5 and fewer than all/);
  });

  it("rejects a constant difference outright, and gives no test with too few times", () => {
    const constant = { scores: { a: short.scores.a, more: short.scores.a.map((x) => x + 1) } };
    expect(testOf(constant, { fluctuation: 0.25 }).fluctuation).toMatchObject({ statistic: null, pValue: 0 });
    const [pair] = compare({ ...data, time: series(n, (t) => t % 7) }, { fluctuation: 0.8 }).pairs;
    expect(pair.fluctuation).toMatchObject({ statistic: null, pValue: null, window: 6 });
  });
});

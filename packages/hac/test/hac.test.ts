import fc from "fast-check";
import { expect, it } from "vitest";
import { kernelNames, longRunCovariance, longRunEstimator, PreparedSeries } from "../src/index.js";

const series = (n, f) => Float64Array.from({ length: n }, (_, t) => f(t + 1));
const pair = [
  series(120, (t) => Math.sin(t * 0.3) + Math.cos(t * t)),
  series(120, (t) => 2 * Math.sin(t * 0.11) + Math.sin(t ** 3 % 17)),
];

// From R's sandwich: bwAndrews and kernHAC, with no prewhitening.
it.each([
  ["quadratic-spectral", 19.15725731822066, [0.645250072191481, 1.582914123129611, 32.32410417012795]],
  ["bartlett", 18.6561012390963, [0.8196766114762367, 1.2560462830618562, 25.754048671983753]],
  ["parzen", 38.56374300485021, [0.7236263850234375, 1.6441256747470505, 27.779357549100983]],
])("agrees with R under the %s kernel", (kernel, expectedBandwidth, expected) => {
  const { covariance, bandwidth } = longRunCovariance(pair, { kernel });
  expect(bandwidth).toBeCloseTo(expectedBandwidth, 10);
  [covariance[0][0], covariance[0][1], covariance[1][1]].forEach((value, i) => {
    expect(value).toBeCloseTo(expected[i], 10);
  });
});

const weight = {
  bartlett: (z) => Math.max(0, 1 - z),
  parzen: (z) => (z <= 0.5 ? 1 - 6 * z ** 2 + 6 * z ** 3 : 2 * Math.max(0, 1 - z) ** 3),
  "quadratic-spectral": (z) => {
    const u = (6 * Math.PI * z) / 5;
    return u === 0 ? 1 : (3 / u ** 2) * (Math.sin(u) / u - Math.cos(u));
  },
};

it("equals the sum over all pairs of rows, at every length", () => {
  const lengths = fc.oneof(fc.integer({ min: 2, max: 70 }), fc.constantFrom(127, 128, 129, 256, 257, 600));
  const property = fc.property(
    lengths,
    fc.constantFrom(...kernelNames),
    fc.integer({ min: 1, max: 900 }),
    (n, kernel, tenths) => {
      const bandwidth = Math.min(n, tenths / 10);
      const columns = [series(n, (t) => Math.sin(t * tenths) + t / n), series(n, (t) => Math.cos(t * t + tenths))];
      const [a, b] = columns.map((column) => column.map((value) => value - column.reduce((sum, v) => sum + v) / n));
      let direct = 0;
      for (let s = 0; s < n; s++)
        for (let t = 0; t < n; t++) direct += (weight[kernel](Math.abs(s - t) / bandwidth) * a[s] * b[t]) / n;
      expect(longRunCovariance(columns, { kernel, bandwidth, adjust: false }).covariance[0][1]).toBeCloseTo(direct, 10);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it("keeps the digits of a difference between close series", () => {
  const [a, gap] = pair;
  const close = a.map((value, t) => value + 1e-8 * gap[t]);
  const estimator = longRunEstimator([new PreparedSeries(gap)]);
  const variance = estimator.variance([
    [1, new PreparedSeries(close)],
    [-1, new PreparedSeries(a)],
  ]);
  expect(variance / 1e-16 / longRunCovariance([gap]).covariance[0][0]).toBeCloseTo(1, 6);
});

it.each([1e-50, 1e50])("scales with units of %d", (unit) => {
  const scaled = longRunCovariance(pair.map((column) => column.map((value) => value * unit)));
  expect(scaled.covariance[1][1] / unit ** 2).toBeCloseTo(longRunCovariance(pair).covariance[1][1], 9);
});

it("skips constant columns, and keeps the bandwidth from 0 to n", () => {
  const constant = series(120, () => 0.1);
  expect(longRunCovariance([constant])).toEqual({ covariance: [[0]], bandwidth: 0 });
  expect(longRunCovariance([pair[0], constant]).bandwidth).toBe(longRunCovariance([pair[0]]).bandwidth);
  expect(longRunCovariance([series(30, (t) => t)]).bandwidth).toBe(30);
  expect(longRunCovariance([[1, 2, 3, 6]], { bandwidth: 0 }).covariance[0][0]).toBeCloseTo(14 / 3, 13);
});

it("takes a rule or an estimator of the user's own, and checks what they return", () => {
  expect(longRunCovariance(pair, { bandwidth: ([column]) => column.length / 10 }).bandwidth).toBe(12);
  const estimator = ([u]) => [[u.reduce((sum, value) => sum + value * value, 0)]];
  expect(longRunCovariance([[1, 2, 3, 6]], { estimator })).toEqual({ covariance: [[14]], bandwidth: null });
  expect(() => longRunCovariance(pair, { estimator })).toThrow(/2 × 2/);
  expect(() => longRunCovariance(pair, { bandwidth: -1 })).toThrow(/at least 0/);
});

it("gives series that are nearly all zeros the variance that their transform gives", () => {
  const [a, b] = [37, 53].map((gap) => series(900, (t) => (t % gap < 2 ? Math.sin(t) + 1 : 0)));
  const estimator = longRunEstimator([new PreparedSeries(a)], { bandwidth: 30 });
  const terms = [a, b].map((values, i) => [1 - 3 * i, new PreparedSeries(values)]);
  expect(terms.map(([, one]) => one.fewRows.length)).toEqual([49, 33]);
  const dense = longRunCovariance([a.map((value, t) => value - 2 * b[t])], { bandwidth: 30 }).covariance[0][0];
  expect(estimator.variance(terms)).toBeCloseTo(dense, 13);
});

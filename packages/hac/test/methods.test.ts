// The distributions that each variance method brings, against closed forms.
import { describe, expect, it } from "vitest";
import {
  andrewsBandwidth,
  checkLongRunOptions,
  cosineMethod,
  kernelMethod,
  kernels,
  longRunCovariance,
  longRunEstimator,
  PreparedSeries,
} from "../src/index.js";

const n = 40;
const near = (matrix) => matrix.map((row) => row.map((value) => expect.closeTo(value, 10)));

/** The series with these first cosine averages and no others. Its sum of squares about its mean is theirs. */
function withCosines(...averages) {
  const at = (t) => averages.reduce((sum, a, j) => sum + a * Math.cos((Math.PI * (j + 1) * (t + 0.5)) / n), 0);
  return new PreparedSeries(Float64Array.from({ length: n }, (_, t) => 7 + Math.sqrt(2 / n) * at(t)));
}

// The series are L times u = (1, 2, 2, 0) and v = (3, 0, 1, 4), so that u·u = 9, u·v = 5 and v·v = 26.
const series = [withCosines(2, 4, 4, 0), withCosines(15, 6, 10, 16)];
const root = [
  [2, 0],
  [3, 4],
];
const products = (factor) => [
  [9 * factor, 5 * factor],
  [5 * factor, 26 * factor],
];

describe("by cosines", () => {
  const method = cosineMethod(n, 4);
  const momentsOf = (regressors) => method.moments({ series, root, regressors: () => regressors });

  it("the variance of a sum is the mean square of its cosines", () => {
    const terms = [
      [-3, series[0]],
      [2, series[1]],
    ];
    const standardError = expect.closeTo(Math.sqrt((24 ** 2 + 8 ** 2 + 32 ** 2) / 4 / n), 12);
    expect(momentsOf([[]]).of(terms)).toEqual({ standardError, degreesOfFreedom: 4, tooSlow: 0 });
  });

  it("slow regressors raise the covariance by four parts in ν of their share, averaged over the fits", () => {
    expect(momentsOf([[]]).limit([0, 1]).covariance).toEqual(near(products(1 / 4)));
    const [slow, fast] = [withCosines(6, 2), withCosines(0, 0, 0, 0, 6, 2)];
    expect(momentsOf([[slow], [fast]]).limit([0, 1]).covariance).toEqual(near(products(1.5 / 4)));
    expect(momentsOf([[slow]]).limit([1]).covariance).toEqual(near([[(2 * 26) / 4]]));
  });

  it("the Wald statistic has Hotelling's law", () => {
    // 3/8 of it is F(2, 3), and F(2, d) has the tail (1 + 2x/d)^(−d/2).
    const { waldTail } = momentsOf([[]]).limit([0, 1]);
    expect(waldTail(12)).toBeCloseTo(1 / 8, 12);
    expect(waldTail(1e20)).toBe(0);
  });

  it("zᵀz has F(2, 2ν) for two independent entries of one variance", () => {
    const { ratioTail } = method
      .moments({
        series: [withCosines(6, 8), withCosines(9, 12, 20)],
        root,
        regressors: () => [[]],
      })
      .limit([0, 1]);
    expect(ratioTail(4 * (50 / 4))).toBeCloseTo(1 / 16, 12);
  });

  it.each([1e-40, 1e40])("the number of cosines is the same in units of %d", (unit) => {
    const powers = Float64Array.from({ length: 160 }, (_, j) => 1 / (1 + j ** 4));
    const { choose } = cosineMethod(1000);
    expect(choose(powers.map((power) => power * unit))).toEqual({
      count: 4,
      tooSlow: expect.closeTo(choose(powers).tooSlow, 9),
    });
  });

  it("needs five times, and from 2 to n − 1 cosines", () => {
    for (const [times, count] of [[5], [9, 2], [9, 8]]) expect(() => cosineMethod(times, count)).not.toThrow();
    for (const [times, count] of [[4], [9, 1], [9, 9]]) expect(() => cosineMethod(times, count)).toThrow(/must be/);
  });
});

describe("by a kernel", () => {
  const method = kernelMethod(n, { bandwidth: 0 });
  const moments = (given) => method.moments({ series: given, root, pooled: () => given });

  it("a mean has the ordinary standard error at lag 0, and n − 1 degrees of freedom", () => {
    const errors = method.means([series[0]]);
    const standardError = expect.closeTo(Math.sqrt((9 * 36) / (n - 1) / n), 12);
    expect(errors.of([[3, series[0]]])).toEqual({ standardError, degreesOfFreedom: n - 1 });
    expect(errors.of([]).standardError).toBe(0);
  });

  it("the Wald statistic is χ², with a degree of freedom for each entry", () => {
    const limit = moments(series).limit([0, 1]);
    expect(limit.covariance).toEqual(near(products(1 / (n - 2))));
    expect(limit.waldTail(3)).toBeCloseTo(Math.exp(-1.5), 12);
    expect(
      moments(series)
        .limit([1])
        .waldTail(1.959963984540054 ** 2),
    ).toBeCloseTo(0.05, 12);
  });

  it("zᵀz is χ² times the variance, where the entries share one", () => {
    const { ratioTail } = moments([withCosines(6, 8), withCosines(9, 12, 20)]).limit([0, 1]);
    expect(ratioTail((3 * 25) / (n - 2))).toBeCloseTo(Math.exp(-1.5), 8);
  });

  it.each([1, 2, 3, 4])("the variance of a sum of %i series is that of the summed column", (count) => {
    const columns = [1, 2, 3, 4].map((j) => Float64Array.from({ length: n }, (_, t) => Math.sin(j * t * t)));
    const terms = [2, -3, 5, 7].slice(0, count).map((weight, j) => [weight, new PreparedSeries(columns[j])]);
    const summed = columns[0].map((_, t) => terms.reduce((sum, [weight, { values }]) => sum + weight * values[t], 0));
    const [[variance]] = longRunCovariance([summed], { bandwidth: 4 }).covariance;
    const pooled = [series[0]];
    expect(longRunEstimator(pooled, { bandwidth: 4 }).variance(terms)).toBeCloseTo(variance, 10);
    expect(kernelMethod(n, { bandwidth: 4 }).means(pooled).of(terms).standardError ** 2 * n).toBeCloseTo(variance, 10);
    const estimator = (given) => longRunCovariance(given, { bandwidth: 4 }).covariance;
    expect(longRunEstimator(pooled, { estimator }).variance(terms)).toBeCloseTo(variance, 10);
  });

  it("a series that is nearly all zeros has its variance, alone and beside a full one", () => {
    const rare = Float64Array.from({ length: n }, (_, t) => Number(t === 3 || t === 5));
    for (const others of [[], [series[0]]]) {
      const terms = [new PreparedSeries(rare), ...others].map((one) => [1, one]);
      const summed = rare.map((value, t) => value + (others[0]?.values[t] ?? 0));
      const [[variance]] = longRunCovariance([summed], { bandwidth: 4 }).covariance;
      expect(longRunEstimator([series[0]], { bandwidth: 4 }).variance(terms)).toBeCloseTo(variance, 12);
    }
  });

  it("the quadratic-spectral weights keep their digits near lag 0 and far from it", () => {
    const weights = new Float64Array(1500);
    kernels["quadratic-spectral"].weights(100, weights);
    for (let lag = 3; lag < weights.length; lag++) {
      const u = (6 * Math.PI * lag) / 500;
      expect(weights[lag]).toBeCloseTo((3 / u ** 2) * (Math.sin(u) / u - Math.cos(u)), 12);
    }
    kernels["quadratic-spectral"].weights(1e7, weights);
    expect(weights[1000]).toBeCloseTo(1 - (1.2e-4 * Math.PI) ** 2 / 10, 14);
  });

  it("Andrews' rule gives n for a slope of 1, and 0 where no slope can be fitted", () => {
    const bandwidth = (...values) => andrewsBandwidth([new PreparedSeries(Float64Array.from(values))], "parzen");
    expect(bandwidth(1, 2, 3, 4, 5)).toBe(5);
    expect(bandwidth(1, 2, 3, 4, 5.01)).toBe(5);
    expect(bandwidth(0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 5)).toBe(0);
    expect(bandwidth(1, 1 + 2e-16, 1 + 2e-16, 1 + 2e-16, 1, 1)).toBe(0);
  });
});

it.each([
  [[], {}, /at least one column/],
  [[[1]], {}, /at least 2 rows/],
  [[[1, 2]], { kernal: "parzen" }, /kernal/],
  [[[1, 2]], { adjust: "no" }, /adjust/],
  [[[1, 2]], { estimator: () => [[-1]] }, /no negative variance/],
  [[[1, 2]], { estimator: () => [[1, 2]] }, /1 × 1/],
  [[[1, 2]], { estimator: () => [[Number.POSITIVE_INFINITY]] }, /finite/],
  [
    Array(2).fill([1, 2]),
    {
      estimator: () => [
        [1, 0],
        [Number.NaN, 1],
      ],
    },
    /finite/,
  ],
  [[[1, 2]], { estimator: () => 1 }, /matrix/],
])("refuses the columns %j with bad options or too few rows (%#)", (columns, options, message) => {
  expect(() => longRunCovariance(columns, options)).toThrow(message);
});

it("checks options before any data are seen", () => {
  for (const options of [{}, { bandwidth: 0 }, { bandwidth: () => -1 }, { estimator: () => [] }]) {
    expect(() => checkLongRunOptions(options)).not.toThrow();
  }
  for (const options of [{ kernel: "flat" }, { bandwidth: -1 }, { estimator: "own" }]) {
    expect(() => checkLongRunOptions(options)).toThrow(Object.keys(options)[0]);
  }
});

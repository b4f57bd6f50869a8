import { seededRandom } from "@sdi/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { cosineTransform } from "../src/cosines/transform.js";
import { cosineMethod, longRunCovariance, longRunEstimator, PreparedSeries } from "../src/index.js";

function autoregressive(n, slope, seed) {
  const random = seededRandom(seed);
  let state = 0;
  return Float64Array.from({ length: n }, () => {
    state = slope * state + random.normal();
    return state;
  });
}
const errorOf = (values, fixed) =>
  cosineMethod(values.length, fixed)
    .means([])
    .of([[1, new PreparedSeries(values)]]);

it("equals the plain sum of cosines, at every length and in one block or many", () => {
  const lengths = fc.oneof(fc.integer({ min: 3, max: 140 }), fc.constantFrom(255, 256, 257, 1793, 1794, 5003));
  const property = fc.property(lengths, fc.integer({ min: 1, max: 256 }), (n, wanted) => {
    const count = Math.min(wanted, n - 1);
    const values = autoregressive(n, 0.5, wanted);
    const fast = cosineTransform(n, count).of(values, 0.3);
    for (const j of [1, Math.ceil(count / 2), count]) {
      const plain = values.reduce((sum, u, t) => sum + u * Math.cos((Math.PI * j * (t + 0.5)) / n), 0);
      expect(fast[j - 1]).toBeCloseTo(Math.sqrt(2 / n) * plain, 11);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

it("gives the ordinary standard error with all the cosines", () => {
  const values = autoregressive(3001, 0.5, 1);
  const { standardError, degreesOfFreedom } = errorOf(values, 3000);
  expect(standardError ** 2 * 3001).toBeCloseTo(longRunCovariance([values], { bandwidth: 0 }).covariance[0][0], 11);
  expect(degreesOfFreedom).toBe(3000);
});

it("takes the most cosines for a constant, and fewer the slower the series", () => {
  // ⌊0.4 × 1000^(2/3)⌋ = 40.
  expect(errorOf(new Float64Array(1000).fill(0.1))).toMatchObject({ standardError: 0, degreesOfFreedom: 40 });
  const counts = (slope) =>
    Array.from({ length: 21 }, (_, seed) => errorOf(autoregressive(1000, slope, seed)).degreesOfFreedom);
  const [noise, slow, walk] = [0, 0.95, 1].map((slope) => counts(slope).sort((a, b) => a - b)[10]);
  expect(noise).toBeGreaterThan(25);
  expect(slow).toBeLessThan(15);
  expect(walk).toBe(4);
});

it("keeps a series that was first used inside a bandwidth rule", () => {
  const values = autoregressive(200, 0.3, 3);
  const own = new PreparedSeries(values);
  const variance = () => longRunEstimator([own]).variance([[1, own]]);
  let inside = 0;
  const bandwidth = () => {
    inside = variance();
    return 3;
  };
  longRunCovariance([autoregressive(200, 0, 4)], { bandwidth });
  longRunCovariance([autoregressive(200, 0, 5)]);
  expect([inside, variance()]).toEqual(Array(2).fill(longRunCovariance([values]).covariance[0][0]));
});

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as d from "../src/index.js";

const relativeError = (actual, expected) => Math.abs(actual / expected - 1);

// From R 4.2: pchisq, pt, qt, pf, pbinom, pnorm, qnorm and lgamma.
it.each([
  ["chiSquaredTail", [0.5, 1], 0.4795001221869535],
  ["chiSquaredTail", [3.84, 1], 0.05004352124870522],
  ["chiSquaredTail", [450, 1], 7.212994172451207e-100],
  ["chiSquaredTail", [10, 7], 0.1885734675134501],
  ["chiSquaredTail", [900, 800], 0.007774644192745913],
  ["chiSquaredTail", [700, 800], 0.9952793021876599],
  ["chiSquaredTail", [1_003_000, 1e6], 0.01701677293326631],
  ["studentTail", [2, 153], 0.02363501203020296],
  ["studentTail", [0.1, 7], 0.4615740298023962],
  ["studentTail", [30, 499], 4.380431302913974e-114],
  ["studentTail", [1.7, 1e7], 0.04456547830720672],
  ["studentTail", [50, 2.5], 4.065247542479365e-5],
  ["studentTail", [-1, 10], 0.82955343384897],
  ["studentQuantile", [0.975, 153], 1.975590315005244],
  ["studentQuantile", [1e-12, 7], -104.0218292626472],
  ["studentQuantile", [0.01, 2.1], -6.530821866914483],
  ["studentQuantile", [0.6, 1e6], 0.2533471705378417],
  ["fisherTail", [3, 5, 4000], 0.01045866492953953],
  ["fisherTail", [200, 2, 40], 1.486436280241432e-21],
  ["binomialTail", [5, 250, 0.01], 0.1078123730963749],
  ["binomialTail", [10_100, 1e6, 0.01], 0.1586512321458007],
  ["binomialTail", [500_010, 1e6, 0.5], 0.492420553336513],
  ["binomialTail", [1000, 1e4, 0.025], 1.087645248274819e-291],
  ["normalQuantile", [1e-300], -37.0470962993612],
  ["normalQuantile", [0.025], -1.959963984540054],
  ["normalQuantile", [0.4999], -0.0002506628300880075],
  ["normalTail", [20], 2.753624118606234e-89],
  ["logGamma", [0.3], 1.095797994818076],
  ["logGamma", [171.5], 709.1431630309283],
])("%s(%j) agrees with R", (name, args, expected) => {
  expect(relativeError({ ...d }[name](...args), expected)).toBeLessThan(1e-9);
});

it("has limits at the ends", () => {
  expect([d.chiSquaredTail(Infinity, 2), d.studentTail(Infinity, 9), d.normalTail(-Infinity)]).toEqual([0, 0, 1]);
  expect([d.binomialTail(0, 9, 0.1), d.binomialTail(10, 9, 0.1), d.studentTail(0, 9)]).toEqual([1, 0, 0.5]);
  expect([1e-300, 1e300].map((q) => d.generalizedChiSquaredTail(q, [1, 2]))).toEqual([1, 0]);
});

describe("the generalized χ² holds ten digits", () => {
  const quantiles = [1e-12, 1e-5, 0.01, 0.5, 2, 7, 20, 60, 150, 460, 700];

  it.each([2, 3, 10, 51])("for %d equal weights, which make a χ²", (df) => {
    for (const q of quantiles) {
      expect(
        relativeError(d.generalizedChiSquaredTail(3 * q, Array(df).fill(3)), d.chiSquaredTail(q, df)),
      ).toBeLessThan(1e-10);
    }
  });

  it("for weights in equal pairs, which make a sum of exponentials", () => {
    const property = fc.property(
      fc.integer({ min: 1, max: 30 }),
      fc.integer({ min: 1, max: 8 }),
      fc.constantFrom(...quantiles),
      (a, b, q) => {
        const weights = [1, 2 ** -a, 2 ** -(a + b)];
        const term = (w) =>
          weights.reduce((product, v) => (v === w ? product : (product * w) / (w - v)), Math.exp(-q / (2 * w)));
        const exact = weights.reduce((sum, w) => sum + term(w), 0);
        expect(relativeError(d.generalizedChiSquaredTail(q, [...weights, ...weights]), exact)).toBeLessThan(1e-10);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it.each([0.9, 0.3, 1e-3, 1e-6])("for the two weights 1 and %d, against an integral over the angle", (weight) => {
    // In polar coordinates the squared radius is exponential, and the midpoint rule is exact for a periodic integrand.
    const steps = 200_000;
    for (const q of quantiles.slice(1)) {
      let sum = 0;
      for (let i = 0; i < steps; i++)
        sum += Math.exp(-q / 2 / (1 - (1 - weight) * Math.sin((Math.PI * (i + 0.5)) / steps / 2) ** 2));
      expect(relativeError(d.generalizedChiSquaredTail(q, [1, weight]), sum / steps)).toBeLessThan(1e-10);
    }
  });

  it("and refuses a negative weight", () =>
    expect(() => d.generalizedChiSquaredTail(1, [1, -1])).toThrow(/at least 0/));
});

describe("seededRandom", () => {
  it("depends on the seed and the stream alone", () => {
    const first = (seed, stream) => d.seededRandom(seed, stream).uniform();
    expect(first(1, "a")).toBe(first(1, "a"));
    expect(new Set([first(1, "a"), first(2, "a"), first(1, "b")]).size).toBe(3);
  });

  it("is normal, along one stream and across the first draws of small seeds", () => {
    const random = d.seededRandom(1);
    for (const draw of [() => random.normal(), (seed) => d.seededRandom(seed).normal()]) {
      const sorted = Float64Array.from({ length: 20_000 }, (_, i) => draw(i)).sort();
      const distance = sorted.reduce((most, z, i) => Math.max(most, Math.abs(d.normalTail(-z) - i / 20_000)), 0);
      // The Kolmogorov–Smirnov critical value at 0.1%.
      expect(distance).toBeLessThan(1.95 / Math.sqrt(20_000));
    }
  });
});

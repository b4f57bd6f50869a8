import { seededRandom } from "@sdi/core";
import { checkLoss, expectile, logLoss, poisson, qlike, qlikeUnnormalized, squaredError } from "@sdi/scores";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compare } from "../src/index.js";
import { codes, expectSamePValues, methods, pValues, RUNS, sample, seeds, series } from "./fixtures.js";

const { outcome, a, b } = sample(1);

const SCORES = [squaredError(), qlike(), expectile(0.3), checkLoss(0.25)];
const WAYS = SCORES.flatMap((score) => ["standard", "robust"].map((method) => ({ score, method })));

describe.each(WAYS)("under $score.name, $method", ({ score, method }) => {
  const run = (forecasts, options = {}, y = outcome) =>
    compare({ outcome: y, forecasts }, { score, method, ...options });
  const zero = { estimate: 0, pValue: 1 };

  it("a constant forecast has no DSC, and its MCB is tested", () => {
    const result = run({ constant: a.map(() => 2) }, { degree: 2 });
    expect(codes(result)).toEqual(["constant-forecast"]);
    expect(result.forecasts[0].dsc).toMatchObject({ ...zero, interval: [0, 0] });
    // The robust test has an F with few degrees of freedom, whose tail falls slowly.
    expect(result.forecasts[0].mcb.pValue).toBeLessThan(method === "robust" ? 1e-3 : 1e-6);
  });

  it("a collinear covariate is named and changes nothing", () => {
    const result = compare(
      { outcome, forecasts: { a }, covariates: { twice: a.map((x) => 2 * x + 1) } },
      { score, method },
    );
    expect(result.warnings).toEqual([{ code: "collinear-regressors", message: expect.stringContaining('"twice"') }]);
    expectSamePValues(pValues(result), pValues(run({ a })));
  });

  it.each(["standard", "refined", "robust"])(
    "identical, affine and cross-calibrated forecasts do not differ (%s)",
    (method) => {
      const identical = run({ a, copy: a.map((x) => x * (1 + 1e-15)) }, { method });
      expect(identical.pairs[0]).toMatchObject({ score: zero, mcb: zero, dsc: zero });
      expect(codes(identical)).toEqual(["identical-forecasts"]);
      expect(run({ a, affine: a.map((x) => 3 * x + 1) }, { method }).pairs[0].dsc).toMatchObject(zero);
      expect(run({ a, b }, { method, crossCalibration: true }).pairs[0].dsc).toMatchObject(zero);
    },
  );

  it("a perfect fit has p = 1 for a zero component and p = 0 for a positive one", () => {
    const result = run({ perfect: outcome, doubled: outcome.map((y) => 2 * y) });
    expect(result.forecasts.map(({ mcb, dsc }) => [mcb.pValue, dsc.pValue])).toEqual([
      [1, 0],
      [0, 0],
    ]);
    expect(result.forecasts[1].mincerZarnowitz).toEqual({ statistic: null, pValue: null });
    expect(codes(result)).toContain("test-unavailable");
  });

  it("a constant outcome has no DSC or UNC, and a constant difference has p = 0", () => {
    const result = run(
      { high: a.map(() => 3), higher: a.map(() => 4), a },
      {},
      a.map(() => 0.7),
    );
    expect(codes(result)).toContain("constant-outcome");
    expect(result.unc).toMatchObject({ estimate: 0, standardError: 0 });
    for (const { dsc } of result.forecasts) expect(dsc).toMatchObject(zero);
    expect(result.pairs[0].score).toMatchObject({ standardError: 0, pValue: 0 });
  });
});

describe("warnings", () => {
  const counts = series(151, (t) => Math.floor(a[t] * 1.2 * (t % 3)));
  it.each([
    ["small-sample", { outcome: outcome.slice(0, 49), forecasts: { a: a.slice(0, 49) } }, {}],
    ["few-tail-points", { outcome, forecasts: { a } }, { score: checkLoss(0.9) }],
    ["suspect-sign", { outcome, forecasts: { a: a.map((x) => x + 5) } }, { score: checkLoss(0.05) }],
    ["suspect-level", { outcome, forecasts: { a } }, { level: 0.05 }],
    ["ties", { outcome: counts, forecasts: { a } }, { score: checkLoss(0.25) }],
    ["persistent-scores", { outcome: series(151, (t) => t * t), forecasts: { a } }, {}],
    ["fit-on-boundary", { outcome: a.map((x) => Number(x > 1.5)), forecasts: { a } }, { score: poisson() }],
  ])("%s", (code, data, options) => expect(codes(compare(data, options))).toContain(code));

  it("short-bandwidth marks a slow signal under noise, and seldom noise alone", () => {
    const share = (strength) => {
      const warned = series(200, (seed) => {
        const random = seededRandom(seed);
        let slow = 0;
        const x = series(1000, () => random.normal());
        const y = x.map((value) => {
          slow = 0.97 * slow + strength * random.normal();
          return value + slow + random.normal();
        });
        return Number(codes(compare({ outcome: y, forecasts: { x } })).includes("short-bandwidth"));
      });
      return warned.reduce((sum, value) => sum + value) / 200;
    };
    expect(share(0)).toBeLessThan(0.03);
    expect(share(0.1)).toBeGreaterThan(0.9);
  });

  it("a recalibration with no minimum has no tests, and no isotonic decomposition", () => {
    const x = series(8, (t) => 2 ** t);
    const result = compare({ outcome: x.with(0, 0), forecasts: { x } }, { score: qlikeUnnormalized(), isotonic: true });
    expect(pValues(result)).toEqual([null, null, null]);
    expect(result.forecasts[0]).not.toHaveProperty("isotonic");
    expect(codes(result)).toEqual(expect.arrayContaining(["fit-on-boundary", "test-unavailable"]));
  });

  it("a test that cannot be computed is null, and so is a p-value built on it", () => {
    const result = compare({ outcome: counts, forecasts: { a, b } }, { score: checkLoss(0.1) });
    expect(result.forecasts[0].mcb.pValue).toBeNull();
    expect(result.pairs[0].mcb.pValue).toBeNull();
    expect(result.pairs[0].score.pValue).toBeGreaterThan(0);
    expect(codes(result)).toContain("test-unavailable");
  });
});

describe("generated awkward data", () => {
  const shapes = {
    regular: (r) => Math.exp(r.normal() / 2),
    constant: () => 1.3,
    counts: (r) => Math.floor(4 * r.uniform() ** 2),
    rare: (r) => Number(r.uniform() < 0.05),
    binary: (r) => Number(r.uniform() < 0.5),
    stretches: (_, t, n) => 1 + Math.floor((3 * t) / n),
    trend: (_, t) => t + 1,
    alternating: (_, t) => 1 + (t % 2),
    spike: (r, t) => (t === 5 ? 1e4 : r.uniform()),
    wide: (r) => Math.exp(3 * r.normal()),
    high: (r) => 1e4 + r.normal(),
  };
  const shape = fc.constantFrom(...Object.keys(shapes));
  const families = {
    "squared error": () => squaredError(),
    qlike,
    "unnormalized qlike": qlikeUnnormalized,
    poisson,
    "log loss": logLoss,
    expectile,
    "check loss": checkLoss,
  };
  const cases = fc.record({
    seed: seeds,
    n: fc.constantFrom(8, 9, 20, 60, 400),
    y: shape,
    first: shape,
    second: fc.oneof(shape, fc.constantFrom("the outcome", "the first", "near the outcome")),
    alpha: fc.constantFrom(0.001, 0.05, 0.5, 0.75),
    method: methods,
    degree: fc.constantFrom(1, 1, 2),
    crossCalibration: fc.constantFrom(false, false, true),
  });

  function generate({ seed, n, ...spec }, score, unit) {
    const random = seededRandom(seed);
    const draw = (name) => series(n, (t) => shapes[name](random, t, n));
    const [y, first] = [draw(spec.y), draw(spec.first)];
    const others = {
      "the outcome": y,
      "the first": first,
      "near the outcome": y.map((v) => v * (0.5 + random.uniform())),
    };
    const [lower, upper] = score.domain;
    const inside = (values) =>
      values.map((v) => unit * (upper === 1 ? (v + 0.1) / (v + 1) : lower === 0 && v === 0 ? 0.1 : v));
    const zeroAllowed = score.name !== "qlike" && (score.name !== "qlike-unnormalized" || y.some((v) => v > 0));
    const outcome = zeroAllowed ? y.map((v) => unit * Math.min(v, upper)) : inside(y);
    return { outcome, forecasts: { first: inside(first), second: inside(others[spec.second] ?? draw(spec.second)) } };
  }

  function numbers(value) {
    return typeof value === "number"
      ? [value]
      : value && typeof value === "object"
        ? Object.values(value).flatMap(numbers)
        : [];
  }

  it.each(Object.keys(families))("gives finite, lawful results under the %s", (family) => {
    const property = fc.property(cases, (spec) => {
      const score = families[family](spec.alpha);
      const { method, degree, crossCalibration } = spec;
      const result = compare(generate(spec, score, 1), { score, method, degree, crossCalibration });
      expect(numbers(result).every(Number.isFinite)).toBe(true);
      expect(
        pValues(result).every((p) => (p === null ? codes(result).includes("test-unavailable") : p >= 0 && p <= 1)),
      ).toBe(true);
      expect(codes(result)).not.toContain("no-convergence");
      for (const { score: total, mcb, dsc } of result.forecasts) {
        expect(Math.min(mcb.estimate, dsc.estimate)).toBeGreaterThanOrEqual(0);
        const gap = mcb.estimate - dsc.estimate + result.unc.estimate - total.estimate;
        expect(Math.abs(gap)).toBeLessThanOrEqual(1e-10 * (Math.abs(total.estimate) + Math.abs(result.unc.estimate)));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 * RUNS });
  });

  it.each(["squared error", "qlike", "poisson", "expectile", "check loss"])(
    "has the same p-values in any units under the %s",
    (family) => {
      const property = fc.property(cases, fc.constantFrom(1e-9, 0.3, 1e9), (spec, unit) => {
        const score = families[family](spec.alpha);
        const { method, degree, crossCalibration } = spec;
        const [plain, scaled] = [1, unit].map((u) =>
          compare(generate(spec, score, u), { score, method, degree, crossCalibration }),
        );
        expectSamePValues(pValues(scaled), pValues(plain), 1e-4);
      });
      fc.assert(property, { seed: 2, numRuns: 300 * RUNS });
    },
  );
});

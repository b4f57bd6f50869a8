import { coefficients, orthonormalize } from "@sdi/linalg";
import { expectile, logLoss, poisson, qlike, qlikeUnnormalized } from "@sdi/scores";
import fc from "fast-check";
import { expect, it } from "vitest";
import { bestConstant, bestShift, leastSquares, localRegression, minimizeScore } from "../src/index.js";
import { gridSearch, lineThrough, seeds, series, total, uniforms } from "./fixtures.js";

const RUNS = Number(process.env.SDI_RUNS ?? 1);
const fit = (x, y, score) =>
  minimizeScore(orthonormalize([x], x.length), y, score, [x, x.map(() => bestConstant(y, score))]);

it("keeps least squares accurate on nearly collinear regressors", () => {
  const [x, z, y] = [Math.sin, (t) => Math.cos(t * t), (t) => Math.sin(t ** 3)].map((f) => series(80, f));
  const close = x.map((value, t) => value + 1e-7 * z[t]);
  const [hard, easy] = [close, z].map((second) => leastSquares(orthonormalize([x, second], 80), y));
  for (const [t, value] of easy.entries()) expect(hard[t]).toBeCloseTo(value, 7);
});

it.each([
  ["qlike", qlike(), (x, u) => x * Math.exp(u() + u() - 1), 5],
  ["expectile", expectile(0.9), (x, u) => x + u(), 5],
  ["poisson with zero counts", poisson(), (x, u) => Math.floor(3 * x * u() + 0.3), 9],
  ["log loss with binary outcomes", logLoss(), (x, u) => Number(u() < x), 1 - 1e-13],
])("reaches the minimum of a brute-force search under %s", (_, score, draw, highest) => {
  const property = fc.property(seeds, fc.integer({ min: 8, max: 25 }), (seed, n) => {
    const u = uniforms(seed);
    const x = series(n, () => 0.05 + 0.9 * u());
    const y = x.map((value) => draw(value, u));
    fc.pre(new Set(y).size > 1);
    const line = lineThrough(x);
    const { fitted, status } = fit(x, y, score);
    expect(status).not.toBe("unfinished");
    expect(fitted.every((value) => value > score.domain[0] && value < score.domain[1])).toBe(true);
    expect(total(score, fitted, y)).toBeLessThanOrEqual(
      gridSearch((a, b) => total(score, line(a, b), y), 1e-13, highest) * (1 + 1e-8) + 1e-9,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 15 * RUNS });
});

it("finds the Poisson minimum on the edge, a line through zero whose sum is that of the counts", () => {
  const [x, y] = [series(8, (t) => t + 1), Float64Array.of(0, 0, 0, 1, 0, 4, 9, 14)];
  const { fitted, status } = fit(x, y, poisson());
  expect(status).toBe("boundary");
  for (const [t, value] of fitted.entries()) expect(value).toBeCloseTo(t, 8);
});

it("stops at an interior minimum or a start where QLIKE has no lower bound", () => {
  const x = series(200, (t) => 1 + t / 50);
  const y = x.map((value, t) => (t === 0 ? 0 : value * (1.2 + Math.sin(t * t))));
  const { fitted, status } = fit(x, y, qlikeUnnormalized());
  expect(status).toBe("boundary");
  expect(fitted[0]).toBeGreaterThan(0.5);
  expect(fitted.reduce((sum, value, t) => sum + (value - y[t]) / value ** 2, 0)).toBeCloseTo(0, 8);
});

it("says so where QLIKE has no minimum at all", () => {
  const x = series(8, (t) => 2 ** t);
  expect(fit(x, x.with(0, 0), qlikeUnnormalized())).toEqual({ fitted: x, status: "unbounded" });
});

it("finds the best shift and the expectile, at which the weighted errors balance", () => {
  const [x, y] = [series(50, Math.sin), series(50, (t) => Math.cos(t * t) ** 3)];
  const balance = (f) => y.reduce((sum, value, t) => sum + (value > f(t) ? 0.8 : 0.2) * (value - f(t)), 0);
  const { fitted } = bestShift(x, y, expectile(0.8));
  expect(balance((t) => fitted[t])).toBeCloseTo(0, 12);
  expect(coefficients(orthonormalize([x], 50), fitted)[1]).toBeCloseTo(1, 12);
  expect(balance(() => bestConstant(y, expectile(0.8)))).toBeCloseTo(0, 12);
});

it("smooths as R's loess does, and reproduces a parabola", () => {
  const x = series(120, (t) => (((t + 1) * 37) % 101) + (t + 1) / 1000);
  const y = series(120, (t) => x[t] / 50 + Math.sin((t + 1) ** 2));
  // Our neighbourhoods are 0.1% wider.
  localRegression(x, y, [10, 50, 90]).forEach(({ estimate }, i) => {
    expect(estimate).toBeCloseTo([0.3614811672199076, 0.9392775031965368, 1.8621194095265676][i], 3);
  });
  const [exact] = localRegression(
    x,
    x.map((value) => value * value),
    [30],
  );
  expect(exact.estimate).toBeCloseTo(900, 8);
  expect(exact.standardError).toBeCloseTo(0, 8);
});

it("smooths two distinct values to their group means, with the standard error of a mean", () => {
  const x = series(32, (t) => t % 2);
  const [atZero] = localRegression(
    x,
    x.map((value) => 3 + value),
    [0],
    { variance: 4 },
  );
  expect(atZero.estimate).toBeCloseTo(3, 6);
  expect(atZero.standardError).toBeCloseTo(0.5, 6);
});

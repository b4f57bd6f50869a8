import { orthonormalize, predict, project } from "@sdi/linalg";
import { checkLoss, expectile, poisson, qlike } from "@sdi/scores";
import { expect, it } from "vitest";
import { minimizeScore, refitter } from "../src/index.js";
import { weighted } from "../src/weights.js";
import { series, uniforms } from "./fixtures.js";

function draw(seed, n) {
  const u = uniforms(seed);
  const x = series(n, () => 1 + 3 * u());
  return { x, y: x.map((value) => value * (0.5 + u())), weights: series(n, () => 0.1 + 1.8 * u()) };
}

it("a weighted score's two derivatives are those of its weighted losses, by finite differences", () => {
  const { x, y, weights } = draw(1, 10);
  const score = weighted(qlike(), weights);
  const [first, second, ...losses] = Array.from({ length: 5 }, () => new Float64Array(10));
  score.derivatives(x, y, first, second);
  const h = 1e-4;
  for (const [i, out] of losses.entries())
    score.losses(
      x.map((value) => value + (i - 1) * h),
      y,
      out,
    );
  const [below, at, above] = losses;
  for (let t = 0; t < 10; t++) {
    expect(at[t]).toBeCloseTo(weights[t] * qlike().loss(x[t], y[t]), 12);
    expect(first[t]).toBeCloseTo((above[t] - below[t]) / (2 * h), 7);
    expect(second[t]).toBeCloseTo((above[t] - 2 * at[t] + below[t]) / h ** 2, 6);
  }
});

it.each([
  ["QLIKE", qlike()],
  ["Poisson deviance", poisson()],
  ["an expectile", expectile(0.8)],
  ["a median", checkLoss(0.5)],
  ["a tail", checkLoss(0.03)],
])("refitting from the last fit gives the fit from scratch, on a moving range of weighted rows: %s", (_, score) => {
  const [fitted, leaving] = [600, 150];
  const { x, y, weights } = draw(2, fitted + leaving);
  // The level shifts, so that a quantile's line leaves its first band of rows.
  for (let t = fitted; t < y.length; t++) y[t] *= score.kind === "quantile" ? 0.3 : 1.2;
  const fromScratch = (from, to) => {
    const [own, mass] = [x.subarray(from, to), weights.subarray(from, to)];
    const unit = mass.map((w) => (w * mass.length) / mass.reduce((sum, one) => sum + one));
    return minimizeScore(orthonormalize([own], to - from), y.subarray(from, to), score, [own], unit).fitted;
  };
  const basis = orthonormalize([x.subarray(0, fitted)], fitted);
  const [, [centre, spread]] = basis.triangle;
  const columns = [x.map(() => 1), x.map((value) => (value - centre) / spread)];
  const refit = refitter(
    { columns, y, weights, fitted, theta: project(basis, fromScratch(0, fitted)), leaving },
    score,
  );
  for (let from = 1; from <= leaving; from++) {
    const to = fitted + from;
    const values = predict(columns, refit(from, to)).subarray(from, to);
    if (from % 10 !== 0) continue;
    const expected = fromScratch(from, to);
    expect(Math.max(...values.map((value, t) => Math.abs(value - expected[t])))).toBeLessThan(1e-9);
  }
});

it.each([
  ["its start is outside the score's domain", qlike(), [-1, 0], 50],
  ["one row cannot fix a line", expectile(0.8), [2, 0], 1],
  ["its start is far from the minimum", poisson(), [1e-6, 0], 50],
])("refitting gives up if %s", (_, score, theta, to) => {
  const { x, y } = draw(3, 50);
  const { columns } = orthonormalize([x], 50);
  expect(refitter({ columns, y, weights: undefined, fitted: 50, theta, leaving: 0 }, score)(0, to)).toBeNull();
});

import { seededRandom } from "@sdi/core";
import { checkLoss, expectile, poisson, qlike, squaredError } from "@sdi/scores";
import fc from "fast-check";
import { expect } from "vitest";

export const RUNS = Number(process.env.SDI_RUNS ?? 1);
export const seeds = fc.integer({ min: 0, max: 1e9 });
export const series = (n, f) => Float64Array.from({ length: n }, (_, t) => f(t));
export const scores = fc.constantFrom(
  squaredError(),
  qlike(),
  poisson(),
  expectile(0.8),
  checkLoss(0.1),
  checkLoss(0.5),
);
export const methods = fc.constantFrom("standard", "refined", "robust");

/** A positive, persistent outcome with a noisy forecast, a biased one and a covariate. Every score above takes it. */
export function sample(seed, n = 151) {
  const random = seededRandom(seed);
  let state = 0;
  const level = series(n, () => {
    state = 0.6 * state + 0.3 * random.normal();
    return Math.exp(state);
  });
  const noisy = (bias, noise) => level.map((value) => value * Math.exp(bias + noise * random.normal()));
  return { outcome: noisy(0, 0.3), a: noisy(0, 0.2), b: noisy(0.2, 0.1), z: noisy(0, 0.5) };
}

export function pValues({ forecasts, pairs }) {
  return [
    ...forecasts.flatMap(({ mcb, dsc, mincerZarnowitz }) => [mcb.pValue, dsc.pValue, mincerZarnowitz.pValue]),
    ...pairs.flatMap(({ score, mcb, dsc }) => [score.pValue, mcb.pValue, dsc.pValue]),
  ];
}

/** Equal on the log scale, and `null` in the same places. */
export function expectSamePValues(actual, expected, tolerance = 1e-6) {
  expect(actual.map((p) => p === null)).toEqual(expected.map((p) => p === null));
  const logs = (list) => list.map((p) => Math.log(Math.max(p ?? 1, 1e-100)));
  const theirs = logs(expected);
  const gaps = logs(actual).map((value, i) => Math.abs(value - theirs[i]) / Math.max(1, -theirs[i]));
  expect(Math.max(...gaps), `${actual} against ${expected}`).toBeLessThan(tolerance);
}

export const codes = ({ warnings }) => warnings.map(({ code }) => code);

export const total = (values) => values.reduce((sum, value) => sum + value, 0);
export const average = (values) => total(values) / values.length;
/** Matches an array of these numbers, to ten decimals. */
export const near = (values) => Array.from(values, (value) => expect.closeTo(value, 10));

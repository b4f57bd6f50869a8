import { seededRandom } from "@sdi/core";
import { describe, expect, it } from "vitest";
import { mismatches, pinnedCases } from "../../../tools/reference/pinned.js";
import { compareShortfalls } from "../src/index.js";

/** Heavy-tailed losses of changing volatility, with a model that follows it with noise and one that is useless. */
function desk(seed: number, n: number) {
  const random = seededRandom(seed, "desk");
  const series = (value: (t: number) => number) => Float64Array.from({ length: n }, (_, t) => value(t));
  const volatility = series((t) => 1.5 + Math.sin(t / 9));
  const outcome = series((t) => volatility[t] * random.normal() * Math.exp(0.3 * random.normal()));
  const a = series((t) => 1.3 * volatility[t] * Math.exp(0.1 * random.normal()));
  const b = series(() => 2 * Math.exp(0.2 * random.normal()));
  const deeper = (x: Float64Array) => x.map((value) => value * (1.2 + 0.3 * random.uniform()));
  return { outcome, forecasts: { a, b }, shortfalls: { a: deeper(a), b: deeper(b) } };
}

type Desk = ReturnType<typeof desk>;
function times(factor: number, { outcome, forecasts, shortfalls }: Desk) {
  const scale = (x: Float64Array) => x.map((value) => factor * value);
  const both = ({ a, b }: Desk["forecasts"]) => ({ a: scale(a), b: scale(b) });
  return { outcome: scale(outcome), forecasts: both(forecasts), shortfalls: both(shortfalls) };
}

/**
 * The lowest mean FZ0 by direct search. Some best VaR line passes through two rows, so every such line is tried. An ES
 * line is a shape, searched on a fine grid, times the scale that is best for it, which has a closed form.
 */
function searched(loss: Float64Array, v: Float64Array, e: Float64Array, alpha: number): number {
  const n = loss.length;
  const [low, high] = [Math.min(...e), Math.max(...e)];
  const shapes = Array.from({ length: 601 }, (_, k) =>
    e.map((x) => 1 + (Math.exp(k / 100 - 3) - 1) * ((x - low) / (high - low))),
  );
  const logs = shapes.map((shape) => shape.reduce((sum, x) => sum + Math.log(x), 0) / n);
  let best = Number.POSITIVE_INFINITY;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const line = v.map((x) => loss[i] + ((loss[j] - loss[i]) * (x - v[i])) / (v[j] - v[i]));
      const z = line.map((x, t) => x + Math.max(0, loss[t] - x) / alpha);
      shapes.forEach((shape, k) => {
        let scale = 0;
        for (let t = 0; t < n; t++) scale += z[t] / shape[t] / n;
        best = Math.min(best, Math.log(scale) + logs[k]);
      });
    }
  }
  return best;
}

it.each([1, 2, 3, 4, 5, 6])("the fit has the score that a direct search finds, in sample %i", (seed) => {
  const data = desk(seed, 40);
  data.outcome = data.outcome.map(Math.abs);
  const [{ score, mcb }] = compareShortfalls(data, { alpha: 0.8 }).forecasts;
  const gap =
    searched(data.outcome, data.forecasts.a, data.shortfalls.a, 0.2) - (score.estimate - Number(mcb?.estimate));
  // The grid's steps of 1% cost the search up to about 1e-6.
  expect(gap).toBeGreaterThan(-1e-12);
  expect(gap).toBeLessThan(2e-6);
});

const numbersIn = (value: unknown): number[] =>
  typeof value === "number"
    ? [value]
    : typeof value === "object" && value
      ? Object.values(value).flatMap(numbersIn)
      : [];

it("short samples give finite parts that are non-negative and sum to the score, also on the boundary", () => {
  let onBoundary = 0;
  for (let seed = 0; seed < 150; seed++) {
    const result = compareShortfalls(desk(seed, 100 + ((seed * 37) % 401)), { alpha: seed % 2 ? 0.975 : 0.99 });
    expect(numbersIn(result).every(Number.isFinite)).toBe(true);
    for (const { score, mcb, dsc } of result.forecasts) {
      const [m, d, u] = [mcb, dsc, result.unc].map((part) => Number(part?.estimate));
      expect(Math.min(m, d)).toBeGreaterThanOrEqual(0);
      expect(m - d + u).toBeCloseTo(score.estimate, 11);
    }
    if (result.warnings.some(({ code }) => code === "fit-on-boundary")) onBoundary++;
  }
  expect(onBoundary).toBeGreaterThan(0);
});

it.each([1e-9, 1e12, -1])("the components and their p-values stay as they are in units of %d", (factor) => {
  const parts = ({ forecasts, pairs }) => numbersIn([forecasts.map(({ mcb, dsc }) => [mcb, dsc]), pairs]);
  for (const seed of [1, 2, 3]) {
    const data = desk(seed, 600);
    const expected = parts(compareShortfalls(data, { alpha: 0.95 }));
    const found = parts(compareShortfalls(times(factor, data), { alpha: factor < 0 ? 0.05 : 0.95 }));
    expect(found).toEqual(expected.map((value) => expect.closeTo(value, 7)));
  }
});

describe("tests of the components", () => {
  const pValues = ({ forecasts: [a], pairs: [{ mcb, dsc }] }) =>
    [a.mcb, a.dsc, mcb, dsc].flatMap((test) => [test.pValue, test.pValueInterior ?? null]);

  it("need 10 days expected in the tail, and the test of the scores does not", () => {
    const short = compareShortfalls(desk(1, 399), { alpha: 0.975 });
    expect(new Set(pValues(short))).toEqual(new Set([null]));
    expect(short.pairs[0].score.pValue).toBeGreaterThan(0);
    expect(short.warnings.filter(({ code }) => code === "test-unavailable")).toHaveLength(2);
    expect(compareShortfalls(desk(1, 400), { alpha: 0.975 }).pairs[0].dsc?.pValue).toBeGreaterThan(0);
  });

  it("find no discrimination in a constant model, nor a difference in a multiple of a model", () => {
    const data = desk(2, 600);
    const { a } = times(0.5, data).forecasts;
    const forecasts = { a: data.forecasts.a, half: a, flat: a.map(() => 3) };
    const shortfalls = { a: data.shortfalls.a, half: times(0.5, data).shortfalls.a, flat: a.map(() => 4) };
    const result = compareShortfalls({ ...data, forecasts, shortfalls }, { alpha: 0.95 });
    expect(result.forecasts[2].dsc).toMatchObject({ estimate: 0, pValue: 1 });
    expect(result.pairs[0].dsc).toMatchObject({ estimate: 0, pValue: 1 });
    expect(result.pairs[0].mcb?.pValue).toBeLessThan(0.001);
  });
});

it("an ES that spans twenty orders of magnitude is no error", () => {
  for (let seed = 0; seed < 20; seed++) {
    const { outcome, forecasts } = desk(seed, 30);
    const wild = { wild: forecasts.b.map((x) => (x / 2) ** 60) };
    const result = compareShortfalls({ outcome, forecasts: wild, shortfalls: wild }, { alpha: 0.95 });
    expect(numbersIn(result).every(Number.isFinite)).toBe(true);
  }
});

it("gives the scores alone where even the worst days are gains", () => {
  const data = desk(1, 300);
  const result = compareShortfalls({ ...data, outcome: data.outcome.map((y) => y - 99) }, { alpha: 0.95 });
  expect([result.unc, result.forecasts[0].mcb, result.pairs[0].dsc]).toEqual([undefined, undefined, undefined]);
  expect(result.pairs[0].score.pValue).toBeGreaterThanOrEqual(0);
  expect(result.warnings.map(({ message }) => message).join()).toContain("no losses");
});

it("refuses an ES of the wrong sign, one inside its VaR, and one that is missing", () => {
  const data = desk(1, 50);
  expect(() => compareShortfalls(data, { alpha: 0.05 })).toThrow(/"a" is .* in row 1/);
  expect(() =>
    compareShortfalls({ ...data, forecasts: data.shortfalls, shortfalls: data.forecasts }, { alpha: 0.95 }),
  ).toThrow("inside its VaR");
  expect(() => compareShortfalls({ ...data, weights: data.outcome }, { alpha: 0.95 })).toThrow("no weights");
  expect(() => compareShortfalls({ ...data, shortfalls: { a: data.shortfalls.a } }, { alpha: 0.95 })).toThrow('"b"');
});

it("has the parts of FZ0, and their tests, that R gives", () => {
  const [{ data, options, expected }] = pinnedCases("bank").filter(({ name }) => name === "the parts of FZ0");
  const { forecasts, pairs, unc } = compareShortfalls(data, options);
  const asBacktest = {
    forecasts: forecasts.map(({ name, ...parts }) => ({ name, shortfall: { ...parts, unc } })),
    pairs,
  };
  expect(mismatches(asBacktest, expected)).toEqual([]);
});

it("says why a model's parts have no tests, and which ES is constant", () => {
  const said = (data, alpha) => compareShortfalls(data, { alpha }).warnings.map(({ message }) => message);
  const data = desk(2, 600);
  expect(said(data, 0.95).join()).not.toMatch(/constant|lower bounds|no minimum/);
  expect(said(desk(1, 399), 0.975).join()).toContain("need 10 days expected beyond the VaR, and there are 9.98");
  const flat = { a: data.outcome.map(() => 9), b: data.shortfalls.b };
  expect(said({ ...data, shortfalls: flat }, 0.95)).toContain('the ES of "a" is constant, and so is its recalibration');
});

it("has no tests of a pair's parts if one of its models has none", () => {
  const data = desk(2, 600);
  // The day with the lowest ES is a gain, and lies so far from the rest that the line can take its ES to 0.
  const lone = (values: Float64Array) => values.map((x, t) => (t === 0 ? 1 : 100 + x));
  const result = compareShortfalls(
    {
      outcome: data.outcome.with(0, -50),
      forecasts: { a: data.forecasts.a, b: lone(data.forecasts.b) },
      shortfalls: { a: data.shortfalls.a, b: lone(data.shortfalls.b) },
    },
    { alpha: 0.95 },
  );
  expect(result.forecasts.map(({ mcb }) => mcb?.pValue)).toEqual([expect.any(Number), null]);
  expect(result.pairs[0]).toMatchObject({ mcb: { pValueInterior: null }, dsc: { pValueInterior: null } });
  expect(result.warnings.map(({ code }) => code)).toContain("fit-on-boundary");
});

it("takes an ES that equals its VaR but for rounding, and refuses one of 0 and a misspelt field or an unknown option", () => {
  const { outcome, forecasts } = desk(1, 50);
  const run = (x, e, more?, options?) =>
    compareShortfalls({ outcome, forecasts: { x }, shortfalls: { x: e }, ...more }, { alpha: 0.95, ...options });
  const { a } = forecasts;
  expect(run(a, a.with(3, a[3] * (1 - 1e-14))).n).toBe(50);
  expect(() => run(a.with(3, -1), a.with(3, 0))).toThrow("is 0 in row 4, and must be above 0");
  expect(() => run(a, a, {}, { alpha: 0.05 })).toThrow("must be below 0");
  expect(() => run(a, a, { outcome: undefined, outcomes: outcome })).toThrow('calls "outcome"');
  expect(() => run(a, a, {}, { degree: 2 })).toThrow("degree");
});

it("two models with one VaR have the parts that each has alone", () => {
  const { outcome, shortfalls } = desk(3, 300);
  const flat = outcome.map(() => 0.1);
  const parts = (own) =>
    compareShortfalls(
      { outcome, forecasts: Object.fromEntries(Object.keys(own).map((name) => [name, flat])), shortfalls: own },
      { alpha: 0.95 },
    ).forecasts.map(({ dsc }) => dsc?.estimate);
  const near = shortfalls.a.map((e, t) => e * (1 + 0.001 * Math.sin(t)));
  expect(parts({ a: shortfalls.a, near })).toEqual([...parts({ a: shortfalls.a }), ...parts({ near })]);
});

// The regulator's count. Each expected number is counted by hand from the days that the test marks.
import { describe, expect, it } from "vitest";
import { backtest, bankBacktest } from "../src/index.js";
import { market, minus, series, shortfallOf } from "./samples.js";

const N = 300;
const BREACHES = [10, 60, 120, 180, 240];
const pnl = series(N, (t) => (BREACHES.includes(t) ? -9 : Math.sin(t)));
const desk = series(N, (t) => 2 + (t % 5) / 9);
const blank = (values: Float64Array, isBlank: (t: number) => boolean) =>
  values.map((value, t) => (isBlank(t) ? Number.NaN : value));
const on =
  (...days: number[]) =>
  (t: number) =>
    days.includes(t);
const count = (data = {}, confidence = 0.99) => bankBacktest({ pnl, forecasts: { desk }, ...data }, { confidence });
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe("a day without a P&L or a VaR", () => {
  const result = count({ pnl: blank(pnl, on(20, 100)), forecasts: { desk: blank(desk, on(101, 102)) } });
  const [model] = result.forecasts;

  it("is an exception, listed with its cause", () => {
    expect(model.lastYear).toMatchObject({ hits: 7, missing: 3, zone: "yellow", multiplier: 1.83, mostHits: 9 });
    expect(model.exceptions.filter(({ cause }) => cause).slice(1, 3)).toEqual([
      { index: 100, cause: "missing-pnl", outcome: null, forecast: desk[100], excess: null },
      { index: 101, cause: "missing-var", outcome: pnl[101], forecast: null, excess: null },
    ]);
    expect(codes(result)).toContain("missing-days");
  });

  it("is left out of the tests", () => {
    const kept = (values: Float64Array) => values.filter((_, t) => !on(20, 100, 101, 102)(t));
    const { lastYear, exceptions, ...tests } = count({ pnl: kept(pnl), forecasts: { desk: kept(desk) } }).forecasts[0];
    expect(model).toMatchObject(tests);
    expect([result.n, model.hits]).toEqual([N - 4, 5]);
  });
});

it("a row with neither is no trading day, so the year starts earlier", () => {
  const isClosed = (t: number) => t >= 200 && t < 240;
  const result = count({ pnl: blank(pnl, isClosed), forecasts: { desk: blank(desk, isClosed) } });
  expect(result.forecasts[0].lastYear).toMatchObject({ hits: 5, missing: 0, span: { firstRow: 10, lastRow: N - 1 } });
  expect(codes(result)).toContain("non-trading-days");
});

it("a model's span runs from its first VaR to its last day with a P&L", () => {
  const tomorrow = count({ pnl: blank(pnl, on(N - 1)), forecasts: { desk: blank(desk, (t) => t < 15) } });
  expect(tomorrow.forecasts[0].lastYear).toMatchObject({ missing: 0, mostHits: 4, span: { lastRow: N - 2 } });
  expect(codes(tomorrow)).not.toContain("ends-early");
  const retired = count({ forecasts: { desk: blank(desk, (t) => t >= 255) } });
  expect(retired.forecasts[0].lastYear).toMatchObject({ hits: 5, missing: 0, span: { lastRow: 254 } });
  expect(codes(retired)).toContain("ends-early");
});

it("a loss equal to the VaR is a hit for the tests, and no exception", () => {
  const tied = pnl.with(200, -desk[200]);
  for (const data of [{ pnl: tied }, { pnl: undefined, loss: minus(tied) }]) {
    const [{ hits, lastYear, exceptions }] = count(data).forecasts;
    expect([hits, exceptions.length, lastYear?.hits, lastYear?.zone]).toEqual([6, 5, 4, "green"]);
  }
  const [asQuantile] = backtest({ outcome: tied, forecasts: { desk: minus(desk) } }, { alpha: 0.01 }).forecasts;
  expect(asQuantile.lastYear?.hits).toBe(5);
});

it.each([
  [0.99, 12, { deskLimit: 12, withinDeskLimit: true }],
  [0.99, 13, { deskLimit: 12, withinDeskLimit: false }],
  [0.975, 30, { deskLimit: 30, withinDeskLimit: true }],
  [0.975, 31, { deskLimit: 30, withinDeskLimit: false }],
  [0.95, 13, {}],
])("a desk's limit at %f, with %i exceptions", (confidence, hits, expected) => {
  const [{ lastYear }] = count({ pnl: series(N, (t) => (t >= N - hits ? -9 : 1)) }, confidence).forecasts;
  expect({ deskLimit: lastYear?.deskLimit, withinDeskLimit: lastYear?.withinDeskLimit }).toEqual(expected);
});

describe("other columns' blanks", () => {
  const { outcome, forecast } = market(3, 600, 0.05);
  const es = shortfallOf(forecast, 0.05);
  const late = (values: Float64Array) => blank(values, (t) => t < 200).map((value) => 0.8 * value);
  const run = (data) => bankBacktest({ pnl: outcome, ...data }, { confidence: 0.95, simulations: 99 });
  const [alone] = run({ forecasts: { a: forecast }, shortfalls: { a: es } }).forecasts;

  it("change none of a model's figures, and a pair uses the days that both have", () => {
    const data = { forecasts: { b: late(forecast), a: forecast }, shortfalls: { b: late(es), a: es } };
    const { forecasts, pairs } = run(data);
    expect(forecasts[1]).toEqual(alone);
    expect(forecasts[0]).toMatchObject({ n: 400, expectedHits: 20, span: { firstRow: 200 }, shortfall: { n: 400 } });
    const cut = (named) =>
      Object.fromEntries(Object.entries<Float64Array>(named).map(([name, x]) => [name, x.slice(200)]));
    const shared = run({ pnl: outcome.slice(200), forecasts: cut(data.forecasts), shortfalls: cut(data.shortfalls) });
    expect(pairs).toEqual([{ ...shared.pairs?.[0], n: 400 }]);
  });

  it("leave out a model with too few days, and not the others", () => {
    const result = run({ forecasts: { a: forecast, b: blank(forecast, (t) => t > 4) }, shortfalls: { a: es } });
    expect(result.forecasts).toEqual([alone]);
    expect(codes(result)).toContain("column-skipped");
    expect(() => run({ forecasts: { b: blank(forecast, (t) => t > 4) } })).toThrow("5 of the 600 have both");
  });

  it("in an ES or an instrument change only the tests that use it", () => {
    const instruments = { yesterday: series(600, (t) => outcome[t - 1] ?? Number.NaN) };
    const result = run({ forecasts: { a: forecast }, shortfalls: { a: blank(es, on(599)) }, instruments });
    const { shortfall, dqx, ...others } = alone;
    expect(result.forecasts[0]).toMatchObject({ ...others, shortfall: { n: 599 } });
    const rest = { pnl: outcome.slice(1), forecasts: { a: forecast.slice(1) } };
    expect(result.forecasts[0].dqx).toEqual(
      run({ ...rest, instruments: { yesterday: outcome.slice(0, -1) } }).forecasts[0].dqx,
    );
    expect(codes(result).filter((code) => code === "rows-dropped")).toHaveLength(2);
  });
});

it.each([
  [8, [8]],
  [7, []],
])(
  "two models' ES are compared on at least 8 shared days, even if they have as many days each: %i",
  (shared, sizes) => {
    const { outcome, forecast } = market(4, 200 - shared, 0.05);
    const both = (values: Float64Array) => ({
      a: blank(values, (t) => t >= 100),
      b: blank(values, (t) => t < 100 - shared).map((value) => 0.8 * value),
    });
    const data = { pnl: outcome, forecasts: both(forecast), shortfalls: both(shortfallOf(forecast, 0.05)) };
    const { pairs = [], warnings } = bankBacktest(data, { confidence: 0.95, simulations: 0 });
    expect(pairs.map(({ n }) => n)).toEqual(sizes);
    expect(warnings.some(({ message }) => message.includes("share 7 days"))).toBe(shared === 7);
  },
);

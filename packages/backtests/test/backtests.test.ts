import { chiSquaredTail } from "@sdi/chisq";
import { seededRandom } from "@sdi/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as backtests from "../src/index.js";
import { market, minus, series, withHits } from "./samples.js";

const { backtest, ...alone } = backtests;
const KEYS = [
  "uc",
  "cc",
  "dq",
  "dqx",
  "vqr",
  "basel",
  "nz",
  "nzConditional",
  "kupiec",
  "independence",
  "christoffersen",
  "duration",
];
const all = ({ outcome, forecast }, options) => backtest({ outcome, forecasts: { forecast } }, options);

it("has Basel's published zones for 250 days at 1%", () => {
  const lights = [4, 5, 9, 10].map((count) =>
    backtests.basel(
      withHits(250, (t) => t < count),
      { alpha: 0.01 },
    ),
  );
  expect(lights.map(({ zone }) => zone)).toEqual(["green", "yellow", "yellow", "red"]);
  expect(lights.map((light) => (100 * light.cumulativeProbability).toFixed(2))).toEqual([
    "89.22",
    "95.88",
    "99.97",
    "99.99",
  ]);
});

describe("on 100 days at 5% with hits on days 10, 11, 50 and 80, worked out from the counts", () => {
  const [result] = all(
    withHits(100, (t) => [10, 11, 50, 80].includes(t)),
    { alpha: 0.05 },
  ).forecasts;
  const logLikelihood = (hits, days, p = hits / days) => hits * Math.log(p) + (days - hits) * Math.log(1 - p);

  it("the likelihood ratios", () => {
    const kupiec = 2 * (logLikelihood(4, 100) - logLikelihood(4, 100, 0.05));
    const independence = 2 * (logLikelihood(1, 4) + logLikelihood(3, 95) - logLikelihood(4, 99));
    expect(result.kupiec.statistic).toBeCloseTo(kupiec, 12);
    expect(result.independence.statistic).toBeCloseTo(independence, 12);
    expect(result.christoffersen.pValue).toBeCloseTo(Math.exp(-(kupiec + independence) / 2), 12);
  });

  it("cc, whose fitted values are the hit rates after a hit and after none", () => {
    expect(result.cc.statistic).toBeCloseTo((4 * (1 / 4 - 0.05) ** 2 + 95 * (3 / 95 - 0.05) ** 2) / 0.0475, 11);
  });
});

it("gives each test alone as it gives it among the rest", () => {
  const data = market(1, 600, 0.05);
  const options = { alpha: 0.05, simulations: 49, covariance: "hac" };
  const [together] = all(data, options).forecasts;
  for (const key of KEYS) expect(alone[key](data, options)).toEqual({ ...together[key], warnings: [] });
});

it("gives one result under all three sign conventions, and warns of the wrong one", () => {
  const { outcome, forecast } = market(2, 800, 0.05);
  const tested = (data, options) => {
    const [{ exceptions, ...tests }] = all(data, options).forecasts;
    return { ...tests, days: exceptions.map(({ index, excess }) => [index, excess]) };
  };
  const plain = tested({ outcome, forecast }, { alpha: 0.05 });
  expect(tested({ outcome, forecast: minus(forecast) }, { alpha: 0.05, varSign: "loss" })).toEqual(plain);
  expect(tested({ outcome: minus(outcome), forecast: minus(forecast) }, { alpha: 0.95 })).toEqual(plain);
  expect(all({ outcome, forecast: minus(forecast) }, { alpha: 0.05 }).warnings[0]).toMatchObject({
    code: "suspect-sign",
  });
});

it("points to the lower tail when returns are given with α = 0.99", () => {
  expect(all(market(2, 3000, 0.01), { alpha: 0.99 }).warnings[0].message).toMatch(/For returns, use alpha: 0.01/);
});

it("takes lags and instruments", () => {
  const data = withHits(600, (t) => t % 20 === 0);
  const options = { alpha: 0.05, lags: 1 };
  expect(backtests.dq(data, options)).toEqual(backtests.cc(data, options));
  // An instrument that gives the hits away fits them exactly: 29 in the 599 rows used, with 4 regressors.
  const { statistic, pValue } = backtests.dqx(
    { ...data, instruments: { tell: series(600, (t) => Number(t % 20 === 0)) } },
    options,
  );
  expect(statistic).toBeCloseTo((29 * 0.95 ** 2 + 570 * 0.05 ** 2) / 0.0475, 8);
  expect(pValue / chiSquaredTail(statistic, 4)).toBe(1);
});

it("has one-sided tests that reject too many hits, and not too few", () => {
  const [many, few] = [10, 100].map(
    (every) =>
      all(
        withHits(1000, (t) => (t * t + 3 * t) % 997 < 997 / every),
        { alpha: 0.05 },
      ).forecasts[0],
  );
  for (const key of ["nz", "nzConditional", "basel"]) {
    expect(many[key].pValue, key).toBeLessThan(0.01);
    expect(few[key].pValue, key).toBeGreaterThan(0.9);
  }
  expect([Math.sign(many.nz.statistic), Math.sign(few.nz.statistic)]).toEqual([1, -1]);
});

it("counts the hits seen in Basel's p-value", () => {
  const light = (count) =>
    backtests.basel(
      withHits(250, (t) => t < count),
      { alpha: 0.01 },
    );
  expect(light(1).pValue).toBeCloseTo(1 - 0.99 ** 250, 12);
  expect(light(2).pValue).toBeCloseTo(1 - 0.99 ** 250 - 2.5 * 0.99 ** 249, 12);
});

it("settles no hits and only hits", () => {
  const [none, only] = [false, true].map(
    (hit) =>
      all(
        withHits(250, () => hit),
        { alpha: 0.01 },
      ).forecasts[0],
  );
  expect(none.uc.statistic).toBeCloseTo((250 * 0.01) / 0.99, 12);
  expect([none.nz, only.nz]).toEqual([
    { statistic: null, pValue: 1 },
    { statistic: null, pValue: 0 },
  ]);
  expect([none.independence.pValue, only.independence.pValue]).toEqual([1, 1]);
});

it("stays finite on a million days", () => {
  const [result] = all(market(3, 1e6, 0.01), { alpha: 0.01 }).forecasts;
  for (const key of KEYS) expect(result[key].pValue).toBeGreaterThan(0.001);
});

it("gives lawful p-values in any units, whatever the hits", () => {
  const spec = fc.record({
    seed: fc.nat(),
    n: fc.constantFrom(8, 12, 40, 300),
    rate: fc.constantFrom(0, 0.01, 0.2, 0.95, 1),
    flat: fc.boolean(),
    unit: fc.constantFrom(1e-9, 1e9),
    covariance: fc.constantFrom("null", "hac"),
  });
  const property = fc.property(spec, ({ seed, n, rate, flat, unit, covariance }) => {
    const random = seededRandom(seed);
    const forecast = series(n, () => (flat ? -2 : -2 - random.uniform()));
    const outcome = forecast.map((x) => x + (random.uniform() < rate ? -1 : 1) * (0.1 + random.uniform()));
    const [plain, scaled] = [1, unit].map((u) =>
      all({ outcome: outcome.map((y) => y * u), forecast: forecast.map((x) => x * u) }, { alpha: 0.05, covariance }),
    );
    expect(JSON.parse(JSON.stringify(plain))).toEqual(plain);
    for (const key of KEYS) {
      const [{ pValue }, other] = [plain, scaled].map(({ forecasts }) => forecasts[0][key]);
      expect(
        pValue === null ? plain.warnings.some(({ code }) => code === "test-unavailable") : pValue >= 0 && pValue <= 1,
      ).toBe(true);
      expect(other.pValue ?? -1).toBeCloseTo(pValue ?? -1, 6);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 * Number(process.env.SDI_RUNS ?? 1) });
});

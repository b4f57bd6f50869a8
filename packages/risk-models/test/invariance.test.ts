import { forecastRisk } from "@sdi/risk-models";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { largestRelativeGap, simulateMarket } from "./samples.js";

const TRAIN = 300;
const { returns, realized, open, high, low, close } = simulateMarket(340);
const setups = {
  "a realized variance": [{ returns, realized }, {}],
  "a rescaled one, for quantiles": [
    { returns, realized },
    { rescale: true, alpha: 0.05 },
  ],
  "prices and the true range": [
    { prices: close, high, low, close },
    { range: "true-range", rescale: true },
  ],
  "returns and the range, for quantiles": [
    { returns, open, high, low, close },
    { range: "garman-klass", alpha: 0.01 },
  ],
};

describe.each(Object.keys(setups))("with %s", (name) => {
  const [data, options] = setups[name];
  const run = (given) => forecastRisk(given, { train: TRAIN, ...options }).forecasts;
  const each = (change) => Object.fromEntries(Object.entries(data).map(([key, series]) => [key, change(series, key)]));
  const original = run(data);

  test("changing a day's data never changes the forecast for that day or an earlier one", () => {
    const property = fc.property(
      fc.integer({ min: 0, max: 38 }),
      fc.constantFrom(0.5, 0.8, 1.5, 400),
      (day, factor) => {
        const t = TRAIN + day;
        const changed = each((series, key) => series.with(t, series[t] * factor * (key === "high" ? 1.1 : 1)));
        for (const [i, { name, values, parameters }] of run(changed).entries()) {
          expect(parameters).toEqual(original[i].parameters);
          expect(values.slice(0, day + 1)).toEqual(original[i].values.slice(0, day + 1));
          if (name !== "hs" && name !== "gjr") expect(values[day + 1]).not.toBe(original[i].values[day + 1]);
        }
      },
    );
    fc.assert(property, { seed: 8, numRuns: 12, examples: [[0, 400]] });
  });

  test("later rows can be left out with no effect", () => {
    const short = run(each((series) => series.slice(0, TRAIN + 1)));
    expect(short.map(({ values }) => values)).toEqual(original.map(({ values }) => values.slice(0, 1)));
  });
});

test.each([1e-2, 1e-8, 3e7])("returns times %d give the same forecasts in the new units", (unit) => {
  const scaled = {
    returns: returns.map((value) => value * unit),
    realized: realized.map((value) => value * unit ** 2),
  };
  for (const [alpha, factor] of [
    [undefined, unit ** 2],
    [0.01, unit],
  ]) {
    const [before, after] = [{ returns, realized }, scaled].map((data) => forecastRisk(data, { train: TRAIN, alpha }));
    expect(after.warnings).toEqual(before.warnings);
    for (const [i, { name, values }] of before.forecasts.entries()) {
      const expected = values.map((value) => value * factor);
      expect(largestRelativeGap(after.forecasts[i].values, expected), name).toBeLessThan(1e-7);
    }
  }
});

test("the data are left as they were, and the result survives JSON", () => {
  const data = { returns: Float64Array.from(returns), realized: Float64Array.from(realized) };
  const result = forecastRisk(data, { train: TRAIN, rescale: true });
  expect(data).toEqual({ returns: Float64Array.from(returns), realized: Float64Array.from(realized) });
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

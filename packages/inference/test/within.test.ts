// What tools/reference does not pin of within, across and uneven weights.
import { studentTail } from "@sdi/chisq";
import { bregman, checkLoss, poisson, qlikeUnnormalized } from "@sdi/scores";
import { describe, expect, it } from "vitest";
import { compare, compareScores, decompose, testCombination, testValue } from "../src/index.js";
import { average, codes, expectSamePValues, near, pValues, sample, series, total } from "./fixtures.js";
import { dataOf, panel } from "./panels.js";

const rows = panel(1, 9, 25, 0);
const data = dataOf(rows, "weights");
const within = { within: true };

describe("within", () => {
  it("gives each series the coefficients that it has alone", () => {
    const options = { degree: 2, crossCalibration: true, score: poisson() };
    const own = compare(
      dataOf(
        rows.filter(({ series }) => series === "shop 4"),
        "weights",
      ),
      options,
    ).forecasts[1];
    const { regressors, series } = compare(data, { ...options, ...within }).forecasts[1];
    expect([regressors, series[4].key, series[4].coefficients]).toEqual([
      own.regressors,
      "shop 4",
      near(own.coefficients),
    ]);
  });

  it.each([{ covariates: true }, { degree: 2 }, { crossCalibration: true }])(
    "uses further regressors under squared error too: %o",
    ({ covariates, ...options }) => {
      const of = (own) => ({
        ...dataOf(own),
        ...(covariates && { covariates: { z: own.map(({ weights }) => weights) } }),
      });
      const [alone] = compare(of(rows.filter(({ series }) => series === "shop 0")), options).forecasts;
      expect(compare(of(rows), { ...options, ...within }).forecasts[0].series[0].coefficients).toEqual(
        near(alone.coefficients),
      );
    },
  );

  it("leaves out a series whose later half alone has too few rows", () => {
    const first = rows.filter(({ series, time }) => series === "shop 0" && time < 12);
    const uneven = [...first, ...first.slice(0, 6), ...rows.filter(({ series }) => series !== "shop 0")];
    expect(compare(dataOf(uneven), { ...within, degree: 4 }).dropped).toMatchObject({
      shortSeries: 1,
      shortSeriesRows: 18,
    });
  });

  it("has a closed form for a line that agrees with the general fit, also where a series is degenerate", () => {
    const awkward = rows.map((row) => ({
      ...row,
      ...(row.series === "shop 0" && { a: 60 + 1e-14 * (row.time % 3) }),
      ...(row.series === "shop 1" && { outcome: 70.1 }),
      ...(row.series === "shop 2" && { a: row.outcome }),
    }));
    const general = bregman({ phi: (x) => x * x, derivatives: [(x) => 2 * x, () => 2, () => 0] });
    const [fast, slow] = [{}, { score: general }].map((options) =>
      compare(dataOf(awkward, "weights"), { ...options, ...within }),
    );
    const figures = ({ forecasts: [a] }) => [
      a.conditionalMcb.estimate,
      ...a.series.flatMap(({ score, mcb, dsc, coefficients }) => [score, mcb, dsc, ...coefficients]),
    ];
    expect(figures(fast)).toEqual(figures(slow).map((value) => expect.closeTo(value, 7)));
    expectSamePValues(pValues(fast), pValues(slow));
    expect(fast.warnings).toEqual(slow.warnings);
    expect(fast.warnings[0].message).toBe(
      'in series "shop 0", "a" is constant, so it is left out of its own recalibration',
    );
  });

  it("does not depend on the order of the rows, or on each series' level", () => {
    const lifted = rows.map((row, i) => ({
      ...row,
      ...Object.fromEntries(["outcome", "a", "b"].map((name) => [name, row[name] + 1e5 * (i % 9)])),
    }));
    expectSamePValues(pValues(compare(dataOf(lifted.toReversed(), "weights"), within)), pValues(compare(data, within)));
  });

  it("leaves out and counts series with under 12 times, or with too few rows for their regressors", () => {
    const short = dataOf(rows.filter(({ time }, i) => time < ([11, 12, 13][i % 9] ?? 25)));
    const result = compare(short, within);
    expect(result).toMatchObject({
      n: 175,
      dropped: { shortSeries: 1, shortSeriesRows: 11 },
      settings: { within: { series: 8, medianTimes: 25 } },
    });
    expect(codes(result)).toContain("short-series");
    expect(compare(short, { ...within, degree: 4 }).dropped.shortSeries).toBe(3);
    expect(() => compare(dataOf(panel(1, 9, 11)), within)).toThrow(/there are 0.*9 series/);
  });

  it.each([undefined, checkLoss(0.3)])("finds exact zeros for perfect, constant and affine forecasts", (score) => {
    const { a } = data.forecasts;
    const forecasts = { a, affine: a.map((x) => 2 * x + 1), perfect: data.outcome, constant: a.map((_, i) => i % 9) };
    const result = compare({ ...data, forecasts }, { score, ...within });
    const zero = { estimate: 0, pValue: 1 };
    expect([result.pairs[0].dsc, result.forecasts[2].mcb, result.forecasts[3].dsc]).toMatchObject([zero, zero, zero]);
  });

  it("takes keys other than the series, and agrees with testValue", () => {
    const keys = data.series.map((_, i) => i % 3);
    const result = compare(data, { within: keys, relativeTo: "last" });
    expect(result.forecasts[0].series.map(({ key, n }) => [key, n])).toEqual(["0", "1", "2"].map((key) => [key, 72]));
    const { forecasts, ...rest } = data;
    expect(
      testValue({ ...rest, forecast: forecasts.a }, { within: keys, relativeTo: "last", component: "dsc" }).pValue,
    ).toBe(result.forecasts[0].dsc.pValue);
  });

  it("warns where the errors swing too slowly for the series' length", () => {
    const slow = dataOf(
      rows.map((row, i) => ({ ...row, outcome: row.outcome + 3 * Math.sin(row.time / 3 + (i % 9)) })),
    );
    expect([data, slow].map((one) => codes(compare(one, within)).includes("slow-series"))).toEqual([false, true]);
  });

  it("names the series in which a fit fails", () => {
    const zeros = dataOf(rows.map((row) => (row.series === "shop 3" ? { ...row, outcome: 0 } : row)));
    expect(() => compare(zeros, { ...within, score: qlikeUnnormalized() })).toThrow(/in series "shop 3"/);
    expect(compare(zeros, { ...within, score: poisson() }).forecasts[0].series[3]).toMatchObject({ dsc: 0, unc: 0 });
  });
});

describe("across", () => {
  it("with units of one size is the t test on their means, and needs no time", () => {
    const { a, b } = data.forecasts;
    const means = Array.from({ length: 9 }, (_, s) => average(a.flatMap((x, i) => (i % 9 === s ? x - b[i] : []))));
    const error = Math.sqrt(total(means.map((value) => (value - average(means)) ** 2)) / 8 / 9);
    const result = compareScores({ scores: { a, b } }, { across: data.series });
    expect(result.pairs[0].score.pValue).toBeCloseTo(2 * studentTail(Math.abs(average(means)) / error, 8), 10);
    expect(result.settings.across).toEqual({ units: 9 });
  });

  it("needs 8 units for its tests, however many times there are", () => {
    const result = compare(data, { across: data.series.map((_, i) => i % 7) });
    expect([result.times, new Set(pValues(result))]).toEqual([25, new Set([null])]);
    expect(result.warnings[0].message).toMatch(/only 7 distinct units/);
  });
});

it("weights so uneven that the times count as under 8 give no tests", () => {
  const { outcome, a, b } = sample(1, 300);
  const withHeavy = (count) =>
    compare({ outcome, forecasts: { a, b }, weights: series(300, (t) => (t < count ? 1e4 : 1)) });
  expect(new Set(pValues(withHeavy(7)))).toEqual(new Set([null]));
  expect(codes(withHeavy(7))).toEqual(["test-unavailable", "uneven-times"]);
  expect(withHeavy(8).pairs[0].score.pValue).toBeGreaterThan(0);
});

it.each([
  [() => compare({ ...data, series: undefined }, within), /within needs rows of several series/],
  [() => compare(data, { within: "shop" }), /within must be one of true, false/],
  [() => compare(dataOf(rows), { ...within, isotonic: true }), /isotonic cannot be used with within/],
  [() => compare(data, { across: data.series, fluctuation: 0.3 }), /no order in time/],
  [() => compare(data, { across: data.series.with(2, null) }), /across is null in row 3/],
  [() => compareScores({ scores: data.forecasts }, { across: data.series, method: "standard" }), /robust method only/],
  [() => compareScores({ scores: data.forecasts }, { scale: "past" }), /no forecasts behind them/],
  [() => decompose({ ...data, forecast: data.forecasts.a }, within), /use compare/],
  [() => testCombination(data, { ...within, weights: [1, 1, 0, 0] }), /within cannot be used/],
])("refuses %#", (call, message) => {
  expect(call).toThrow(message);
});

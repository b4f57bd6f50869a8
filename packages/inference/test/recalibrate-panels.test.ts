import { checkLoss, qlike, squaredError } from "@sdi/scores";
import fc from "fast-check";
import { expect, it } from "vitest";
import { compare, recalibrate, recalibrateQuantiles } from "../src/index.js";
import { average, codes, RUNS, sample, seeds } from "./fixtures.js";
import { dataOf, panel } from "./panels.js";

const withHorizons = (rows) => rows.map((row, i) => ({ ...row, ahead: 1 + (i % 4) }));
const run = (rows, options) =>
  recalibrate(dataOf(rows, "weights"), { train: 20, horizon: rows.map(({ ahead }) => ahead), ...options });
const valueAt = ({ forecasts: [{ rows, values }] }, row) => values[rows.indexOf(row)];

it.each([
  [{}],
  [{ window: 5 }],
  [{ within: true, window: 14 }],
  [{ score: checkLoss(0.37), within: true }],
  [{ score: checkLoss(0.37), window: 15 }],
  [{ score: qlike() }],
])(
  "each row gets the fit that compare makes on the weighted rows up to its origin: %o",
  ({ within, window, score }) => {
    const rows = withHorizons(panel(1, 3)).reverse();
    const result = run(rows, { within, window, score, refitEvery: 1 });
    const expected = rows.slice(0, 30).map(({ time, ahead, series, a }) => {
      const seen = rows.filter(
        (one) => one.time <= time - ahead && !(one.time <= time - ahead - window) && (!within || one.series === series),
      );
      const [intercept, slope] = compare(dataOf(seen, "weights"), { score }).forecasts[0].coefficients;
      return expect.closeTo(intercept + slope * a, 7);
    });
    expect(result.forecasts[0].values).toEqual(expected);
    expect(result).toMatchObject({ n: 30, horizon: 4, settings: { weighted: true, horizon: { shortest: 1 } } });
  },
);

it("fits on the changed rows, scores those, and gives values in the units given", () => {
  const { outcome, a } = sample(2);
  const last = (t) => Math.log(outcome[t]);
  const size = (t) => 1 + (t % 3);
  const change = (x) => x.slice(1).map((value, t) => (Math.log(value) - last(t)) / size(t + 1));
  const score = checkLoss(0.4);
  const [byHand] = recalibrate(
    { outcome: change(outcome), forecasts: { a: change(a) } },
    { score, train: 39 },
  ).forecasts;
  const options = { score, train: 40, transform: "log", relativeTo: "last", scale: a.map((_, t) => size(t)) };
  expect(recalibrate({ outcome, forecasts: { a } }, options).forecasts[0]).toEqual({
    ...byHand,
    values: byHand.values.map((value, i) => expect.closeTo(Math.exp(value * size(40 + i) + last(39 + i)), 10)),
  });
});

it("multiplies back under QLIKE, and weighs the scores", () => {
  const rows = panel(3, 2);
  const ratios = rows
    .slice(2)
    .map((row, i) => ({ ...row, outcome: row.outcome / rows[i].outcome, a: row.a / rows[i].outcome }));
  const [byHand] = recalibrate(dataOf(ratios, "weights"), { score: qlike(), train: 19 }).forecasts;
  const [{ values, before }] = recalibrate(dataOf(rows, "weights"), {
    score: qlike(),
    train: 20,
    relativeTo: "last",
  }).forecasts;
  expect(values).toEqual(byHand.values.map((value, i) => expect.closeTo(value * rows[38 + i].outcome, 9)));
  const later = rows.slice(40);
  expect(before).toBeCloseTo(
    average(later.map((row) => row.weights * qlike().loss(row.a, row.outcome))) /
      average(later.map((row) => row.weights)),
    12,
  );
});

it("nothing later than its origin moves a value", () => {
  const options = fc.record({
    score: fc.constantFrom(squaredError(), checkLoss(0.3)),
    transform: fc.constantFrom(undefined, "log"),
    relativeTo: fc.constantFrom(undefined, "last", "mean"),
    scale: fc.constantFrom(undefined, "past"),
    within: fc.boolean(),
    window: fc.constantFrom(undefined, 15),
    refitEvery: fc.constantFrom(undefined, 1, 3),
    train: fc.constant(28),
  });
  const property = fc.property(seeds, options, fc.integer({ min: 84, max: 107 }), (seed, given, at) => {
    const rows = withHorizons(panel(seed, 3, 36));
    const origin = rows[at].time - rows[at].ahead;
    const value = valueAt(run(rows, given), at);
    expect(value).toBeGreaterThan(0);
    const other = (row, outcome) => {
      if (row.time <= origin) return row;
      return { ...row, outcome, weights: 3 * row.weights, a: row.time - row.ahead > origin ? 2 * row.a : row.a };
    };
    expect(
      valueAt(
        run(
          rows.map((row) => other(row, 999)),
          given,
        ),
        at,
      ),
    ).toBe(value);
    expect(
      valueAt(
        run(
          rows.map((row) => other(row, Number.NaN)),
          given,
        ),
        at,
      ),
    ).toBe(value);
  });
  fc.assert(property, { seed: 1, numRuns: 25 * RUNS });
});

it("fills a future row for one forecast when another is blank", () => {
  const { outcome, a, b } = sample(4, 50);
  const data = { outcome: outcome.slice(0, 48), forecasts: { a, b } };
  const whole = recalibrate(data, { train: 46 }).forecasts;
  const result = recalibrate({ ...data, forecasts: { a, b: b.with(48, Number.NaN) } }, { train: 46 });
  expect(result.forecasts).toEqual([
    whole[0],
    { ...whole[1], rows: [46, 47, 49], values: whole[1].values.toSpliced(2, 1) },
  ]);
  expect(codes(result)).toEqual(["rows-dropped"]);
});

it("lets the forecast stand in a series that is still too short", () => {
  const rows = panel(5, 2).filter(({ series, time }) => series === "shop 0" || time >= 10);
  const result = recalibrate(dataOf(rows), { train: 20, within: true });
  const stands = result.forecasts[0].rows.filter((row) => valueAt(result, row) === rows[row].a);
  expect(stands.map((row) => [rows[row].series, rows[row].time])).toEqual([20, 21].map((time) => ["shop 1", time]));
  expect(codes(result)).toContain("short-series");
  expect(() => recalibrate(dataOf(rows), { train: 11, within: true })).toThrow(
    /leave 11 times of a series.*at least 12/,
  );
});

it("keeps a set's quantiles in order and in their sign, and leaves out a row that lacks a level", () => {
  const { outcome, a, b } = sample(6, 60);
  const options = { alphas: [0.55, 0.45], train: 20 };
  const negated = [a, b.with(30, Number.NaN)].map((x) => x.map((value) => -value));
  const [low, high] = recalibrateQuantiles(
    { outcome, forecasts: { m: negated } },
    { ...options, varSign: "loss" },
  ).forecasts;
  expect([low.alpha, high.rows.length, high.rows.includes(30)]).toEqual([0.45, 39, false]);
  expect(low.values.every((value, i) => value >= high.values[i] && value < 0)).toBe(true);
});

it("follows a quantile's fit through tied counts as a fit from scratch does", () => {
  const { outcome, a } = sample(7, 700);
  const [y, x] = [outcome, a].map((values) => values.map((value) => Math.round(4 * value)));
  const score = checkLoss(0.7137);
  const [{ values }] = recalibrate({ outcome: y, forecasts: { x } }, { score, train: 600, refitEvery: 1 }).forecasts;
  for (let t = 600; t < 700; t += 7) {
    const [intercept, slope] = compare({ outcome: y.slice(0, t), forecasts: { x: x.slice(0, t) } }, { score })
      .forecasts[0].coefficients;
    expect(values[t - 600]).toBeCloseTo(intercept + slope * x[t], 9);
  }
});

it.each([checkLoss(0.37), qlike()])(
  "follows a fit on a long moving window of weighted rows, and never looks ahead: $name",
  (score) => {
    const rows = panel(8, 2, 270, 0.9);
    const valuesOf = (own) =>
      recalibrate(dataOf(own, "weights"), { score, train: 255, window: 250, refitEvery: 1 }).forecasts[0].values;
    const values = valuesOf(rows);
    for (let i = 0; i < 30; i += 3) {
      const { time, a } = rows[510 + i];
      const [intercept, slope] = compare(dataOf(rows.slice(2 * (time - 250), 2 * time), "weights"), { score })
        .forecasts[0].coefficients;
      expect(values[i]).toBeCloseTo(intercept + slope * a, 8);
    }
    for (const outcome of [999, Number.NaN]) {
      expect(valuesOf(rows.map((row) => (row.time >= 258 ? { ...row, outcome } : row))).slice(0, 8)).toEqual(
        values.slice(0, 8),
      );
    }
  },
);

it("says only what sets a result apart: its settings, and a forecast's own rows", () => {
  const { outcome, a, b } = sample(9, 50);
  const plain = recalibrate({ outcome, forecasts: { a, b: b.with(45, Number.NaN) } }, { train: 40 });
  expect(["settings" in plain, plain.n, ...plain.forecasts.map(({ n }) => n)]).toEqual([false, 10, undefined, 9]);
  expect(Object.keys(plain.forecasts[0])).toEqual(["name", "values", "before", "after"]);
  const settingsOf = (options) => recalibrate({ outcome, forecasts: { a } }, { train: 40, ...options }).settings;
  expect(settingsOf({ transform: "sqrt" })).toEqual({ transform: "sqrt" });
  expect(settingsOf({ scale: "past" })).toEqual({ scale: { kind: "past" }, horizon: { shortest: 1, longest: 1 } });
});

it.each([
  ["log", Math.log, Math.exp],
  ["log1p", Math.log1p, Math.expm1],
  ["sqrt", Math.sqrt, (root) => root * root],
])("takes its values back from the %s scale, and warns that a mean does not survive it", (transform, forward, back) => {
  const { outcome, a } = sample(10, 50);
  const byHand = recalibrate({ outcome: outcome.map(forward), forecasts: { a: a.map(forward) } }, { train: 40 });
  const result = recalibrate({ outcome, forecasts: { a } }, { train: 40, transform });
  expect(result.forecasts[0].values).toEqual(
    byHand.forecasts[0].values.map((value) => expect.closeTo(back(value), 12)),
  );
  expect(codes(result)).toEqual(["changed-target"]);
});

it("counts the longest series where none has enough for its first fit", () => {
  const rows = panel(11, 3).filter(({ series, time }) => time >= { "shop 0": 4, "shop 1": 0, "shop 2": 2 }[series]);
  expect(() =>
    recalibrate(dataOf(rows.toSorted((a, b) => a.series.localeCompare(b.series))), { train: 10, within: true }),
  ).toThrow(/leave 10 times of a series/);
});

it("names a past hit by its lag", () => {
  const { outcome, a } = sample(12, 60);
  const { warnings } = recalibrate(
    { outcome, forecasts: { a: a.map((x) => x + 50) } },
    { score: checkLoss(0.5), train: 40, horizon: 3, hitLags: 2 },
  );
  expect(warnings.find(({ code }) => code === "collinear-regressors").message).toContain('"hit lag 3", "hit lag 4"');
});

it("neither learns from a row of weight 0 nor scores it", () => {
  const rows = panel(13, 2).map((row, i) => ({ ...row, weights: i % 20 === 5 ? 0 : 1 }));
  const wild = rows.map((row) => (row.weights === 0 ? { ...row, outcome: 999 } : row));
  const [result, same] = [rows, wild].map((own) => recalibrate(dataOf(own, "weights"), { train: 20 }));
  expect([result.n, result.forecasts]).toEqual([19, same.forecasts]);
});

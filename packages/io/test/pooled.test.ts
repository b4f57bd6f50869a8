import { remediesOf, selectSeries, suggestRoles } from "@sdi/io";
import { describe, expect, test } from "vitest";
import { lines, open, plain, range, refusal, select, series, warnings } from "./reading.js";
import { crossing, csv, day, shuffled, simulate } from "./tables.js";

const only = async (records, options) => (await select(csv(records), options)).groups[0];
const arrays = (sets) => Object.fromEntries([...sets].map(([name, list]) => [name, list.map((values) => [...values])]));
const remedies = async (records, options) => {
  const table = await open(csv(records));
  try {
    selectSeries(table, { outcome: "y", ...options });
  } catch (error) {
    return remediesOf(error).map((remedy) => Object.fromEntries(remedy.map(({ option, value }) => [option, value])));
  }
};

// Every value spells out where it belongs: the outcome is 10 × day + place, and a forecast adds its model and level.
const hub = (values = {}) =>
  crossing({ t: [0, 1, 2], location: [1, 2], model: ["b", "a"], quantile_level: [0.9, 0.1], ...values }).map(
    ({ t, ...row }) => {
      const y = 10 * t + row.location;
      return { date: day(t), ...row, y, value: y + 100 * (row.model.charCodeAt(0) - 96) + row.quantile_level };
    },
  );
const long = { model: "model", quantile: "quantile_level", pool: ["location"] };

describe("a panel", () => {
  const panel = crossing({ store: ["n", "s"], t: [2, 0, 1] })
    .slice(1)
    .map(({ store, t }, i) => ({ store, date: day(t), y: i * i, a: i + 0.5, w: i % 4 }));
  const options = { pool: ["store"], forecasts: ["a"] };

  test("may have gaps, and comes in order of time", async () => {
    const { series, rows } = await only(panel, options);
    expect([...rows]).toEqual([0, 3, 1, 4, 2]);
    expect([...series.time]).toEqual([0, 0, 1, 1, 2].map((t) => Date.parse(day(t))));
  });

  test("has a time only when it is pooled", async () => {
    expect((await only(panel, { by: ["store"] })).series).not.toHaveProperty("time");
  });

  test("loses its rows of weight 0", async () => {
    const { series } = await only(panel, { ...options, weights: "w" });
    expect([[...series.outcome], [...series.weights], series.time.length]).toEqual([[9, 1, 4], [3, 1, 2], 3]);
  });

  test("may not repeat a series' time, unless no columns are given", async () => {
    const twice = [...panel, panel[0]];
    expect(await refusal(csv(twice), options)).toMatch(
      /two rows for date "2024-01-01", store "n", on line 2 and line 7/,
    );
    expect((await only(twice, { pool: [] })).rows).toHaveLength(6);
  });

  test("that is not pooled gets both ways out", async () => {
    expect(await remedies(panel)).toEqual([{ pool: "store" }, { by: "store" }]);
    expect(await refusal(csv(panel), { pool: null })).toMatch(/"store": tell them apart with --by store;/);
  });

  test.each([
    [{ w: -1 }, {}, /^invalid-data: column "w" has "-1" on line 2, but a weight cannot be negative/],
    [{ w: 0 }, {}, /no rows are left: each has a weight of 0/],
    [{}, { time: "none" }, /^invalid-option: --pool needs .*--time/],
    [{}, { pool: ["y"] }, /^invalid-option: .*twice, in --outcome and --pool/],
    [{}, { models: ["a"] }, /^invalid-option: --models needs .*--forecasts/],
  ])("with %j and %j is refused", async (cells, more, message) => {
    const file = csv(panel.map((row) => ({ ...row, ...cells })));
    expect(await refusal(file, { ...options, weights: "w", ...more })).toMatch(message);
  });
});

describe("a long table of quantiles", () => {
  test.each([1, 2, 3])("puts every value in its place, in any order of rows (%d)", async (seed) => {
    const { series, quantiles } = await only(shuffled(hub(), seed), long);
    const y = [...series.outcome];
    expect(y.map((value) => Math.floor(value / 10))).toEqual([0, 0, 1, 1, 2, 2]);
    expect([quantiles.alphas, series.forecasts.size]).toEqual([[0.1, 0.9], 0]);
    const expected = (offset) => [0.1, 0.9].map((level) => y.map((value) => value + offset + level));
    expect(arrays(quantiles.forecasts)).toEqual({ a: expected(100), b: expected(200) });
  });

  test("uses an outcome only if every model gives every level", async () => {
    const file = csv(hub().slice(1));
    expect((await series(file, long)).y).toEqual([2, 11, 12, 21, 22]);
    expect(await warnings(file, long)).toEqual([
      'rows-dropped: dropped 3 rows at 1 outcome with a level missing from "b" ("2024-01-01", location "1" on line 2)',
    ]);
  });

  test("split by level gives each group its own, however it was rounded", async () => {
    const records = hub().map((row, i) => (i === 0 ? { ...row, quantile_level: "0.9000000000000001" } : row));
    const { groups } = await select(csv(records), { ...long, by: ["quantile_level"] });
    expect(groups.map((group) => [group.alpha, plain(group).a[0], group.rows.length])).toEqual([
      [0.9, 101.9, 6],
      [0.1, 101.1, 6],
    ]);
  });

  test("may have a column for each model", async () => {
    const records = hub({ model: ["a"] }).map(({ model, value, ...row }) => ({ ...row, a: value, b: value + 100 }));
    const wide = await only(records, { ...long, model: undefined });
    expect(wide.quantiles).toEqual((await only(hub(), long)).quantiles);
  });

  test("names the model that costs most of the outcomes, and can do without it", async () => {
    const records = [...hub(), ...hub({ t: [2], model: ["c"] })];
    expect((await warnings(csv(records), long))[0]).toMatch(/"c" lacks most of them.*--models b,a$/);
    expect((await only(records, { ...long, models: ["a", "b"] })).rows).toHaveLength(6);
    expect(await refusal(csv(records), { ...long, models: ["A", "d"] })).toMatch(/^unknown-name: .*no model "d"/);
  });

  test("with a model that gives fewer levels, offers to drop the model or the levels", async () => {
    const records = [...hub(), ...hub({ model: ["c"], quantile_level: [0.1] })];
    expect(await remedies(records, long)).toEqual([{ models: "b,a" }, { where: "quantile_level=0.1" }]);
  });

  test.each([
    [{ quantile_level: 1 }, /"1" on line 2, but a quantile level lies strictly between 0 and 1/],
    [{ quantile_level: 90 }, /for 90%, write 0.9/],
    [{ quantile_level: "high" }, /"high" on line 2/],
    [{ quantile_level: 0.1 }, /model "b" has two values at the level 0.1 .*line 2 and line 3/],
    [{ w: 0 }, /two weights in "w" for date "2024-01-01", location "1", on line 2 and line 3\. Make them agree/],
  ])("refuses %j in one row", async (cells, message) => {
    const records = hub().map((row, i) => ({ ...row, w: 2, ...(i === 0 && cells) }));
    expect(await refusal(csv(records), { ...long, weights: "w" })).toMatch(message);
  });
});

describe("a column of levels that no option names", () => {
  const options = { model: "model", by: ["location", "quantile_level"] };
  const at = (level, name = "quantile_level") =>
    csv(hub({ location: [1], quantile_level: [level] })).replace("quantile_level", name);

  test.each([0.9, null])("is refused under the level %s", async (alpha) => {
    expect(await refusal(csv(hub()), { ...options, alpha })).toMatch(/^ambiguous-data: .*--quantile quantile_level/);
  });

  test("leads to the whole of the options", async () => {
    expect(await remedies(hub(), { alpha: null })).toEqual(
      [long, { ...long, pool: undefined, by: "location" }].map(({ pool, ...rest }) => ({
        ...rest,
        pool: pool?.join(),
      })),
    );
  });

  test.each([
    [0.9, "tau", 0.9],
    [0.5, "quantile", null],
    [0.99, "level", 0.01],
  ])("is fine with only %d, as %s, under the level %s", async (level, name, alpha) => {
    expect((await series(at(level, name), { model: "model", alpha })).y).toEqual([1, 11, 21]);
  });

  test("is not fine with the mirror image of the score's quantile", async () => {
    expect(await refusal(at(0.9), { model: "model", alpha: 0.1 })).toMatch(/--quantile/);
  });

  test("is not confused with probability forecasts called alpha", async () => {
    const records = simulate(200, ({ signal, noise }) => ({
      y: Number(signal + noise() > 0),
      alpha: signal > 0 ? 0.8 : 0.2,
    }));
    expect((await select(csv(records), { alpha: null })).reading.forecasts).toEqual(["alpha"]);
  });
});

describe("levels in the names of a wide table", () => {
  const table = (names) =>
    simulate(9, ({ signal }) => ({ y: signal, ...Object.fromEntries(names.map((name, i) => [name, signal + i])) }));

  test.each([
    [["M-lo-80", "M-median", "M-hi-80", "M"], "M", [0.1, 0.5, 0.9]],
    [["Auto-ARIMA-lo-99.5", "Auto-ARIMA-hi-99.5"], "Auto-ARIMA", [0.0025, 0.9975]],
    [["M_q0.1", "M_q0.75"], "M", [0.1, 0.75]],
    [["M-q-5", "M-q-50"], "M", [0.05, 0.5]],
    [["p0.5", "p10", "p99.5"], "forecast", [0.005, 0.1, 0.995]],
    [["q025", "q05", "q975"], "forecast", [0.025, 0.05, 0.975]],
    [["Lo 95", "Hi 95"], "forecast", [0.025, 0.975]],
    [["lower_5", "upper_95"], "forecast", [0.05, 0.95]],
    [["sales 0.9 lower", "sales 0.9 upper"], "sales", [0.05, 0.95]],
    [["sales 0.05", "sales 0.95"], "sales", [0.05, 0.95]],
    [["yhat1 5.0%", "yhat1 95.0%"], "yhat1", [0.05, 0.95]],
  ])("%j are %s at %j", async (names, model, alphas) => {
    const { series, quantiles } = await only(table(names), { bounds: true });
    expect(quantiles.alphas).toEqual(alphas);
    expect(arrays(quantiles.forecasts)).toEqual({
      [model]: alphas.map((_, i) => [...series.outcome].map((y) => y + i)),
    });
  });

  test.each([
    [["yhat_lower", "yhat", "yhat_upper"], /"yhat_lower" does not say which interval/],
    [["q1", "q2", "q3"], /no column's name states a quantile level/],
    [["A_q0.1", "A_q0.9", "B_q0.1"], /"B" has no column for the level 0.9/],
    [["A-lo-80", "A_q0.1"], /"A-lo-80", "A_q0.1" all state the level 0.1/],
  ])("%j are refused", async (names, message) => {
    expect(await refusal(csv(table(names)), { bounds: true })).toMatch(message);
  });

  test("are chosen by model or by column", async () => {
    const records = table(["A_q0.1", "A_q0.9", "B_q0.1"]);
    expect([...(await only(records, { bounds: true, models: ["A"] })).quantiles.forecasts.keys()]).toEqual(["A"]);
    const single = await only(records, { bounds: true, forecasts: ["A_q0.1", "B"] });
    expect([single.alpha, [...single.series.forecasts.keys()]]).toEqual([0.1, ["A", "B"]]);
  });

  test("go with a column of models", async () => {
    const records = hub({ quantile_level: [0.1] }).map(({ quantile_level, value, ...row }) => ({
      ...row,
      p90: Math.floor(value) + 0.9,
      p10: value,
    }));
    const { quantiles } = await only(records, { ...long, quantile: undefined, bounds: true });
    expect(quantiles).toEqual((await only(hub(), long)).quantiles);
  });
});

test("scores need no outcome, and are not mistaken for one", async () => {
  const file = lines("date,y,a,b", `${day(1)},7,1.5,2`, `${day(0)},9,3.5,4`);
  expect(await series(file, { outcome: undefined, scores: true })).toEqual({ y: [], a: [3.5, 1.5], b: [4, 2] });
  const records = hub({ location: [1], quantile_level: [0] });
  expect(await series(csv(records), { outcome: undefined, scores: ["value"], model: "model" })).toEqual({
    y: [],
    b: [201, 211, 221],
    a: [101, 111, 121],
  });
});

test("rows whose outcome is not known yet can be kept", async () => {
  const records = hub({ location: [1], quantile_level: [0] }).map((row, i) =>
    i >= 4 || i === 2 ? { ...row, y: "" } : row,
  );
  expect((await series(csv(records), { model: "model", missing: "keep" })).y).toEqual([1, 11, Number.NaN]);
});

test("a late forecast of a wide table is named", async () => {
  const records = range(9, (i) => ({ y: i * i, a: i + 0.5, b: i > 6 ? 0.5 : "" }));
  expect((await warnings(csv(records)))[0]).toMatch(/"b" lacks most rows.*--forecasts a$/);
});

describe("other tools' tables lead to their options", () => {
  const suggested = async (records) => suggestRoles(await open(csv(records))).options;
  const windows = crossing({ cutoff: [0, 1, 2, 3], step: [1, 2] }).map(({ cutoff, step }, i) => ({
    ds: day(cutoff + step),
    cutoff: day(cutoff),
    y: (cutoff + step) ** 2,
    yhat: i + 0.5,
  }));

  test("scoringutils", async () => {
    expect(await suggested(hub())).toEqual({ outcome: "y", ...long });
  });

  test("cases and deaths are kept apart", async () => {
    expect(await suggested(hub({ target_type: ["cases", "deaths"] }))).toEqual({
      outcome: "y",
      ...long,
      by: ["target_type"],
    });
  });

  test("Nixtla", async () => {
    const records = ["p", "q"].flatMap((unique_id) => windows.map((row) => ({ unique_id, ...row })));
    const options = await suggested(records);
    expect(options).toEqual({ outcome: "y", pool: ["unique_id", "horizon"] });
    expect((await only(records, options)).rows).toHaveLength(16);
  });

  test("a window that has lost its first step keeps the numbers of the others", async () => {
    const { groups } = await select(csv(windows.slice(1)), { by: ["horizon"] });
    expect(groups.map((group) => plain(group).y)).toEqual([
      [4, 9, 16],
      [4, 9, 16, 25],
    ]);
  });

  test("Prophet", async () => {
    const records = windows.map((row) => ({ ...row, yhat_lower: row.yhat - 1, yhat_upper: row.yhat + 1 }));
    expect(await remedies(records)).toEqual([{ pool: "horizon" }, { by: "horizon" }]);
    expect((await select(csv(records), { pool: ["horizon"] })).reading.forecasts).toEqual(["yhat"]);
  });

  test("a hub with other types than quantiles", async () => {
    const records = hub({ quantile_level: [0.1, 0.9, 2] }).map(({ quantile_level: id, ...row }) => ({
      ...row,
      output_type: id < 1 ? "quantile" : "pmf",
      output_type_id: id < 1 ? id : "rising",
    }));
    const where = "output_type=quantile";
    expect(await remedies(records, { ...long, quantile: "output_type_id" })).toEqual([{ where }]);
    expect((await remedies(records, { alpha: null }))[0]).toEqual({
      model: "model",
      quantile: "output_type_id",
      where,
      pool: "location",
    });
  });
});

import { combineTables, selectSeries, trainingRows } from "@sdi/io";
import { describe, expect, test } from "vitest";
import { open, plain, range, refusal, said, select } from "./reading.js";
import { crossing, csv, day } from "./tables.js";

const only = async (records, options) => (await select(csv(records), options)).groups[0];
const listed = (value) => (typeof value === "object" ? [...value] : value);
const horizons = async (records, options) => listed((await only(records, options)).options.horizon);

async function combined(records, { join, where, from, ...options }) {
  const file = async (name, rows) => ({ name, table: await open(csv(rows)) });
  const joined = join ? [await file("truth", join)] : [];
  const { table } = combineTables([await file("forecasts", records)], { join: joined, where, from });
  return selectSeries(table, { outcome: "y", ...options });
}

/** Each further outcome as "series step: outcome". */
const further = ({ series: { history } }) =>
  Array.from(history.further.outcome, (y, i) => {
    const { series, steps } = history.further;
    return `${series?.labels[series.codes[i]] ?? ""} ${steps[i]}: ${y}`.trim();
  });

const daily = (extra, length = 6) => range(length, (t) => ({ date: day(t), y: t * t, a: t + 0.5, ...extra(t) }));

describe("the horizon", () => {
  test.each([
    ["a number", () => ({}), { horizon: 3 }, 3],
    ["a number that overrides the table's", () => ({ h: 2 }), { horizon: "3" }, 3],
    ["a column", (t) => ({ horizon: 1 + (t % 2) }), {}, [1, 2, 1, 2, 1, 2]],
    ["a column that starts at 0", (t) => ({ horizon: t % 2 }), {}, [1, 2, 1, 2, 1, 2]],
    ["a column that starts at -1", (t) => ({ lead: (t % 3) - 1 }), {}, [1, 2, 3, 1, 2, 3]],
    ["a column of labels", (t) => ({ horizon: `h${1 + (t % 2)}` }), {}, [1, 2, 1, 2, 1, 2]],
    ["a column that is named", (t) => ({ ahead: 1 + (t % 2) }), { horizon: "ahead" }, [1, 2, 1, 2, 1, 2]],
    ["a column of durations", () => ({ horizon: "2 days 00:00:00" }), {}, [1, 2, 2, 2, 2, 2]],
    ["durations that start at 0", (t) => ({ horizon: `${t % 2} days` }), {}, [1, 2, 1, 2, 1, 2]],
    ["a duration", () => ({}), { horizon: "P3D" }, [1, 2, 3, 3, 3, 3]],
    ["a part of a step, which counts whole", () => ({}), { horizon: "36 hours" }, [1, 2, 2, 2, 2, 2]],
    ["a cutoff", (t) => ({ cutoff: day(t < 3 ? -1 : 2) }), {}, [1, 2, 3, 1, 2, 3]],
    ["a cutoff, where a column counts hours", (t) => ({ cutoff: day(t - 1), lead: 24 }), {}, 1],
    ["a hub's reference date", (t) => ({ reference_date: day(t - (t % 2)), horizon: t % 2 }), {}, [1, 2, 1, 2, 1, 2]],
    ["nothing, where a date is that of a later export", () => ({ updated: day(40) }), {}, undefined],
  ])("comes from %s", async (_, extra, options, expected) => {
    expect(await horizons(daily(extra), options)).toEqual(expected);
  });

  test("in months goes from the end of one to the end of another", async () => {
    const ends = ["01-31", "02-29", "03-31", "04-30", "05-31"].map((end, y) => ({ date: `2024-${end}`, y, a: 0.5 }));
    expect(await horizons(ends, { horizon: "1 month" })).toBe(1);
  });

  test("in days is not lengthened when the clocks go forward", async () => {
    const midnights = ["30T00:00+01:00", "31T00:00+01:00"].map((end) => `2024-03-${end}`);
    const records = [...midnights, "2024-04-01T00:00+02:00"].map((date, y) => ({ date, y, a: 0.5 }));
    expect(await horizons(records, { horizon: "1 day" })).toBe(1);
  });

  test("starts where it did before rows were chosen", async () => {
    const records = [0, 1].flatMap((horizon) => daily(() => ({ horizon })));
    const { groups, reading } = await combined(records, { where: ["horizon=1"] });
    expect([groups[0].options.horizon, reading.leftOut]).toEqual([2, []]);
    expect((await combined(records, { by: ["horizon"] })).groups.map(({ options }) => options.horizon)).toEqual([1, 2]);
  });

  test("that cannot be read stops only an analysis that rests on it", async () => {
    const records = daily(() => ({ horizon: "short" }));
    expect(await horizons(records, {})).toBeUndefined();
    expect(await refusal(csv(records), { relativeTo: "last" })).toMatch(/"short" on line 2.*--horizon/);
  });

  test.each([0, 1.5, "-2 days", "soon"])("cannot be %s", async (horizon) => {
    expect(await refusal(csv(daily(() => ({}))), { horizon })).toMatch(/^invalid-option: --horizon must be/);
  });

  test("as a key is the time less the cutoff, whatever days are missing", async () => {
    const windows = [1, 2, 3, 11, 13, 21, 22, 23].map((t) => ({
      ds: day(t),
      cutoff: day(t - (t % 10)),
      y: t,
      yhat: 0.5,
    }));
    const { groups } = await select(csv(windows), { by: ["horizon"] });
    expect(groups.map((group) => `${group.key.horizon}: ${plain(group).y}`)).toEqual([
      "1: 1,11,21",
      "2: 2,22",
      "3: 3,13,23",
    ]);
  });
});

describe("the past", () => {
  const last = { relativeTo: "last" };
  const panel = crossing({ t: [0, 1, 2, 3], shop: [1, 2] }).map(({ t, shop }) => ({
    date: day(t),
    store: `s${shop}`,
    y: 10 * shop + t,
    a: t === 1 && shop === 2 ? "" : 0.5,
  }));

  test("has the outcomes with no forecast, and those before the period", async () => {
    const [group] = (await combined(panel, { ...last, pool: ["store"], from: day(1) })).groups;
    expect([...group.series.history.steps]).toEqual([1, 2, 2, 3, 3]);
    expect(further(group)).toEqual(["s1 0: 10", "s2 1: 21", "s2 0: 20"]);
  });

  test("of a group is that of its own series", async () => {
    expect((await combined(panel, { ...last, by: ["store"] })).groups.map(further)).toEqual([[], ["1: 21"]]);
  });

  test("reaches into other groups where they take turns in one series", async () => {
    const records = daily((t) => ({ mood: t % 2 ? "calm" : "rough" }), 4);
    expect((await combined(records, { ...last, by: ["mood"] })).groups.map(further)).toEqual([
      ["1: 1"],
      ["0: 0", "2: 4"],
    ]);
  });

  test("has the joined outcomes that no forecast matches, unless their times are finer", async () => {
    const join = panel.map(({ a: _, ...row }) => row);
    const forecasts = (...days) =>
      panel.filter(({ date }) => days.map(day).includes(date)).map(({ y: _, ...row }) => row);
    const [group] = (await combined(forecasts(2, 3), { ...last, pool: ["store"], join })).groups;
    expect(further(group)).toEqual(["s1 0: 10", "s1 1: 11", "s2 0: 20", "s2 1: 21"]);
    const [coarse] = (await combined(forecasts(0, 2), { ...last, pool: ["store"], join })).groups;
    expect([[...coarse.series.history.steps], further(coarse)]).toEqual([[0, 0, 1, 1], []]);
  });

  test("follows the file's order where there is no time", async () => {
    const group = await only(
      daily((t) => ({ a: t === 1 ? "" : 0.5 }), 3),
      { ...last, time: "none" },
    );
    expect([[...group.series.history.steps], further(group)]).toEqual([
      [0, 2],
      ["0: 0", "1: 1", "2: 4"],
    ]);
  });

  test("is unknown where one series has two outcomes at a time", async () => {
    expect(await refusal(csv(panel), { ...last, pool: [] })).toMatch(/two outcomes at one time, on line 2 and line 3/);
  });

  test("judges a code for missing by earlier rows alone", async () => {
    const records = daily((t) => ({ y: t === 8 ? 999 : t > 10 ? 2000 : t }), 14);
    expect(plain(await only(records, {})).y[8]).toBe(999);
    const { groups, warnings } = await select(csv(records), { missing: "keep" });
    expect([plain(groups[0]).y[8], said(warnings[0])]).toEqual([Number.NaN, expect.stringMatching(/999.*before it/)]);
  });
});

describe("series and units", () => {
  const records = crossing({ t: [0, 1], store: ["n", "s"], horizon: [1, 2] }).map(({ t, ...row }) => ({
    date: day(t),
    ...row,
    y: t,
    a: 0.5,
  }));

  test("a series is told by the pooled columns less the horizon", async () => {
    const { series, options, keys } = await only(records, { pool: ["store", "horizon"], within: true });
    expect([series.series.labels, [...series.series.codes], options.within]).toEqual([
      ["n", "s"],
      [0, 0, 1, 1, 0, 0, 1, 1],
      true,
    ]);
    expect(keys.map(({ name, cell }) => `${name} ${cell(7)}`)).toEqual(["date 2024-01-02", "store s", "horizon 2"]);
  });

  test("within and across imply pooling, and have keys of their own", async () => {
    const { series, options } = await only(records, { within: ["horizon"], across: ["store"] });
    expect([series.time.length, options.within.labels, options.across.labels]).toEqual([8, ["1", "2"], ["n", "s"]]);
    expect(await refusal(csv(records), { within: true })).toMatch(/--within needs the columns/);
  });

  test("units need no time, in a long table either", async () => {
    const long = crossing({ model: ["p", "q"], task: ["x", "z"] }).map((row, i) => ({ ...row, crps: i + 0.5 }));
    const group = await only(long, { outcome: undefined, scores: true, model: "model", across: ["task"] });
    expect([plain(group), group.options.across.labels]).toEqual([{ y: [], p: [0.5, 1.5], q: [2.5, 3.5] }, ["x", "z"]]);
  });
});

describe("columns for other options", () => {
  const records = daily((t) => ({ last: t * t + 1, store_id: t % 2, mood: t === 0 ? "" : "calm" }), 8);

  test("are no forecasts unless they are named", async () => {
    const options = { relativeTo: "column:last", dependsOn: ["store_id", "mood", "weekday"] };
    const group = await only(records, options);
    expect([...group.series.forecasts.keys()]).toEqual(["a"]);
    expect(group.options.relativeTo).toMatchObject({ name: "last", isForecast: true });
    expect([...group.options.dependsOn.values()].map((values) => values.slice(0, 2))).toEqual([
      ["0", "1"],
      [null, "calm"],
      ["1", "2"],
    ]);
    expect((await only(records, { ...options, forecasts: ["a", "last"] })).series.forecasts.size).toBe(2);
  });

  test("may not be mistaken for a word", async () => {
    expect(await refusal(csv(records), { relativeTo: "last" })).toMatch(/^invalid-option: .*column:last.*builtin:last/);
    expect((await only(records, { relativeTo: "builtin:last" })).options.relativeTo).toBe("last");
  });
});

describe("rows to recalibrate", () => {
  test("keep a future row for one forecast when another is blank", async () => {
    const records = daily((t) => ({ y: t > 1 ? "" : t, b: t % 2 ? "" : 0.25 }), 4);
    const expected = { y: [0, Number.NaN, Number.NaN], a: [0.5, 2.5, 3.5], b: [0.25, 0.25, Number.NaN] };
    expect(plain(await only(records, { missing: "keep" }))).toEqual(expected);
    const long = records.flatMap(({ date, y, a, b }) => [
      { date, y, model: "a", value: a },
      ...(b ? [{ date, y, model: "b", value: b }] : []),
    ]);
    expect(plain(await only(long, { missing: "keep", model: "model" }))).toEqual(expected);
  });

  test("end their training at a time as the table writes it", async () => {
    const records = crossing({ quarter: ["1999Q4", "2000Q1", "2000Q3", "2000Q4"], store: ["n", "s"] }).map(
      (row, y) => ({ ...row, y, a: 0.5 }),
    );
    const { time } = await only(records, { pool: ["store"] });
    expect([
      trainingRows("2000q1", time),
      trainingRows("2000Q1", time, "times"),
      trainingRows("2000Q2", time, "times"),
    ]).toEqual([4, 2, 2]);
    expect(() => trainingRows("2000-02", time)).toThrow(/as the table writes it/);
  });
});

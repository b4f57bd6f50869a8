import { analyseGroups, suggestRiskColumns, suggestRoles } from "@sdi/io";
import { describe, expect, test } from "vitest";
import { lines, open, plain, range, refusal, said, select, series, warnings } from "./reading.js";
import { crossing, csv, day, shuffled, simulate } from "./tables.js";

const forecastsOf = async (records, options) => (await select(csv(records), options)).reading.forecasts;
const clamp = (value, low, high) => Math.min(high, Math.max(low, Math.round(value)));

describe("a name alone does not make the time", () => {
  const names = [
    ["last_year", 1900, 2100],
    ["year", 1900, 2100],
    ["year", 20, 90],
    ["same_date_last_year", 40_000, 50_000],
    ["q", 1, 4],
    ["month", 1, 12],
    ["week", 1, 50],
    ["day", 1, 30],
    ["hour", 0, 23],
    ["period", 1, 9],
    ["time", 10, 30],
    ["t", 0, 9],
  ];
  const table = (name, low, high, skill) =>
    simulate(80, ({ signal, noise }) => {
      const scaled = (z) => clamp((low + high) / 2 + (z * (high - low)) / 5, low, high);
      return { y: scaled(signal + noise() / 2), [name]: scaled(skill ? signal : noise()), a: scaled(signal) + 0.5 };
    });

  test.each(names)("a good or a useless forecast called %s, from %d to %d, stays one", async (name, low, high) => {
    for (const skill of [true, false]) {
      const records = table(name, low, high, skill);
      expect(await series(csv(records))).toMatchObject({
        y: records.map(({ y }) => y),
        [name]: records.map((record) => record[name]),
      });
    }
  });

  test("nor does it sort the rows when other forecasts are named", async () => {
    const records = table("year", 1900, 2100, true);
    expect((await series(csv(records), { forecasts: ["a"] })).y).toEqual(records.map(({ y }) => y));
  });

  test.each([
    ["last_year", (i) => 1910 + 3 * i],
    ["last_year", (i) => 1950 + ((i * 37) % 60)],
    ["month", (i) => ((i * 5) % 12) + 1],
  ])("a forecast called %s stays one though its values are evenly spread (%#)", async (name, make) => {
    const records = simulate(60, ({ i, noise }) => ({ y: make(i) + noise(), [name]: make(i) }));
    expect(await forecastsOf(records)).toEqual([name]);
  });

  test("years stay years beside an index that rises through 2000", async () => {
    const records = simulate(30, ({ i, noise }) => ({
      year: 1990 + i,
      y: 500 + 100 * i + noise(),
      a: 500.5 + 100 * i,
    }));
    expect((await series(csv(shuffled(records)))).a).toEqual(records.map(({ a }) => a));
  });

  test.each(["h", "window", "index"])("a forecast called %s is no label", async (name) => {
    expect(await forecastsOf(table(name, 1, 9, true))).toEqual([name, "a"]);
  });

  test("a calendar stays one when the outcome follows it, in order or not", async () => {
    const records = simulate(60, ({ i, noise }) => {
      const month = (i % 12) + 1;
      return { year: 2000 + Math.floor(i / 12), month, y: month + noise(), a: month + noise() };
    });
    for (const rows of [records, shuffled(records)]) {
      expect(await series(csv(rows))).toEqual({ y: records.map(({ y }) => y), a: records.map(({ a }) => a) });
    }
  });

  test("so does a count that a trend follows", async () => {
    const records = simulate(60, ({ i, noise }) => ({ t: i, y: i + noise(), a: i + noise() }));
    expect(await series(csv(shuffled(records)))).toEqual(await series(csv(records), { forecasts: ["a"] }));
  });

  test("an unnamed index of years and quarters is the time", async () => {
    const records = range(12, (i) => ({ level_0: 2000 + (i >> 2), level_1: (i % 4) + 1, y: i * i, a: i + 0.5 }));
    expect(await series(csv(records.toReversed()))).toEqual({
      y: range(12, (i) => i * i),
      a: range(12, (i) => i + 0.5),
    });
  });
});

describe("durations and spans", () => {
  const falling = (write) => range(9, (i) => ({ took: write(9 - i), y: i * i, a: i + 0.5 }));

  test.each([
    (h) => `${h * 7}:13:05`,
    (h) => `0${h}:00:00`,
    (h) => `0 days 0${h}:00:00`,
    (h) => `PT${h}H`,
    (h) => `1899-12-31T0${h}:00:00`,
  ])("a duration neither orders the rows nor is a forecast (%#)", async (write) => {
    const { groups, reading } = await select(csv(falling(write)));
    expect(plain(groups[0]).y).toEqual(range(9, (i) => i * i));
    expect(reading).toMatchObject({ forecasts: ["a"], leftOut: [{ column: "took", reason: "it holds durations" }] });
  });

  test("nor does it hide that dates repeat", async () => {
    const records = range(8, (i) => ({ date: day(i >> 1), call: `00:0${i}:17`, y: i * i, a: i + 0.5 }));
    expect(await refusal(csv(records))).toMatch(/"date" has .* twice/);
  });

  test.each([
    ["14.06.2021 23:00 - 15.06.2021 00:00", "15.06.2021 00:00 - 15.06.2021 01:00"],
    ["14.06.2021 23:00 - 15.06.2021 00:00 (CET/CEST)", "15.06.2021 00:00 - 15.06.2021 01:00 (CET/CEST)"],
    ["2021-06-14 23:00 - 24:00", "2021-06-15 00:00 - 01:00"],
    ["08.06.2021-14.06.2021", "15.06.2021-21.06.2021"],
    ["2021-06-08/2021-06-14", "2021-06-15/2021-06-21"],
    ["8 Jun 2021 to 14 Jun 2021", "15 Jun 2021–21 Jun 2021"],
  ])("the span %s comes before %s", async (earlier, later) => {
    const [{ time, series }] = (await select(lines("when,y,a", `${later},2,3`, `${earlier},1,5`))).groups;
    expect([[...series.outcome], time.values[1]]).toEqual([[1, 2], Date.UTC(2021, 5, 15)]);
  });

  test("04:00-05:00 is a span among other spans, and otherwise a time behind UTC", async () => {
    const hours = async (write) => {
      const records = range(48, (i) => ({ when: `${day(Math.floor(i / 24))} ${write(i % 24)}`, y: i * i, a: 0.5 }));
      const { values } = (await select(csv(records))).groups[0].time;
      return Array.from(values, (time) => (time - Date.parse(day(0))) / 3_600_000);
    };
    const clock = (hour) => `${String(hour).padStart(2, "0")}:00`;
    expect(await hours((hour) => `${clock(hour)}-${clock(hour + 1)}`)).toEqual(range(48, (i) => i));
    expect(await hours((hour) => `${clock(hour)}-05:00`)).toEqual(range(48, (i) => i + 5));
  });
});

describe("interval bounds", () => {
  const table = (names) =>
    simulate(30, ({ signal, noise }) => ({
      y: signal + noise(),
      ...Object.fromEntries(names.map((name, i) => [name, signal + i])),
    }));

  test.each([
    ["M-lo-80", "M", "M-hi-80"],
    ["yhat_lower", "yhat", "yhat_upper"],
    ["Lo 95", "Point Forecast", "Hi 95"],
    ["lwr", "fit", "upr"],
    ["conf.low", "estimate", "conf.high"],
    ["lower_bound", "mean", "upper_bound"],
    ["predLower", "pred", "predUpper"],
    ["sales 0.9 lower", "sales", "sales 0.9 upper"],
    ["p10", "p50", "p90"],
    ["0.1", "mean", "0.9"],
  ])("of %s, %s and %s only the middle one forecasts the mean", async (...names) => {
    expect(await forecastsOf(table(names), { alpha: null })).toEqual([names[1]]);
    expect(await warnings(csv(table(names)))).toEqual([expect.stringMatching(/^column-skipped: columns/)]);
  });

  test.each([
    [["A_lower", "B_lower"]],
    [["p1", "p2", "mean"]],
    [["flow", "delhi", "slower"]],
    [["var_q0.01", "var_q0.05"]],
  ])("%j are all forecasts", async (names) => {
    expect(await forecastsOf(table(names))).toEqual(names);
  });

  test("so are columns that cross, whatever their names", async () => {
    const records = simulate(60, ({ noise }) => ({
      y: noise(),
      a: noise(),
      "ewma_0.94": noise(),
      "ewma_0.97": noise(),
    }));
    expect(await forecastsOf(records)).toEqual(["a", "ewma_0.94", "ewma_0.97"]);
  });

  test("the bound at the score's level is the forecast", async () => {
    expect(await forecastsOf(table(["M-lo-80", "M", "M-hi-80"]), { alpha: 0.9 })).toEqual(["M-hi-80"]);
  });

  test("bounds alone lead to the interval score", async () => {
    expect(await refusal(csv(table(["M-lo-80", "M-hi-80"])))).toMatch(/only bounds.*--score wis/);
  });
});

describe("codes for missing", () => {
  const withCode = (code, make) => csv(simulate(40, (row) => ({ y: row.i === 7 ? code : make(row), a: row.signal })));
  const temperature = ({ signal }) => 12 + 6 * signal;
  const skewed = ({ signal }) => Math.round(60 * Math.exp(signal));

  test.each([
    [-99, temperature],
    [-999.9, temperature],
    ["-9999.00", temperature],
    [9999, temperature],
    [99999, skewed],
    [-99, skewed],
    [-999, () => 2],
  ])("%s far outside its column is missing", async (code, make) => {
    expect((await series(withCode(code, make))).y).toHaveLength(39);
    expect((await warnings(withCode(code, make)))[0]).toMatch(/^suspect-values: column "y" .*line 9.*--na none/);
    expect((await series(withCode(code, make), { na: ["none"] })).y[7]).toBe(Number(code));
  });

  test.each([
    [999, skewed],
    [999, () => 0],
    [99, ({ i }) => i % 3],
    [-99, ({ signal }) => 25 * signal],
    [-999, ({ signal }) => 900 * signal],
    [-998, temperature],
  ])("%s is kept where it may be real (%#)", async (code, make) => {
    expect(await warnings(withCode(code, make))).toEqual([]);
  });

  test("the user's own may be numbers or text, and numbers leave the labels alone", async () => {
    const file = lines("store,y,a", "7,1.5,?", "7,7.0,2", "7,n.a.,3", "7,2.5,4", "7,3.5,1");
    const { groups } = await select(file, { na: ["7", "N.A.", "?"], by: ["store"] });
    expect([groups[0].key, plain(groups[0])]).toEqual([{ store: "7" }, { y: [2.5, 3.5], a: [4, 1] }]);
  });
});

describe("groups", () => {
  const keysOf = async (keys) =>
    (await select(csv(keys.map((g, i) => ({ g, y: i * i, a: i + 0.5 }))), { by: ["g"] })).groups.map(
      ({ key }) => key.g,
    );

  test.each([
    [["0.9000000000000001", "0.9", "0.90"], ["0.9"]],
    [
      ["1", "1.0", "01", "NA", ""],
      ["1", "01", "NA"],
    ],
    [
      ["4006381333931", "4006381333932"],
      ["4006381333931", "4006381333932"],
    ],
  ])("the keys %j are %j", async (keys, expected) => {
    expect(await keysOf(keys)).toEqual(expected);
  });

  test("NA makes no group of rows that have no forecast", async () => {
    expect((await select(lines("h,y,a", "NA,1,NA", "1,2,3.5"), { by: ["h"] })).groups).toHaveLength(1);
  });

  test("a forecast that one group lacks is left out of it", async () => {
    const { groups } = await select(lines("g,y,a,b", "p,1,2.5,3", "q,4,5.5,", "q,7,1.5,"), { by: ["g"] });
    expect(groups.map(plain)).toEqual([
      { y: [1], a: [2.5], b: [3] },
      { y: [4, 7], a: [5.5, 1.5] },
    ]);
    expect(groups[1].warnings.map(said)).toEqual([expect.stringMatching(/^column-skipped: left out "b"/)]);
  });

  const sizes = async (times, by) => {
    const { groups } = await select(csv(times.map((time, i) => ({ time, y: i * i, a: 0.5 }))), { by: [by] });
    return groups.map(({ key, series }) => `${key[by]}: ${series.outcome.length}`);
  };
  // From Friday 29 December 2023 to Saturday 6 January 2024.
  const days = range(9, (i) => day(i - 3));

  test.each([
    ["year", days, ["2023: 3", "2024: 6"]],
    ["quarter", days, ["1: 6", "4: 3"]],
    ["month", days, ["1: 6", "12: 3"]],
    ["weekday", days, ["1: 1", "2: 1", "3: 1", "4: 1", "5: 2", "6: 2", "7: 1"]],
    ["hour", ["2024-01-01 07:30", "2024-01-01 23:00", "2024-01-02 07:00"], ["7: 2", "23: 1"]],
    ["year", ["2023-12-31T23:30+01:00", "2024-01-01T00:30+01:00"], ["2023: 1", "2024: 1"]],
    ["hour", ["2024-03-30 12:00:00-05:00", "2024-03-31 12:00:00-04:00"], ["12: 2"]],
    ["quarter", [1982.5, 1982.75, 1983, 1983.5], ["1: 1", "3: 2", "4: 1"]],
  ])("%s comes from the time (%#)", async (by, times, expected) => {
    expect(await sizes(times, by)).toEqual(expected);
  });

  test("hour 24 stays in its day", async () => {
    const records = crossing({ date: [day(-1), day(0)], hour: [23, 24] }).map((row, i) => ({
      ...row,
      y: i * i,
      a: 0.5,
    }));
    expect((await select(csv(records), { by: ["year"] })).groups.map((group) => plain(group).y)).toEqual([
      [0, 1],
      [4, 9],
    ]);
  });

  test("the calendar needs dates", async () => {
    expect(await refusal("t,y,a\n1,5,2.5\n2,3,1.5\n3,4,0\n", { by: ["month"] })).toMatch(/"t" holds no dates.*--time/);
  });
});

describe("what was read", () => {
  const records = simulate(12, ({ i, signal, noise }) => ({
    n: i + 1,
    date: day(11 - i),
    note: "x",
    y: signal + noise(),
    a: signal,
    z: noise(),
  }));

  test("is part of the result", async () => {
    const { columns, reading } = analyseGroups(await select(csv(records), { forecasts: ["a"] }), () => ({
      warnings: [],
    }));
    expect(columns.map(({ role }) => role)).toEqual(["unused", "time", "unused", "outcome", "forecast", "unused"]);
    expect(reading).toEqual({
      outcome: "y",
      forecasts: ["a"],
      covariates: [],
      time: { column: "date", from: "2024-01-01", to: "2024-01-12" },
      leftOut: [
        { column: "n", reason: "it holds row numbers" },
        { column: "z", reason: "it was not named" },
      ],
    });
  });

  test("claims no order that was not used", async () => {
    const { reading } = await select(csv([51, 52, 1, 2].map((week, i) => ({ week, y: i * i, a: 0.5 }))));
    expect([reading.time, reading.leftOut]).toEqual([
      undefined,
      [{ column: "week", reason: "it holds part of a date" }],
    ]);
  });

  test("is what a form is offered, even for a table that cannot be used", async () => {
    const { columns } = await select(csv(records));
    expect(suggestRoles(await open(csv(records)))).toEqual({ options: { outcome: "y" }, columns });
    const broken = await open(csv(records.with(3, { ...records[3], a: "oops" })));
    expect(suggestRoles(broken, { outcome: "gone", by: ["gone"] }).columns).toEqual(columns);
  });

  test("with no telling name, the outcome is guessed to be a column that another tracks", async () => {
    const shop = simulate(50, ({ signal, noise }) => ({
      price: 5 + noise(),
      sales: signal + noise() / 2,
      plan: signal,
    }));
    expect(suggestRoles(await open(csv(shop))).options.outcome).toBe("sales");
  });

  test("a second column of profits is no VaR", async () => {
    const names = ["Actual P&L", "Hypothetical PnL", "VaR hs", "VaR garch", "ES garch", "ES hs"];
    const bank = csv(simulate(20, ({ noise }) => Object.fromEntries(names.map((name) => [name, noise()]))));
    expect((await select(bank, { outcome: names[0] })).reading.forecasts).toEqual(names.slice(2));
    expect(suggestRiskColumns(await open(bank))).toEqual({
      pnl: names.slice(0, 2),
      var: ["VaR hs", "VaR garch"],
      es: ["ES hs", "ES garch"],
    });
  });
});

import { SdiError } from "@sdi/core";
import { analyseGroups, describeColumns } from "@sdi/io";
import { describe, expect, test } from "vitest";
import { lines, open, plain, range, refusal, said, select, series, warnings } from "./reading.js";

/** A table from one function of the row's position for each column. */
const build = (rows, columns) =>
  lines(
    Object.keys(columns).join(),
    range(rows, (i) =>
      Object.values(columns)
        .map((make) => make(i))
        .join(),
    ),
  );
const noise = (i) => ((i * 37) % 101) / 8;

describe("finding the forecasts", () => {
  test.each([
    ["time", "year", (i) => 1990 + i],
    ["time", "anything", (i) => 1990 + i],
    ["time", "week", (i) => i + 1],
    ["time", "month", (i) => (i % 12) + 1],
    ["time", "stamp", (i) => 20240101 + i],
    ["time", "serial", (i) => 45000 + 7 * i],
    ["time", "time", (i) => 1990 + i / 4],
    ["row-number", "X", (i) => i + 1],
    ["row-number", "n", (i) => 500 - i],
    ["row-number", "index", (i) => i % 10],
    ["text", "horizon", (i) => (i % 3) + 1],
    ["text", "store_id", () => 17],
    ["text", "remark", (i) => (i === 3 ? "12" : `remark ${i}`)],
    ["number", "t", (i) => -noise(i)],
    ["number", "week", (i) => 900 + 8 * noise(i)],
    ["number", "index", (i) => 4000 + 8 * noise(i)],
    ["number", "sales", (i) => 1900 + 8 * noise(i)],
    ["number", "cumulative", (i) => 20000 + i * i * i],
    ["number", "model", (i) => i % 3],
    ["number", "day", (i) => 8 * noise(i)],
    ["number", "trend", (i) => 20000 + 100 * i],
    ["number", "time", (i) => 8 * noise(i * i)],
    ["number", "sales to date", (i) => 7 * i * i],
    ["row-number", "X", (i) => i + (i > 9 ? 2 : 1)],
    ["number", "week", (i) => 45000 + 80 * noise(i * i)],
    ["number", "target", () => 2],
    ["number", "patchy", (i) => (i % 4 ? "n.a." : noise(i))],
  ])("a %s column called %s", async (kind, name, make) => {
    expect(describeColumns(await open(build(20, { y: noise, [name]: make })))[1]).toEqual({ name, kind });
  });

  test("takes the numeric columns that have no other role", async () => {
    const file = build(9, { n: (i) => i, y: noise, a: noise, z: noise, note: () => "x", b: noise });
    const { forecasts, covariates } = (await select(file, { covariates: ["z"] })).groups[0].series;
    expect([[...forecasts.keys()], [...covariates.keys()]]).toEqual([["a", "b"], ["z"]]);
    expect(Object.keys(await series(file, { forecasts: [] }))).toEqual(["y"]);
  });

  test("a typo does not turn a forecast into text", async () => {
    const file = build(2000, { y: noise, a: noise, b: (i) => (i === 1234 ? "3.1o" : noise(i)) });
    expect(await refusal(file)).toMatch(/"b" has "3.1o" on line 1236.*--forecasts/);
  });

  test("a column that may have been meant as a forecast is not passed over in silence", async () => {
    expect(await warnings(build(9, { y: noise, a: noise, b: (i) => `${noise(i)} kg`, c: () => "" }))).toEqual([
      'column-skipped: column "b" is not taken as a forecast: it holds text such as "0 kg"',
      'column-skipped: column "c" is not taken as a forecast: it has no values',
    ]);
  });

  test("there must be one", async () => {
    expect(await refusal("y,note\n1,a\n2,b\n")).toMatch(/no column of numbers.*"note"/);
  });
});

describe("names", () => {
  const file = "y,Model A,b,B,c,c\n1,2,3,4,5,6\n7,9,11,13,15,17\n";

  test("match exactly, else ignoring case and spaces", async () => {
    expect(await series(file, { outcome: " Y", forecasts: ["model a", "B"] })).toEqual({
      y: [1, 7],
      "Model A": [2, 9],
      B: [4, 13],
    });
  });

  test.each([
    [{ forecasts: ["Modle A"] }, /^unknown-name: .*nearest is "Model A"\. The columns are "y", "Model A", "b"/],
    [{ forecasts: ["c"] }, /columns 5, 6 share the name "c"/],
    [{}, /share the name "c"/],
    [{ forecasts: ["b", "b"] }, /^invalid-option: .*twice/],
    [{ by: ["y"] }, /^invalid-option: .*twice/],
    [{ forecasts: "b" }, /^invalid-option: --forecasts must be a list/],
    [{ forecast: ["b"] }, /^invalid-option: unknown option/],
    [{ missing: "zero" }, /^invalid-option/],
    [{ decimal: "," }, /^invalid-option/],
    [{ sheet: "1" }, /^invalid-option: --sheet/],
  ])("%j is refused", async (options, message) => {
    expect(await refusal(file, options)).toMatch(message);
  });
});

describe("a long table", () => {
  const head = "date,model,y,value";
  const rows = ["2024-01-02,b,2,22", "2024-01-01,a,1,11", "2024-01-02,a,2,21", "2024-01-01,b,1,12"];
  const long = { model: "model" };

  test("is aligned on time, with the models in order of appearance", async () => {
    expect(Object.entries(await series(lines(head, rows), long))).toEqual([
      ["y", [1, 2]],
      ["b", [12, 22]],
      ["a", [11, 21]],
    ]);
  });

  test("drops rows with no model, and times that a model lacks", async () => {
    const file = lines(head, rows, "2024-01-03,NA,3,30", "2024-01-04,a,4,41");
    expect((await series(file, long)).y).toEqual([1, 2]);
    expect(await warnings(file, long)).toEqual([
      'rows-dropped: dropped 1 row with a missing value in "model" (line 6)',
      'rows-dropped: dropped 1 row at 1 time with no forecast from "b" ("2024-01-04" on line 7). "b" lacks 1 of the 3: to keep more, give --keep-gaps',
    ]);
    expect(await refusal(lines(head, rows, "2024-01-04,a,4,41"), { ...long, missing: "error" })).toMatch(
      /no forecast from "b"/,
    );
  });

  test.each([
    ["2024-01-01,c,1.5,13", /two outcomes for date "2024-01-01", on line 3 and line 6.*--by/],
    ["2024-01-01,a,1,11", /model "a" has two values for date "2024-01-01", on line 3 and line 6.*--by/],
    ["2024-01-09,c,1,11", /no time has a forecast from every model/],
  ])("refuses the further row %s", async (row, message) => {
    expect(await refusal(lines(head, rows, row), long)).toMatch(message);
  });

  test("needs a time and one column of values", async () => {
    expect(await refusal("model,y,value\na,1,2\nb,1,3\n", long)).toMatch(/^invalid-option: .*--time/);
    expect(await refusal("date,model,y,v,w\n2024-01-01,a,1,2,3\n", long)).toMatch(/^invalid-option: .*one column/);
  });

  test("is not taken for a wide one", async () => {
    expect(await refusal(lines(head, rows))).toMatch(/twice.*--model model/);
  });

  test("in groups, leaves out an absent model, and a faulty group fails alone", async () => {
    const file = lines(
      `place,${head}`,
      rows.map((row) => `DE,${row}`),
      "FR,2024-01-01,a,5,6",
      "IT,2024-01-01,a,5,6",
      "IT,2024-01-01,a,5,7",
      ",2024-01-01,a,5,7",
    );
    const { groups, warnings } = await select(file, { ...long, by: ["place"] });
    expect(groups.map(({ key }) => key)).toEqual([{ place: "DE" }, { place: "FR" }, { place: "IT" }]);
    expect(plain(groups[1])).toEqual({ y: [5], a: [6] });
    expect(groups[2].error.message).toMatch(/two values/);
    expect(warnings.map(({ message }) => message)).toEqual(['dropped 1 row with a missing value in "place" (line 9)']);
  });
});

describe("cross-validation output", () => {
  const day = (i) => new Date(Date.UTC(2024, 0, 1 + i)).toISOString().slice(0, 10);
  /** Two series, four cutoffs `step` days apart, and two steps ahead from each. */
  const windows = (step, time = day) => {
    const cutoff = (i) => step * Math.floor((i % 8) / 2);
    const target = (i) => cutoff(i) + 1 + (i % 2);
    return build(16, {
      unique_id: (i) => (i < 8 ? 1 : 2),
      ds: (i) => time(target(i)),
      cutoff: (i) => time(cutoff(i)),
      y: target,
      ETS: (i) => i + 0.5,
    });
  };

  test.each([day, (i) => 700 + i])("is not pooled, and the error gives the whole flag", async (time) => {
    expect(await refusal(windows(2, time))).toMatch(/"ds" has .* twice.*--by unique_id;/);
    expect(await refusal(windows(1, time))).toMatch(/--by unique_id,horizon;/);
  });

  test("warns when a series mixes horizons", async () => {
    const [first] = (await select(windows(2), { by: ["unique_id"] })).groups;
    expect(plain(first)).toEqual({ y: range(8, (i) => i + 1), ETS: range(8, (i) => i + 0.5) });
    expect(first.warnings.map(said)).toEqual([expect.stringMatching(/^groups-pooled: .*--by unique_id,horizon/)]);
  });

  test("has horizons counted from the cutoff", async () => {
    const { groups } = await select(windows(1), { by: ["unique_id", "horizon"] });
    expect(groups.map(({ key }) => Object.values(key).join())).toEqual(["1,1", "1,2", "2,1", "2,2"]);
    expect([plain(groups[3]), groups[3].warnings]).toEqual([{ y: [2, 3, 4, 5], ETS: [9.5, 11.5, 13.5, 15.5] }, []]);
  });
});

test.each([
  ["in blocks", (i) => (i < 10 ? "north" : "south")],
  ["in turns", (i) => (i % 2 ? "north" : "south")],
])("with no time, labels that come %s are pointed out", async (_, area) => {
  expect(await warnings(build(20, { area, y: noise, a: noise }))).toEqual([
    expect.stringMatching(/^groups-pooled: .*--by area/),
  ]);
});

describe("analyseGroups", () => {
  const file = "g,y,a\np,1,2\np,NA,3\np,4,6\nq,5,9\n";
  const own = { code: "small-sample", message: "few" };
  const size = ({ outcome }) => ({ n: outcome.length, warnings: [own] });
  const failing = (code, only) => (series, group) => {
    if (only && group.key.g !== only) return size(series);
    throw new SdiError(code, "no", series.outcome.length - 1);
  };

  test("gives the one result, with the warnings from reading first", async () => {
    expect(analyseGroups(await select(file), size)).toMatchObject({
      n: 3,
      warnings: [expect.objectContaining({ code: "rows-dropped" }), own],
    });
  });

  test("adds the line to an error", async () => {
    const selection = await select(file);
    expect(() => analyseGroups(selection, failing("outside-domain"))).toThrow("no (line 5 of the file)");
  });

  test.each(["too-few-rows", "unknown-name"])("turns %s in one group into its entry", async (code) => {
    expect(analyseGroups(await select(file, { by: ["g"] }), failing(code, "q"))).toMatchObject({
      warnings: [],
      groups: [
        { key: { g: "p" }, result: { n: 2, warnings: [expect.objectContaining({ code: "rows-dropped" }), own] } },
        { key: { g: "q" }, error: { code, message: "no (line 5 of the file)" } },
      ],
    });
  });

  test("throws a wrong call, and a fault that is not the project's", async () => {
    const selection = await select(file, { by: ["g"] });
    expect(() => analyseGroups(selection, failing("invalid-option", "q"))).toThrow(SdiError);
    expect(() => analyseGroups(selection, failing("unknown-name"))).toThrow(SdiError);
    expect(() => analyseGroups(selection, () => null.n)).toThrow(TypeError);
  });
});

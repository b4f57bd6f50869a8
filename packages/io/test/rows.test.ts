import { describe, expect, it } from "vitest";
import { combineTables, readTables, selectSeries } from "../src/index.js";
import { fileLabels } from "../src/rows/file-labels.js";

const read = (texts, options?) =>
  readTables(
    Object.entries(texts).map(([name, text]) => ({ name, bytes: new TextEncoder().encode(`${text}\n`) })),
    options,
  );
const combine = async (texts, { join = {}, ...options } = {}) =>
  combineTables(await read(texts), { ...options, join: await read(join) });
const cells = ({ table }, name) =>
  Array.from(table.lines, (_, row) => table.columns.find((c) => c.name === name).cell(row));
const codes = ({ table }) => table.warnings.map(({ code }) => code);
const seriesOf = ({ table, model }, options?) => {
  const { series } = selectSeries(table, { outcome: "y", model, ...options }).groups[0];
  return { y: [...series.outcome], ...Object.fromEntries(Array.from(series.forecasts, ([name, x]) => [name, [...x]])) };
};

describe("where", () => {
  const t = 'place,level,y\n01,0.9,1\n1,0.9000000000000001,2\n"Korea, South",0.5,3\nNA,0.50,4';
  it.each([
    [["place=01"], ["1"]],
    [["PLACE=1, 01"], ["1", "2"]],
    [
      ["place=1", "place=01"],
      ["1", "2"],
    ],
    [["level=.9"], ["1", "2"]],
    [["place=Korea, South"], ["3"]],
    [["level=0.5", "place=NA"], ["4"]],
  ])("%j", async (where, y) => expect(cells(await combine({ t }, { where }), "y")).toEqual(y));

  it.each([
    ["NA", ["1"]],
    ["", ["1", "2"]],
  ])("NA is a label where a cell has it, and else asks for gaps: %j", async (first, y) => {
    const text = `region,y\n${first},1\n,2\nEU,3`;
    expect(cells(await combine({ text }, { where: ["region=NA"] }), "y")).toEqual(y);
  });

  it("comes before the column's type is decided, and rows keep their lines", async () => {
    const text = "date,kind,y,x\n2020-01-01,pmf,1,high\n2020-01-02,mean,2,2.5\n2020-01-03,mean,3,oops";
    const combined = await combine({ text }, { where: ["kind=mean"] });
    expect(() => seriesOf(combined, { forecasts: ["x"] })).toThrow(/"oops" on line 4/);
  });

  it("warns of a value that no row has", async () => {
    const { table } = await combine({ t }, { where: ["place=01,02"] });
    expect(table.warnings).toMatchObject([
      { code: "value-unused", message: expect.stringContaining('no row has "02"') },
    ]);
  });

  it.each([
    [["place"], /takes a column and the values/],
    [["level>=0.5"], /takes a column and the values/],
    [["plase=1"], /nearest is "place"/],
    [["place=7"], /leaves no rows of t: no row has "7".*"01", "1"/],
    [["place=01", "level=0.5"], /"place" and "level" together/],
  ])("refuses %j", (where, message) => expect(combine({ t }, { where })).rejects.toThrow(message));
});

describe("from and to", () => {
  const times = ["2019-12-31 23:00", "2020-01-31 12:00", "2020-03-31 12:00", "2020-12-31 23:59", "2021-01-01 00:00"];
  const t = `date,y\n${times.map((time, i) => `${time},${i}`).join("\n")}`;
  it.each([
    [{ from: "2020", to: "2020" }, "123"],
    [{ to: "2020-01" }, "01"],
    [{ to: "Jan 2020" }, "01"],
    [{ to: "2020Q1" }, "012"],
    [{ from: "2020-01-31", to: "20200331" }, "12"],
    [{ from: "2020-01-31 12:01", to: "2020-12-31T23:59" }, "23"],
  ])("%j includes both ends whole", async (period, y) =>
    expect(cells(await combine({ t }, period), "y").join("")).toBe(y),
  );

  it("takes a day to be the file's own, whatever its offset", async () => {
    const zoned = "date,y\n2019-12-31T23:30+01:00,1\n2020-01-01T00:30+01:00,2\n2020-01-01T01:30+01:00,3";
    expect(cells(await combine({ zoned }, { from: "2020" }), "y")).toEqual(["2", "3"]);
    expect(cells(await combine({ zoned }, { from: "2020-01-01T00:00Z" }), "y")).toEqual(["3"]);
  });

  it("reads the order of day and month from all the rows", async () => {
    const days = "date,y,x\n02/01/2020,1,1.5\n01/02/2020,2,2.5\n25/03/2020,3,3.5";
    expect(seriesOf(await combine({ days }, { to: "2020-02" })).y).toEqual([1, 2]);
  });

  it("takes numbers where the time is a count", async () => {
    expect(cells(await combine({ t: "t,y\n1,5\n2,7\n3,6" }, { time: "t", from: "2" }), "y")).toEqual(["7", "6"]);
  });

  it.each([
    [{ from: "2022" }, /leaves no rows: column "date" runs from "2019-12-31 23:00" to "2021-01-01 00:00"/],
    [{ from: "2021", to: "2020" }, /is later than/],
    [{ to: "01/02/2020" }, /must be a date such as/],
    [{ to: "2020", time: "none" }, /needs a column of times/],
  ])("refuses %j", (period, message) => expect(combine({ t }, period)).rejects.toThrow(message));
});

describe("several files", () => {
  const [a, b] = ["date,y,x\n2020-01-01,1,1.5\n2020-01-02,2,2.5", "Date,x,y\n2020-01-02,2.25,2\n2020-01-01,1.25,1"];
  const both = { y: [1, 2], a: [1.5, 2.5], b: [1.25, 2.25] };

  it("hold one model each if they share a time", async () => {
    expect(seriesOf(await combine({ "in/a.csv": a, "b.csv.gz": b }))).toEqual(both);
  });
  it("may each call their forecast something else", async () => {
    expect(seriesOf(await combine({ a, b: b.replace(",x,", ",yhat,") }))).toEqual(both);
  });
  it("are stacked, with a warning, if they share none", async () => {
    const combined = await combine({ b: b.replaceAll("2020", "2021"), a });
    expect([seriesOf(combined), codes(combined)]).toEqual([
      { y: [1, 2, 1, 2], x: [1.5, 2.5, 1.25, 2.25] },
      ["files-stacked"],
    ]);
  });
  it("are stacked if they name their models", async () => {
    const long = (text, name) => text.replace("\n", ",model\n").replace(/\d$/gm, `$&,${name}`);
    const combined = await combine({ one: long(a, "a"), two: long(b, "b") });
    expect([combined.model, seriesOf(combined, { model: "model" })]).toEqual([undefined, both]);
  });
  it("can be the groups", async () => {
    const combined = await combine({ a, b }, { by: ["file"] });
    expect([combined.model, cells(combined, "file")]).toEqual([undefined, ["a", "a", "b", "b"]]);
  });
  it("keep each its own decimal mark", async () => {
    const english = 'date,y,x\n2020-01-01,1,"1,500"\n2020-01-02,2,2.5';
    const german = "date;y;x\n2020-01-01;1;1,500\n2020-01-02;2;2,25";
    expect(seriesOf(await combine({ english, german }))).toMatchObject({ english: [1500, 2.5], german: [1.5, 2.25] });
  });
  it("are named in errors", async () => {
    const combined = await combine({ a, b: b.replace("1.25", "1.2.5") });
    expect(() => seriesOf(combined)).toThrow(/"1.2.5" on line 3 of b/);
    await expect(combine({ a, b: `${b},9` })).rejects.toThrow(/^b: line 3/);
    await expect(combine({ a, b: "date,x\n2020-01-01,3" }, { outcome: "y" })).rejects.toThrow(/not in b: .*join: "a"/);
    await expect(read({ a, b }, { sheet: "2" })).rejects.toThrow(/^a: .*sheet/);
  });
  it.each([
    [
      ["x/arima.v2.csv", "y\\ets.parquet"],
      ["arima.v2", "ets"],
    ],
    [
      ["arima/out.csv", "ets/out.csv"],
      ["arima", "ets"],
    ],
    [
      ["2024-01-06-a-b.csv", "2024-01-13-a-b.csv", "2024-01-06-c-d.csv"],
      ["a-b", "a-b", "c-d"],
    ],
    [
      ["a.csv", "a.xlsx"],
      ["a.csv", "a.xlsx"],
    ],
  ])("%j are called %j", (paths, labels) => expect(fileLabels(paths)).toEqual(labels));
});

describe("join", () => {
  const f = ",date,place,id,x\n0,2020-01-13,01,0.5,1.5\n1,2020-01-02,01,0.5,2.5\n2,2020-01-02,02,0.5,3.5";
  const truth = ",place,date,id,y\n0,02,02/01/2020,NA,30\n1,01,02/01/2020,NA,20\n2,01,13/01/2020,NA,10";

  it("matches on what both have, bar row numbers and empty columns, however dates are written", async () => {
    const combined = await combine({ f }, { join: { truth } });
    expect([cells(combined, "y"), codes(combined)]).toEqual([["10", "20", "30"], []]);
  });
  it("leaves a row with no match empty, and says so unless it is out of the period", async () => {
    const join = { truth: truth.replace("13/01", "14/01") };
    const combined = await combine({ f }, { join });
    expect(cells(combined, "y")).toEqual(["", "20", "30"]);
    expect(combined.table.warnings[0].message).toMatch(
      /no match for 1 row; the first is line 2 of f \(place "01", date "2020-01-13"\)/,
    );
    expect(codes(await combine({ f }, { join, to: "2020-01-10" }))).toEqual([]);
  });
  it("chooses rows by a column that only the joined file has", async () => {
    const combined = await combine(
      { f },
      { join: { places: "place,region\n01,north\n02,south" }, where: ["region=south"] },
    );
    expect(cells(combined, "x")).toEqual(["3.5"]);
  });
  it("finds a bad cell in its own file", async () => {
    const combined = await combine({ f }, { join: { truth: truth.replace(",10", ",ten") }, where: ["place=01"] });
    expect(() => seriesOf(combined, { forecasts: ["x"] })).toThrow(/"ten" on line 4 of truth/);
  });
  it.each([
    ["date,as_of,y\n2020-01-02,May,1\n2020-01-02,June,2", /line 3 of f .* line 2 of t and line 3 of t.*as_of=June/],
    ["place,y\n3,5\n4,6", /"place" has no value in common \("01" on line 2 of f, "3" on line 2 of t\)/],
    ["day,y\n2020-01-02,1", /no column to match on/],
    ["date,x\n2020-01-02,1", /adds nothing/],
  ])("refuses %j", (t, message) => expect(combine({ f }, { join: { t } })).rejects.toThrow(message));
});

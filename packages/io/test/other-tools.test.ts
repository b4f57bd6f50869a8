// Files as forecasting tools, data frames and databases write them.
import { combineTables, dataFilesIn, parseTime, readTables, selectSeries } from "@sdi/io";
import { tableFromArrays, tableToIPC } from "@uwdata/flechette";
import { describe, expect, it } from "vitest";
import { pandasTimeTypes } from "../src/formats/pandas-times.js";
import { localFormat } from "../src/values/time-zone.js";
import { cells, fixture } from "./cells.js";
import { encode, lines, open, plain, range, refusal, select, series } from "./reading.js";
import { rows, workbook } from "./workbook.js";

const read = (files) =>
  readTables(
    Object.entries(files).map(([name, file]) => ({ name, bytes: typeof file === "string" ? encode(file) : file })),
  );
const combine = async (files, { join = {}, ...options } = {}) =>
  combineTables(await read(files), { ...options, join: await read(join) });
const codes = ({ table }) => table.warnings.map(({ code }) => code);
const groupsOf = ({ table, model }, options?) => selectSeries(table, { outcome: "y", model, ...options }).groups;

describe.each(["parquet", "feather"])("pandas' %s", (format) => {
  it("keeps its time zones", async () => {
    const table = await open(fixture(`zoned.${format}`));
    expect(cells(table)).toEqual({
      day: ["2021-03-28T00:00:00+01:00", "2021-03-29T00:00:00+02:00"],
      fixed: ["2021-03-27T19:30:00-03:30", "2021-03-28T18:30:00-03:30"],
      utc: ["2021-03-27T23:00:00", "2021-03-28T22:00:00"],
    });
    for (const { times } of table.columns) expect(times[1]).toBe(Date.UTC(2021, 2, 28, 22));
  });

  // The expected values are pandas' own `start_time`. M is the index.
  it("has periods, which are read by their start", async () => {
    const starts = {
      Y: ["1969-01-01", "2001-01-01"],
      "Y-JUN": ["1969-07-01", "2000-07-01"],
      Q: ["1969-10-01", "2001-01-01"],
      "Q-MAR": ["1969-10-01", "2001-01-01"],
      M: ["1969-11-01", "2001-01-01"],
      W: ["1969-11-10", "2001-01-08"],
      "W-TUE": ["1969-11-12", "2001-01-03"],
      "W-SAT": ["1969-11-09", "2001-01-07"],
      B: ["1969-11-14", "2001-01-08"],
      D: ["1969-11-14", "2001-01-08"],
      h: ["1969-11-14T10:00:00", "2001-01-08T10:00:00"],
      "15min": ["1969-11-14T10:15:00", "2001-01-08T10:15:00"],
    };
    const expected = Object.entries(starts).map(([name, dates]) => [name, [...dates, Number.NaN]]);
    expect(cells(await open(fixture(`periods.${format}`)))).toEqual(Object.fromEntries(expected));
  });
});

it("finds periods and zones in pandas' description alone, as fastparquet writes it", () => {
  const columns = [
    { name: "p", numpy_type: "period[A-DEC]" },
    { name: "t", metadata: { timezone: "Asia/Tokyo" } },
  ];
  const types = pandasTimeTypes(JSON.stringify({ columns }));
  expect([types.get("p").toMilliseconds(31), types.get("t").zone]).toEqual([Date.UTC(2001, 0), "Asia/Tokyo"]);
});

it("tells apart the hour that comes twice", () => {
  expect([0, 1].map((hour) => localFormat("Europe/London")(Date.UTC(2021, 9, 31, hour, 30)))).toEqual([
    "2021-10-31T01:30:00+01:00",
    "2021-10-31T01:30:00+00:00",
  ]);
  expect(localFormat("Mars/Olympus")).toBeUndefined();
});

it("refuses big-endian Arrow", async () => {
  const message = [16, 0, 10, 12, 4, 6, 8, 0, 12, 0, 4, 1, 12, 0, 6, 8, 4, 0, 8, 0, 1, 0, 0, 0];
  const stream = Uint16Array.of(0xffff, 0xffff, 2 * message.length, 0, ...message);
  expect(await refusal(new Uint8Array(stream.buffer))).toMatch(/^unreadable-file: .*big-endian/);
});

describe("a date and its local midnight", () => {
  const f = lines("day,a", "2021-03-28,1.5", "2021-03-29,2.5");
  it.each([
    ["midnights", ["2021-03-29 00:00+02:00,20", "2021-03-28 00:00+01:00,10"]],
    ["hours", ["2021-03-28T00:00+01:00,10", "2021-03-28T01:00+01:00,11", "2021-03-29T00:00+02:00,20"]],
    ["the midnights of UTC", ["2021-03-28T01:00+01:00,10", "2021-03-29T02:00+02:00,20"]],
  ])("are joined, among %s", async (_, body) => {
    expect(cells((await combine({ f }, { join: { t: lines("day,y", body) } })).table).y).toEqual(["10", "20"]);
  });
  it("are joined from a stored zone, and are one under where", async () => {
    const { table } = await combine({ z: fixture("zoned.parquet") }, { join: { f }, where: ["day=2021-03-29"] });
    expect(cells(table).a).toEqual([2.5]);
  });
  it("but two times with offsets match as instants", async () => {
    const t = lines("day,y", "2021-03-28T00:00+01:00,10", "2021-03-28T01:00+01:00,11");
    expect(cells((await combine({ f: "day,a\n2021-03-28T00:00Z,1\n" }, { join: { t } })).table).y).toEqual(["11"]);
  });
});

describe("keys", () => {
  const f = lines("place,a", "1,1.5", "48,2.5");
  it("get back their leading zeros, with a word", async () => {
    const combined = await combine({ f }, { join: { t: lines("place,y", "48,20", "01,10", "US,30") } });
    expect(cells(combined.table)).toEqual({ place: ["01", "48"], a: ["1.5", "2.5"], y: ["10", "20"] });
    expect(codes(combined)).toEqual(["keys-matched"]);
    expect(cells((await combine({ f, g: lines("place,a", "01,3.5") })).table).place).toEqual(["01", "48", "01"]);
  });
  it("keep them apart where one file has both forms", async () => {
    const combined = await combine({ f }, { join: { t: lines("place,y", "48,20", "01,10", "1,30") } });
    expect([cells(combined.table).y, codes(combined)]).toEqual([["30", "20"], []]);
  });
  it("are one in any Unicode normal form", async () => {
    const [one, other] = ["Z\u00fcrich", "Zu\u0308rich"];
    const towns = lines("town,a", `${one},1.5`, `${other},2.5`);
    const combined = await combine({ towns }, { join: { t: `town,y\n${one},7\n` }, where: [`town=${other}`] });
    expect(groupsOf(combined, { by: ["town"] }).map(plain)).toEqual([{ y: [7, 7], a: [1.5, 2.5] }]);
  });
  it("stored in 32 bits are the numbers that were written, and forecasts keep every bit", async () => {
    const data = { share: Float32Array.of(0.9, 0.1), y: Float64Array.of(1.5, 2), a: Float32Array.of(0.3, 0.7) };
    const combined = await combine({ f: tableToIPC(tableFromArrays(data), {}) }, { where: ["share=0.9"] });
    const [group] = groupsOf(combined, { by: ["share"] });
    expect([group.key, plain(group)]).toEqual([{ share: "0.9" }, { y: [1.5], a: [Math.fround(0.3)] }]);
  });
  it("lose the apostrophe that guards them from a spreadsheet", async () => {
    const table = await open(lines("'=k,y", "'-north,1", `"'+a,b",2`, "'t Hof,3", "'-quoted',4"));
    expect(cells(table)["=k"]).toEqual(["-north", "+a,b", "'t Hof", "'-quoted'"]);
  });
});

describe("times", () => {
  const numbered = lines("d,y,a", "d_1014,3,1.5", "d_985,1,2.5", "d_1000,2,3.5");
  it("that are numbered go in numeric order, and bound a period", async () => {
    expect((await series(numbered)).y).toEqual([1, 2, 3]);
    for (const from of ["d_1000", "1000"])
      expect(cells((await combine({ numbered }, { from })).table).y).toEqual(["3", "2"]);
    expect(await refusal(`${numbered}e_3,4,1\n`, { time: "d" })).toMatch(/"e_3" on line 5/);
  });
  it.each(["20210119_123000", "20210119T1230Z", "20210119-1330+0100", "2021-01-19_12-30-00", "20210119 12:30"])(
    "may be stamped %s",
    (text) => expect(parseTime(text)).toBe(Date.UTC(2021, 0, 19, 12, 30)),
  );
  it.each(["2021011912", "202101191200", "20210119120000"])("may be the digits %s", async (digits) => {
    const { groups } = await select(`time,y,a\n${digits},1,2\n`, { time: "time" });
    expect(groups[0].time.values[0]).toBe(Date.UTC(2021, 0, 19, 12));
  });
});

it("fable's distributions give way to the outcomes", async () => {
  const f = lines("day,y,.mean", '2021-01-01,"N(22, 1.2)",21.5', "2021-01-02,sample[5000],24.5");
  const combined = await combine({ f }, { join: { t: lines("day,y", "2021-01-01,23", "2021-01-02,25") } });
  expect([plain(groupsOf(combined)[0]), codes(combined)]).toEqual([
    { y: [23, 25], ".mean": [21.5, 24.5] },
    ["column-skipped"],
  ]);
});

describe("folders", () => {
  const part = (day, value) => `day,y,value\n2021-01-0${day},${day}.5,${value}\n`;
  it("hold tables among other files", () => {
    const others = ["README.md", "_SUCCESS", "a/.part-2.csv.crc", "a\\~$b.xlsx", "_temporary/0/p.csv", "tasks.json"];
    const tables = ["_id=1/x.parquet", "a/part-2.csv.gz", "a/part-10.csv"];
    expect(dataFilesIn([...others, "a/metadata-a.txt", ...tables.toReversed()])).toEqual(tables);
    expect(dataFilesIn(["a.json", "LICENSE.txt"])).toEqual(["a.json"]);
  });
  it.each(["hub/M/2021-01-0D-M.csv", "hub/M/2021-01-0D.csv", "out/model=M/part-D.csv"])("%s", async (pattern) => {
    const file = (model, day, value) => [pattern.replaceAll("M", model).replace("D", day), part(day, value)];
    const files = [file("a", 1, 1.25), file("a", 2, 2.25), file("b", 1, 3.25), file("b", 2, 4.25)];
    const [group] = groupsOf(await combine(Object.fromEntries(files)));
    expect(plain(group)).toEqual({ y: [1.5, 2.5], a: [1.25, 2.25], b: [3.25, 4.25] });
  });
  it("of series are not taken for models", async () => {
    const files = { "state=CA/part-0.csv": part(1, 1.25), "state=NY/part-0.csv": part(1, 2.25).replace("1.5", "9") };
    expect((await combine(files, { outcome: "y" })).model).toBeUndefined();
    const runs = { "rate=0.1/part-0.csv": part(1, 1.25), "rate=0.2/part-0.csv": part(1, 2.25) };
    expect((await combine(runs, { outcome: "y" })).model).toBe("file");
  });
  it("of a hub give their models, though each file is for one time", async () => {
    const round = "day,place,value\n2021-01-09,x,1.5\n2021-01-09,z,2.5\n";
    expect((await combine({ "a/2021-01-02-a.csv": round, "b/2021-01-02-b.csv": round })).model).toBe("file");
    expect((await combine({ "a.csv": round, "b.csv": round }, { pool: ["place"] })).model).toBe("file");
  });
  it("give keys, also to join on, which are no forecasts", async () => {
    const files = {
      "seed=1/batch=7/city=New%20York/p.csv": "day,a\n2021-01-01,1.5\n",
      "seed=1/batch=9/city=Rome/p.csv": "day,a\n2021-01-02,2.5\n",
    };
    const join = { "t/city=Rome/p.csv": "day,y\n2021-01-02,4\n", "t/city=New York/p.csv": "day,y\n2021-01-01,3\n" };
    const combined = await combine(files, { join });
    expect(Object.keys(cells(combined.table))).toEqual(["day", "a", "batch", "city", "y"]);
    expect(plain(groupsOf(combined)[0])).toEqual({ y: [3, 4], a: [1.5, 2.5] });
  });
});

describe("layouts that are not read are named", () => {
  const body = range(9, (i) => [`2021-01-0${i + 1}`, i + 0.5, i * i, 7 - i]);
  const csv = (table) => lines(table.map((row) => row.join()));
  const header = ["day", "y", "a", "b"];
  const stacked = [["North"], header, ...body, [], ["South"], header, ...body];
  const deep = [["", "sales", "sales", "sales"], ["", "seen", "ours", "ours"], ["day", "now", "now", "old"], ...body];
  it.each([csv, (table) => workbook({ Data: rows(...table) })])(
    "stacked tables and deep headers, %#",
    async (write) => {
      expect(await refusal(write(stacked))).toMatch(/several tables are stacked .* 14 is the header of the second/);
      expect(await refusal(write(deep))).toMatch(/the header has 3 rows \(\w+ 1 to 3\)/);
      expect(
        await refusal(write([["Source", "ECB"], ["Made by", "us"], header, ["", "EUR", "EUR", "EUR"], ...body]), {
          outcome: "z",
        }),
      ).toMatch(/no column "z"/);
    },
  );
  it("steps in columns", async () => {
    const steps = lines("id,F1,F2,F3,F4", "a,1.5,2.5,3.5,4.5", "b,2.5,3.5,1.5,9.5");
    const long = lines("id,day,y", "a,2021-01-01,1.5", "a,2021-01-02,2.5");
    for (const options of [{ outcome: "y" }, { outcome: "F1" }, { outcome: "y", join: { long } }])
      await expect(combine({ steps }, options)).rejects.toThrow(/"F1" to "F4" look like steps ahead/);
    const vintages = lines("day,h0,h1,h2,h3", "2021-01-01,1.5,2.5,3.5,4.5", "2021-01-02,2.5,3.5,1.5,9.5");
    expect(codes(await combine({ vintages }, { outcome: "h0" }))).toEqual(["suspect-layout"]);
    const join = { t: lines("id,y", "a,1.5", "b,2.5") };
    expect(codes(await combine({ steps }, { outcome: "y", join }))).toEqual([]);
    expect(codes(await combine({ f: steps.replaceAll("F", "h") }, { outcome: "y", join }))).toEqual(["suspect-layout"]);
  });
});

import { parseTime } from "@sdi/io";
import { describe, expect, test } from "vitest";
import { lines, range, refusal, select, series, warnings } from "./reading.js";

/** A table whose outcome is each row's position in the file. */
const timed = (times, name = "date") =>
  lines(
    `${name}\ty\ta`,
    times.map((time, i) => `${time}\t${i}\t${i * i}.5`),
  );
const utc = (iso) => Date.parse(iso.includes("T") ? `${iso}Z` : iso);

// Each pair is newest first. The expected instants come from Date.parse on their ISO forms.
test.each([
  ["2024-02-01", "2024-01-31", "2024-02-01", "2024-01-31"],
  ["2024/2/1", "2024/1/31", "2024-02-01", "2024-01-31"],
  ["2/1/2024", "1/31/2024", "2024-02-01", "2024-01-31"],
  ["01/02/2024", "31/01/2024", "2024-02-01", "2024-01-31"],
  ["01.02.2024", "31.01.2024", "2024-02-01", "2024-01-31"],
  ["1/3/00", "12/31/99", "2000-01-03", "1999-12-31"],
  ["1 Feb 2024", "31-Jan-24", "2024-02-01", "2024-01-31"],
  ["February 1st, 2024", "Wed, Jan 31, 2024", "2024-02-01", "2024-01-31"],
  ["1. März 2024", "29 févr. 2024", "2024-03-01", "2024-02-29"],
  ["01feb2024", "31JAN2024", "2024-02-01", "2024-01-31"],
  ["2024年2月1日", "2024年1月31日", "2024-02-01", "2024-01-31"],
  ["20240201", "20240131", "2024-02-01", "2024-01-31"],
  ["45323", "45322.5", "2024-02-01", "2024-01-31T12:00"],
  ["1706745600", "1706659200", "2024-02-01", "2024-01-31"],
  ["1706745600000", "1706659200000", "2024-02-01", "2024-01-31"],
  ["2024-01-31 10:00:00", "2024-01-31T09:59:59.5Z", "2024-01-31T10:00", "2024-01-31T09:59:59.500"],
  ["2024-10-27 02:00:00+01:00", "2024-10-27 02:00:00+0200", "2024-10-27T01:00", "2024-10-27T00:00"],
  ["1/31/2024 1:05 PM", "1/31/2024 12:30 AM", "2024-01-31T13:05", "2024-01-31T00:30"],
  ["2024Q1", "2023-q4", "2024-01-01", "2023-10-01"],
  ["Q1 2024", "4Q23", "2024-01-01", "2023-10-01"],
  ["2024M10", "2024m9", "2024-10-01", "2024-09-01"],
  ["2024-10", "2024:09", "2024-10-01", "2024-09-01"],
  ["01.2024", "12.2023", "2024-01-01", "2023-12-01"],
  ["202401", "202312", "2024-01-01", "2023-12-01"],
  ["Jan-24", "December 2023", "2024-01-01", "2023-12-01"],
  ["2021-W01", "2020-W53", "2021-01-04", "2020-12-28"],
  ["2024H1", "2023H2", "2024-01-01", "2023-07-01"],
  ["2024", "2023", "2024-01-01", "2023-01-01"],
])("%s comes after %s", async (later, earlier, laterIso, earlierIso) => {
  const [{ time, series, lines }] = (await select(timed([later, earlier]))).groups;
  expect([...time.values]).toEqual([utc(earlierIso), utc(laterIso)]);
  expect([time.kind, time.label(0), [...series.outcome], [...lines]]).toEqual(["date", earlier, [1, 0], [3, 2]]);
});

test("years of two digits stay in order across 1950 and 2000", async () => {
  const years = range(90, (i) => 1930 + i);
  const [{ time }] = (await select(timed(years.map((year) => `12/31/${String(year).slice(2)}`)))).groups;
  expect([...time.values]).toEqual(years.map((year) => Date.UTC(year, 11, 31)));
});

describe("day and month that cannot be told apart", () => {
  const file = timed(["01/02/2024", "02/01/2024", "03/01/2024"]);

  test("are refused if the order depends on it, until the option says", async () => {
    expect(await refusal(file)).toMatch(/^ambiguous-data: .*"01\/02\/2024" on line 2.*--date-order/);
    expect((await series(file, { dateOrder: "dmy" })).y).toEqual([1, 2, 0]);
    expect((await series(file, { dateOrder: "mdy" })).y).toEqual([0, 1, 2]);
  });

  test.each(["01/MM/YY", "MM/01/YY"])("are read as months when written %s", async (form) => {
    const dates = range(24, (i) => form.replace("MM", (i % 12) + 1).replace("YY", 2020 + Math.floor(i / 12)));
    expect([...(await select(timed(dates))).groups[0].time.values]).toEqual(range(24, (i) => Date.UTC(2020, i)));
  });

  test("so are day and year", async () => {
    const short = timed(["24-01-30", "24-01-31", "24-02-01"]);
    expect(await refusal(short)).toMatch(/day and year.*--date-order ymd/);
    expect((await series(short, { dateOrder: "ymd" })).y).toEqual([0, 1, 2]);
  });
});

test.each([
  [["2024-01-30", "2024-02-30", "2024-03-01"], /"2024-02-30" on line 3, which is not a date/],
  [range(12, (i) => (i === 1 ? 20240231 : 20240101 + i)), /"20240231" on line 3/],
  [["2024-01-30", "2024-O1-31", "2024-03-01"], /"2024-O1-31" on line 3/],
  [["30/01/2024", "01/31/2024", "13/02/2024"], /"01\/31\/2024" on line 3.*day first/],
])("a bad date among %j is refused", async (times, message) => {
  expect(await refusal(timed(times))).toMatch(message);
});

test("a row with no date is dropped", async () => {
  expect((await series(timed(["2024-01-03", "", "2024-01-01"]))).y).toEqual([2, 0]);
});

test("dates that cannot be read leave the order alone, with a warning", async () => {
  expect(await warnings(timed(["late", "early"]))).toEqual([expect.stringMatching(/^row-order: column "date"/)]);
});

test("--time none keeps the file's order", async () => {
  expect(await series(timed(["2024-01-03", "2024-01-01", "2024-01-01"]), { time: "none" })).toEqual({
    y: [0, 1, 2],
    a: [0.5, 1.5, 4.5],
  });
});

test("a count of time orders the rows, but weeks that come round again do not", async () => {
  expect((await series(timed([3, 1, 2], "t"))).y).toEqual([1, 2, 0]);
  expect((await series(timed([60, 59, 58], "week"))).y).toEqual([2, 1, 0]);
  expect(await series(timed([51, 52, 1, 2], "week"))).toEqual({ y: [0, 1, 2, 3], a: [0.5, 1.5, 4.5, 9.5] });
  expect((await series(timed([5.5, 1.5, 2], "when"), { time: "when" })).y).toEqual([1, 2, 0]);
});

test.each([
  ["year\tmonth", ["2024\t1", "2023\t12", "2023\t11"], "2023-11-01"],
  ["year\tmonth", ["2024\tJan", "2023\tDec", "2023\tNov"], "2023-11-01"],
  ["Year\tQuarter", ["2024\tQ1", "2023\tQ4", "2023\tQ3"], "2023-07-01"],
  ["year\tmonth\tday", ["2024\t2\t1", "2024\t1\t31", "2024\t1\t30"], "2024-01-30"],
  ["date\thour", ["2024-01-02\t1", "2024-01-01\t24", "2024-01-01\t23"], "2024-01-01T23:00"],
  ["Date\tTime", ["2024-01-02\t00:00", "2024-01-01\t23:30", "2024-01-01\t23:00"], "2024-01-01T23:00"],
])("a time may be spread over %j", async (names, times, first) => {
  expect(await series(timed(times, names))).toEqual({ y: [2, 1, 0], a: [4.5, 1.5, 0.5] });
  expect((await select(timed(times, names))).groups[0].time.values[0]).toBe(utc(first));
});

test("years that repeat in order, with nothing finer, keep the file's order", async () => {
  expect((await series(timed([2023, 2023, 2024, 2024], "year"))).y).toEqual([0, 1, 2, 3]);
});

describe("a time that comes twice", () => {
  const night = (day) =>
    ["01:30", "02:00", "02:30", "02:00", "02:30", "03:00"].map((clock) => `2023-10-${day} ${clock}`);

  test("is kept in the night when the clocks go back", async () => {
    expect((await series(timed(night(29)))).y).toEqual([0, 1, 2, 3, 4, 5]);
    expect((await series(timed(night(29).reverse()))).y).toEqual([5, 4, 3, 2, 1, 0]);
    expect(await warnings(timed(night(29)))).toEqual([expect.stringMatching(/^row-order: .*clocks go back/)]);
  });

  test("is refused on any other", async () => {
    expect(await refusal(timed(night(28)))).toMatch(
      /"2023-10-28 02:00" twice, on line 3 and line 5.*--by.*--time none/,
    );
  });
});

test("two date columns sort the rows only if they agree", async () => {
  const both = (second) => timed([`2024-01-02\t${second}`, "2024-01-01\t2024-02-02"], "start\tend");
  expect((await series(both("2024-02-03"))).y).toEqual([1, 0]);
  expect(await refusal(both("2024-02-01"))).toMatch(/"start" and "end".*--time/);
  expect((await series(both("2024-02-01"), { time: "end" })).y).toEqual([0, 1]);
});

test("parseTime reads one date, and does not guess", () => {
  expect(["2007-12-31", " 31/12/2007", "12/31/2007"].map((text) => parseTime(text))).toEqual(
    range(3, () => utc("2007-12-31")),
  );
  expect(["2007", "1000", "01/02/2007", "2007-02-30", "soon"].map((text) => parseTime(text))).toEqual(
    range(5, () => undefined),
  );
  expect(parseTime("01/02/2007", { dateOrder: "dmy" })).toBe(utc("2007-02-01"));
});

test("a date that is the same on every row is not the time", async () => {
  expect((await series(timed(["2024-01-01\t2", "2024-01-01\t1"], "exported\tt"))).y).toEqual([1, 0]);
});

test("months that may be those of a fiscal year are not moved in silence", async () => {
  const file = timed(["2023\t11", "2023\t12", "2023\t1", "2024\t11"], "year\tmonth");
  expect(await warnings(file)).toEqual([expect.stringMatching(/^row-order: .*"year month".*--time none/)]);
});

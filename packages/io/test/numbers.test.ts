import { seededRandom } from "@sdi/core";
import { describe, expect, test } from "vitest";
import { lines, range, refusal, series, warnings } from "./reading.js";

const column = (cells, delimiter = "\t") =>
  lines(
    `y${delimiter}a`,
    cells.map((cell, i) => `${cell}${delimiter}${i * i + 2}`),
  );

test.each([
  [
    ["1e3", "-2.5E-2", "+.5", "7."],
    [1000, -0.025, 0.5, 7],
  ],
  [
    ["1,5", "-2,25", "1,5E-03", "1,234"],
    [1.5, -2.25, 0.0015, 1.234],
  ],
  [
    ["1,234.5", "1,234", "12"],
    [1234.5, 1234, 12],
  ],
  [
    ["1.234,5", "1.234", "12"],
    [1234.5, 1234, 12],
  ],
  [
    ["1,234,567", "1,234"],
    [1234567, 1234],
  ],
  [
    ["1.234.567", "1.234"],
    [1234567, 1234],
  ],
  [
    ["0,123", "1,234"],
    [0.123, 1.234],
  ],
  [
    ["1 234,5", "1\u00a0234", "1\u202f234\u202f567"],
    [1234.5, 1234, 1234567],
  ],
  [
    ["1'234.5", "1’234"],
    [1234.5, 1234],
  ],
  [
    ["12,34,567.5", "1,234"],
    [1234567.5, 1234],
  ],
  [
    ["5.2%", "-0.7 %", "0", "(1%)"],
    [0.052, -0.007, 0, -0.01],
  ],
  [
    ["$1,200.50", "-$3", "$-4", "($5.25)", "$ (6)", "7"],
    [1200.5, -3, -4, -5.25, -6, 7],
  ],
  [
    ["1.200,50 €", "-3 €"],
    [1200.5, -3],
  ],
  [
    ["EUR 5", "6 EUR"],
    [5, 6],
  ],
  [
    ["(1.5)", "−2", "–3", "4-"],
    [-1.5, -2, -3, -4],
  ],
  [
    ["TRUE", "FALSE", "true", "False"],
    [1, 0, 1, 0],
  ],
  [
    ["１２．５", "'3.5", '="4"'],
    [12.5, 3.5, 4],
  ],
  [
    ["0.1", "0.30000000000000004", "5e-324", "1.7976931348623157e308"],
    [0.1, 0.1 + 0.2, Number.MIN_VALUE, Number.MAX_VALUE],
  ],
])("%j", async (cells, values) => {
  expect((await series(column(cells))).y).toEqual(values);
});

test.each([
  "0x10",
  "1_000",
  "1,23,4",
  "1.2.3",
  "--1",
  "(-1)",
  "(1",
  "1e",
  "5 kg",
  "$5%",
  "1 2",
  "<0.1",
  "#DIV/0!",
  "None",
])("%s is not a number", async (cell) => {
  const message = `invalid-data: column "y" has "${cell}" on line 3, which is not a number`;
  expect(await refusal(column(["1", cell, "3", "4"]))).toBe(message);
});

test.each(["Inf", "-Infinity", "∞", "1e999"])("%s is not finite", async (cell) => {
  expect(await refusal(column(["1", cell, "3"]))).toMatch(/^not-finite: .* on line 3/);
});

describe("1,234 may be either", () => {
  test.each([
    [["1,234", "12,345"], "\t"],
    [['"1,234"', "987"], ","],
    [["1,234", "2,500"], ";"],
    [["1.234", "2.500"], ";"],
    [["1.234", "987"], ","],
  ])("%j between %j is refused", async (cells, delimiter) => {
    expect(await refusal(column(cells, delimiter))).toMatch(/^ambiguous-data: .*line 2.*1234 with --decimal/);
  });

  test("the option settles it, and holds every cell to it", async () => {
    expect((await series(column(["1,234", "987"]), { decimal: "point" })).y).toEqual([1234, 987]);
    expect((await series(column(["1,234", "987"]), { decimal: "comma" })).y).toEqual([1.234, 987]);
    expect(await refusal(column(["1,234", "1.5"]), { decimal: "comma" })).toMatch(/"1.5" on line 3.*--decimal comma/);
  });

  test("so does another column", async () => {
    expect((await series("y;a\n1.234;2,5\n2.500;3\n")).y).toEqual([1234, 2500]);
    expect((await series("y;a\n1,234;2,5\n2,500;3\n")).y).toEqual([1.234, 2.5]);
    expect((await series('y,a\n"1,234",2.5\n"2,500",3\n')).y).toEqual([1234, 2500]);
  });

  test("so does one cell, however far down", async () => {
    expect((await series(column([...range(5000, () => "1,234"), "1,5", "1,234"]))).y[0]).toBe(1.234);
  });

  test("three decimals in an ordinary CSV file need no option", async () => {
    expect((await series("y,a\n1.234,2.500\n3.456,4.125\n")).y).toEqual([1.234, 3.456]);
  });
});

test.each([
  [["1.5", "2,5"], /mixes decimal points and commas: "1.5" on line 2, and "2,5" on line 3/],
  [["5%", "6"], /mixes per cent and plain numbers/],
  [["$5", "€6"], /mixes units/],
])("%j in one column is refused", async (cells, message) => {
  expect(await refusal(column(cells))).toMatch(message);
});

test("per cent in one column and not in another is pointed out", async () => {
  expect(await warnings("y,a\n5.1,5.2%\n4.9,5%\n")).toEqual([
    expect.stringMatching(/^suspect-values: .*"a" is in per cent/),
  ]);
});

describe("missing values", () => {
  const file = column(["1", "", "NA", "NaN", "N/A", "#N/A", "null", ".", "-", "n/a", "2"]);

  test("drop their rows, with the count and the first lines", async () => {
    expect(await series(file)).toEqual({ y: [1, 2], a: [2, 102] });
    expect(await warnings(file)).toEqual([
      'rows-dropped: dropped 9 rows with a missing value in "y" (lines 3, 4, 5, 6, 7 and 4 more)',
    ]);
  });

  test("are an error on request", async () => {
    expect(await refusal(file, { missing: "error" })).toMatch(/"y" has no value on line 3/);
  });

  test("do not matter in a column that is not used", async () => {
    expect((await series("y,a,b\n1,2,\n3,5,6\n", { forecasts: ["a"] })).y).toEqual([1, 3]);
  });

  test("in every row are an error", async () => {
    expect(await refusal("y,a\n1,NA\n3,NA\n", { forecasts: ["a"] })).toMatch(/^too-few-rows: .*"a"/);
  });
});

test("three decimals between tabs, with nothing to confirm them, are pointed out", async () => {
  expect((await series(column(["1.234", "2.500"]))).y).toEqual([1.234, 2.5]);
  expect(await warnings(column(["1.234", "2.500"]))).toEqual([
    expect.stringMatching(/^suspect-values: .*--decimal comma/),
  ]);
});

test("a short decimal is the very double that Number gives", async () => {
  const { uniform } = seededRandom(1);
  const cells = Array.from({ length: 3000 }, (_, i) => ((uniform() - 0.5) * 10 ** (i % 9)).toFixed(i % 14));
  const file = `y,a\n${cells.map((cell) => `${cell},0.5`).join("\n")}\n`;
  expect((await series(file, { na: ["none"] })).y).toEqual(cells.map(Number));
});

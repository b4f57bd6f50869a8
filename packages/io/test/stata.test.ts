import { describe, expect, test } from "vitest";
import { cells, fixture } from "./cells.js";
import { open, refusal } from "./reading.js";

// The values are those in fixtures/make.py. Format 114 is big-endian there, and 115 differs from it in its number alone.
describe.each([114, 115, 117, 118])("format %d", (format) => {
  const file = format === 115 ? fixture("114.dta").fill(115, 0, 1) : fixture(`${format}.dta`);

  test("dates, numbers, missing values, labels and texts", async () => {
    const days = ["1958-01-01", "2024-07-01"];
    expect(cells(await open(file))).toEqual({
      td: days,
      tw: days,
      tm: days,
      tq: days,
      th: days,
      ty: ["1958-01-01", "2024-01-01"],
      tc: ["1958-01-01", "2024-07-01T13:05:00"],
      f64: [-1.5, Number.NaN],
      f32: [Number.NaN, 0.25],
      i8: [-127, 100],
      i16: [-300, 32_740],
      i32: [70_000, -1],
      model: ["é", "c"],
      event: [1, 0],
      text: ["çà", ""],
    });
  });

  test("a file that is cut off, and one that claims too many rows", async () => {
    expect(await refusal(file.subarray(0, -9))).toMatch(/^unreadable-file: the Stata file is damaged/);
    const rows = format < 117 ? 6 : file.indexOf("<N>") + 3;
    expect(await refusal(Buffer.from(file).fill(0x7f, rows, rows + 4))).toMatch(/^too-large: too many rows/);
  });
});

test("the codes just above the largest integer are missing values", async () => {
  const file = fixture("118.dta");
  // 100 and 32,740 become . and .z.
  file.set([101, 0xff, 0x7f], file.indexOf(Uint8Array.of(100, 0xe4, 0x7f)));
  const { i8, i16 } = cells(await open(file));
  expect([i8[1], i16[1]]).toEqual([Number.NaN, Number.NaN]);
});

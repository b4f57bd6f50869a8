import { selectSeries, tableFromColumns } from "@sdi/io";
import { describe, expect, it } from "vitest";
import { lines, plain, range, select } from "./reading.js";

describe("columns in memory", () => {
  it("give the selection that the same CSV gives", async () => {
    const data = {
      time: range(24, (i) => `2024-03-${10 + (i >> 1)}T00:00:00+01:00`),
      store: range(24, (i) => (i % 2 ? "01" : "1")),
      y: range(24, (i) => (i === 4 ? null : Math.sin(i))),
      a: Float64Array.from(range(24, (i) => (i === 7 ? Number.NaN : i / 3))),
      b: range(24, (i) => i % 3 === 0),
    };
    const cell = (value) => (value === null || Number.isNaN(value) ? "" : value);
    const rows = range(24, (i) =>
      Object.values(data)
        .map((column) => cell(column[i]))
        .join(),
    );
    const options = { outcome: "y", by: ["store"], forecasts: ["a", "b"] };
    const fromFile = await select(lines(Object.keys(data).join(), rows), options);
    const { groups, reading } = selectSeries(tableFromColumns(data), options);
    expect(groups.map(({ key }) => key)).toEqual(fromFile.groups.map(({ key }) => key));
    expect(groups.map(plain)).toEqual(fromFile.groups.map(plain));
    expect(reading).toEqual(fromFile.reading);
    expect(groups.map((group) => plain(group).y[0]).sort()).toEqual([0, Math.sin(1)]);
  });

  it("may be coded text or times, in a Map that keeps their order", () => {
    const { columns } = tableFromColumns(
      new Map([
        ["key", { codes: Int32Array.of(1, -1), levels: ["1", "01"] }],
        ["2020", { times: Float64Array.of(Date.UTC(2020, 1, 29), Number.NaN) }],
      ]),
    );
    expect(columns.map(({ name, cell }) => [name, cell(0), cell(1)])).toEqual([
      ["key", "01", Number.NaN],
      ["2020", "2020-02-29", Number.NaN],
    ]);
  });

  it.each([
    [{ y: { codes: [0, 1], levels: ["a"] } }, "the code 1 on row 2"],
    [{ y: [1, 2], a: [1] }, '"y" has 2 values and "a" has 1'],
    [{ y: [1, 2], a: "ab" }, 'column "a" of data must be an array with a value for each row, got a string'],
    [{ y: [1, new Date(0)] }, 'column "y" of data has a Date on row 2'],
    [{ y: [[1], [2]] }, "has an array on row 1"],
    [[{ y: 1 }], "data must be an object of columns"],
    [null, "data must be an object of columns"],
    [{ y: [] }, "no rows"],
  ])("refuse %j", (data, message) => {
    expect(() => tableFromColumns(data)).toThrow(message);
  });
});

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { readSheet } from "read-excel-file/node";
import { describe, expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { encode, lines, open, range, refusal, select, series, warnings } from "./reading.js";
import { rows, workbook } from "./workbook.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const cells = (table) =>
  Object.fromEntries(table.columns.map(({ name, cell }) => [name, range(table.lines.length, cell)]));
const csv = "y,a\n1.5,2\n3,7\n";
const expected = { y: [1.5, 3], a: [2, 7] };

describe("compressed files", () => {
  test.each(
    Object.entries({
      gzip: gzipSync(csv),
      "gzip in two members": Buffer.concat([gzipSync(csv.slice(0, 8)), gzipSync(csv.slice(8))]),
      "gzip of JSON": gzipSync(JSON.stringify(expected)),
      zip: zipSync({ "data/a.csv": encode(csv), "__MACOSX/._a.csv": encode("x") }),
      "zip without compression": zipSync({ "a.csv": encode(csv + "\n".repeat(2 * 0xffff - csv.length)) }, { level: 0 }),
    }),
  )("%s", async (_, file) => {
    expect(await series(file)).toEqual(expected);
  });

  test("damage is noticed", async () => {
    const zip = Buffer.from(zipSync({ "a.csv": encode(csv) }, { level: 0 }));
    expect(await refusal(gzipSync(csv).subarray(0, -6))).toMatch(/damaged or cut off/);
    expect(await refusal(zip.subarray(0, -30))).toMatch(/damaged or cut off/);
    zip.write("1.6", zip.indexOf("1.5"));
    expect(await refusal(zip)).toMatch(/damaged/);
  });

  test("a zip of several files is refused", async () => {
    expect(await refusal(zipSync({ "a.csv": encode(csv), "b.csv": encode(csv) }))).toMatch(
      /2 files \("a.csv", "b.csv"\)/,
    );
  });
});

describe("JSON", () => {
  const records = '[{"y":1.5,"a":2},{"a":7,"y":3}]';

  test.each(
    Object.entries({
      records,
      "records in a wrapper": `{"title":"x","tags":["a"],"data":${records}}`,
      "records in two wrappers": `{"status":200,"result":{"rows":${records}}}`,
      columns: JSON.stringify(expected),
      rows: '[["y","a"],[1.5,2],[3,7]]',
      lines: '{"y":1.5,"a":2}\r\n\r\n{"y":3,"a":7}\r\n',
      "numbers as text": '[{"y":"1,5","a":"2"},{"y":"3","a":"7"}]',
      "comments and a last comma": `// export\n${records.replace("}]", ",}, /* end */ ]")}`,
      "UTF-16": Buffer.from(`\ufeff${records}`, "utf16le"),
      "pandas, by columns": '{"y":{"0":1.5,"1":3},"a":{"0":2,"1":7}}',
      "pandas, by columns with dates":
        '{"y":{"1706745600000":3,"1706659200000":1.5},"a":{"1706745600000":7,"1706659200000":2}}',
      "pandas, by index": '{"9":{"y":1.5,"a":2},"2":{"y":3,"a":7},"4":{"y":null,"a":1}}',
      "pandas, split": '{"columns":["y","a"],"index":[0,1],"data":[[1.5,2],[3,7]]}',
      "pandas, table": `{"schema":{"fields":[{"name":"y"}]},"data":${records}}`,
      "NaN, null and absent names": '[{"y":1.5,"a":2},{"y":NaN,"a":1},{"y":null,"a":1},{"y":1},{"y":3,"a":7}]',
    }),
  )("%s", async (_, file) => {
    expect(await series(file)).toEqual(expected);
  });

  test("names keep their order, and nested ones are joined", async () => {
    const table = await open('[{"y":true,"2":1,"1":2,"__proto__":3,"m":{"caf\\u00e9":4}}]');
    expect(table.columns.map(({ name }) => name)).toEqual(["y", "2", "1", "__proto__", "m.café"]);
  });

  test("a header in brackets is not JSON", async () => {
    expect((await open("[y],[a]\n1,2\n")).columns[0].name).toBe("[y]");
  });

  test.each([
    ['{"y":1,"a":2}\n\n{"y":"x","a":2}\n', /"x" on line 3/],
    ['[{"y":1,"a":2},{"y":Infinity,"a":2}]', /^not-finite: .*row 2/],
    ['[{"y":1,"a":2},\n{"y":3,"a"', /line 2.*cut off/],
    ['[{"y":1,"a":2}]\n[{"y":3,"a":4}]', /line 2: expected the end/],
    ['[{"y":1,"y":2}]', /"y" twice/],
    ['{"y":[1,2],"a":[1]}', /differ in length/],
    [`{"one":${records},"two":${records}}`, /several: "one", "two"/],
    ["[1, 2, 3]", /not a record/],
    ["[]", /no rows/],
    ["[".repeat(1e5), /nested so deep/],
  ])("fault %#", async (file, message) => {
    expect(await refusal(file)).toMatch(message);
  });
});

describe("xlsx", () => {
  const table = (first) => rows(["y", "a"], ...range(9, (i) => [first + i / 2, i * i]));
  const withCell = (cell, options) => workbook({ Data: rows(["y", "a"], [1.5, 2], [cell, 5], [3, 7]) }, options);

  test("agrees with read-excel-file on a workbook from write-excel-file", async () => {
    const day = (i) => ({ value: new Date(Date.UTC(2024, 1, 1 + i)), type: Date, format: "dd/mm/yyyy" });
    const data = [["date", "y", "<a> & b"], ...range(30, (i) => [day(i), Math.sin(i) * 10 ** (i - 15), `é${i}`])];
    const file = await writeExcelFile(data).toBuffer();
    const [names, ...body] = await readSheet(file);
    const asCell = (value) => (value instanceof Date ? value.toISOString().slice(0, 10) : value);
    expect(cells(await open(file))).toEqual(
      Object.fromEntries(names.map((name, j) => [name, body.map((row) => asCell(row[j]))])),
    );
  });

  test("finds the table among titles, totals and stray cells, and counts rows as the sheet does", async () => {
    const stray = '<row r="1048576"><c r="XFD1048576" t="str"><v>x</v></c></row>';
    const file = workbook({
      Data: rows(["Title"], [], ["", "y", "a"], ["", 1.5, 2], [], ["", 3, 7], ["Total", 4.5, 9]) + stray,
    });
    expect(await series(file)).toEqual(expected);
    expect([...(await select(file)).groups[0].lines]).toEqual([4, 6]);
  });

  test("takes the only sheet with a table, and otherwise asks", async () => {
    const notes = rows(["About"], ["Made", 2024]);
    expect(
      (await series(workbook({ Notes: notes, Old: table(1), Data: table(5), Empty: "" }, { hidden: ["Old"] }))).y[0],
    ).toBe(5);
    const two = workbook({ First: table(1), Second: table(5) });
    expect(await refusal(two)).toMatch(/^ambiguous-data: .*"First", "Second".*--sheet/);
    expect([(await series(two, { sheet: "second" })).y[0], (await series(two, { sheet: "1" })).y[0]]).toEqual([5, 1]);
    expect(await refusal(two, { sheet: "Secnd" })).toMatch(/^unknown-name: .*nearest is "Second"/);
  });

  test.each([
    ['<c s="1"><v>45322</v></c>', "2024-01-31"],
    ['<c s="1"><v>45322.041666666</v></c>', "2024-01-31T01:00:00"],
    ['<c s="1"><v>43860</v></c>', "2024-01-31", { properties: 'date1904="1"' }],
    ['<c s="3"><v>0.5</v></c>', "12:00:00"],
    ['<c s="2"><v>45322</v></c>', 45322],
    ['<c t="b"><v>1</v></c>', "TRUE"],
    ["<c><f>A2*2</f><v>3</v></c>", 3],
    ['<c t="str"><f>""</f><v></v></c>', ""],
    [
      '<x:c t="s"><x:v>1</x:v></x:c>',
      "a&b",
      { strings: "<si/><si><r><t>a&amp;</t></r><r><t>b</t></r><rPh><t>no</t></rPh></si>" },
    ],
  ])("the cell %s", async (xml, cell, options) => {
    expect((await open(withCell(xml, options))).columns[0].cell(1)).toBe(cell);
  });

  test("#N/A is missing, but other errors and uncalculated formulas are not", async () => {
    expect(await series(withCell('<c t="e"><v>#N/A</v></c>'))).toEqual(expected);
    expect(await refusal(withCell('<c t="e"><v>#DIV/0!</v></c>'))).toMatch(/"#DIV\/0!" on row 3/);
    expect(await refusal(withCell("<c><f>A2*2</f><v/></c>"))).toMatch(/"=A2\*2 \(not calculated\)" on row 3/);
  });
});

describe("Parquet", () => {
  // The values are those in fixtures/make.py.
  test("every flat type that pyarrow writes", async () => {
    const table = await open(fixture("types.parquet"));
    expect(cells(table)).toEqual({
      day: ["1969-12-31", Number.NaN, "2024-02-29"],
      zoned: ["2024-01-31T12:00:00", "2024-02-01", "2024-02-02"],
      int64: [-5, Number.NaN, "9007199254740993"],
      decimal: [1.25, Number.NaN, -0.07],
      float32: [0.5, Number.NaN, Number.NaN],
      flag: ["TRUE", Number.NaN, "FALSE"],
      label: ["a", Number.NaN, "é"],
    });
    expect(table.warnings).toEqual([{ code: "column-skipped", message: expect.stringContaining('"nested"') }]);
  });

  test("many row groups", async () => {
    const y = range(2500, Math.sin);
    const file = parquetWriteBuffer({ columnData: [{ name: "y", data: y }], rowGroupSize: 300 });
    expect((await series(new Uint8Array(file), { forecasts: [] })).y).toEqual(y);
  });

  test("a file that is cut off", async () => {
    expect(await refusal(fixture("types.parquet").subarray(0, -20))).toMatch(/^unreadable-file: .*cut off/);
  });

  test("a CSV file may start with PAR1", async () => {
    expect((await series(lines("PAR1,y", "2,1.5", "7,3"))).PAR1).toEqual([2, 7]);
  });
});

test.each(["pandas.parquet", "pandas.xlsx"])("%s has a time index and a null", async (name) => {
  expect(await series(fixture(name))).toEqual(expected);
  expect([...(await select(fixture(name))).groups[0].time.values]).toEqual([
    Date.UTC(2024, 0, 31, 12),
    Date.UTC(2024, 1, 2),
  ]);
  expect(await warnings(fixture(name))).toEqual([expect.stringMatching(/dropped 1 row .*"y" \(row \d\)/)]);
});

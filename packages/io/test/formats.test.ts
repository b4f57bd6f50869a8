import { gunzipSync, gzipSync, inflateRawSync } from "node:zlib";
import { columnFromArray, duration, TimeUnit, tableFromColumns, tableToIPC } from "@uwdata/flechette";
import { zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { cells, fixture } from "./cells.js";
import { encode, lines, open, range, refusal, select, series, warnings } from "./reading.js";
import { zip } from "./workbook.js";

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

  test("gzip of several members, where the platform's decoder refuses all but the first, as a browser's does", async () => {
    class OneMember extends TransformStream {
      constructor() {
        const parts = [];
        const flush = (output) => {
          const whole = Buffer.concat(parts);
          // A member is a header of 10 bytes, the data, and a trailer of 8.
          const { engine } = inflateRawSync(whole.subarray(10), { info: true });
          if (engine.bytesWritten + 18 < whole.length) throw new TypeError("Junk found after end of compressed data.");
          output.enqueue(gunzipSync(whole));
        };
        super({ transform: (part) => void parts.push(part), flush });
      }
    }
    vi.stubGlobal("DecompressionStream", OneMember);
    onTestFinished(() => void vi.unstubAllGlobals());
    const y = range(6000, Math.sin);
    const text = lines("y", y);
    const file = Buffer.concat(range(3, (i) => gzipSync(text.slice(50_000 * i, 50_000 * (i + 1)))));
    expect((await series(file, { forecasts: [] })).y).toEqual(y);
    file[file.length - 6] ^= 1;
    expect(await refusal(file)).toMatch(/damaged/);
  });

  test.each([
    ["a.csv", "README"],
    ["a.txt", "docs/readme.txt"],
    ["a.csv", "notes.txt"],
    ["API_CPI.csv", "Metadata_Country.csv"],
  ])("a zip of %s and %s", async (table, other) => {
    const file = zip({ [other]: "y,a\n9,9\n", [table]: csv });
    expect(await series(file)).toEqual(expected);
    expect(await warnings(file)).toEqual([
      `files-skipped: read "${table}" from the zip archive, and left out "${other}"`,
    ]);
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
      "records in a wrapper with lists of its own": `{"tags":["a"],"links":{"next":[]},"result":{"data":${records}}}`,
      "a page of records": `[{"page":1},${records}]`,
      "lines of lists": '["y","a"]\n[1.5,2]\n[3,7]',
      "names beside rows": '{"columns":["y","a"],"rows":[[1.5,2],[3,7]]}',
      "described columns beside rows": '{"set":{"fields":[{"name":"y"},{"name":"a"}],"values":[[1.5,2],[3,7]]}}',
      "pandas, split, with two levels of index":
        '{"columns":["y","a"],"index":[["US",1706745600000],["US",1706659200000]],"data":[[3,7],[1.5,2]]}',
      "pandas, by columns, with two levels of index": JSON.stringify({
        y: { "('US', Timestamp('2024-02-01 00:00:00'))": 3, "('US', Timestamp('2024-01-31 00:00:00'))": 1.5 },
        a: { "('US', Timestamp('2024-02-01 00:00:00'))": 7, "('US', Timestamp('2024-01-31 00:00:00'))": 2 },
      }),
      "a database's answer": '{"meta":[{"name":"y"},{"name":"a"}],"data":[[1.5,2],[3,7]],"rows":2}',
      "described columns beside records": `{"result":{"fields":[{"id":"y"},{"id":"a"}],"records":${records}}}`,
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

  test("a wrapper's short lists of records are not its table, but two long ones are two tables", async () => {
    const [data, links] = [range(8, (i) => ({ y: i * i, a: 0.5 })), [{ rel: "next" }]];
    const wrappers = [
      { links, data },
      { links, result: { data } },
      { response: { data, links }, request: { fields: ["y"] } },
    ];
    for (const file of wrappers) expect((await series(JSON.stringify(file))).y).toEqual(data.map(({ y }) => y));
    expect(await refusal(JSON.stringify({ links, train: data, test: data }))).toMatch(/several: "train", "test"$/);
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

  test("times of day and durations are no numbers, and an interval is left out", async () => {
    const took = tableFromColumns({ took: columnFromArray([], duration(TimeUnit.MICROSECOND)) });
    const time = { type: "TIME", isAdjustedToUTC: false, unit: "NANOS" };
    const columns = [
      [{ name: "old", type: "INT32", converted_type: "TIME_MILLIS" }, [3_600_250, 0]],
      [{ name: "new", type: "INT64", logical_type: time }, [47_100_000_000_000n, null]],
      [{ name: "took", type: "INT64" }, [90_000_000_000n, -1_000_000n]],
      [{ name: "span", type: "FIXED_LEN_BYTE_ARRAY", type_length: 12, converted_type: "INTERVAL" }, [null, null]],
    ];
    const file = parquetWriteBuffer({
      schema: [
        { name: "root", num_children: 4 },
        ...columns.map(([type]) => ({ ...type, repetition_type: "OPTIONAL" })),
      ],
      columnData: columns.map(([{ name }, data]) => ({ name, data })),
      kvMetadata: [{ key: "ARROW:schema", value: Buffer.from(tableToIPC(took, {})).toString("base64") }],
    });
    const table = await open(new Uint8Array(file));
    expect(cells(table)).toEqual({
      old: ["01:00:00.250", "00:00:00"],
      new: ["13:05:00", Number.NaN],
      took: ["25:00:00", "-00:00:01"],
    });
    expect(table.warnings).toEqual([{ code: "column-skipped", message: expect.stringContaining('"span"') }]);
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

test.each([
  [`${"\0".repeat(12)}\xc2\xea\x81\x60\xb3\x14`, "a SAS file"],
  ["HEADER RECORD*******LIBRARY HEADER RECORD!!!!!!!", "a SAS transport file"],
  ["$FL2@(#) SPSS DATA FILE", "an SPSS file"],
  ["$FL3@(#) SPSS DATA FILE", "an SPSS file"],
  ["RDX2\nX\n\0\0\0\x02", "an R data file"],
  ["X\n\0\0\0\x03", "an R data file"],
  ["A\n3\n262658\n197888\n5\n", "an R data file"],
  ["\x71\x02\x01\0", "a Stata file of format 113"],
])("a file that is not read is named: %#", async (start, name) => {
  const file = Buffer.from(start, "latin1");
  expect(await refusal(file)).toContain(`the file is ${name}`);
  expect(await refusal(gzipSync(file))).toContain(`the file is ${name}`);
});

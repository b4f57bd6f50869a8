import { gzipSync } from "node:zlib";
import { limits } from "@sdi/core";
import { zipSync } from "fflate";
import { parquetMetadata } from "hyparquet";
import { ByteWriter, parquetWriteBuffer } from "hyparquet-writer";
import { writeMetadata } from "hyparquet-writer/src/metadata.js";
import { expect, test } from "vitest";
import { encode, lines, range, refusal, series } from "./reading.js";

const wide = (columns) =>
  lines(
    ["y", ...range(columns, (j) => `f${j}`)].join(),
    range(3, (i) => range(columns + 1, () => i + 0.5).join()),
  );

test("forecasts and covariates", async () => {
  expect(Object.keys(await series(wide(500)))).toHaveLength(501);
  expect(await refusal(wide(501))).toMatch(/^too-large: too many forecasts/);
  expect(await refusal(wide(60), { covariates: range(51, (j) => `f${j}`) })).toMatch(/^too-large: too many regressors/);
  const long = lines(
    "t,model,y,value",
    range(501, (j) => `1,m${j},1,2.5`),
  );
  expect(await refusal(long, { model: "model" })).toMatch(/^too-large: too many forecasts/);
});

test("columns", async () => {
  expect(await refusal(wide(20_000))).toMatch(/^too-large: too many columns/);
});

test("rows", async () => {
  expect(await refusal(`y\n${"1\n".repeat(limits.rows + 5000)}`)).toMatch(/^too-large: too many rows/);
});

test.each([
  ["a list", "[", "{},", "{}]"],
  ["a list in a wrapper", '{"data":[', "{},", "{}]}"],
  ["lists under a header", "[", "[1],", "[1],[1]]"],
  ["lines", "", "{}\n", "{}"],
])("JSON rows in %s are counted before any is kept", async (_, start, row, end) => {
  // The parser would stop at the broken first row, so this refusal comes before it.
  const file = (rows) => `${start}{"a"?},${row.repeat(rows - 2)}${end}`;
  expect(await refusal(file(limits.rows + 1))).toMatch(/^too-large: too many rows: 10,000,001/);
  expect(await refusal(file(limits.rows))).toMatch(/not valid on line 1/);
});

test("groups", async () => {
  expect(
    await refusal(
      lines(
        "g,y,a",
        range(100_001, (i) => `g${i},1,2`),
      ),
      { by: ["g"] },
    ),
  ).toMatch(/^too-large: too many groups/);
});

test("bytes", async () => {
  expect(await refusal(new Uint8Array(limits.bytes + 1))).toMatch(/^too-large: too many bytes/);
});

test("gzip that unpacks past the limit", async () => {
  const member = gzipSync(Buffer.alloc(2 ** 24, "1"));
  expect(await refusal(Buffer.concat(range(65, () => member)))).toMatch(/^too-large: too many bytes/);
});

test("gzip past the limit on cells is refused before its end", async () => {
  const row = `${"1,".repeat(999)}1\n`;
  const member = gzipSync(row.repeat(10_000));
  // Nothing after the limit is unpacked, or the damage at the end would be the error.
  const file = Buffer.concat([...range(21, () => member), member.subarray(0, 100)]);
  expect(await refusal(file)).toMatch(/^too-large: too many cells of text/);
});

test("gzip within gzip within gzip", async () => {
  expect(await refusal(gzipSync(gzipSync(gzipSync("y\n1\n"))))).toMatch(/compressed many times/);
});

test.each([
  [2 ** 31, /^too-large: too many bytes/],
  [4, /damaged/],
])("a zip that claims a size of %d", async (size, message) => {
  const zip = Buffer.from(zipSync({ "a.csv": encode("y,a\n1,2\n3,5\n") }));
  zip.writeUInt32LE(size, zip.indexOf("PK\x01\x02") + 24);
  expect(await refusal(zip)).toMatch(message);
});

test.each([
  [2n ** 40n, /^too-large: too many rows/],
  [2n, /row counts disagree/],
])("a Parquet file that claims %d rows", async (rows, message) => {
  const file = parquetWriteBuffer({ columnData: [{ name: "y", data: [1.5, 2, 3] }] });
  const metadata = parquetMetadata(file);
  const writer = new ByteWriter();
  writer.appendBuffer(file.slice(0, -8 - metadata.metadata_length));
  writeMetadata(writer, { ...metadata, num_rows: rows });
  writer.appendBytes(encode("PAR1"));
  expect(await refusal(new Uint8Array(writer.getBuffer()))).toMatch(message);
});

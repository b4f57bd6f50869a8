import * as arrow from "@uwdata/flechette";
import { expect, test } from "vitest";
import { cells, fixture } from "./cells.js";
import { open, range, refusal } from "./reading.js";

const { TimeUnit } = arrow;
const NA = Number.NaN;

/** Each type, with what is written and what must be read. */
const columns = {
  day: [arrow.dateDay(), [new Date("1969-12-31"), null], ["1969-12-31", NA]],
  stamp: [arrow.timestamp(TimeUnit.NANOSECOND), [null, new Date("2024-01-31T12:00Z")], [NA, "2024-01-31T12:00:00"]],
  clock: [arrow.timeSecond(), [47_100, null], ["13:05:00", NA]],
  took: [arrow.duration(TimeUnit.MILLISECOND), [90_000_500n, null], ["25:00:00.500", NA]],
  id: [arrow.int64(), [-5n, 2n ** 53n + 1n], [-5, "9007199254740993"]],
  decimal: [arrow.decimal(20, 2), [1.25, null], [1.25, NA]],
  float: [arrow.float32(), [null, 0.5], [NA, 0.5]],
  flag: [arrow.bool(), [true, false], ["TRUE", "FALSE"]],
  label: [arrow.dictionary(arrow.utf8()), ["é", null], ["é", NA]],
  nested: [arrow.list(arrow.int32()), [[1], []]],
};
const each = (make) => Object.fromEntries(Object.entries(columns).map(([name, parts]) => [name, make(parts)]));
const written = arrow.tableFromColumns(each(([type, values]) => arrow.columnFromArray(values, type)));

test.each(["file", "stream"])("every flat type, in a %s", async (format) => {
  const file = arrow.tableToIPC(written, { format });
  // One byte in, so that the buffers are not aligned.
  const table = await open(Uint8Array.of(0, ...file).subarray(1));
  expect(cells(table)).toEqual(each(([, , read]) => read));
  expect(table.warnings).toEqual([{ code: "column-skipped", message: expect.stringContaining('"nested"') }]);
  expect(await refusal(file.subarray(0, -40))).toMatch(/^unreadable-file: .*cut off/);
});

// The values are those in fixtures/make-feather.mjs. They fill several LZ4 blocks, which refer to each other.
test.each(["lz4", "zstd"])("Feather with %s", async (codec) => {
  const file = fixture(`${codec}.feather`);
  expect(cells(await open(file)).y).toEqual(range(20_000, (i) => (i % 97) / 7));
  const size = file.indexOf(new Uint8Array(BigInt64Array.of(160_000n).buffer));
  file.writeBigInt64LE(2n ** 31n, size);
  expect(await refusal(file)).toMatch(/^too-large: too many bytes/);
});

test.each(["file", "stream"])("a list of columns that claims a billion, in a %s", async (format) => {
  const names = range(37, (j) => [`x${j}`, [0.5]]);
  const file = Buffer.from(arrow.tableToIPC(arrow.tableFromArrays(Object.fromEntries(names)), { format }));
  // The schema is the last thing in a file, and the first in a stream.
  const length = Uint8Array.of(37, 0, 0, 0);
  file.writeUInt32LE(1e9, format === "file" ? file.lastIndexOf(length) : file.indexOf(length));
  expect(await refusal(file)).toMatch(/^unreadable-file: .*a list runs past its end/);
});

// The values are those in fixtures/make.py.
test("labels whose dictionary comes after the rows, as polars writes them", async () => {
  expect(cells(await open(fixture("polars.arrow")))).toEqual({ model: ["b", "a", "b"], y: [1.5, 2, 3] });
});

test("a dictionary that claims a billion labels", async () => {
  const file = fixture("polars.arrow");
  // A list of one column, with two labels and no nulls.
  const column = file.lastIndexOf(new Uint8Array(Uint32Array.of(1, 2, 0, 0, 0).buffer));
  file.writeUInt32LE(1e9, column + 4);
  expect(await refusal(file)).toMatch(/^too-large: too many rows: 1,000,000,000/);
});

test("a column of text that claims a billion buffers", async () => {
  const file = fixture("polars.arrow");
  // The dictionary's list of counts: one column, with no buffers beyond the usual.
  const count = file.lastIndexOf(new Uint8Array(Uint32Array.of(1, 0, 0, 0, 2).buffer));
  file.writeUInt32LE(1e9, count + 4);
  expect(await refusal(file)).toMatch(/claims more buffers/);
});

test("a stream whose message has a negative length, which would send the decoder round for ever", async () => {
  const file = Buffer.from(arrow.tableToIPC(written, { format: "stream" }));
  file.writeInt32LE(-8, 4);
  expect(await refusal(file)).toMatch(/runs past the end/);
});

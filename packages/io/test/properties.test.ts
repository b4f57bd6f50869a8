import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { SdiError } from "@sdi/core";
import { describeColumns, parseTime, selectSeries } from "@sdi/io";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tokenize } from "../src/formats/tokenize.js";
import { fixture } from "./cells.js";
import { encode, lines, open, range, series } from "./reading.js";
import { rows, workbook } from "./workbook.js";

const settings = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 400) };
const check = (...parts) => fc.assert(fc.asyncProperty(...parts), settings);
const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((parts) => parts.join(""));

test("the tokenizer agrees with csv-parse", async () => {
  const cell = textOf(["a", "1", "é", " ", '"', ",", "\n", "\r\n"], 4);
  const quoted = (text) => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  await check(
    fc.array(fc.array(cell, { minLength: 2, maxLength: 5 })),
    fc.constantFrom("\n", "\r\n", "\r"),
    async (table, end) => {
      const text = table.map((row) => row.map(quoted).join() + end).join("");
      const grid = tokenize(encode(text), ",", true);
      const twin = parse(text, { relax_column_count: true }).map((row) => row.map((text) => text.trim()));
      expect(range(grid.lines.length, (row) => range(grid.width(row), (column) => grid.cell(row, column)))).toEqual(
        twin,
      );
    },
  );
});

test("every double comes back exactly, from CSV under either mark and from JSON", async () => {
  const double = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  await check(fc.array(double, { maxLength: 8 }), async (values) => {
    const y = [0.5, ...values];
    const csv = lines(
      "y;a",
      y.map((value, i) => `${value};${i}.5`),
    );
    for (const file of [csv, csv.replaceAll(".", ","), JSON.stringify({ y, a: y })])
      expect((await series(file)).y).toEqual(y);
  });
});

test.each(["en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "en-IN"])(
  "numbers as Intl writes them for %s",
  async (locale) => {
    const style = fc.constantFrom(
      {},
      { style: "currency", currency: "EUR" },
      { style: "currency", currency: "EUR", currencySign: "accounting" },
    );
    await check(
      fc.array(fc.integer({ min: -2e9, max: 2e9 }), { minLength: 1, maxLength: 4 }),
      style,
      async (cents, options) => {
        const { format } = new Intl.NumberFormat(locale, { minimumFractionDigits: 2, ...options });
        const y = cents.map((value) => value / 100);
        expect(
          (
            await series(
              lines(
                "y\ta",
                y.map((value, i) => `${format(value)}\t${i}`),
              ),
              { forecasts: ["a"] },
            )
          ).y,
        ).toEqual(y);
      },
    );
  },
);

test.each([["en-US", "mdy"], ["en-GB", "dmy"], ["de-DE", "dmy"], ["fr-FR", "dmy"], ["sv-SE"], ["ja-JP"]])(
  "dates as Intl writes them for %s",
  async (locale, dateOrder) => {
    const formats = ["numeric", "short", "long"].map((month) => {
      return new Intl.DateTimeFormat(locale, { year: "numeric", month, day: "numeric", timeZone: "UTC" });
    });
    await check(fc.integer({ min: -30_000, max: 40_000 }), async (day) => {
      for (const { format } of locale === "sv-SE" ? formats.slice(0, 1) : formats) {
        expect(parseTime(format(day * 864e5), { dateOrder })).toBe(day * 864e5);
      }
    });
  },
);

describe("any bytes give finite, aligned series or the project's own error", () => {
  const own = (error) => {
    if (!(error instanceof SdiError)) throw error;
    expect(error.message).not.toMatch(/\[object|\p{Cc}/u);
  };

  async function survive(file) {
    const table = await open(file).catch(own);
    const names = table ? describeColumns(table).map(({ name }) => name) : [];
    const [first, second] = names;
    for (const outcome of names.slice(0, 4)) {
      for (const options of [{}, { time: first }, { by: [second ?? first] }, { model: second }, { by: ["horizon"] }]) {
        try {
          for (const { series, lines, time } of selectSeries(table, { outcome, ...options }).groups.filter(
            (group) => group.series,
          )) {
            for (const values of [series.outcome, ...series.forecasts.values(), time?.values ?? lines]) {
              expect(values.length === lines.length && values.every(Number.isFinite)).toBe(true);
            }
          }
        } catch (error) {
          own(error);
        }
      }
    }
  }

  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const damage = (file, changes) => {
    const copy = Uint8Array.from(file);
    for (const [at, byte] of changes) copy[at % copy.length] = byte;
    return copy;
  };

  test("random bytes", () => check(fc.uint8Array({ maxLength: 200 }), survive));

  test("scraps of tables", () =>
    check(
      textOf([...'\n\n\n,,,;\t "#-.%()e', "1", "25", "2024", "/", "y", "NA", "date", "Total", "Q1", "12:30"], 60),
      survive,
    ));

  test("tables of awkward cells", () => {
    const name = fc.constantFrom("date", "year", "month", "hour", "cutoff", "week", "t", "model", "id", "y", "a", "");
    const kinds = [
      ["1", "2", "12", "0"],
      ["2023", "2024"],
      ["01/02/24", "13/02/2024", "2024-01-01"],
      ["1,234", "1.5", "1e308"],
      ["a", "Jan", "2:00"],
    ];
    const column = fc
      .tuple(name, fc.constantFrom(...kinds))
      .chain(([head, cells]) =>
        fc
          .array(fc.constantFrom(...cells, ...cells, ""), { minLength: 6, maxLength: 6 })
          .map((body) => [head, ...body]),
      );
    return check(fc.array(column, { minLength: 2, maxLength: 5 }), (columns) =>
      survive(lines(range(7, (row) => columns.map((cells) => cells[row]).join(";")))),
    );
  });

  test("any JSON", () => check(fc.json({ maxDepth: 3 }), survive));

  test("damaged XML in a sound workbook", () => {
    const xml = encode(
      rows(
        ["date", "y"],
        ['<c r="A2" s="1"><v>45000</v></c>', 1.5],
        ['<c s="3"><v>0.5</v></c>', '<c t="s"><v>0</v></c>'],
      ),
    );
    return check(edits, (changes) => survive(workbook({ Data: new TextDecoder().decode(damage(xml, changes)) })));
  });

  test.each(
    Object.entries({
      JSON: encode('[{"date":"2024-01-01","y":1.5,"a":[2]},\n{"date":"2024-01-02","y":null,"a":{"b":"\\u00e9"}}]'),
      gzip: gzipSync("y,a\n1,2\n3,5\n"),
      stata: fixture("118.dta"),
      feather: fixture("lz4.feather"),
      xlsx: workbook({ Data: rows(["y", "a"], [1.5, 2], [3, 7]) }),
      Parquet: readFileSync(new URL("fixtures/types.parquet", import.meta.url)),
    }),
  )("damaged %s", (_, file) => check(edits, (changes) => survive(damage(file, changes))));
});

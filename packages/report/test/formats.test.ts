import { backtest } from "@sdi/backtests";
import { compare } from "@sdi/inference";
import { formatBacktests, formatComparison, formatTable } from "@sdi/report";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { parseHTML } from "linkedom";
import { marked } from "marked";
import { describe, expect, test } from "vitest";
import { awkwardNames, numbered, sample } from "./fixtures.js";

const everything = { adjust: "holm", isotonic: true, confidenceSet: true, crossCheck: true } as const;
const records = (csv: string): Record<string, string>[] => parse(csv, { columns: true });

describe("the terminal form", () => {
  // The only wide characters in these tests are Japanese.
  const columns = (line: string) => line.replace(/[\u3040-\u9fff]/g, "..").length;

  test.each([
    ["awkward names", sample(awkwardNames)],
    ["two long names", sample(["x".repeat(150), "y ".repeat(90)])],
    ["twenty forecasts", sample(numbered(20))],
    ["tiny units", sample(awkwardNames, { unit: 1e-9 })],
    ["huge units", sample(awkwardNames.slice(3), { unit: 1e9 })],
  ])("fits 100 columns and holds no control character: %s", (_, data) => {
    const text = formatComparison(compare(data, everything)) + formatBacktests(backtest(data, { alpha: 0.1 }));
    expect(Math.max(...text.split("\n").map(columns))).toBeLessThanOrEqual(100);
    expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]|NaN|undefined|Infinity/u);
  });

  test("lines up wide characters", () => {
    const rows = [
      ["東京", 1.5],
      ["Oslo", 22.25],
    ];
    expect(formatTable({ columns: ["city", "x"], rows })).toBe("city      x\n───────────\n東京   1.50\nOslo  22.25\n");
  });

  test("splits a wide table and loses no cell", () => {
    const row = Array.from({ length: 40 }, (_, j) => 100_000 + j);
    const text = formatTable({ columns: ["id", ...numbered(40)], rows: [["first", ...row]] });
    expect(text.match(/\d{6}/g)?.map(Number)).toEqual(row);
    expect(Math.max(...text.split("\n").map(columns))).toBeLessThanOrEqual(100);
  });
});

describe("CSV, as csv-parse reads it", () => {
  test("keeps every digit", () => {
    const result = compare(sample(["a", "b"], { unit: 1e-9 }), { ...everything, murphy: true });
    const rows = records(formatComparison(result, { format: "csv" }));
    const row = rows.find(({ versus, quantity }) => versus === "b" && quantity === "dsc") ?? {};
    const { estimate, interval, pValue, pValueAdjusted } = result.pairs[0].dsc;
    const read = [row.estimate, row.lower, row.upper, row.pValue, row.pValueAdjusted].map(Number);
    expect(read).toEqual([estimate, ...interval, pValue, pValueAdjusted]);
  });

  test("has the cross-check and the warnings after the released columns, error included", () => {
    const result = compare(sample(["a", "b"], { n: 30 }), everything);
    const csv = formatComparison({ warnings: [], groups: [{ key: { site: "A" }, result }] }, { format: "csv" });
    expect(csv).toMatch(
      /^site,forecast,.*,included,n,error,pValueRobust,pValueAdjustedRobust,includedRobust,warnings\n/,
    );
    const row = records(csv).find(({ versus, quantity }) => versus === "b" && quantity === "mcb") ?? {};
    expect(Number(row.pValueRobust)).toBe(result.robust?.pairs[0].mcb.pValue);
    expect(row.warnings).toContain("small-sample");
  });

  test("is one table across groups, failed ones too", () => {
    const result = backtest(sample(["a"]), { alpha: 0.1 });
    const groups = [
      { key: { test: "-1" }, error: { code: "too-few-rows", message: "too few, by far" } },
      { key: { test: "2" }, result },
    ];
    const rows = records(formatBacktests({ warnings: [], groups }, { format: "csv" }));
    expect(rows).toHaveLength(13);
    expect(rows[0]).toMatchObject({ "group.test": "-1", pValue: "", error: "too few, by far" });
    expect(rows[1]).toMatchObject({ "group.test": "2", test: "uc", pValue: String(result.forecasts[0].uc.pValue) });
  });

  test("gives back any text, behind an apostrophe if it could start a formula", () => {
    const text = fc.string({ unit: fc.constantFrom(...'=+-@\t\r\n ",;a1(') });
    const property = fc.property(text, (cell) => {
      const [header, row] = parse(formatTable({ columns: [cell, "n"], rows: [[cell, -1]] }, { format: "csv" }));
      expect([cell, `'${cell}`]).toContain(row[0]);
      expect(header[0]).toBe(row[0]);
      if (!/^-1+$/.test(cell)) expect(row[0]).not.toMatch(/^\s*[=+@-]/);
      expect(row[1]).toBe("-1");
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

test("names stay text in Markdown, as marked renders it", () => {
  const names = [...awkwardNames.slice(0, 4), "1. one", "![i](x)", "&amp;"];
  for (const chosen of [names, names.slice(4)]) {
    const markdown = formatComparison(compare(sample(chosen)), { format: "markdown" });
    const { document } = parseHTML(`<html><body>${marked.parse(markdown)}</body></html>`);
    const cells = [...document.querySelectorAll("td")].map((cell) => cell.textContent);
    expect(cells).toEqual(expect.arrayContaining(chosen));
    expect(document.querySelectorAll("b, em, a, img, code, del, ol")).toHaveLength(0);
  }
});

test.each(["csv", "json", "markdown", "latex"] as const)(
  "no escape character reaches a terminal through %s",
  (format) => {
    const name = "a\u001b[31m\u009b\u0007";
    const text = formatComparison(compare(sample([name, "b"])), { format });
    expect(text.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    if (format === "json") expect(JSON.parse(text).forecasts[0].name).toBe(name);
    else expect(text).toContain("u001b");
  },
);

test("JSON is the result itself, or a record for each row", () => {
  const result = compare(sample(["a", "b"]));
  expect(JSON.parse(formatComparison(result, { format: "json" }))).toEqual(result);
  const table = { columns: ["k", { name: "rate", label: "Rate" }], rows: [[0.1, null]] };
  expect(JSON.parse(formatTable(table, { format: "json" }))).toEqual([{ k: 0.1, rate: null }]);
});

test("an unknown format and a ragged row are errors", () => {
  expect(() => formatTable({ columns: ["a"], rows: [] }, { format: "xml" as never })).toThrow(
    /format must be .* got xml/,
  );
  expect(() => formatTable({ columns: ["a"], rows: [[1, 2]] })).toThrow("row 1 has 2 cells");
});

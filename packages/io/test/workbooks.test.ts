import { CFB, utils, write } from "@e965/xlsx";
import { readSheet } from "read-excel-file/node";
import { describe, expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { SheetCells } from "../src/formats/workbook/sheet-cells.js";
import { readSheet as readOwnSheet } from "../src/formats/workbook/xlsx-sheet.js";
import { rowCells } from "../src/layout/grid.js";
import { cells, fixture } from "./cells.js";
import { encode, open, range, refusal, select, series, warnings } from "./reading.js";
import { openDocument, rows, workbook, workbookParts, zip } from "./workbook.js";

const expected = { y: [1.5, 3], a: [2, 7] };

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
    expect(await refusal(two)).toMatch(/^ambiguous-data: .*"First", "Second".*sheet$/);
    expect([(await series(two, { sheet: "second" })).y[0], (await series(two, { sheet: "1" })).y[0]]).toEqual([5, 1]);
    expect(await refusal(two, { sheet: "Secnd" })).toMatch(/^unknown-name: .*nearest is "Second"/);
  });

  test.each([
    ['<c s="1"><v>45322</v></c>', "2024-01-31"],
    ['<c s="1"><v>45322.041666666</v></c>', "2024-01-31T01:00:00"],
    ['<c s="1"><v>43860</v></c>', "2024-01-31", { properties: 'date1904="1"' }],
    ['<c s="3"><v>0.5</v></c>', "12:00:00"],
    ['<c s="3"><v>1</v></c>', "24:00:00"],
    ['<c s="3"><v>45322.5</v></c>', "2024-01-31T12:00:00"],
    ['<c s="4"><v>3.25</v></c>', "78:00:00"],
    ['<c s="5"><v>45322</v></c>', "2024-01-31"],
    ['<c t="d"><v>2024-01-31T12:00:00+01:00</v></c>', "2024-01-31T12:00:00+01:00"],
    ['<c t="e"><v>#SPILL!</v></c>', "#SPILL!"],
    ["<c><v>1,5</v></c>", "1,5"],
    ['<c t="inlineStr"><is><t><![CDATA[a<b]]></t></is></c>', "a<b"],
    ['<c t="inlineStr"><v>once</v><is><t>once</t></is></c>', "once"],
    ["<c><f>A2-A2</f><v>0</v></c>", 0],
    ['<c s="2"><v>45322</v></c>', 45322],
    ['<c t="b"><v>1</v></c>', "TRUE"],
    ['<c t="b"><f>A2=1</f></c>', "=A2=1 (not calculated)"],
    ['<c\nr="A3"><v>4</v></c>', 4],
    ['<c t="str"><v>caf&#233; &#x1F600; &#60;</v></c>', "café 😀 <"],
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

  test("needs no list of contents and no namespaces, which a small writer may leave out", async () => {
    const body = rows(["y", "a"], ['<c s="1"><v>45322</v></c>', '<c t="s"><v>0</v></c>']);
    const { "[Content_Types].xml": _, ...parts } = workbookParts({ Data: body }, { strings: "<si><t>b</t></si>" });
    const bare = Object.entries(parts).map(([path, xml]) => [
      path,
      xml.replace(/ xmlns="[^"]*"|http:[^"]*(?=\/)/g, ""),
    ]);
    expect(cells(await open(zip(Object.fromEntries(bare))))).toEqual({ y: ["2024-01-31"], a: ["b"] });
  });

  test("a link over the whole sheet makes no cells", async () => {
    const parts = workbookParts({ Data: rows(["y", "a"], [1.5, 2], [3, 7]) });
    const link = '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
    parts["xl/0.xml"] = parts["xl/0.xml"].replace("</worksheet>", `${link}</worksheet>`);
    expect(await series(zip(parts))).toEqual(expected);
  });

  test("with a password is called so", async () => {
    const container = CFB.utils.cfb_new();
    CFB.utils.cfb_add(container, "EncryptedPackage", [1, 2, 3]);
    expect(await refusal(CFB.write(container, { type: "buffer" }))).toMatch(/has a password/);
  });

  test("#N/A is missing, but other errors and uncalculated formulas are not", async () => {
    expect(await series(withCell('<c t="e"><v>#N/A</v></c>'))).toEqual(expected);
    expect(await refusal(withCell('<c t="e"><v>#DIV/0!</v></c>'))).toMatch(/"#DIV\/0!" on row 3/);
    expect(await refusal(withCell("<c><f>A2*2</f><v/></c>"))).toMatch(/"=A2\*2 \(not calculated\)" on row 3/);
  });

  test("a formula's 0 is no result where the writer asks for a calculation, unless another formula has one", async () => {
    const formula = (result) => `<c><f>B2*2</f><v>${result}</v></c>`;
    const file = (other) =>
      workbook({ Data: rows(["y", "a"], [formula(0), 0], [formula(other), 7]) }, { calculation: 'fullCalcOnLoad="1"' });
    expect(await refusal(file(0))).toMatch(/not calculated\)" on row 2/);
    expect((await series(file(14))).y).toEqual([0, 14]);
  });

  test("durations neither sort the rows nor count as a forecast", async () => {
    const took = (days) => `<c s="4"><v>${days}</v></c>`;
    expect(await series(workbook({ Data: rows(["y", "a", "took"], [1.5, 2, took(3.5)], [3, 7, took(1.25)]) }))).toEqual(
      expected,
    );
  });
});

describe("merged cells", () => {
  test.each([
    ["A2:A3", "A4:A5"],
    // As pandas writes them in ods.
    ["A2:A5", "A4:A9"],
  ])("fill the ranges %s and %s, so that no model of a long table is lost", async (...merges) => {
    const body = rows(["year", "model", "v"], [2023, "a", 1.5], ["", "b", 2], [2024, "a", 3], ["", "b", 4]);
    const table = await open(workbook({ Data: body }, { merges }));
    expect(cells(table).year).toEqual([2023, 2023, 2024, 2024]);
  });

  test("but a title and a note stay what they are", async () => {
    const body = rows(["Sales"], ["y", "a"], [1.5, 2], [3, 7], ["Source: our books"]);
    const file = workbook({ Data: body }, { merges: ["A1:B1", "A5:B5"] });
    expect([await series(file), await warnings(file)]).toEqual([expected, []]);
  });

  test("in two rows of header", async () => {
    const body = rows(
      ["y", "Ours", "", "Theirs"],
      ["", "old", "new", "old", "new"],
      [1.5, 2, 3, 4, 5],
      [3, 7, 8, 9, 1],
    );
    const table = await open(workbook({ Data: body }, { merges: ["A1:A2", "B1:C1", "D1:E1"] }));
    expect(Object.keys(cells(table))).toEqual(["y", "Ours old", "Ours new", "Theirs old", "Theirs new"]);
  });
});

test.each(["xls", "xlsb", "ods"])("%s gives dates, numbers, text and booleans", async (bookType) => {
  const day = (v) => ({ t: "n", v, z: "yyyy-mm-dd" });
  const data = [
    ["day", "y", "name", "flag"],
    [day(45322), 1.5, "é日", true],
    [day(45323), -1e-9, "b", false],
  ];
  const file = write(utils.book_new(utils.aoa_to_sheet(data), "Data"), { bookType, type: "buffer" });
  expect(cells(await open(file))).toEqual({
    day: ["2024-01-31", "2024-02-01"],
    y: [1.5, -1e-9],
    name: ["é日", "b"],
    flag: ["TRUE", "FALSE"],
  });
  expect(await refusal(file.subarray(0, file.length / 2))).toMatch(/^unreadable-file: .*damaged/);
});

test.each(["xls", "xlsb"])("an error cell in %s stays an error", async (bookType) => {
  const data = [
    ["y", "a"],
    [1.5, 2],
    [{ t: "e", v: 7 }, 5],
    [3, 7],
  ];
  const file = write(utils.book_new(utils.aoa_to_sheet(data), "Data"), { bookType, type: "buffer" });
  expect(await refusal(file)).toMatch(/"#DIV\/0!" on row 3/);
});

// The values are those in fixtures/make.py.
test("the ods of pandas, with booleans and a date before 1900", async () => {
  expect(cells(await open(fixture("pandas.ods")))).toEqual({ day: ["1871-01-01", "2024-02-29"], y: ["TRUE", "FALSE"] });
});

test.each([
  ['office:value-type="float" office:value="4"/>', 4],
  ['office:value-type="float" office:value="0"><text:p>#DIV/0!</text:p></table:table-cell>', "#DIV/0!"],
  ['table:formula="of:=1+1"/>', "=1+1 (not calculated)"],
  ['table:formula="of:=T(1)"><text:p/></table:table-cell>', ""],
])("the ods cell <table:table-cell %s", async (rest, cell) => {
  const text = (value) => `office:value-type="string"><text:p>${value}</text:p></table:table-cell>`;
  const row = (ends) => `<table:table-row>${ends.map((end) => `<table:table-cell ${end}`).join("")}</table:table-row>`;
  const body = [["y", "a"].map(text), [1.5, 2].map(text), [rest, text(5)], [3, 7].map(text)];
  expect((await open(openDocument(body.map(row).join("")))).columns[0].cell(1)).toBe(cell);
});

test("a sheet reads the same wherever its XML is cut into pieces", async () => {
  const xml = `<sheetData><row r="2"><c r="B2" t="s"><v>0</v></c><!-- <c><v>9</v></c> --><c><v>1.5</v></c></row>
    <row><c r="C1" t="inlineStr"><is><t>é<![CDATA[<&amp;>]]>&lt;</t></is></c><c r="A1"><v>-2e3</v></c></row></sheetData>`;
  const bytes = encode(xml);
  for (let cut = 1; cut < bytes.length; cut++) {
    const stream = async (take) => [bytes.subarray(0, cut), bytes.subarray(cut)].map(take);
    const grid = await readOwnSheet({ stream }, { strings: ["text"], styles: [] });
    expect(range(2, (row) => rowCells(grid, row))).toEqual([
      [-2000, "", "é<&amp;><"],
      ["", "text", 1.5],
    ]);
  }
});

test("a sheet holds 50 million cells, and no more", () => {
  const sheet = new SheetCells();
  for (let row = 0; row < 1_000_000; row++) for (let column = 0; column < 50; column++) sheet.set(row, column, row);
  expect(sheet.get(999_999, 49)).toBe(999_999);
  expect(() => sheet.set(0, 50, 1)).toThrow("too many cells: the limit is 50,000,000");
});

test("cells that a few bytes stand for are counted before they are made", async () => {
  const cell = '<table:table-cell table:number-columns-repeated="16000" office:value-type="float" office:value="1">';
  const row = (copies) =>
    `<table:table-row table:number-rows-repeated="${copies}">${cell}</table:table-cell></table:table-row>`;
  expect(await refusal(openDocument(row(1e6)))).toMatch(/^too-large: too many cells in a workbook/);
  const merged = workbook(
    { Data: rows(["y", "a"], [1, 2], ...range(1000, (i) => [i])) },
    { merges: ["B2:XFD1048576"] },
  );
  expect(await refusal(merged)).toMatch(/^too-large: too many merged cells/);
});

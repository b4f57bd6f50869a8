import { describe, expect, test } from "vitest";
import { encode, lines, open, range, refusal, select, series, warnings } from "./reading.js";

const header = "date,y,a,b";
const body = ["2024-01-30,1.5,2,-3", "2024-01-31,2.25,4,0.5", "2024-02-01,3,6.5,7"];
const clean = lines(header, body);
const expected = { y: [1.5, 2.25, 3], a: [2, 4, 6.5], b: [-3, 0.5, 7] };
const european = clean.replaceAll(",", ";").replaceAll(".", ",");
const eachLine = (change) => lines([header, ...body].map(change));

describe("the same table, saved another way, reads the same and without a warning", () => {
  test.each(
    Object.entries({
      clean,
      "a byte-order mark": `\ufeff${clean}`,
      "UTF-16 with a mark": Buffer.from(`\ufeff${clean}`, "utf16le"),
      "UTF-16 without one": Buffer.from(clean, "utf16le"),
      "big-endian UTF-16": Buffer.from(`\ufeff${clean}`, "utf16le").swap16(),
      "a view into a larger buffer": encode(`xx${clean}yy`).subarray(2, -2),
      CRLF: clean.replaceAll("\n", "\r\n"),
      CR: clean.replaceAll("\n", "\r"),
      "mixed line ends": clean.replace("\n", "\r\n"),
      "no final line end": clean.trim(),
      "Ctrl-Z": `${clean}\x1a`,
      tabs: clean.replaceAll(",", "\t"),
      semicolons: clean.replaceAll(",", ";"),
      bars: clean.replaceAll(",", "|"),
      "runs of spaces": eachLine((line) => ` ${line.replaceAll(",", "   ")} `),
      "decimal commas": european,
      "decimal commas between tabs": european.replaceAll(";", "\t"),
      "quoted decimal commas": clean.replace(/(\d)\.(\d+)/g, '"$1,$2"'),
      "a sep= line": `sep=;\n${european}`,
      "a sep= line with an unusual separator": `sep=^\n${clean.replaceAll(",", "^")}`,
      "spaces after commas": clean.replaceAll(",", ", "),
      "every cell quoted": clean.replace(/[^,\n]+/g, ' "$&"'),
      "a trailing separator": eachLine((line) => `${line},`),
      "a trailing separator on the data alone": lines(
        header,
        body.map((line) => `${line},`),
      ),
      "a trailing separator on the header alone": lines(`${header},`, body),
      "an empty first column": eachLine((line) => `,${line}`),
      "a title": lines("Forecasts", "", header, body),
      "a padded title": lines("Forecasts,,,", ",,,", header, body),
      "a title with as many commas": lines("Sales, by day, in Ohio, final", header, body),
      "a title with more commas": lines("Sales, by day, in Ohio, final, really, truly", header, body),
      "export details": lines("Source,Bank", "Created,2024-03-01", "Rows,3", header, body),
      "comments, one with a quotation mark": lines('# a 5" disk, "old', header, body[0], "# checked", body.slice(1)),
      "a long preamble": lines(
        range(300, (i) => `Remark number ${i}`),
        header,
        body,
      ),
      "spaces under comments": lines("# quantity: wind", "# knots", clean.replaceAll(",", " ")),
      "spaces under a header as a comment": `# ${clean.replaceAll(",", " ")}`,
      "a note with a line break and a row's worth of commas": eachLine(
        (line, i) => `${line},${["note", "", '"see A, B, C, D, E\nand later"', ""][i]}`,
      ),
      "a header as a comment": `# ${clean}`,
      "group names above the header": lines(",Actual,Forecasts,", header, body),
      "blank lines": lines(header, "", body[0], "   ", body.slice(1), "", ""),
      "rows of separators below": lines(header, body, ",,,", ",,,"),
      "notes below": lines(header, body, "", "Source: our books, and theirs", "* provisional"),
      "a code fence": lines("```csv", header, body, "```"),
      "a Markdown table": lines(
        [header, "---,---,--:,:--", ...body].map((line) => `| ${line.replaceAll(",", " | ")} |`),
      ),
      "the index of pandas": eachLine((line, i) => `${i ? i - 1 : ""},${line}`),
      "that index read and written again": eachLine((line, i) => `${i ? 7 * i * i : "Unnamed: 0"},${line}`),
      "the row names of write.csv": eachLine((line, i) => `"${i || ""}",${line}`),
      "the row names of write.table": eachLine((line, i) => `${i ? `"${i}",` : ""}${line}`.replaceAll(",", " ")),
      "a column of remarks": eachLine(
        (line, i) => `${line},${["note", '"two\nlines, ""quoted"""', "x;y", '5" disk'][i]}`,
      ),
      "remarks left off the end": eachLine((line, i) => line + [",note", "", ",late", ""][i]),
    }),
  )("%s", async (_, file) => {
    expect(await series(file)).toEqual(expected);
    expect(await warnings(file)).toEqual([]);
  });
});

test("Windows-1252 gives the same names and signs as UTF-8", async () => {
  const file = Buffer.from("y;Pr\xe9vision \x96 A\n\x801,5;\x802\n\x802,5;\x803\n", "latin1");
  expect(await series(file)).toEqual({ y: [1.5, 2.5], "Prévision – A": [2, 3] });
});

test("a single column may have decimal commas", async () => {
  expect(await series("y\n1,5\n-2,25\n3\n", { forecasts: [] })).toEqual({ y: [1.5, -2.25, 3] });
  expect(await series("y,a\n1,5\n2,25\n")).toEqual({ y: [1, 2], a: [5, 25] });
});

test("names may be numbers", async () => {
  const { forecasts } = (await select("y,2,1,__proto__\n1.5,2,3,4\n2.5,4,9,1\n1,8,7,2\n")).groups[0].series;
  expect([...forecasts.keys()]).toEqual(["2", "1", "__proto__"]);
  expect((await open("0,1\n1.5,2\n2.5,3\n")).columns.map(({ name }) => name)).toEqual(["0", "1"]);
});

test("lines are counted as an editor counts them", async () => {
  const file = 'Title\r\n\r\ny,a,note\r\n1,2,"two\r\nlines"\r\n\r\n3,5,\r\n';
  expect([...(await select(file)).groups[0].lines]).toEqual([4, 7]);
});

describe("rows that are not data are left out with a warning", () => {
  test.each([
    ["units", lines(header, ",%,EUR,EUR", body), 'line 2 ("%") as units'],
    ["descriptions", lines(header, "Day,Tonnes,Plan,Estimate", body), 'line 2 ("Day") as units or labels'],
    ["a total", lines(header, body, "Total,6.75,12.5,4.5"), 'line 5 ("Total") as a summary'],
    ["a mean and a note", lines(header, body, "", "Mean,2.25,4.2,1.5", "Source: us"), 'line 6 ("Mean")'],
    ["a note with a number", lines(header, body, "Exported,2024"), 'line 5 ("Exported") as a note'],
  ])("%s", async (_, file, message) => {
    expect(await series(file)).toEqual(expected);
    expect(await warnings(file)).toEqual([expect.stringContaining(message)]);
  });

  test("sums with no label", async () => {
    const file = lines(
      "y,a",
      range(6, (i) => `${i}.5,${i * i}`),
      "18,55",
    );
    expect((await series(file)).a).toEqual([0, 1, 4, 9, 16, 25]);
    expect(await warnings(file)).toEqual([expect.stringContaining("line 8")]);
  });

  test("but a series may be called Total", async () => {
    const file = lines("region,y,a", "North,1,2", "North,2,4", "Total,5,6", "Total,7,9");
    expect((await select(file, { by: ["region"] })).groups.map(({ lines }) => [...lines])).toEqual([
      [2, 3],
      [4, 5],
    ]);
  });
});

test("a long text gives the same cells in any order, with or without letters beyond ASCII", async () => {
  const labels = range(9000, (i) => (i % 2500 === 7 ? `é日${i}` : `label${i}`));
  const [column] = (
    await open(
      lines(
        "name,y",
        labels.map((label, i) => `${label},${i}`),
      ),
    )
  ).columns;
  for (const step of [1, 8999, 4001]) {
    const order = range(9000, (i) => (i * step) % 9000);
    expect(order.map(column.cell)).toEqual(order.map((row) => labels[row]));
  }
});

describe("damage is refused, with its place", () => {
  test.each([
    ["too many cells", lines(header, body[0], "2024-01-31,2,25,4,0.5", body[2]), /line 3 has 5 cells.*header has 4/],
    ["too few cells", lines(header, body[0], "2024-01-31,4,0.5", body[2]), /"b" has .*too short.* on line 3/],
    ["a bare decimal comma on every line", "y,a\n1,5,2\n3,5,4\n7,2,1\n", /line 2 has 3 cells.*quotation marks/],
    ["a cut in the last line", clean.slice(0, -7), /line 4 .*cut off/],
    ["a cut in the last date", clean.slice(0, -12), /line 4/],
    ["an open quotation mark", lines(header, body[0], `"${body[1]}`, body[2]), /line 3 opens a quotation mark/],
    ["ditto marks", lines("y,a,note", "1,2,x", '2,4,"', '3,5,"', "4,1,y"), /line 3 has a stray quotation mark/],
    ["a typo in the first row", lines(header, "2024-01-29,1.5,2o,3", body), /"2o" on line 2/],
    ["a typo in the last row", lines(header, body, "2024-02-02,1.5,2o,3"), /"2o" on line 5/],
    ["a typo that starts the last row", "y,a\n1,2\n3,5\n4,9\nl.5,3\n", /"l.5" on line 5/],
    ["a header that comes again", lines(header, body, header, body), /stacked .* line 5 is the header of the second/],
    ["no header", lines(body), /no header/],
    ["no rows", lines(header), /no rows/],
    ["nothing", "", /empty/],
    ["only blank lines", "\n \n", /empty/],
    ["zero bytes", `${clean}\0\0\0`, /zero bytes/],
    ["a piece of an xls file", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), /workbook is damaged/],
    ["a web page", "<!DOCTYPE html>\n<html>", /web page/],
  ])("%s", async (_, file, message) => {
    expect(await refusal(file)).toMatch(message);
  });
});

test("a label may start with #, and a row that is commented out is pointed out", async () => {
  const file = lines("tag,y,a", "#7a,1,2", "# b,9,9", "#N/A,2,5", "#c,4,3");
  expect((await series(file)).y).toEqual([1, 2, 4]);
  expect(await warnings(file)).toEqual(['rows-skipped: left out line 3 ("# b") as a comment']);
  expect((await series("# sold,a\n1,2\n3,7\n", { outcome: "# sold" })).y).toEqual([1, 3]);
});

test("a cut inside the last number is pointed out where the decimals show it", async () => {
  const file = lines(
    "y,a",
    range(30, (i) => `${i / 2},${Math.sin(i).toFixed(4)}`),
  ).trim();
  expect(await warnings(file)).toEqual([]);
  expect(await warnings(file.slice(0, -1))).toEqual([expect.stringMatching(/^suspect-values: .*line 31.*cut off/)]);
});

test("a stray byte does not spoil the rest of a UTF-8 file", async () => {
  const file = Buffer.concat([encode("y,Prévision à 1 an,note\n1,2,"), Buffer.of(0xff), encode("\n3,7,\n")]);
  expect(await series(file)).toEqual({ y: [1, 3], "Prévision à 1 an": [2, 7] });
});

test("a last row after a gap, and numbers beside the table, are pointed out", async () => {
  const file = lines(
    "y,a,,",
    range(20, (i) => `${i * i},${i % 7},,${i ? "" : 0.5}`),
    "",
    "123.5,2.85,,",
  );
  expect(await warnings(file)).toEqual([
    expect.stringMatching(/^suspect-values: line 23 comes after a gap/),
    expect.stringMatching(/^column-skipped: column "column 4"/),
  ]);
});

test("a line may lack last cells that are not used, with a warning", async () => {
  const file = lines(header, body[0], "2024-01-31,2.25,4", body[2]);
  expect(await series(file, { forecasts: ["a"] })).toEqual({ y: expected.y, a: expected.a });
  expect(await warnings(file, { forecasts: ["a"] })).toContainEqual(expect.stringMatching(/line 3 has fewer cells/));
});

test.each([
  [["Price,Close,Close,Open,Open", "Ticker,AAA,BBB,AAA,BBB", "Date,,,,"], "Date,Close AAA,Close BBB,Open AAA,Open BBB"],
  [["Price,Close,Open,High,Low", "Ticker,AAA,AAA,AAA,AAA", "Date,,,,"], "Price,Close,Open,High,Low"],
  [[",A,A,B,B", ",0.1,0.9,0.1,0.9", "day,,,,"], "day,A 0.1,A 0.9,B 0.1,B 0.9"],
  [[",Ours,,Theirs,", "day,mean,sd,mean,sd"], "day,Ours mean,Ours sd,Theirs mean,Theirs sd"],
  [["day,y,Forecast,,", ",,old,new,naive"], "day,y,Forecast old,Forecast new,Forecast naive"],
  [["day,y,a,b,", ",%,%,%,%"], "day,y,a,b,column 5"],
])("two rows of header are joined where one does not tell the columns apart: %j", async (top, names) => {
  const table = await open(
    lines(
      top,
      range(5, (i) => `2024-01-1${i},1.${i},2.${i},3.${i},4.${i}`),
    ),
  );
  expect([table.columns.map(({ name }) => name).join(), table.lines.length]).toEqual([names, 5]);
});

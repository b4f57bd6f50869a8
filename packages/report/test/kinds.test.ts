import { compare, compareScores } from "@sdi/inference";
import { formatComparison, formatReading, formatWarnings, relabel } from "@sdi/report";
import { comparisonHtml } from "@sdi/report/figures";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { grouped, quantileSets, sample, withDifferences } from "./fixtures.js";

const says = (...given: Parameters<typeof formatComparison>) => formatComparison(...given).replace(/\s+/g, " ");
const records = (result: Parameters<typeof formatComparison>[0]): Record<string, string>[] =>
  parse(formatComparison(result, { format: "csv" }), { columns: true });
const data = sample(["a", "b"]);

describe("what was read, and the warnings", () => {
  const reading = {
    ...{ outcome: "sales", forecasts: ["a", "b"], covariates: [] },
    time: { column: "week", from: "2020-01-06", to: "2022-04-18" },
    leftOut: [{ column: "id", reason: "it numbers the rows" }],
  };
  const warnings = [
    { code: "few-swings", message: "slow swings" },
    { code: "suspect-target", message: "wrong target" },
    { code: "rows-dropped", message: "dropped rows" },
  ];
  const result = { ...compare(data), reading, warnings };

  test("take two lines", () => {
    expect(formatReading(result)).toEqual([
      "Read: outcome sales; forecasts a and b; ordered by week, from 2020-01-06 to 2022-04-18.",
      "Left out: id (numbers the rows).",
    ]);
    expect(formatReading(compare(data))).toEqual([]);
  });

  test.each(["table", "markdown", "html"] as const)("stand once in the %s, with the doubt first", (format) => {
    const text = format === "html" ? comparisonHtml({ result }, {}) : says(result, { format });
    const marks = /s score is|Read: outcome|dropped rows|wrong target|a against b:|slow swings/g;
    expect(text.match(marks)).toEqual([
      "wrong target",
      "s score is",
      "Read: outcome",
      "dropped rows",
      "a against b:",
      "slow swings",
    ]);
  });

  test("are in the notes of every LaTeX table", () => {
    const notes = formatComparison(result, { format: "latex" }).match(/Notes:.*/g);
    const whole = expect.stringMatching(/from 2020-01-06 to 2022-04-18.*wrong target.*slow swings/);
    expect(notes).toEqual([whole, whole, whole]);
  });

  test("about the file never crowd a caveat out of those notes", () => {
    const dropped = [..."wxyz"].map((i) => ({ code: "rows-dropped", message: `dropped ${i}` }));
    const text = formatComparison({ ...result, warnings: [...dropped, warnings[0]] }, { format: "latex" });
    expect(text.match(/Notes:.*/)?.[0]).toMatch(/slow swings.*dropped y.*1 more warning/);
  });

  test("use the tables' labels, unless they are about the file", () => {
    const named = warnings.map(({ code }) => ({ code, message: '"a" and "b"' }));
    expect(formatWarnings(relabel({ warnings: named }, { a: "b", b: "$&" }))).toEqual([
      '"b" and "$&"',
      '"a" and "b"',
      '"a" and "b"',
    ]);
  });

  test("are merged where they repeat by forecast, level or group", () => {
    const ties = (...messages: string[]) => ({ warnings: messages.map((message) => ({ code: "ties", message })) });
    expect(formatWarnings(ties('"m1" ties', '"m2" ties', '"m3" ties'))).toEqual(['"m1" ties (likewise "m2" and "m3")']);
    expect(formatWarnings(ties('"a" ties at 0.1', '"a" ties at 0.25'))).toEqual([
      '"a" ties at 0.1 (and 1 more like it)',
    ]);
    expect(formatWarnings(grouped(9, (i) => (i < 5 ? ties(`${20 + i} rows tie`) : ties())))).toEqual([
      "in 5 groups, such as site = s1: 20 rows tie",
    ]);
  });

  test("are counted where one kind would bury the others", () => {
    const flood = Array.from({ length: 40 }, (_, i) => ({ code: "ties", message: `t${"i".repeat(i)}e` }));
    expect(formatWarnings({ warnings: [...flood, warnings[0]] }).slice(3)).toEqual([
      "tiiie",
      "36 more warnings of this kind (ties) are in the JSON",
      "slow swings",
    ]);
  });
});

describe("pooled rows", () => {
  const pooled = (times: number) =>
    compare({ ...data, time: data.outcome.map((_, t) => Math.floor((t * times) / 120)) });

  test("say how few times their findings rest on", () => {
    expect(says(pooled(12))).toMatch(/120 rows pooled over 12 times.*Findings at the 5% level, from only 12 times/);
    expect(says(pooled(40))).not.toContain("from only");
  });

  test.each(["table", "markdown", "latex"] as const)("over too few times have estimates and no claim: %s", (format) => {
    const text = says(pooled(5), { format });
    expect(text).toContain("too few data to test whether that is");
    expect(text).not.toMatch(/n\/a|null|NaN|undefined|p-value|scores better|evidence/);
  });
});

test("a set of 23 quantiles takes one screen, and its CSV has every level", () => {
  const result = quantileSets(["a", "b"]);
  const text = formatComparison(result);
  expect(text.split("\n").length).toBeLessThan(50);
  expect(text).toMatch(/^Forecast +Dispersion +Overprediction +Underprediction$/m);
  const [, labels, cells] = text.match(/^Forecast +(2\.5% .*)\n─+\na +(.*)/m) ?? [];
  expect(labels.split(/ +/)).toEqual(["2.5%", "10%", "25%", "50%", "75%", "90%", "97.5%"]);
  expect(Number(cells.split(/ +/)[3])).toBeCloseTo(100 * result.quantiles[11].forecasts[0].coverage, 1);
  const rows = records(result).filter(({ forecast, quantity }) => forecast === "b" && quantity === "coverage");
  expect(rows.map(({ alpha, estimate }) => [Number(alpha), Number(estimate)])).toEqual(
    result.quantiles.map(({ alpha, forecasts }) => [alpha, forecasts[1].coverage]),
  );
});

test.each(["table", "markdown", "latex", "csv", "html"] as const)(
  "scores of one's own have no components: %s",
  (format) => {
    const scores = { low: data.outcome.map(Math.abs), high: data.outcome.map((y, t) => Math.abs(y) + 1 + Math.sin(t)) };
    const result = compareScores({ scores });
    const text = format === "html" ? comparisonHtml({ result }) : says(result, { format });
    expect(text).toContain(format === "csv" ? "low,high,score,-" : "low scores better (p");
    expect(text).not.toMatch(/\b(MCB|DSC|UNC|undefined)\b/i);
  },
);

describe("the fluctuation test", () => {
  const result = compare(data, { fluctuation: 0.3 });
  const [pair] = result.pairs;
  const at = (pValue: number) => {
    const extreme = { firstRow: 3, lastRow: 38, difference: 2, from: "2008Q1", to: "2016Q4" };
    const fluctuation = { share: 0.3, window: 36, criticalValue: 3, path: [], statistic: 4, pValue, extreme };
    return { ...result, pairs: [{ ...pair, fluctuation }] };
  };

  test("names the window and who gains in it, only if it rejects", () => {
    expect(says(at(0.01))).toContain("(p = 0.010). The gap is widest from 2008Q1 to 2016Q4, in favour of b.");
    expect(says(at(0.2))).toContain("finds no period in which a and b clearly differ (p = 0.200).");
    expect(says(at(0.2))).not.toContain("in favour");
  });

  test("has its dates in the CSV", () => {
    expect(records(at(0.01)).at(-1)).toMatchObject({ quantity: "fluctuation", from: "2008Q1", to: "2016Q4" });
  });
});

test("Clark and West's test is told from the side of the larger model", () => {
  expect(says(compare(data, { nested: "b" }))).toMatch(
    /nested model b, .*there is evidence of added information in a /,
  );
});

describe("many groups", () => {
  const results = grouped(24, (i) => {
    const result = compare(sample(["a", "b"], { n: i < 23 ? 12 : 200, seed: i + 1 }));
    const [a, b] = result.forecasts;
    const forecasts = [a, { ...b, score: { ...b.score, estimate: a.score.estimate + 1 } }];
    const score = { estimate: -1, pValue: i % 23 === 0 ? 0.01 : 0.5 };
    return withDifferences({ ...result, forecasts }, { score, mcb: { pValue: 1 }, dsc: { pValue: 1 } });
  });
  const failed = { key: { site: "s25" }, error: { code: "too-few-rows", message: "only 3 rows" } };
  const text = formatComparison({ ...results, groups: [...results.groups, failed] });

  test("get a row each, and little more", () => {
    expect(text.match(/^s\d+ /gm)).toHaveLength(25);
    expect(text).toMatch(/^s1 +†12 +a +-1\.000 +0\.010 +better score$/m);
    expect(text.split("\n").length).toBeLessThan(60);
    expect(text).toContain("site = s25: not analysed: only 3 rows");
  });

  test("say which findings rest on a dozen rows", () => {
    expect(text.replace(/\s+/g, " ")).toContain("over the runner-up in 2 groups, but 1 of them rests on few data (†).");
  });
});

test("a report cites the sources of what it computed, and no others", () => {
  const html = comparisonHtml({ result: compare(data, { crossCheck: true, adjust: "holm" }) }, {});
  const sources = html.slice(html.indexOf("<h2>Sources"));
  expect(sources.match(/(?<=<p class="note">)[\p{L}]+/gu)).toEqual([
    ...["Andrews", "Diebold", "Dimitriadis", "Holm", "Lazarus", "Mincer", "Müller"],
  ]);
});

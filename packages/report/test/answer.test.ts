import { option, phrase, warning } from "@sdi/core";
import { compare, compareScores, recalibrate } from "@sdi/inference";
import { answerOf, formatComparison, type Wording } from "@sdi/report";
import { comparisonHtml, reportParts } from "@sdi/report/figures";
import { qlikeUnnormalized } from "@sdi/scores";
import { describe, expect, test } from "vitest";
import { grouped, numbered, sample, withDifferences, withRobust } from "./fixtures.js";

const data = sample(["a", "b"]);
const result = compare(data, { crossCheck: true });
const oneLine = (text: string) => text.replace(/\n% |\s+/g, " ");
const flags: Wording = {
  spelling: ({ option, value }) => `--${option}${value === undefined ? "" : ` ${value}`}`,
  commandFor: ({ options }) => `again ${Object.keys(options)}`,
};

describe("two forecasts", () => {
  const at = (p: number, robust: number) =>
    answerOf(withRobust(withDifferences(result, { score: { pValue: p } }), { score: { pValue: robust } }));

  test("have the gap in percent of the higher score, whichever is given first", () => {
    const meanSquare = (name: string) =>
      data.outcome.reduce((sum, y, t) => sum + (y - data.forecasts.get(name)[t]) ** 2, 0);
    const percent = Math.round(100 * (1 - meanSquare("a") / meanSquare("b")));
    expect(answerOf(result)).toMatch(new RegExp(`^a's score is ${percent}% below b's`));
    expect(
      answerOf(compare({ ...data, forecasts: new Map([...data.forecasts].reverse()) }, { crossCheck: true })),
    ).toBe(answerOf(result));
  });

  test("differ by more than chance only if both tests say so", () => {
    expect(at(0.01, 0.02)).toContain("which is more than chance (p = 0.010; robust 0.020).");
    expect(at(0.2, 0.3)).toContain("but 120 rows cannot tell that from chance (p = 0.200; robust 0.300).");
    expect(at(0.01, 0.3)).toContain(
      "the paper's test finds to be more than chance (p = 0.010) and the robust one does not (0.300).",
    );
  });

  test("are told apart by the component that makes the gap", () => {
    const a = data.forecasts.get("a");
    const shifted = compare({ outcome: data.outcome, forecasts: { a, b: a.map((x) => x + 1.1) } });
    expect(answerOf(shifted)).toMatch(
      /The gap is all in calibration, where.* b scores worse than the best constant\.$/,
    );
    expect(answerOf(result)).toContain("The gap is mostly in discrimination");
  });

  test("get no percentage of scores whose level has no meaning", () => {
    const positive = (values: number[]) => values.map((value) => 50 * Math.exp(value / 4));
    const forecasts = new Map([...data.forecasts].map(([name, values]) => [name, positive(values)]));
    expect(
      answerOf(compare({ outcome: positive(data.outcome), forecasts }, { score: qlikeUnnormalized() })),
    ).not.toContain("%");
    const scores = { a: data.outcome.map((y) => y - 9), b: data.outcome.map((y, t) => y - 7 + (t % 2)) };
    expect(answerOf(compareScores({ scores }))).toMatch(/^a's score is 2\.50 below b's/);
  });
});

test("of many forecasts, the answer names those that cannot be told from the best", () => {
  const many = compare(sample(numbered(6), { n: 400 }));
  const pairs = many.pairs.map((pair) =>
    pair.second === "m3" ? { ...pair, score: { ...pair.score, pValue: 0.3 } } : pair,
  );
  expect(answerOf({ ...many, pairs })).toMatch(
    /^m1 has the lowest score.*not clearly better than m3, but beats the other 4 .*not adjusted/,
  );
});

test("against a baseline, the answer claims nothing of the pairs that were not tested", () => {
  const answer = answerOf(compare(sample(numbered(4), { n: 400 }), { baseline: "m3" }));
  expect(answer).toMatch(/below that of the baseline, m3; m1 and m2 beat the baseline/);
  expect(answer).not.toContain("m4 beat");
});

test("for groups, the answer counts the wins, says that they are not adjusted, and offers to pool", () => {
  const groups = grouped(5, (i) => compare(sample(i < 3 ? ["a", "b"] : ["b", "a"], { n: 2000, seed: i + 1 })));
  expect(answerOf(groups, flags)).toBe(
    "a has the lowest score in 3 of 5 groups and b in 2; the lead is more than chance in 3 for a and 2 for b. The tests " +
      "are not adjusted for the number of groups; for one answer over all of them, use --pool site in place of --by.",
  );
  const reading = { forecasts: ["a", "b"], covariates: [], leftOut: [], quantile: "site" };
  expect(answerOf({ ...groups, reading }, flags)).toMatch(/leave out --by\.$/);
  const differ = (test: object) =>
    answerOf({ ...groups, groupsDiffer: [{ first: "a", second: "b", dependsOn: test }] });
  expect(differ({ pValue: 0.002 })).toContain("The groups really differ in the gap between a and b (p = 0.002).");
  expect(differ({ pValue: 0.4 })).toContain("no clear evidence that the gap");
  expect(differ({ pValue: 0.002, doubtful: true })).toBe(answerOf(groups));
});

test("a recalibration's answer gives the change, and claims no test", () => {
  const biased = { outcome: data.outcome, forecasts: { a: data.forecasts.get("a").map((x) => x + 2) } };
  expect(answerOf(recalibrate(biased, { train: 40 }))).toMatch(/lowered a's score by 8\d%\. That may be chance/);
});

test("a result stored without its kind has the same text", () => {
  const { kind: _, ...stored } = result;
  expect(formatComparison(stored)).toBe(formatComparison(result));
});

describe("a doubt", () => {
  const advice = { options: { relativeTo: "last" } };
  const doubted = {
    ...result,
    warnings: [warning("suspect-levels", phrase`it wanders; use ${option("relativeTo", "last")}`, advice)],
  };

  test.each(["table", "markdown", "latex", "html"] as const)(
    "comes first with its command, and then the answer: %s",
    (format) => {
      const text = oneLine(
        format === "html"
          ? comparisonHtml({ result: doubted }, flags)
          : formatComparison(doubted, { format, ...flags }),
      );
      const places = [
        "it wanders; use --relativeTo last",
        "again relativeTo",
        answerOf(doubted, flags).slice(0, 120),
        "MCB",
      ].map((part) => text.indexOf(part));
      expect(places[0]).toBeGreaterThan(0);
      expect(places).toEqual(places.toSorted((a, b) => a - b));
    },
  );

  test("is in the answer too, which may be read alone", () => {
    expect(answerOf(doubted, flags)).toMatch(
      /^A warning says that this may be the wrong question, and suggests --relativeTo last\./,
    );
  });

  test("that DSC mostly measures the level keeps the split out of the answer", () => {
    expect(answerOf(doubted)).not.toContain("discrimination");
  });

  test("is one of a report's parts, and none of them repeats another", () => {
    const { doubts, answer, figure, details } = reportParts(
      { result: doubted },
      { ...flags, figureWidth: 480, figureHeight: 360 },
    );
    expect(doubts).toMatchObject([{ code: "suspect-levels", suggestion: advice }]);
    expect(answerOf(doubted, flags)).toBe(
      `A warning says that this may be the wrong question, and suggests --relativeTo last. ${answer}`,
    );
    const [, width, height] = figure.match(/data-name="mcb-dsc".*?width="(\d+)" height="(\d+)"/) ?? [];
    expect([Number(width), Number(height) <= 360]).toEqual([480, true]);
    expect(details).not.toMatch(/it wanders|s score is|data-name="mcb-dsc"/);
  });
});

test.each(["table", "markdown", "latex", "html"] as const)(
  "with few origins the p-values stay, and no finding is stated: %s",
  (format) => {
    const few = compare(sample(["a", "b", "c"]), { horizon: 40 });
    const text = oneLine(format === "html" ? comparisonHtml({ result: few }) : formatComparison(few, { format }));
    expect(text).toContain("too few origins to tell that from chance");
    expect(text).toMatch(/0\.001/);
    expect(text).not.toMatch(
      /Findings at|At the 5%|is more than chance|scores better \(|evidence of (mis|dis)|Significant at|\^\{\*/,
    );
  },
);

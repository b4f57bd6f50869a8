import { compare } from "@sdi/inference";
import { formatComparison, formatWarnings } from "@sdi/report";
import { describe, expect, test } from "vitest";
import { numbered, sample, withDifferences } from "./fixtures.js";

const oneLine = (text: string) => text.replace(/\s+/g, " ");
const says = (...given: Parameters<typeof formatComparison>) => oneLine(formatComparison(...given));
const two = compare(sample(["a", "b"]));

describe("a pair's sentence", () => {
  test("favours the lower score, the lower MCB and the higher DSC", () => {
    const negative = { estimate: -1, pValue: 0.01 };
    expect(says(withDifferences(two, { score: negative, mcb: negative, dsc: negative }))).toContain(
      "a scores better (p = 0.010) and is better calibrated (p = 0.010); b discriminates better (p = 0.010).",
    );
  });

  test("claims nothing from a test that does not reject or was not computed", () => {
    const result = withDifferences(two, { score: { pValue: 0.0504 }, mcb: { pValue: null }, dsc: { pValue: 0.9 } });
    expect(says(result)).toContain(
      "a against b: the tests show no clear difference in score (p = 0.0504) or discrimination (p = 0.900); " +
        "calibration could not be tested.",
    );
  });

  test("goes by the adjusted p-value", () => {
    const result = withDifferences(compare(sample(["a", "b"]), { adjust: "holm" }), {
      score: { pValue: 0.02, pValueAdjusted: 0.06 },
    });
    expect(says(result)).toContain("no clear difference in score (p = 0.060)");
    expect(says(result)).not.toContain("scores better");
  });

  test("goes by the result's level", () => {
    const at = (level: number) =>
      says(withDifferences(compare(sample(["a", "b"]), { level }), { score: { estimate: 1, pValue: 0.08 } }));
    expect(at(0.9)).toMatch(/at the 10% level .*b scores better \(p = 0.080\)/);
    expect(at(0.95)).not.toContain("scores better");
  });
});

describe("many forecasts", () => {
  // The best is named last, so every pair with it has to be turned round.
  const data = sample(numbered(10), { n: 400 });
  const reversed = { ...data, forecasts: new Map([...data.forecasts].reverse()) };

  test("get a ranking first, and a few sentences", () => {
    const result = compare(reversed, { confidenceSet: true });
    const text = formatComparison(result);
    const ranked = result.forecasts.toSorted((x, y) => x.score.estimate - y.score.estimate).map(({ name }) => name);
    expect(text.match(/^m\d+(?= {2})/gm)?.slice(0, 10)).toEqual(ranked);
    expect(text.match(/^- /gm)?.length).toBeLessThan(10);
    expect(oneLine(text)).toContain("not adjusted for picking the lowest score or for testing 45 pairs");
    expect(text).toContain("May be the best");
  });

  test("read the same whatever their order", () => {
    const fromTables = (text: string) => text.slice(text.indexOf("Forecasts, lowest"));
    expect(fromTables(formatComparison(compare(reversed)))).toBe(fromTables(formatComparison(compare(data))));
  });

  test("are set against the baseline, on the right side of it", () => {
    expect(says(compare(data, { baseline: "m10" }))).toMatch(/In score, m10 is worse than (all 9 others|m1, )/);
    expect(says(compare(data, { baseline: "m1" }))).toMatch(/In score, m1 is better than /);
  });
});

test("one forecast has no differences", () => {
  const text = says(compare(sample(["only"])), { outcome: "sales" });
  expect(text).toContain("1 forecast of the mean of sales: only.");
  expect(text).not.toContain("Differences");
});

test("warnings name their group, and one that all groups share is given once", () => {
  const warned = (...messages: string[]) => ({
    warnings: messages.map((message) => ({ code: "ties" as const, message })),
  });
  const groups = [
    { key: { site: "A" }, result: warned("short", "tied\u001b") },
    { key: { site: "B" }, result: warned("short") },
  ];
  expect(formatWarnings({ ...warned("dropped"), groups })).toEqual([
    "dropped",
    "every group: short",
    "site = A: tied\\u001b",
  ]);
});

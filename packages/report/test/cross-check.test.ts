import { type Comparison, compare } from "@sdi/inference";
import { formatComparison } from "@sdi/report";
import { describe, expect, test } from "vitest";
import { numbered, sample, withDifferences, withRobust } from "./fixtures.js";

const says = (result: Comparison) => formatComparison(result).replace(/\s+/g, " ");
const checked = compare(sample(["a", "b"]), { crossCheck: true });

describe("a difference in DSC that favours b", () => {
  const at = (p: number | null, robustP: number | null) =>
    says(withRobust(withDifferences(checked, { dsc: { estimate: -1, pValue: p } }), { dsc: { pValue: robustP } }));

  test("is plain when both tests find it", () => {
    expect(at(0.037, 0.04)).toContain("b discriminates better (p = 0.037, robust p = 0.040)");
  });

  test.each([
    [
      0.037,
      0.12,
      "The paper's test finds that b discriminates better (p = 0.037), but the robust test does not (p = 0.120).",
    ],
    [
      0.12,
      0.037,
      "The robust test finds that b discriminates better (p = 0.037), but the paper's test does not (p = 0.120).",
    ],
    [
      0.037,
      null,
      "The paper's test finds that b discriminates better (p = 0.037), but the robust test could not be computed.",
    ],
  ])("is neither hidden nor plain at p = %s and robust p = %s", (p, robustP, sentence) => {
    const text = at(p, robustP);
    expect(text).toContain(sentence);
    expect(text.replace(sentence, "")).not.toMatch(/discriminates better|difference in [^.]*discrimination/);
  });

  test("has both p-values in the table", () => {
    expect(at(0.037, 0.12)).toMatch(/p-value Robust p .* DSC -1\.0+ \[.*?\] 0\.037 0\.120 /);
  });
});

test("with Holm's adjustment, both tests go by their adjusted p-values", () => {
  const result = compare(sample(["a", "b", "c"]), { crossCheck: true, adjust: "holm" });
  const main = withDifferences(result, { score: { estimate: -1, pValue: 0.001, pValueAdjusted: 0.003 } });
  expect(says(withRobust(main, { score: { pValue: 0.02, pValueAdjusted: 0.06 } }))).toContain(
    "finds that a scores better (p = 0.003), but the robust test does not (p = 0.060)",
  );
});

test("among many forecasts, a pair that is turned round keeps its own cross-check", () => {
  const result = compare(sample(numbered(4), { n: 2000 }), { crossCheck: true });
  const text = says(withRobust(result, { score: { pValue: 0.5 } }));
  expect(text).toContain(
    "In score, m1 is better than m3 and m4. The paper's test finds m1 better than m2, but the robust test does not.",
  );
});

test("a forecast is plainly out of the confidence set only if both sets leave it out", () => {
  const result = compare(sample(["a", "b", "c"]), { crossCheck: true, confidenceSet: true });
  const set = (...pValues: number[]) => ({
    ...{ level: 0.95, resamples: 2000, blockLength: 2, seed: 1 },
    forecasts: pValues.map((pValue, i) => ({ name: "abc"[i], pValue, included: pValue > 0.05 })),
  });
  const robust = { forecasts: [], pairs: [], ...result.robust, confidenceSet: set(1, 0.2, 0.02) };
  const text = says({ ...result, confidenceSet: set(1, 0.01, 0.01), robust });
  expect(text).toContain("sets hold a, and both rule out c. The bootstrap rules out b, but the robust test does not.");
  expect(text).toContain("b 0.010 no 0.200 yes");
});

test("recalibration is advised only for miscalibration that both tests find", () => {
  const mcbAt = (forecasts: Comparison["forecasts"], pValue: number) =>
    forecasts.map((forecast) => ({ ...forecast, mcb: { ...forecast.mcb, pValue } }));
  const at = (robustP: number) =>
    says({
      ...checked,
      forecasts: mcbAt(checked.forecasts, 0.01),
      robust: { pairs: checked.pairs, forecasts: mcbAt(checked.forecasts, robustP) },
    });
  expect(at(0.02)).toContain("recalibrate out of sample");
  expect(at(0.2)).not.toMatch(/recalibrate out of sample|evidence of miscalibration/);
  expect(at(0.2)).toContain("The paper's test finds miscalibration in a (p = 0.010) and b (p = 0.010), but");
});

test("a note says why the test of MCB and the Mincer–Zarnowitz test disagree, only where they do", () => {
  const result = compare(sample(["a"]));
  const [forecast] = result.forecasts;
  const at = (pValue: number) => {
    const changed = { ...forecast, mcb: { ...forecast.mcb, pValue: 0.03 }, mincerZarnowitz: { statistic: 5, pValue } };
    return formatComparison({ ...result, forecasts: [changed] }, { format: "markdown" });
  };
  expect(at(0.07)).toContain("For a, this test and the test of MCB = 0 disagree.");
  expect(at(0.04)).not.toContain("disagree");
});

import { seededRandom } from "@sdi/core";
import { compare, compareSamples } from "@sdi/inference";
import { answerOf, formatComparison } from "@sdi/report";
import { comparisonFigures, comparisonReport } from "@sdi/report/figures";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { grouped, sample } from "./fixtures.js";

type Result = Parameters<typeof comparisonFigures>[0]["result"];
const says = (...given: Parameters<typeof formatComparison>) => formatComparison(...given).replace(/\s+/g, " ");
const records = (result: Result): Record<string, string>[] =>
  parse(formatComparison(result, { format: "csv" }), { columns: true });
const figureNamed = (result: Result, name: string) => comparisonFigures({ result }).find((one) => one.name === name);
const data = sample(["a", "b"], { n: 240 });

/** `count` series of `times` times each. */
function panel(count: number, times: number) {
  const rows = sample(["a", "b"], { n: count * times });
  return {
    ...rows,
    time: rows.outcome.map((_, i) => Math.floor(i / count)),
    series: rows.outcome.map((_, i) => `s${i % count}`),
  };
}

/** Of two forecasts, `calm` is the better one when the stress is below 0.5, and `storm` above. */
function regimes() {
  const random = seededRandom(3);
  const stress = Array.from({ length: 1500 }, (_, t) => ((t * 37) % 101) / 100);
  const outcome = stress.map(() => random.normal());
  const off = (variance: (z: number) => number) =>
    outcome.map((y, t) => y + Math.sqrt(variance(stress[t])) * random.normal());
  return { stress, data: { outcome, forecasts: { calm: off((z) => z), storm: off((z) => 1 - z) } } };
}

/** "late" has only the last half of the rows, on which every forecast scores far lower. */
function lateEntrant() {
  const { outcome, forecasts } = sample(["early", "other", "late"], { n: 600 });
  const shrunk = (values: number[]) => values.map((value, t) => (t < 300 ? value : value / 10));
  const own = new Map([...forecasts].map(([name, values]) => [name, shrunk(values)]));
  own.get("late").fill(Number.NaN, 0, 300);
  return compare({ outcome: shrunk(outcome), forecasts: own }, { keepGaps: true, diagnostics: true, isotonic: true });
}

describe("what a result is relative to", () => {
  test.each(["table", "latex"] as const)("is always said: %s", (format) => {
    expect(says(compare(data), { format })).toContain("DSC is relative to the best constant.");
    expect(says(compare(data, { relativeTo: "last", scale: "past" }), { format })).toContain(
      "as differences from the last value and in units of each series' past mean absolute change. DSC is relative to the last value",
    );
  });

  test("makes the test of DSC that of encompassing, if it is a forecast", () => {
    const relativeTo = { name: "best", values: data.forecasts.get("a"), isForecast: true };
    const { forecasts } = sample(["a", "b", "c"], { n: 240 });
    forecasts.delete("a");
    const result = compare({ ...data, forecasts }, { relativeTo });
    expect(says(result)).toContain("discrimination beyond best (the test of encompassing)");
    expect(answerOf(result)).toMatch(/both score worse than best\.$/);
  });
});

describe("within series", () => {
  test("no finding comes from the test of DSC alone on short series", () => {
    expect(says(compare(panel(8, 30), { within: true }))).toContain("evidence of discrimination within series in a");
    const short = says(compare(panel(8, 29), { within: true }));
    expect(short).not.toContain("evidence of discrimination");
    expect(short).toContain("with under 30 times in the median series, it rejects too often");
  });

  test("only the score has findings and stars where the series swing slowly", () => {
    const rows = panel(8, 40);
    rows.forecasts.set(
      "b",
      rows.forecasts.get("b").map((x) => x + 1),
    );
    const slow = { ...compare(rows, { within: true }), warnings: [{ code: "slow-series", message: "slow" }] };
    expect(says(slow)).toContain("a scores better (p");
    expect(says(slow)).not.toMatch(/evidence of|discriminates|better calibrated|The gap is/);
    expect(formatComparison(slow, { format: "latex" }).match(/\^\{\*+\}/g)).toHaveLength(1);
  });

  test("the table leads with the series whose bias costs most, and the output does not grow with their number", () => {
    const rows = panel(2000, 12);
    rows.forecasts.set(
      "b",
      rows.forecasts.get("b").map((x, i) => (i % 2000 === 77 ? x + 9 : x)),
    );
    const result = compare(rows, { within: true });
    expect(formatComparison(result)).toMatch(/The 10 of 2,000 series.*\n.*\n─+\ns77 +a /);
    expect(figureNamed(result, "series").svg.length).toBeLessThan(40_000);
    const own = records(result).filter(({ quantity, forecast }) => quantity === "seriesMcb" && forecast === "b");
    expect(own.map(({ series, estimate }) => [series, Number(estimate)])).toEqual(
      result.forecasts[1].series.map(({ key, mcb }) => [key, mcb]),
    );
    expect(Object.keys(own[0]).slice(-2)).toEqual(["warnings", "series"]);
  });
});

test("across units, the answer and the summary say what the tests assume", () => {
  const { series, ...rows } = panel(24, 10);
  const result = compare(rows, { across: series });
  expect(answerOf(result)).toContain("more than chance if the 24 units share no shocks");
  expect(says(result)).toContain("are wrong if those share shocks");
});

describe("when each wins", () => {
  const { stress, data: rows } = regimes();

  test.each([false, true])("is said in the variable's own terms (forecasts reversed: %s)", (isReversed) => {
    const entries = Object.entries(rows.forecasts);
    const result = compare(
      { ...rows, forecasts: new Map(isReversed ? entries.reverse() : entries) },
      { dependsOn: { stress } },
    );
    const [, at] = answerOf(result).match(/storm is better when stress is above ([\d.]+) .*and calm below/) ?? [];
    expect(Number(at)).toBeCloseTo(0.5, 1);
    expect(figureNamed(result, "depends-on").title).toBe("The difference against stress");
  });

  test("gives the gain under each label", () => {
    const text = says(compare(rows, { dependsOn: { sky: stress.map((z) => (z > 0.5 ? "dark" : "clear")) } }));
    expect(text).toMatch(/storm gains 0\.[45]\d+ when \w+ is dark/);
    expect(text).toMatch(/calm gains 0\.[45]\d+ when \w+ is clear/);
  });

  test.each([{ pValue: 0.2 }, { doubtful: true }] as const)("is not said under %o", (change) => {
    const result = compare(rows, { dependsOn: { stress } });
    const pairs = result.pairs.map((pair) => ({ ...pair, dependsOn: { ...pair.dependsOn, ...change } }));
    expect(says({ ...result, pairs })).not.toContain("is better when");
  });
});

test("under monitoring, the answer, the findings and the stars rest on the anytime p-value", () => {
  const result = compare(data, { monitor: true });
  const at = (pValueAnytime: number) => ({
    ...result,
    pairs: result.pairs.map((pair) => ({ ...pair, score: { ...pair.score, pValue: 0.001, pValueAnytime } })),
  });
  expect(answerOf(at(0.3))).toMatch(/^It is not decided yet: .*anytime p = 0\.300/);
  expect(says(at(0.3))).not.toMatch(/scores better|discriminates better|evidence of|wins/);
  expect(formatComparison(at(0.3), { format: "latex" })).toMatch(/& Score & \$-[\d.]+\$ &/);
  expect(answerOf(at(0.02))).toMatch(/^It is decided, and a wins/);
  expect(records(at(0.3)).find(({ versus }) => versus === "b")).toMatchObject({
    pValue: "0.001",
    pValueAnytime: "0.3",
  });
  expect(figureNamed(result, "evidence")).toBeDefined();
});

test("forecasts with gaps are ranked by relative skill, and not by their scores on different rows", () => {
  const result = lateEntrant();
  const [early, , late] = result.forecasts;
  expect(late.score.estimate).toBeLessThan(early.score.estimate);
  expect(answerOf(result)).toMatch(/^early has the best relative skill/);
  expect(says(result)).not.toMatch(/lowest (average )?score/);
  expect(figureNamed(result, "mcb-dsc")).toBeUndefined();
  expect(comparisonReport({ result })).not.toMatch(/NaN|undefined/);
  expect(
    records(result).find(({ forecast, quantity }) => forecast === "late" && quantity === "relativeSkill"),
  ).toMatchObject({
    estimate: String(late.relativeSkill),
    n: "300",
  });
});

test("draws are said to be under the CRPS", () => {
  const draws = (centres: number[]) => centres.map((x) => [-1, -0.3, 0, 0.1, 0.4, 1].map((step) => x + step));
  const forecasts = new Map([...data.forecasts].map(([name, centres]) => [name, draws(centres)]));
  expect(says(compareSamples({ outcome: data.outcome, forecasts }))).toMatch(
    /under the CRPS\..*made of 6 draws.* 8\.333% /,
  );
});

test("cross-calibration shows one p-value for a pair", () => {
  const text = formatComparison(compare(data, { crossCalibration: true }));
  expect(text).toMatch(/^a − b .*\nUnder cross-calibration/m);
  expect(text).not.toMatch(/better calibrated|in calibration/);
});

test.each([2, 5])("LaTeX has one table for %i groups, with a row for each group and forecast", (count) => {
  const text = formatComparison(
    grouped(count, (i) => compare(sample(["a", "b"], { seed: i + 1 }))),
    { format: "latex" },
  );
  expect(text.match(/\\caption/g)).toHaveLength(1);
  expect(text).toContain("Score & UNC & MCB & DSC");
  expect(text.match(/^(s\d)? & [ab] & /gm)).toHaveLength(2 * count);
});

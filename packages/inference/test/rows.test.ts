// The bookkeeping of rows, on inputs small enough to work out by hand.
import { bregman, checkLoss, logLoss, qlike, squaredError } from "@sdi/scores";
import { describe, expect, it } from "vitest";
import { compare, compareQuantiles, cumulativeScores, recalibrate } from "../src/index.js";
import { countDue, hasEnough, knownHits, schedule } from "../src/out-of-sample/schedule.js";
import { planChange } from "../src/sample/change.js";
import { areKeys, cutGroups, groupByKey, groupByTime, rowsOfGroups } from "../src/sample/groups.js";
import { checkOrigins, earlierRows } from "../src/sample/origins.js";
import { checkFurther, knownPast } from "../src/sample/past.js";
import { relationOf } from "../src/sample/relation.js";
import { prepareSample } from "../src/sample/sample.js";
import { isTooShort, splitSeries } from "../src/sample/split-series.js";
import { average, codes, near, series } from "./fixtures.js";
import { dataOf, panel } from "./panels.js";

const numbers = (...values) => Float64Array.from(values);
const listed = (groups) => ({ ...groups, codes: [...groups.codes] });
const fault = (index, text) => expect.objectContaining({ index, message: expect.stringContaining(text) });

describe("groups", () => {
  it.each([
    [[], [], 0],
    [[4], [0], 1],
    [[-1, -1, 2, 5, 5], [0, 0, 1, 2, 2], 3],
    [[1, 2, 3, 0], [1, 2, 3, 0], 4],
    [[10, 9, 10, 2], [2, 1, 2, 0], 3],
  ])("by time count from the earliest: %j", (time, codes, count) => {
    expect(listed(groupByTime(numbers(...time)))).toEqual({ codes, count });
  });

  it("by key count in the order of first use, for plain and coded keys alike", () => {
    const expected = { codes: [0, 1, 0, 2], count: 3, labels: ["c", "7", "a"] };
    expect(listed(groupByKey("k", ["c", 7, "c", "a"], 4))).toEqual(expected);
    const coded = { codes: [3, 1, 3, 0], labels: ["a", "7", "unused", "c"], columns: ["shop"] };
    expect(listed(groupByKey("k", coded, 4))).toEqual({ ...expected, columns: ["shop"] });
    expect(() => groupByKey("k", { ...coded, codes: [0, 4] }, 2)).toThrow(fault(1, "k is undefined in row 2"));
    expect([null, "ab", ["a"], ["a", "b"]].map((keys) => areKeys(keys, 2))).toEqual([false, false, false, true]);
  });

  it("of some rows lose the labels that are no longer used", () => {
    const groups = groupByKey("k", ["a", "b", "c", "a", "c"], 5);
    expect(listed(cutGroups(groups, Uint32Array.of(2, 3, 4)))).toEqual({
      codes: [1, 0, 1],
      count: 2,
      labels: ["a", "c"],
    });
  });

  it("list their rows by time, and rows of one time in their order", () => {
    const groups = groupByKey("k", [..."abababa"], 7);
    expect(rowsOfGroups(groups, [5, 1, 3, 2, 5, 2, 3]).map((rows) => [...rows])).toEqual([
      [2, 6, 0, 4],
      [1, 3, 5],
    ]);
  });
});

describe("a series for a recalibration of its own", () => {
  it("is halved by its times, not by its rows", () => {
    const [part] = splitSeries(groupByKey("k", [..."aaaaaaa"], 7), groupByTime(numbers(0, 0, 0, 1, 2, 3, 4)));
    expect(part).toMatchObject({ times: 5, half: 4 });
  });

  it("needs 12 times, and three rows more than regressors in each half", () => {
    const short = (length, times, half) => isTooShort({ rows: new Uint32Array(length), times, half }, 3);
    expect([short(12, 12, 6), short(12, 11, 6), short(13, 12, 5), short(13, 12, 8)]).toEqual([false, true, true, true]);
  });

  it.each([
    [[12, 20, 15], 15],
    [[21, 12, 14, 17], 15.5],
  ])("of %j times gives the median %d", (lengths, medianTimes) => {
    const data = dataOf(panel(1, lengths.length).filter(({ time }, i) => time < lengths[i % lengths.length]));
    const { codes, labels } = groupByKey("k", data.series, data.series.length);
    const { settings, dropped } = compare({ ...data, series: { codes, labels, columns: ["shop"] } }, { within: true });
    expect([settings.within, settings.horizon, dropped]).toEqual([
      { columns: ["shop"], series: lengths.length, medianTimes },
      undefined,
      undefined,
    ]);
  });
});

describe("the past of a series with holes in its times", () => {
  const steps = series(60, (t) => t + 3 * Math.floor(t / 7) + Math.floor(t / 11));
  const y = series(60, (t) => (t === 4 || t === 30 ? Number.NaN : 5 + Math.sin(t * t)));
  const horizon = series(60, (t) => 1 + ((t * 5) % 13));
  const origins = checkOrigins({ history: { steps } }, horizon, undefined, 60);

  it("is what a search of all its rows finds", () => {
    const found = knownPast(y, checkFurther(undefined, undefined), undefined, origins);
    steps.forEach((step, t) => {
      const known = [...y].filter((value, row) => steps[row] <= step - horizon[t] && !Number.isNaN(value));
      const changes = known.slice(1).map((value, i) => Math.abs(value - known[i]));
      expect(found.last[t]).toBe(y[steps.indexOf(step - horizon[t])] ?? Number.NaN);
      expect([found.mean[t], found.past[t]]).toEqual(
        known.length < 8 ? [Number.NaN, Number.NaN] : near([average(known), average(changes)]),
      );
    });
  });

  it("takes a repeated outcome, also of 0 or below, and blames no row for a conflict among further ones", () => {
    const withFurther = (...outcome) =>
      knownPast(y, checkFurther({ outcome, steps: [-1, -1] }, undefined), undefined, origins);
    expect([withFurther(0, 0).last[0], withFurther(-1e6, -1e6 - 1e-6).last[0]]).toEqual([0, -1e6]);
    expect(() => withFurther(1e-12, 2e-12)).toThrow(fault(undefined, "among the further outcomes"));
  });
});

it("rows that cannot be told apart are refused as the last, unless their cutoffs precede the first time", () => {
  const earlier = (time, horizon) => {
    const values = time.map((_, t) => Math.sin(t));
    return [...earlierRows(prepareSample({ outcome: values, forecasts: { a: values }, time }, { horizon }))];
  };
  expect(earlier([0, 0, 1, 2, 3, 4, 5, 6], 1)).toEqual([-1, -1, -1, 2, 3, 4, 5, 6]);
  expect(earlier([0, 1, 1, 2, 3, 4, 5, 6], 2)).toEqual([-1, -1, -1, 0, -1, 3, 4, 5]);
  expect(() => earlier([0, 1, 1, 2, 3, 4, 5, 6], 1)).toThrow(fault(2, "one row for each series"));
});

describe("a change of the rows", () => {
  const change = (options, score = squaredError(), weights?) => {
    const origins = checkOrigins({}, undefined, undefined, 3);
    return planChange({ y: numbers(4, 9, 16), weights, series: undefined, origins }, options, score);
  };
  const [relativeTo, scale] = [numbers(1, 4, 4), numbers(2, 4, 0.5)];

  it.each([
    [{ scale }, squaredError(), [9, 16, 25], [4.5, 4, 50]],
    [{ transform: "sqrt", relativeTo, scale }, squaredError(), [9, 16, 25], [1, 0.5, 6]],
    [{ relativeTo, scale }, qlike(), [9, 16, 25], [4.5, 1, 12.5]],
    [{ varSign: "loss", relativeTo }, checkLoss(0.1), [9, 16, 25], [-10, -20, -29]],
  ])("gives the values worked out by hand, and is undone: %#", (options, score, given, changed) => {
    const { apply, undo } = change(options, score);
    expect([...apply("x", numbers(...given))]).toEqual(changed);
    expect(changed.map(undo)).toEqual(given);
  });

  it("says in the settings what it did, and no more", () => {
    expect(change({}).settings).toEqual({});
    const named = { name: "old", values: relativeTo, isForecast: true };
    expect(change({ transform: "log", relativeTo: named, scale }, qlike(), numbers(0, 1, 1)).settings).toEqual({
      transform: "log",
      relativeTo: { kind: "column", name: "old", isForecast: true, by: "ratio" },
      scale: { kind: "column" },
    });
  });

  it("checks no value that is missing or has the weight 0, and every other", () => {
    const weights = numbers(1, 0, 1);
    const { apply } = change({ scale: numbers(1, -1, 1) }, qlike(), weights);
    expect([...apply("x", numbers(Number.NaN, -2, 3))]).toEqual([Number.NaN, 2, 3]);
    expect(() => apply("x", numbers(Number.NaN, -2, -3))).toThrow(fault(2, "row 3"));
    expect(() => change({}, qlike()).apply("x", numbers(Number.NaN, -2, 3))).toThrow(fault(1, "row 2"));
    const logs = change({ transform: "log" }, squaredError(), weights);
    expect([...logs.apply("x", numbers(Number.NaN, -2, 1))]).toEqual([Number.NaN, Number.NaN, 0]);
    expect(() => logs.apply("x", numbers(1, 1, -2))).toThrow(fault(2, "x is -2 in row 3"));
  });

  it("names no row for a further outcome that cannot be transformed", () => {
    const history = { steps: series(30, (t) => t), further: { outcome: [-5], steps: [-1] } };
    const { outcome, forecasts } = dataOf(panel(1, 1));
    expect(() => compare({ outcome, forecasts, history }, { transform: "log", relativeTo: "last" })).toThrow(
      fault(undefined, "an earlier outcome is -5, but"),
    );
  });

  it("takes a difference within the rounding of a negative base as constant, past a missing value", () => {
    const base = numbers(-1e9 / 3, -1e7 / 7, -1e11 / 9);
    const drift = base.map((value) => value + 0.1);
    const [, second, third] = change({ relativeTo: base }).apply("x", drift.with(0, Number.NaN));
    expect([second, third]).toEqual([drift[1] - base[1], drift[1] - base[1]]);
  });

  it("takes a series out of no score whose domain has an end other than 0", () => {
    const square = (domain) => bregman({ phi: (x) => x * x, derivatives: [(x) => 2 * x, () => 2, () => 0], domain });
    const scores = [logLoss(), square([-5, Infinity]), square([-Infinity, 1e9]), square([0, Infinity])];
    expect(scores.map(relationOf)).toEqual([null, null, null, null]);
  });
});

it("running sums of a lone forecast end at its estimates", () => {
  const { outcome, forecasts } = dataOf(panel(2, 1));
  const data = { outcome, forecasts: { a: forecasts.a } };
  const [[sums], [{ mcb, dsc }]] = [cumulativeScores(data).forecasts, compare(data).forecasts];
  expect([sums.mcb[29], sums.dsc[29]]).toEqual(near([mcb.estimate, dsc.estimate]));
});

it("a recalibration doubts a forecast's target even where another forecast has a gap", () => {
  const outcome = series(300, (t) => Math.sin(t * t));
  const forecasts = {
    low: series(300, (t) => -0.99 + 0.001 * Math.cos(t)),
    other: outcome.map((y, t) => y + Math.cos(t)),
  };
  const doubts = (own) =>
    codes(recalibrate({ outcome, forecasts: own }, { train: 250 })).filter((code) => code.startsWith("suspect-"));
  expect(doubts(forecasts)).toHaveLength(1);
  expect(doubts({ ...forecasts, low: forecasts.low.with(7, Number.NaN) })).toEqual(doubts(forecasts));
});

describe("out of sample", () => {
  it("each row learns from a window of times up to its origin, and rows of one origin share a turn", () => {
    const clock = { steps: numbers(0, 0, 1, 2, 2, 3, 4, 4), origins: numbers(-1, -1, 0, 1, 1, 2, 3, 2) };
    expect(schedule(Uint32Array.of(0, 1, 2, 3, 4, 5), Uint32Array.of(1, 2, 5, 6, 7), clock, { window: 2 })).toEqual([
      { row: 1, from: 0, to: 0, times: 0, turn: 0 },
      { row: 2, from: 0, to: 2, times: 1, turn: 1 },
      { row: 5, from: 2, to: 5, times: 2, turn: 2 },
      { row: 7, from: 2, to: 5, times: 2, turn: 2 },
      { row: 6, from: 3, to: 6, times: 2, turn: 3 },
    ]);
  });

  it("a past hit includes a tie, and counts as α where it is not known", () => {
    const due = countDue({ steps: numbers(0, 1, 2, 3, 4, 5), origins: numbers(-2, -1, 0, 1, 2, 3) });
    const [{ name, values }] = knownHits(numbers(1, 1, 1, 1, 1, 1), numbers(1, 2, Number.NaN, 0, 0, 0), 0.3, due, 1);
    expect([name, [...values]]).toEqual(["hit lag 2", [0.3, 0.3, 1, 0, 0.3, 1]]);
  });

  it("a first fit that is too short is counted in rows, with the horizon that shortens it", () => {
    const { outcome, forecasts } = dataOf(panel(3, 1));
    expect(() => recalibrate({ outcome, forecasts }, { train: 10, horizon: 8 })).toThrow(
      /its 10 rows leave 3 to fit on at horizon: 8, and at least/,
    );
    const weights = series(60, (t) => Number(t > 16));
    expect(() => recalibrate({ ...dataOf(panel(3, 2)), weights }, { train: 10 })).toThrow(
      /its 10 times leave 3 rows to fit on, and at least/,
    );
  });
});

it("a window has enough to learn from by its own rows and times", () => {
  const enough = (from, to, times) => hasEnough({ from, to, times }, { needs: { rows: 8, times: 3 } });
  expect([enough(10, 18, 3), enough(10, 17, 3), enough(10, 18, 2)]).toEqual([true, false, false]);
});

it("the diagnostics hold single forecasts and sets of quantiles under different names", () => {
  const { outcome, forecasts } = dataOf(panel(4, 1));
  const columns = [forecasts.a, forecasts.a.map((x) => x + 1)];
  const single = compare({ outcome, forecasts }, { diagnostics: true }).diagnostics;
  const set = compareQuantiles(
    { outcome, forecasts: { a: columns } },
    { alphas: [0.3, 0.7], diagnostics: true },
  ).diagnostics;
  expect([[...single.forecasts.get("b")], single.quantiles]).toEqual([forecasts.b, undefined]);
  expect([set.forecasts.size, set.quantiles.get("a").map((column) => [...column])]).toEqual([0, columns]);
});

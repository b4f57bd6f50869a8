import { seededRandom } from "@sdi/core";
import { checkLoss, qlikeUnnormalized, squaredError } from "@sdi/scores";
import { describe, expect, it } from "vitest";
import { compare, compareQuantiles, compareSamples, compareScores } from "../src/index.js";

const n = 120;
const random = seededRandom(1, "draws and gaps");
const list = (length, value) => Array.from({ length }, (_, t) => value(t));
const average = (values) => values.reduce((total, value) => total + value) / values.length;
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const signal = list(n, () => 10 + random.normal());
const outcome = signal.map((x) => x + random.normal());
const noisy = (spread) => signal.map((x) => x + spread * random.normal());

describe("draws", () => {
  const drawn = (count) => signal.map((x, t) => list(count(t), () => x + random.normal()));
  /** The CRPS in its energy form, E|X − y| − ½ E|X − X′|. */
  const crps = (draws, y) =>
    average(draws.map((x) => Math.abs(x - y) - average(draws.map((other) => Math.abs(x - other))) / 2));
  const scoreOf = (ours, options?) =>
    compareSamples({ outcome, forecasts: { ours } }, options).forecasts[0].score.estimate;

  it.each([1, 2, 7])("have exactly the CRPS, with %d of them", (count) => {
    const ours = drawn(() => count);
    const { settings, forecasts } = compareSamples({ outcome, forecasts: { ours } });
    expect(settings).toMatchObject({ score: "crps", draws: [count, count] });
    expect(forecasts[0].score.estimate).toBeCloseTo(average(ours.map((draws, t) => crps(draws, outcome[t]))), 12);
  });

  it("are reduced to 100 order statistics where their counts differ", () => {
    // Each count divides 100, so each draw stands for the same number of levels and the CRPS is still exact.
    const ours = drawn((t) => [4, 10, 25][t % 3]);
    expect(scoreOf(ours)).toBeCloseTo(average(ours.map((draws, t) => crps(draws, outcome[t]))), 12);
  });

  it("are reduced to 100 order statistics where there are more", () => {
    // Of 200 draws, the level (i − ½)/100 takes number 2i − 1.
    const ours = drawn(() => 200);
    const odd = ours.map((draws) => draws.toSorted((a, b) => a - b).filter((_, i) => i % 2 === 0));
    expect(scoreOf(ours)).toBeCloseTo(average(odd.map((draws, t) => crps(draws, outcome[t]))), 12);
  });

  it("give their mean or their quantile to a score for that, after any transform", () => {
    const ours = drawn(() => 10);
    const mean = (of) => average(ours.map((draws, t) => of(draws, outcome[t])));
    expect(scoreOf(ours, { score: squaredError() })).toBeCloseTo(
      mean((draws, y) => (average(draws) - y) ** 2),
      12,
    );
    const third = mean((draws, y) => checkLoss(0.3).loss(draws.toSorted((a, b) => a - b)[2], y));
    expect(scoreOf(ours, { score: checkLoss(0.3) })).toBeCloseTo(third, 12);
    const logged = mean((draws, y) => (average(draws.map(Math.log)) - Math.log(y)) ** 2);
    expect(scoreOf(ours, { score: squaredError(), transform: "log" })).toBeCloseTo(logged, 12);
  });

  it("must be numbers, and there, unless gaps are kept", () => {
    const withRow = (draws) => drawn(() => 3).with(4, draws);
    expect(() => scoreOf(withRow([1, null]))).toThrow('draw 2 of forecast "ours" is null in row 5');
    expect(() => scoreOf(withRow([]))).toThrow("in row 5; to allow gaps, use keepGaps");
    expect(() => scoreOf(signal)).toThrow("no list of draws in row 1");
    expect(() => scoreOf([[1]])).toThrow("each of the 120 outcomes");
    expect(compareSamples({ outcome, forecasts: { ours: withRow([]) } }, { keepGaps: true }).n).toBe(n - 1);
  });
});

describe("keepGaps", () => {
  const gappy = (values, has) => values.map((x, t) => (has(t) ? x : Number.NaN));
  const forecasts = {
    early: gappy(noisy(0.5), (t) => t < 80),
    steady: noisy(0.8),
    late: gappy(noisy(0.3), (t) => t >= 30 && t !== 50),
    also: noisy(1),
  };
  const time = list(n, (t) => t >> 1);
  const panel = { time, series: list(n, (t) => t % 2), weights: list(n, (t) => 1 + (t % 3)) };
  /** The data of these forecasts on the rows that all of them have. */
  const shared = (names, pooling = {}) => {
    const cut = (values) => values.filter((_, t) => names.every((name) => !Number.isNaN(forecasts[name][t])));
    const cutAll = (entries) => Object.fromEntries(entries.map(([name, values]) => [name, cut(values)]));
    return {
      ...cutAll(Object.entries({ outcome, ...pooling })),
      forecasts: cutAll(names.map((name) => [name, forecasts[name]])),
    };
  };

  it.each([
    [{}, { crossCheck: true, nested: "steady" }],
    [panel, { within: true }],
  ])("judges each forecast and each pair on its own rows: %#", (pooling, options) => {
    const result = compare({ outcome, forecasts, ...pooling }, { ...options, keepGaps: true });
    const on = (...names) =>
      compare(shared(names, pooling), {
        ...options,
        nested: names.includes(options.nested) ? options.nested : undefined,
      });
    expect(result.forecasts.map(({ name }) => name)).toEqual(Object.keys(forecasts));
    expect([result.n, result.unc, result.pairs.length]).toEqual([n, on("steady").unc, 6]);
    for (const forecast of result.forecasts) {
      const own = on(forecast.name);
      expect(forecast).toEqual({ ...own.forecasts[0], n: own.n, unc: own.unc, relativeSkill: expect.any(Number) });
    }
    result.pairs.forEach((pair, i) => {
      const own = on(pair.first, pair.second);
      expect(pair).toEqual({ ...own.pairs[0], n: own.n, meanScores: own.forecasts.map(({ score }) => score.estimate) });
      expect(result.robust?.pairs[i].dsc).toEqual(own.robust?.pairs[0].dsc);
    });
  });

  it("gives the relative skill of all the pairs, over the baseline's", () => {
    const names = Object.keys(forecasts);
    const ratio = (one, other) => {
      const [own, theirs] = compare(shared([one, other], panel)).forecasts;
      return own.score.estimate / (theirs ?? own).score.estimate;
    };
    const skill = (one) => Math.exp(average(names.map((other) => Math.log(ratio(one, other)))));
    const result = compare({ outcome, forecasts, ...panel }, { keepGaps: true, baseline: "late", adjust: "holm" });
    for (const { name, relativeSkill } of result.forecasts)
      expect(relativeSkill).toBeCloseTo(skill(name) / skill("late"), 12);
    const smallest = (key) => Math.min(...result.pairs.map(({ score }) => score[key]));
    expect(smallest("pValueAdjusted")).toBe(3 * smallest("pValue"));
  });

  it("has a relative skill without gaps too, if every mean score is positive", () => {
    const skills = (low) =>
      compareScores({ scores: { a: list(9, () => low), b: list(9, () => 4) } }).forecasts.map(
        (one) => one.relativeSkill,
      );
    expect(skills(1)).toEqual([0.5, 2]);
    expect([...skills(0), ...skills(-1)]).toEqual(Array(4).fill(undefined));
  });

  it.each([0, 1, 2, 7])("has no tests for a pair that shares %d rows", (count) => {
    const pair = { early: forecasts.early, last: gappy(forecasts.steady, (t) => t >= 80 - count) };
    const options = { keepGaps: true, crossCheck: true, fluctuation: 0.3 };
    const sets = { early: [pair.early], last: [pair.last] };
    for (const result of [
      compare({ outcome, forecasts: pair }, options),
      compareQuantiles({ outcome, forecasts: sets }, { ...options, alphas: [0.5] }),
    ]) {
      expect(result.pairs).toMatchObject([
        { n: count, score: { pValue: null, interval: null }, dsc: { pValue: null } },
      ]);
      expect(codes(result)).toContain(count === 0 ? "no-shared-rows" : "test-unavailable");
      const marked = JSON.stringify(result, (_, value) =>
        typeof value === "number" && !Number.isFinite(value) ? "not finite" : value,
      );
      expect(marked).not.toContain("not finite");
    }
  });

  it("takes the last outcome from rows that a forecast lacks, and keeps the data of the figures", () => {
    const result = compare({ outcome, forecasts }, { keepGaps: true, relativeTo: "last", diagnostics: true });
    expect(result.forecasts.map((one) => one.n)).toEqual([79, 119, 89, 119]);
    expect(result.benchmark.forecasts.map(({ name }) => name)).toEqual(Object.keys(forecasts));
    expect(result.diagnostics.residuals.map(({ residuals }) => residuals.length)).toEqual([79, 119, 89, 119]);
  });

  it("leaves out a forecast with no row, and refuses what needs every row", () => {
    const data = { outcome, forecasts: { ...forecasts, none: signal.map(() => Number.NaN) } };
    expect(codes(compare(data, { keepGaps: true }))).toContain("absent-forecast");
    expect(() => compare(data, { keepGaps: true, baseline: "none" })).toThrow('"none" has no row');
    expect(() => compare(data, { keepGaps: true, confidenceSet: true })).toThrow("every forecast in every row");
    expect(() => compare(data)).toThrow("must be a finite number");
  });
});

describe("models with different gaps", () => {
  const part = (values, from, to) => values.map((x, t) => (t >= from && t < to ? x : Number.NaN));
  const forecasts = { early: part(noisy(0.5), 0, 50), late: part(noisy(0.5), 60, 110), both: part(noisy(1), 20, 90) };
  const squares = (name, from, to) =>
    average(list(to - from, (i) => (forecasts[name][from + i] - outcome[from + i]) ** 2));

  it("are ranked without the pairs that share no row, and UNC is that of the rows that any has", () => {
    const result = compare({ outcome, forecasts }, { keepGaps: true });
    const covered = outcome.slice(0, 110);
    expect(result.n).toBe(110);
    expect(result.unc.estimate).toBeCloseTo(average(covered.map((y) => (y - average(covered)) ** 2)), 12);
    expect(result.forecasts[0].relativeSkill).toBeCloseTo(
      Math.sqrt(squares("early", 20, 50) / squares("both", 20, 50)),
      12,
    );
    expect(result.pairs[0]).toMatchObject({ n: 0, score: { estimate: 0 }, mcb: { estimate: 0 } });
  });

  it("have only the parts of a result that are asked for", () => {
    const run = (options) => compare({ outcome, forecasts }, { keepGaps: true, ...options });
    const plain = run({});
    expect([plain.rowScores, plain.diagnostics, plain.robust, plain.pairs[1].score.pValueAdjusted]).toEqual(
      Array(4).fill(undefined),
    );
    const { rowScores, diagnostics } = run({ rowScores: true, diagnostics: true, isotonic: true });
    expect([...rowScores.get("late").rows]).toEqual(list(50, (i) => 60 + i));
    expect(diagnostics.reliability.map(({ name }) => name)).toEqual(Object.keys(forecasts));
    expect([...diagnostics.forecasts.keys()]).toEqual(Object.keys(forecasts));
  });

  it("are tested from 8 shared rows on, with a warning that names those rows", () => {
    const pair = { early: forecasts.early, next: part(signal, 42, n) };
    const { pairs, warnings } = compare({ outcome, forecasts: pair }, { keepGaps: true });
    expect(pairs[0]).toMatchObject({ n: 8, score: { pValue: expect.any(Number) } });
    expect(warnings.map(({ message }) => message).join()).toMatch(/on the \d+ rows of "early"/);
  });
});

it("a gap among draws is one under a mean score too, and a fault in them names its row", () => {
  const ours = signal.map((x) => [x - 1, x + 1]);
  const run = (rows, options) => compareSamples({ outcome, forecasts: new Map([["ours", rows]]) }, options);
  const score = squaredError();
  expect(run(ours.with(4, []), { score, keepGaps: true })).toMatchObject({ n: n - 1, settings: { draws: [2, 2] } });
  expect(() => run(ours.with(4, 7), { keepGaps: true })).toThrow(/no list of draws in row 5$/);
  expect(() => run(ours.with(4, [1, -1]), { score, transform: "log" })).toThrow(/is -1 in row 5, but .* above 0/);
  expect(() => run(ours, { varSign: "loss" })).toThrow("draws, which are values of the outcome");
  expect(() => compareSamples({ outcome, forecasts: [ours] })).toThrow("an object or a Map");
});

it("a pair with gaps needs three shared rows more than it has regressors, and scores of one's own need 8", () => {
  const covariates = Object.fromEntries(list(6, (i) => [`z${i}`, noisy(1)]));
  const pair = { all: noisy(1), few: noisy(1).map((x, t) => (t < 9 ? x : Number.NaN)) };
  const { pairs, warnings } = compare({ outcome, forecasts: pair, covariates }, { keepGaps: true });
  expect(pairs[0].score.pValue).toBeNull();
  expect(warnings.map(({ message }) => message)).toContain(
    'on the 9 rows of "few", there are estimates only: a test needs 10',
  );
  expect(compareScores({ scores: pair }, { keepGaps: true }).pairs[0].score.pValue).toBeGreaterThan(0);
});

it("with gaps, a warning of all the rows is given once, and one of a pair's rows besides", () => {
  const forecasts = {
    early: noisy(1).map((x, t) => (t < 70 ? x : Number.NaN)),
    late: noisy(1).map((x, t) => (t >= 60 ? x : Number.NaN)),
    few: noisy(1).map((x, t) => (t < 5 ? x : Number.NaN)),
  };
  const { warnings } = compare({ outcome, forecasts }, { keepGaps: true, level: 0.05 });
  const said = (wanted) => warnings.filter(({ code }) => code === wanted).map(({ message }) => message);
  expect(said("suspect-level")).toHaveLength(1);
  expect(said("small-sample")).toEqual([expect.stringContaining('on the 10 rows of "early" and "late"')]);
  expect(said("test-unavailable")).toEqual([
    expect.stringContaining('on the 5 rows of "few",'),
    expect.stringContaining('on the 5 rows of "early" and "few",'),
  ]);
});

it("a set of quantiles has a gap where it lacks any level, and two sets' gaps fill each other", () => {
  const set = (gap) => [signal.map((x) => x - 1).with(gap, Number.NaN), signal.map((x) => x + 1)];
  const result = compareQuantiles(
    { outcome, forecasts: { a: set(3), b: set(9) } },
    { alphas: [0.2, 0.8], keepGaps: true },
  );
  expect([result.n, ...result.forecasts.map((one) => one.n), result.pairs[0].n]).toEqual([n, n - 1, n - 1, n - 2]);
  expect(result.quantiles.map(({ forecasts }) => forecasts.map(({ name }) => name).join())).toEqual(["a,b", "a,b"]);
});

it("with gaps, an error says on which rows it arose", () => {
  const forecasts = {
    all: signal,
    one: signal.map((x, t) => (t === 0 ? x : Number.NaN)),
    some: signal.map((x, t) => (t < 20 ? x : Number.NaN)),
  };
  const counts = outcome.map((y, t) => (t < 20 ? 0 : y));
  const run = (names) =>
    compare(
      { outcome: counts, forecasts: Object.fromEntries(names.map((name) => [name, forecasts[name]])) },
      { keepGaps: true, score: qlikeUnnormalized() },
    );
  expect(() => run(["all", "some"])).toThrow('on the 20 rows of "some", ');
  expect(() => run(["all", "one"])).toThrow('on the one row of "one", ');
});

it("gives each row's score, and takes the default sign for draws", () => {
  const { rows, scores } = compare({ outcome, forecasts: { signal } }, { rowScores: true }).rowScores.get("signal");
  expect([...rows]).toEqual(list(n, (t) => t));
  expect([...scores]).toEqual(signal.map((x, t) => expect.closeTo((x - outcome[t]) ** 2, 12)));
  const drawn = { outcome, forecasts: { ours: signal.map((x) => [x]) } };
  expect(compareSamples(drawn, { score: checkLoss(0.3), varSign: "quantile" }).n).toBe(n);
});

// The two tests' values are pinned to R in reference.test.ts. These tests hold what is built around them.
import { seededRandom } from "@sdi/core";
import { addScaled } from "@sdi/linalg";
import { checkLoss, gpl } from "@sdi/scores";
import { describe, expect, it } from "vitest";
import { compare, compareQuantiles, compareScores, testCombination, testValue } from "../src/index.js";
import { rootInterval } from "../src/tests/root-interval.js";
import { coverZero } from "../src/tests/test-equal.js";

const n = 300;
const random = seededRandom(1, "when");
const draw = (value: (t: number) => number) => Array.from({ length: n }, (_, t) => value(t));
const [stress, signal] = [draw(() => random.normal()), draw(() => random.normal())];
const outcome = draw((t) => signal[t] + random.normal());
const fair = draw((t) => signal[t] + (stress[t] > 0 ? 1.2 : 0.1) * random.normal());
const foul = draw((t) => signal[t] + (stress[t] > 0 ? 0.1 : 1.2) * random.normal());
const data = { outcome, forecasts: { fair, foul } };
const scores = { fair: draw((t) => (fair[t] - outcome[t]) ** 2), foul: draw((t) => (foul[t] - outcome[t]) ** 2) };
const d = draw((t) => scores.fair[t] - scores.foul[t]);
const regime = stress.map((value) => (value > 0 ? "rough" : "calm"));
const panel = { time: draw((t) => Math.floor(t / 3)), series: draw((t) => t % 3), weights: draw((t) => 1 + (t % 7)) };

const only = (columns, keep) => Object.fromEntries(Object.entries(columns).map(([name, x]) => [name, x.filter(keep)]));
const average = (values) => values.reduce((total, value) => total + value) / values.length;
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const dependence = (values, dependsOn, more = {}) =>
  compareScores({ scores: { d: values, zero: values.map(() => 0) }, ...more }, { dependsOn }).pairs[0].dependsOn;

describe("dependsOn", () => {
  it("says where the winner changes, whichever forecast comes first", () => {
    for (const forecasts of [
      { fair, foul },
      { foul, fair },
    ]) {
      const { coefficients, pValue, variables } = compare({ outcome, forecasts }, { dependsOn: { stress } }).pairs[0]
        .dependsOn;
      const at = -coefficients[0] / coefficients[1];
      const shareAbove = stress.filter((value) => value > at).length / n;
      expect(pValue).toBeLessThan(1e-4);
      expect(variables[0].crossing).toEqual({ at, betterBelow: "fair", betterAbove: "foul", shareAbove });
    }
    expect(
      dependence(
        d.map((value) => value + 50),
        { stress },
      ).variables[0].crossing,
    ).toBeNull();
  });

  it("bins the rows by the variable, and keeps equal values together", () => {
    const { bins } = dependence(d, { stress }).variables[0];
    const lowest = stress.toSorted((a, b) => a - b)[29];
    expect(bins.map((bin) => bin.n)).toEqual(Array(10).fill(30));
    expect(bins[0].x).toBeCloseTo(average(stress.filter((value) => value <= lowest)), 12);
    expect(bins[0].estimate).toBeCloseTo(average(d.filter((_, t) => stress[t] <= lowest)), 12);
    expect(dependence(d, { z: draw((t) => t % 3) }).variables[0].bins.map(({ x }) => x)).toEqual([0, 1, 2]);
  });

  it("gives each label the test of its own rows, and each variable the test of itself alone", () => {
    const { terms, variables } = dependence(d, { regime, stress });
    const [first, second] = new Set(regime);
    expect(terms).toEqual(["intercept", `regime=${second}`, "stress"]);
    const own = compareScores({ scores: only(scores, (_, t) => regime[t] === first) });
    expect(variables[0].labels[0]).toMatchObject({
      label: first,
      n: own.n,
      pValue: expect.closeTo(own.pairs[0].score.pValue, 12),
    });
    expect(variables[1]).toEqual(dependence(d, { stress }).variables[0]);
  });

  it("leaves out the rows on which a variable is not known, and those of weight 0", () => {
    const gappy = {
      stress: stress.map((x, t) => (t < 9 ? Number.NaN : x)),
      regime: regime.map((x, t) => (t === 50 ? null : x)),
    };
    const keep = (_, t) => t >= 9 && t !== 50 && t !== 70;
    const found = dependence(d, gappy, { weights: draw((t) => Number(t !== 70)) });
    const expected = dependence(d.filter(keep), only({ stress, regime }, keep));
    expect(found).toMatchObject({ n: 289, terms: expected.terms, pValue: expect.closeTo(expected.pValue, 12) });
  });

  it('takes "last" from the same series', () => {
    const found = compare({ ...data, ...panel }, { dependsOn: "last" }).pairs[0].dependsOn;
    const expected = dependence(d, { last: draw((t) => d[t - 3] ?? Number.NaN) }, panel);
    expect(found).toMatchObject({ n: n - 3, pValue: expect.closeTo(expected.pValue, 10) });
  });

  it("is that of the scores under within, and for a set of quantiles", () => {
    const options = { dependsOn: { stress } };
    const within = compare({ ...data, ...panel }, { ...options, within: true }).pairs[0].dependsOn;
    expect(within.pValue / dependence(d, { stress }, panel).pValue).toBeCloseTo(1, 8);
    const set = compareQuantiles({ outcome, forecasts: { fair: [fair], foul: [foul] } }, { ...options, alphas: [0.5] });
    const absolute = draw((t) => Math.abs(fair[t] - outcome[t]) - Math.abs(foul[t] - outcome[t]));
    expect(set.pairs[0].dependsOn.coefficients[1]).toBeCloseTo(dependence(absolute, { stress }).coefficients[1], 12);
  });

  it("has plain answers for degenerate differences and variables", () => {
    expect(
      dependence(
        draw(() => 0),
        { stress },
      ),
    ).toMatchObject({ pValue: 1, pValueJoint: 1, coefficients: [0, 0] });
    expect(
      dependence(
        draw(() => 0.1),
        { stress },
      ),
    ).toMatchObject({ pValue: 1, pValueJoint: 0 });
    expect(dependence(stress, { stress }).pValue).toBe(0);
    const constant = compare(data, { dependsOn: { one: draw(() => 1), all: regime.map(() => "same") } });
    expect([constant.pairs[0].dependsOn.pValue, codes(constant)]).toEqual([1, ["collinear-regressors"]]);
    const unknown = compare(data, { dependsOn: { z: draw(() => Number.NaN) } });
    expect([unknown.pairs[0].dependsOn, codes(unknown)]).toEqual([undefined, ["test-unavailable"]]);
  });

  it("is in doubt for a label on one row or one short stretch", () => {
    const warned = (isRare) => codes(compare(data, { dependsOn: { z: draw((t) => t).map((t) => `${isRare(t)}`) } }));
    expect(warned((t) => t === 100)).toEqual(["few-episodes"]);
    expect(warned((t) => t >= 100 && t < 112)).toEqual(["few-episodes"]);
    expect(warned((t) => Math.floor(t / 14))).toEqual(["few-episodes"]);
    expect(warned((t) => t % 25 === 0)).toEqual([]);
    expect(warned((t) => t < 150)).toEqual([]);
  });

  it.each([
    [{ dependsOn: { stress }, method: "standard" }, "dependsOn is for the robust method only"],
    [{ monitor: true, method: "refined" }, "monitor is for the robust method only"],
    [{ monitor: true, across: panel.time }, "no order in time"],
    [{ dependsOn: "last", across: panel.time }, "no order in time"],
    [{ dependsOn: "stress" }, "dependsOn must be"],
    [{ dependsOn: stress }, "named series"],
    [{ dependsOn: { z: [1, 2] } }, 'the variable "z" has 2 values'],
    [{ dependsOn: { z: stress.map(String) } }, "has 300 labels"],
  ])("refuses %#", (options, message) => expect(() => compare(data, options)).toThrow(message));

  it("is refused where it would be ignored", () => {
    expect(() => testValue({ outcome, forecast: fair }, { component: "mcb", value: 0, monitor: true })).toThrow(
      /unknown option "monitor"/,
    );
  });
});

describe("monitor", () => {
  it.each([{}, panel])("gives at each past time what the data up to then would have given: %#", (pooling) => {
    const { evidence, score } = compareScores({ scores, ...pooling }, { monitor: true }).pairs[0];
    for (const look of [evidence[0], evidence[17], evidence.at(-2)]) {
      const past = (_, t) => t <= look.row;
      const [then] = compareScores({ scores: only(scores, past), ...only(pooling, past) }, { monitor: true }).pairs;
      expect(look.difference).toBeCloseTo(then.score.estimate, 12);
      expect(look.log10Evidence).toBeCloseTo(then.evidence.at(-1).log10Evidence, 10);
    }
    expect(evidence.length).toBeLessThanOrEqual(100);
    expect(evidence.at(-1)).toMatchObject({ row: n - 1, pValueAnytime: score.pValueAnytime });
  });

  it("is finite for a constant difference, 1 for none, and null with under 8 times", () => {
    const anytime = (gap, time?) =>
      compareScores({ scores: { a: draw(() => gap), b: draw(() => 0) }, time }, { monitor: true, cosines: 3 }).pairs[0];
    // As t grows, 1/e tends to s^(ν/2).
    expect(anytime(1).score.pValueAnytime).toBeCloseTo((10 / 310) ** 1.5, 12);
    expect(anytime(0).score.pValueAnytime).toBe(1);
    expect(
      anytime(
        1,
        draw((t) => t % 7),
      ),
    ).toMatchObject({ score: { pValueAnytime: null }, evidence: [] });
  });

  it("has Holm's adjustment of its own, as dependsOn has", () => {
    const forecasts = { fair, foul, worse: fair.map((x) => x + 1) };
    const { pairs } = compare({ outcome, forecasts }, { monitor: true, dependsOn: { stress }, adjust: "holm" });
    const smallest = (of) => Math.min(...pairs.map(of));
    expect(smallest(({ score }) => score.pValueAnytimeAdjusted)).toBe(3 * smallest(({ score }) => score.pValueAnytime));
    expect(smallest(({ dependsOn }) => dependsOn.pValueAdjusted)).toBe(
      3 * smallest(({ dependsOn }) => dependsOn.pValue),
    );
  });
});

describe("a difference of components", () => {
  it("is the difference in score under cross-calibration, for MCB and robust alone", () => {
    const options = { crossCalibration: true, method: "robust" };
    const [{ score, mcb }] = compare(data, options).pairs;
    expect(mcb).toEqual({ ...score, pValueInterior: score.pValue });
    expect(testCombination(data, { ...options, weights: [1, 0, -1, 0] }).pValue).toBe(score.pValue);
    for (const other of [{ degree: 2 }, { method: "refined" }]) {
      expect(compare(data, { ...options, ...other }).pairs[0].mcb.pValue).not.toBe(score.pValue);
    }
  });

  it("has the other component's own interval when one is zero", () => {
    const { forecasts, pairs } = compare({ outcome, forecasts: { fair, flat: draw(() => 0) } }, { method: "robust" });
    for (const end of [0, 1]) expect(pairs[0].dsc.interval[end]).toBeCloseTo(forecasts[0].dsc.interval[end], 9);
  });

  it("keeps the digits of its interval when the forecasts are close", () => {
    const interval = (step) => {
      const near = fair.map((x, t) => x + step * stress[t]);
      return compare({ outcome, forecasts: { fair, near } }, { method: "robust" }).pairs[0].dsc.interval;
    };
    expect(interval(1e-7)[1] / interval(1e-5)[1]).toBeCloseTo(0.01, 5);
  });

  it("shares the level among all the tests of zero in a combination", () => {
    const method = { level: 0.95, byCosines: false, critical: () => 2 };
    const difference = { estimate: 1, error: { standardError: 0.1, degreesOfFreedom: 99 } };
    const pValue = (pZeros) => coverZero(difference, 0.001, pZeros, method).pValue;
    // Bonferroni's rule: the smallest p⁰ times their number.
    expect([pValue([0.5, 0.01]), pValue([0.5, 0.01, 0.2]), pValue([0.5, 0.01, 0.2, 0.3])]).toEqual([0.02, 0.03, 0.04]);
  });
});

it("a set of quantiles under a GPL score has the score of its transformed values", () => {
  const positive = {
    outcome: outcome.map(Math.exp),
    forecasts: { fair: [-1, 1].map((by) => fair.map((x) => Math.exp(x + by))) },
  };
  const score = gpl({ name: "log", alpha: 0.5, g: Math.log, derivative: (x) => 1 / x, domain: [0, Infinity] });
  const found = compareQuantiles(positive, { alphas: [0.2, 0.8], score });
  const logged = compareQuantiles(positive, { alphas: [0.2, 0.8], transform: "log" });
  expect(found.settings.score).toBe("wis:log");
  expect(found.unc.estimate).toBeCloseTo(logged.unc.estimate, 12);
  expect(found.forecasts[0].score.estimate).toBeCloseTo(logged.forecasts[0].score.estimate, 12);
  expect(found.forecasts[0].dispersion).toBeCloseTo(logged.forecasts[0].dispersion, 12);
  const low = compare(
    { ...positive, forecasts: { fair: positive.forecasts.fair[0] } },
    { score: gpl({ ...score.transform, alpha: 0.2, domain: score.domain }) },
  );
  expect(found.quantiles[0].forecasts[0].mcb.estimate).toBe(low.forecasts[0].mcb.estimate);
  expect(() => compareQuantiles(positive, { alphas: [0.2, 0.8], score: checkLoss(0.2) })).toThrow("set of quantiles");
});

it("the fluctuation paths of many pairs are computed when read, and are the same", () => {
  const many = Object.fromEntries(Array.from({ length: 24 }, (_, i) => [`f${i}`, draw(() => random.normal())]));
  const first = (own) => compareScores({ scores: own }, { fluctuation: 0.3, cosines: 8 }).pairs[0].fluctuation;
  const lazy = first(many);
  expect(Object.getOwnPropertyDescriptor(lazy, "path")).toHaveProperty("get");
  expect(JSON.stringify(lazy)).toBe(JSON.stringify(first({ f0: many.f0, f1: many.f1 })));
});

it.each([
  [8, [8]],
  [11, [8, 9, 10, 11]],
  [206, Array.from({ length: 100 }, (_, i) => 8 + 2 * i)],
])("the monitor looks at up to 100 evenly spaced times from the eighth on: %i times", (times, expected) => {
  const [{ evidence }] = compareScores({ scores: only(scores, (_, t) => t < times) }, { monitor: true }).pairs;
  expect(evidence.map((look) => look.times)).toEqual(expected);
  for (const { log10Evidence, pValueAnytime } of evidence)
    expect(pValueAnytime).toBeCloseTo(Math.min(1, 10 ** -log10Evidence), 12);
});

describe("the description of a variable", () => {
  const first = (count) => dependence(d.slice(0, count), { stress: stress.slice(0, count) });

  it.each([
    [8, [4, 4]],
    [74, [37, 37]],
    [77, [26, 26, 25]],
  ])("has at least two bins, and a further one for each 25 rows: %i rows", (count, sizes) => {
    expect(first(count).variables[0].bins.map((bin) => bin.n)).toEqual(sizes);
  });

  it("has a crossing only inside its range, and counts the rows strictly above it", () => {
    const z = draw((t) => t % 5);
    const crossing = (at) =>
      dependence(
        z.map((value) => value - at),
        { z },
      ).variables[0].crossing;
    expect([crossing(-0.5), crossing(4.5)]).toEqual([null, null]);
    expect(crossing(2.5)).toMatchObject({ at: expect.closeTo(2.5, 12), shareAbove: 0.4, betterBelow: "d" });
  });

  it("marks only the variable that is in doubt, and the joint test with it", () => {
    const { doubtful, variables } = dependence(d, { stress, once: draw((t) => Number(t === 100)) });
    expect([doubtful, ...variables.map((one) => one.doubtful)]).toEqual([true, undefined, true]);
    expect(dependence(d, { stress }).doubtful).toBeUndefined();
  });

  it("has estimates and a warning, but no test, where it is known at under 8 times", () => {
    const z = stress.map((value, t) => (t < 21 ? value : Number.NaN));
    const result = compareScores({ scores, time: panel.time }, { dependsOn: { z } });
    expect(result.pairs[0].dependsOn).toMatchObject({ n: 21, pValue: null, pValueJoint: null });
    expect(codes(result)).toEqual(["test-unavailable"]);
  });

  it("takes a Map, missing labels and a gap among numbers, and at most 50 terms", () => {
    const labels = (count) => draw((t) => `label ${t % count}`);
    expect(dependence(d, new Map([["z", labels(2).with(0, Number.NaN)]])).n).toBe(n - 1);
    expect(dependence(d, { length: stress.with(0, null) }).n).toBe(n - 1);
    expect(dependence(d, { z: Float64Array.from(stress) }).pValue).toBe(dependence(d, { z: stress }).pValue);
    expect(dependence(d, { z: labels(51) }).terms).toHaveLength(51);
    expect(() => dependence(d, { z: labels(52) })).toThrow("has 52 labels");
    expect(() => dependence(d, { z: labels(51), stress })).toThrow(expect.objectContaining({ code: "too-large" }));
  });
});

it("is in doubt just where the fit absorbs too much of the slopes' cosine averages", () => {
  const cosines = 12;
  const waves = Array.from({ length: cosines }, (_, j) =>
    draw((t) => Math.SQRT2 * Math.cos((Math.PI * (j + 1) * (t + 0.5)) / n)),
  );
  const inner = (a, b) => average(a.map((value, t) => value * b[t]));
  const orthonormal = (columns) =>
    columns.reduce((basis, column) => {
      const rest = basis.reduce((left, unit) => addScaled(left, -inner(left, unit), unit), Float64Array.from(column));
      const length = Math.sqrt(inner(rest, rest));
      return basis.concat([rest.map((value) => value / length)]);
    }, []);
  /** The mean square, over slopes and waves, of the part of slope × wave that lies in the span of these columns. */
  const absorbed = (slopes, span) =>
    average(
      slopes.flatMap((slope) =>
        waves.map((wave) => {
          const product = slope.map((value, t) => value * wave[t]);
          return span.reduce((total, unit) => total + inner(product, unit) ** 2, 0);
        }),
      ),
    );
  const stretches = (length, count) =>
    Array.from({ length: count }, (_, i) => draw((t) => Number(Math.floor((t - 20) / length) === i)));
  const designs = [1, 2, 3, 5].flatMap((count) =>
    [2, 3, 4, 6, 9, 12, 15, 18, 22, 27, 35, 50].map((length) => stretches(length, count)),
  );
  const verdicts = designs.map((columns) => {
    const basis = orthonormal([draw(() => 1), ...columns]);
    const [left, slow] = [1 - absorbed(basis.slice(1), basis), absorbed(basis.slice(1), [basis[0]])];
    const expected = left < 0.25 || left * (1 + 4 * columns.length * slow) < 0.7;
    const [{ dependsOn }] = compareScores({ scores }, { dependsOn: { ...columns }, cosines }).pairs;
    expect(dependsOn.doubtful ?? false).toBe(expected);
    return expected;
  });
  expect(new Set(verdicts).size).toBe(2);
});

it("skewed intervals leave a constant difference as it is, and a sample too short for a test", () => {
  for (const given of [{ scores: { a: draw(() => 1), b: draw(() => 0) } }, { scores, time: draw((t) => t % 7) }])
    expect(compareScores(given, { skewedIntervals: true }).pairs).toEqual(compareScores(given).pairs);
});

it.each([20, 70])("a skewed interval's ends solve Hall's equation, on %i times", (times) => {
  const gaps = scores.fair.slice(0, times);
  const run = (options) =>
    compareScores({ scores: { gaps, zero: gaps.map(() => 0) } }, { cosines: 3, level: 0.5, ...options }).pairs[0].score;
  const { estimate, standardError, interval } = run({});
  const block = Math.round(times / 25);
  const sums = gaps.map((_, t) => [...gaps, ...gaps].slice(t, t + block).reduce((sum, gap) => sum + gap - estimate, 0));
  const moment = (power) => average(sums.map((sum) => sum ** power));
  const k = (moment(3) / moment(2) ** 1.5) * Math.sqrt(block / times);
  const g = (t) => t + (k * t ** 2) / 3 + (k ** 2 * t ** 3) / 27 + k / 6;
  const found = run({ skewedIntervals: true }).interval.map((end) => g((estimate - end) / standardError));
  expect(found).toEqual(interval.map((end) => expect.closeTo((estimate - end) / standardError, 10)));
});

it("an interval for a² − b² is its range on the ellipse, as a fine grid finds it", () => {
  const angles = Array.from({ length: 4000 }, (_, i) => (Math.PI * i) / 2000);
  const method = { cosines: (losses) => losses.cosines };
  const component = (estimate, cosines) => ({
    estimate,
    terms: [{ weight: 1, series: { losses: { cosines, values: [0] } } }],
  });
  for (let trial = 0; trial < 60; trial++) {
    const [a, b] = [random.uniform(), random.uniform()];
    // With two cosines, these vectors over √2 map the unit circle to the ellipse. In the first trials a − b has no error.
    const [ofGap, ofB] = [Number(trial > 2), 1].map((size) => [0, 1].map(() => 0.4 * size * random.normal()));
    const error = { standardError: Math.hypot(...ofGap) / Math.SQRT2, degreesOfFreedom: 2 };
    const values = angles.map((angle) => {
      const [gap, second] = [ofGap, ofB].map(([x, y]) => Math.SQRT2 * (x * Math.cos(angle) + y * Math.sin(angle)));
      return Math.max(0, a + second + gap) ** 2 - Math.max(0, b + second) ** 2;
    });
    const [lower, upper] = rootInterval(component(a - b, ofGap), component(b, ofB), error, 2, method);
    expect(lower).toBeCloseTo(Math.min(...values), 4);
    expect(upper).toBeCloseTo(Math.max(...values), 4);
  }
});

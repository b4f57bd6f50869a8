// What tools/reference does not pin of transform, relativeTo and scale: the past, the edges, and the advice.
import { bregman, checkLoss, expectile, logLoss, poisson, qlike, qlikeUnnormalized, squaredError } from "@sdi/scores";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  compare,
  compareQuantiles,
  compareScores,
  cumulativeScores,
  decompose,
  reliabilityBands,
  residualChecks,
} from "../src/index.js";
import { earlierRows } from "../src/sample/origins.js";
import { prepareSample } from "../src/sample/sample.js";
import { average, codes, near, RUNS, sample, seeds, series } from "./fixtures.js";
import { dataOf, panel } from "./panels.js";

const walk = panel(1, 1, 300);
const { outcome, forecasts } = dataOf(walk);
const plain = { outcome, forecasts };
const warningOf = (result, code) => result.warnings.find((one) => one.code === code);

describe("relativeTo", () => {
  it.each([squaredError(), checkLoss(0.3), expectile(0.7), qlike()])("changes no score: $name", (score) => {
    const base = outcome.map((_, t) => 50 + Math.sin(t));
    const [before, after] = [{}, { relativeTo: base }].map((options) =>
      compare(plain, { score, method: "robust", ...options }),
    );
    expect(after.pairs[0].score.pValue).toBeCloseTo(before.pairs[0].score.pValue, 8);
    expect(after.forecasts[0].score.estimate / before.forecasts[0].score.estimate).toBeCloseTo(1, 9);
    expect(after.benchmark.score.estimate).toBeCloseTo(average(base.map((x, t) => score.loss(x, outcome[t]))), 9);
  });

  it("tests each forecast against the series, as the comparison of their scores does", () => {
    const result = compare(plain, {
      relativeTo: { name: "b", values: forecasts.b, isForecast: true },
      method: "robust",
    });
    const { estimate, pValue } = compare(plain, { method: "robust" }).pairs[0].score;
    expect(result.benchmark.forecasts[0].difference).toMatchObject({
      estimate: expect.closeTo(estimate, 10),
      pValue: expect.closeTo(pValue, 10),
    });
    expect(result.warnings).toEqual([]);
    expect(result.settings.relativeTo).toEqual({ kind: "column", name: "b", isForecast: true, by: "difference" });
  });

  it("negates another forecast with the rest, under varSign", () => {
    const negated = (x) => x.map((value) => -value);
    const options = (values) => ({ score: checkLoss(0.3), relativeTo: { name: "b", values, isForecast: true } });
    expect(
      compare(
        { outcome, forecasts: { a: negated(forecasts.a) } },
        { ...options(negated(forecasts.b)), varSign: "loss" },
      ).forecasts,
    ).toEqual(compare({ outcome, forecasts: { a: forecasts.a } }, options(forecasts.b)).forecasts);
  });

  it("finds no information in the rounding of the last value plus a drift", () => {
    const high = outcome.map((y) => 1e4 * y);
    const drift = high.map((_, t) => (high[t - 1] ?? 0) + 0.1);
    const result = compare({ outcome: high, forecasts: { drift } }, { relativeTo: "last" });
    expect(result.forecasts[0].dsc).toMatchObject({ estimate: 0, pValue: 1 });
    expect(codes(result)).toEqual(["rows-dropped", "constant-forecast"]);
  });

  it.each([false, true])("nor in that of a drift in a panel, whether or not it differs by series: %s", (within) => {
    const rows = panel(8).map((row) => ({ ...row, outcome: 1e4 * row.outcome }));
    const drifting = rows.map((row, i) => ({
      ...row,
      a: (rows[i - 9]?.outcome ?? 0) + 0.1 * (within ? 1 + (i % 9) : 1),
    }));
    expect(compare(dataOf(drifting), { relativeTo: "last", within }).forecasts[0].dsc.estimate).toBe(0);
  });

  it("keeps a forecast that equals its outcome equal to it, so that the coverage of counts does not move", () => {
    // log 6 − log 4 and log 3 − log 2 differ by rounding alone, as do log 4 − log 6 and log 2 − log 3.
    for (const cycle of [
      [2, 3, 4, 6],
      [4, 6, 2, 3],
    ]) {
      const counts = Array.from({ length: 41 }, (_, t) => cycle[t % 4]);
      const upper = counts.map((y, t) => (t === 1 ? y + 1 : y));
      const data = { outcome: counts, forecasts: { a: [counts.map((y) => y / 2), upper] } };
      const { quantiles } = compareQuantiles(data, { alphas: [0.25, 0.75], transform: "log", relativeTo: "last" });
      expect(quantiles[1].forecasts[0].coverage).toBe(1);
    }
  });

  it("drops the first rows before it takes past hits", () => {
    const cut = (x) => x.slice(1).map((value, t) => value - outcome[t]);
    const options = { score: checkLoss(0.4), hitLags: 2 };
    const byHand = compare({ outcome: cut(outcome), forecasts: { a: cut(forecasts.a) } }, options);
    const result = compare({ outcome, forecasts: { a: forecasts.a } }, { ...options, relativeTo: "last" });
    expect([result.n, result.forecasts]).toEqual([297, byHand.forecasts]);
  });
});

describe("the past", () => {
  it("comes from further outcomes too, and is counted in the steps of the history", () => {
    const rows = panel(2, 3, 40).filter(({ time }) => time !== 25);
    const [late, early] = [rows.filter(({ time }) => time >= 20), rows.filter(({ time }) => time < 22).reverse()];
    const further = {
      ...dataOf([...early, { ...early[0], series: "closed" }]),
      steps: [...early, early[0]].map(({ time }) => time),
    };
    const data = { ...dataOf(late), history: { steps: late.map(({ time }) => time), further } };
    const result = compare(data, { relativeTo: "last", scale: "past", horizon: 2, diagnostics: true });
    const expected = late.flatMap((row) => {
      const known = rows.filter(({ series, time }) => series === row.series && time <= row.time - 2);
      const scale = average(known.slice(1).map((one, i) => Math.abs(one.outcome - known[i].outcome)));
      return row.time === 27 ? [] : (row.outcome - known.at(-1).outcome) / scale;
    });
    expect([...result.diagnostics.outcome]).toEqual(near(expected));
    expect(result).toMatchObject({
      n: 54,
      times: 18,
      dropped: { unknownRows: 3 },
      settings: { horizon: { shortest: 2, longest: 2 } },
    });
  });

  it("is not moved by anything later than a row's origin", () => {
    const options = fc.constantFrom({ relativeTo: "last" }, { relativeTo: "mean" }, { scale: "past" });
    const property = fc.property(seeds, options, fc.integer({ min: 60, max: 89 }), (seed, given, at) => {
      const rows = panel(seed, 3).map((row, i) => ({ ...row, ahead: 1 + ((7 * i + seed) % 4) }));
      const changed = (own) => {
        const { diagnostics } = compare(dataOf(own), {
          ...given,
          horizon: own.map(({ ahead }) => ahead),
          diagnostics: true,
        });
        return diagnostics.forecasts.get("a")[diagnostics.rows.indexOf(at)];
      };
      const origin = rows[at].time - rows[at].ahead;
      const value = changed(rows);
      expect(changed(rows.map((row) => (row.time > origin ? { ...row, outcome: -row.outcome } : row)))).toBe(value);
      expect(changed(rows.map((row) => (row.time === origin ? { ...row, outcome: 0 } : row)))).not.toBe(value);
    });
    fc.assert(property, { seed: 1, numRuns: 15 * RUNS });
  });

  it("keeps the outcome of a row of weight 0, and does not count that row as dropped", () => {
    const result = compare({ ...plain, weights: series(300, (t) => Number(t !== 5)) }, { relativeTo: "last" });
    expect(result).toMatchObject({ n: 298, dropped: { unknownRows: 1 } });
  });

  it("must not contradict the rows, or itself", () => {
    const withFurther = (further) => () =>
      compare({ ...plain, history: { steps: series(300, (t) => t), further } }, { relativeTo: "last" });
    expect(withFurther({ outcome: [1], steps: [0] })).toThrow(
      expect.objectContaining({ index: 0, message: expect.stringContaining("in row 1") }),
    );
    expect(withFurther({ outcome: [1, 2], steps: [-1, -1] })).toThrow(/among the further outcomes/);
    expect(withFurther({ outcome: [outcome[0] * (1 + 1e-12), Number.NaN], steps: [0, 1] })().n).toBe(299);
  });

  it("drops a row whose scale is 0 or unknown", () => {
    const result = compare(plain, { scale: series(300, (t) => [0, Number.NaN][t] ?? 2) });
    expect(warningOf(result, "rows-dropped").message).toBe("left out 2 rows with no scale, or one of 0");
  });

  it("gives each row the one of its series and horizon that lies a horizon earlier", () => {
    const rows = [1, 2].flatMap((ahead) => panel(3, 2, 5).map((row) => ({ ...row, ahead })));
    const expected = rows.map((row) =>
      rows.findIndex(
        (one) => one.series === row.series && one.ahead === row.ahead && one.time === row.time - row.ahead,
      ),
    );
    expect([...earlierRows(prepareSample(dataOf(rows), { horizon: rows.map(({ ahead }) => ahead) }))]).toEqual(
      expected,
    );
  });
});

it.each([
  [plain, { relativeTo: "last", score: poisson() }, /covariates/],
  [plain, { relativeTo: "last", score: qlikeUnnormalized() }, /covariates/],
  [
    plain,
    { relativeTo: "last", score: bregman({ phi: Math.exp, derivatives: [Math.exp, Math.exp, Math.exp] }) },
    /covariates/,
  ],
  [plain, { scale: "past", score: logLoss() }, /scale cannot be used with log-loss/],
  [plain, { relativeTo: "first" }, /one of last, mean/],
  [plain, { transform: "exp" }, /one of log, log1p, sqrt/],
  [plain, { horizon: 0 }, /horizon must be a whole number of at least 1/],
  [plain, { horizon: series(300, (t) => t) }, /horizon is 0 in row 1/],
  [plain, { scale: series(300, (t) => 3 - t) }, /scale is -1 in row 5/],
  [plain, { relativeTo: series(300, (t) => t), score: qlike() }, /is 0 in row 1, but must be above 0/],
  [plain, { relativeTo: "last", horizon: 295 }, /there are 5.*left out 295 rows with no outcome a horizon earlier/],
  [{ ...plain, outcome: outcome.with(7, 0) }, { transform: "log" }, /outcome is 0 in row 8.*log1p/],
  [{ ...plain, outcome: outcome.with(7, -2) }, { transform: "sqrt" }, /of at least 0$/],
  [
    { ...plain, outcome: outcome.with(7, 0.5) },
    { transform: "log", score: poisson() },
    /the log of the outcome is -0.69.* in row 8/,
  ],
  [
    { ...plain, time: series(300, (t) => t >> 1) },
    { relativeTo: "last" },
    /row 2 differs from another of the same series and time/,
  ],
  [{ ...plain, series: series(300, (t) => t % 2) }, { relativeTo: "last" }, /need a time/],
  [{ ...dataOf(walk), series: ["a"] }, { relativeTo: "last" }, /a key for each of the 300 rows/],
])("refuses %#", (data, options, message) => {
  expect(() => compare(data, options)).toThrow(message);
});

it("takes a record whose `series` and `history` mean something else, as before", () => {
  expect(compare({ ...plain, series: "CPI", history: "revised" })).toEqual(compare(plain));
});

describe("advice that, once followed, is not given again", () => {
  const follow = (data, options, code, more = {}) => {
    const { suggestion } = warningOf(compare(data, options), code);
    const changed = Object.entries({ ...options, ...suggestion.options, ...more }).filter(
      ([, value]) => value !== null,
    );
    expect(codes(compare(data, Object.fromEntries(changed)))).not.toContain(code);
    return suggestion.options;
  };

  it("an outcome that wanders", () => {
    expect(follow(plain, {}, "suspect-levels")).toEqual({ relativeTo: "last" });
    const inTurns = { ...plain, time: series(300, (t) => t), series: series(300, (t) => t % 2) };
    expect(warningOf(compare(inTurns), "suspect-levels").suggestion).toBeUndefined();
    expect(codes(compare(plain, { score: poisson() }))).not.toContain("suspect-levels");
  });

  it("only above 10 times the mean square of the changes, whatever the order of the rows", () => {
    // The variance of 1, …, n is n(n + 1)/12, and each change is 1.
    const line = (n) => ({
      outcome: series(n, (t) => (3 * t) % n),
      time: series(n, (t) => (3 * t) % n),
      forecasts: { a: series(n, Math.sin) },
    });
    expect([10, 11].map((n) => codes(compare(line(n))).includes("suspect-levels"))).toEqual([false, true]);
  });

  it("series of different levels", () => {
    expect(follow(dataOf(panel(4, 9, 30, 0)), { isotonic: true }, "suspect-levels")).toEqual({
      within: true,
      isotonic: null,
    });
    expect(follow(dataOf(panel(4, 9, 11, 0)), {}, "suspect-levels")).toEqual({ relativeTo: "last" });
    expect(warningOf(compare(dataOf(panel(4, 9, 11, 0)), { horizon: 6 }), "suspect-levels").suggestion).toBeUndefined();
  });

  it("too few origins", () => {
    const data = dataOf(panel(5, 9, 28, 0));
    const keys = { codes: data.time.map((_, i) => i % 9), labels: data.series.slice(0, 9), columns: ["shop"] };
    expect(
      follow({ ...data, series: keys }, { horizon: 8, fluctuation: 0.3 }, "few-origins", { across: keys }),
    ).toEqual({ across: ["shop"], fluctuation: null });
    expect(codes(compare(data, { horizon: 7 }))).not.toContain("few-origins");
    expect(codes(compareScores({ scores: forecasts }, { horizon: 76 }))).toContain("few-origins");
  });

  it("a transform of a mean", () => {
    expect(follow(plain, { transform: "log" }, "changed-target")).toEqual({ transform: null });
    expect(codes(compare(plain, { transform: "log", score: checkLoss(0.5) }))).not.toContain("changed-target");
  });

  it("a bandwidth that is too long, a level for a significance, and a VaR of the wrong sign", () => {
    follow(plain, { bandwidth: 100 }, "long-bandwidth");
    expect(follow(plain, { level: 0.05 }, "suspect-level")).toEqual({ level: 0.95 });
    const returns = { outcome: series(300, Math.sin), forecasts: { risk: series(300, (t) => 1 + Math.cos(t) / 50) } };
    expect(follow(returns, { score: checkLoss(0.05) }, "suspect-sign")).toEqual({ varSign: "loss" });
  });
});

describe("diagnostics", () => {
  it("are what the functions for each figure give", () => {
    const data = dataOf(panel(6));
    const options = { relativeTo: "last", isotonic: true, degree: 2 };
    const { diagnostics, ...result } = compare(data, { ...options, diagnostics: true });
    expect(result).toEqual(compare(data, options));
    expect(diagnostics).toMatchObject({
      cumulative: cumulativeScores(data, options),
      residuals: residualChecks(data, options),
      reliability: reliabilityBands(data, options),
    });
    expect([...diagnostics.rows]).toEqual(data.time.map((_, i) => i).slice(9));
  });

  it.each([{}, { within: true }, { across: true }])(
    "have running sums that end at the estimates: %o",
    ({ within, across }) => {
      const data = dataOf(panel(7), "weights");
      const options = { within, across: across && data.series, diagnostics: true };
      const sets = {
        ...data,
        forecasts: { a: [data.forecasts.a, data.forecasts.a], b: [data.forecasts.b, data.forecasts.b] },
      };
      for (const { forecasts, diagnostics } of [
        compare(data, options),
        compareQuantiles(sets, { ...options, alphas: [0.3, 0.6] }),
      ]) {
        const parts = ["score", "mcb", "dsc"];
        expect(parts.map((part) => diagnostics.cumulative.forecasts[1][part][29])).toEqual(
          near(parts.map((part) => forecasts[1][part].estimate)),
        );
      }
    },
  );

  it("of scores of one's own have the running sums of those", () => {
    const { cumulative } = compareScores({ scores: forecasts }, { diagnostics: true }).diagnostics;
    expect(cumulative.forecasts[0].score[1]).toBeCloseTo((forecasts.a[0] + forecasts.a[1]) / 300, 10);
  });
});

it("decompose says which options it has no use for", () => {
  const { outcome, a } = sample(1);
  const { warnings } = decompose({ outcome, forecast: a }, { fluctuation: 0.3, murphy: true, confidenceSet: true });
  expect(warnings.map(({ message }) => message.split(" ")[0])).toEqual(["fluctuation", "murphy", "confidenceSet"]);
});

import { seededRandom } from "@sdi/core";
import { checkLoss, expectile, logLoss, squaredError } from "@sdi/scores";
import { describe, expect, it } from "vitest";
import { elementaryScores } from "../src/extras/elementary-scores.js";
import { compare, confidenceSet, holm, isotonicDecomposition, murphyDiagram } from "../src/index.js";
import { sample, series } from "./fixtures.js";

const { outcome, a, b, z } = sample(1);
const data = { outcome, forecasts: { a, b, z } };

describe("many forecasts", () => {
  it("a baseline keeps its own pairs, with the baseline second", () => {
    const { pairs } = compare(data, { baseline: " B" });
    expect(pairs.map(({ first, second }) => first + second)).toEqual(["ab", "zb"]);
    expect(pairs[0]).toEqual(compare(data).pairs[0]);
  });

  it("Holm's rule steps down, and counts a missing test", () => {
    expect(holm([0.125, 0.5, 0.25, 0.0625])).toEqual([0.375, 0.5, 0.5, 0.25]);
    expect(holm([0.25, null, 0.75])).toEqual([0.75, null, 1]);
    const { pairs } = compare(data, { adjust: "holm" });
    expect(pairs.map(({ dsc }) => dsc.pValueAdjusted)).toEqual(holm(pairs.map(({ dsc }) => dsc.pValue)));
  });

  it("the confidence set holds the equally best at about its level, and drops a clearly worse one", () => {
    const trials = 400;
    let [held, dropped] = [0, 0];
    for (let seed = 0; seed < trials; seed++) {
      const random = seededRandom(seed);
      const errors = (size) => {
        let state = 0;
        return series(400, () => {
          state = 0.4 * state + size * random.normal();
          return state;
        });
      };
      const forecasts = { a: errors(1), b: errors(1), c: errors(1), worse: errors(1.5) };
      const set = confidenceSet({ outcome: errors(1), forecasts }, { level: 0.9, resamples: 299, seed }).forecasts;
      held += Number(set.slice(0, 3).every(({ included }) => included));
      dropped += Number(!set[3].included);
    }
    // Three standard errors of a share of 0.9 in 400 trials.
    expect(Math.abs(held / trials - 0.9)).toBeLessThan(0.045);
    expect(dropped / trials).toBeGreaterThan(0.98);
  });

  it("the confidence set keeps identical forecasts together, and drops one that is worse in every row", () => {
    const off = (by) => outcome.map((y) => y + by);
    const { forecasts } = confidenceSet({ outcome, forecasts: { low: off(-1), high: off(1), far: off(2) } });
    expect(forecasts.map(({ pValue }) => pValue)).toEqual([1, 1, 1 / 2001]);
  });
});

describe("the isotonic decomposition", () => {
  it("finds what a line misses", () => {
    const forecast = series(200, (t) => t / 100 - 1);
    const cubes = forecast.map((x) => x ** 3);
    const result = compare({ outcome: cubes, forecasts: { forecast } }, { isotonic: true });
    const [{ isotonic, score, mcb, coefficients }] = result.forecasts;
    expect(isotonic.mcb.estimate).toBeCloseTo(score.estimate, 14);
    expect(isotonic.dsc.estimate).toBeCloseTo(result.unc.estimate, 14);
    expect(isotonic.mcb.estimate).toBeGreaterThan(1.2 * mcb.estimate);
    expect(isotonic.line).toEqual({ intercept: coefficients[0], slope: coefficients[1] });
  });

  it("pools tied forecasts, and may reach 0 and 1 under the log loss", () => {
    const binary = { forecast: [0.1, 0.1, 0.3, 0.3, 0.6, 0.6, 0.9, 0.9], outcome: [0, 0, 1, 1, 0, 1, 1, 1] };
    const { steps, dsc } = isotonicDecomposition(binary, { score: logLoss() });
    const entropy = (p) => -p * Math.log(p) - (1 - p) * Math.log(1 - p);
    expect(steps).toEqual([
      { from: 0.1, to: 0.1, value: 0 },
      { from: 0.3, to: 0.6, value: 0.75 },
      { from: 0.9, to: 0.9, value: 1 },
    ]);
    expect(dsc.estimate).toBeCloseTo(entropy(5 / 8) - entropy(0.75) / 2, 14);
  });
});

describe.each([squaredError(), checkLoss(0.2), expectile(0.7)])("the Murphy diagram under $name", (score) => {
  it("has the mean score as its area", () => {
    // A curve is linear between neighbouring data, so the midpoint rule is exact.
    const knots = Float64Array.of(...outcome, ...a).sort();
    const thresholds = knots.slice(1).map((knot, i) => (knot + knots[i]) / 2);
    const [{ scores }] = murphyDiagram({ outcome, forecasts: { a } }, { score, thresholds }).forecasts;
    const area = scores.reduce((sum, value, i) => sum + value * (knots[i + 1] - knots[i]), 0);
    expect(area).toBeCloseTo(compare(data, { score }).forecasts[0].score.estimate, 12);
  });

  it("has a band from the rows' own differences, at thresholds that tie with the data too", () => {
    const thresholds = [a[3], outcome[7], 1.1].sort();
    const [pair] = murphyDiagram(data, { score, thresholds, bandwidth: 0 }).pairs;
    thresholds.forEach((threshold, i) => {
      const [first, second] = [a, b].map((x) => elementaryScores(x, outcome, score.target, threshold));
      const d = first.map((value, t) => value - second[t]);
      const mean = d.reduce((sum, value) => sum + value) / 151;
      const error = Math.sqrt(d.reduce((sum, value) => sum + (value - mean) ** 2, 0) / 150 / 151);
      expect(pair.difference[i]).toBeCloseTo(mean, 13);
      // qt(0.975, 150) in R.
      expect(pair.upper[i]).toBeCloseTo(mean + 1.975905 * error, 7);
    });
  });
});

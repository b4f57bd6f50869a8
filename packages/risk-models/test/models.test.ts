import { logGamma } from "@sdi/chisq";
import { forecastRisk } from "@sdi/risk-models";
import { describe, expect, test } from "vitest";
import { average, largestRelativeGap, simulateGjr, simulateMarket, simulateRoots, sum } from "./samples.js";

const fit = (data, model, train, options = {}) =>
  forecastRisk(data, { train, models: [model], ...options }).forecasts[0];
const codes = (data, options) => forecastRisk(data, options).warnings.map(({ code }) => code);

/** The textbook recursion, from the mean square of the first `train` returns. */
function variancesOf(returns, train, { omega, alpha, gamma = 0, beta }) {
  const variances = [average(returns.slice(0, train).map((value) => value * value))];
  for (const value of returns.slice(0, -1)) {
    variances.push(omega + (alpha + (value < 0 ? gamma : 0)) * value * value + beta * variances.at(-1));
  }
  return variances;
}

function logLikelihood(returns, parameters) {
  const { nu } = parameters;
  const peak = nu && logGamma((nu + 1) / 2) - logGamma(nu / 2) - Math.log(Math.PI * (nu - 2)) / 2;
  const logDensity = (z2) => (nu ? peak - ((nu + 1) / 2) * Math.log(1 + z2 / (nu - 2)) : -z2 / 2);
  const variances = variancesOf(returns, returns.length, parameters);
  return sum(variances.map((variance, t) => logDensity(returns[t] ** 2 / variance) - Math.log(variance) / 2));
}

const harMean =
  ({ constant, daily, weekly, monthly }) =>
  (lags) =>
    constant + daily * lags[0] + weekly * average(lags.slice(0, 5)) + monthly * average(lags.slice(0, 22));

function midasMean({ constant, slope, theta1, theta2 }) {
  const weights = Array.from({ length: 20 }, (_, k) => Math.exp(theta1 * (k + 1) + theta2 * (k + 1) ** 2));
  return (lags) => constant + (slope * sum(weights.map((weight, k) => weight * lags[k]))) / sum(weights);
}

const lagsAt = (realized, t) =>
  realized
    .slice(t - 22, t)
    .map(Math.sqrt)
    .reverse();

describe("known parameters are recovered from 100,000 simulated days", () => {
  const n = 100_000;
  // Each entry is the true value, and a margin of about four standard errors.
  const cases = {
    garch: { omega: [0.02, 0.004], alpha: [0.08, 0.006], beta: [0.9, 0.008] },
    gjr: { omega: [0.03, 0.005], alpha: [0.03, 0.008], gamma: [0.12, 0.015], beta: [0.88, 0.01], nu: [7, 0.6] },
    har: { constant: [0.1, 0.02], daily: [0.35, 0.015], weekly: [0.3, 0.03], monthly: [0.25, 0.03] },
    midas: { constant: [0.1, 0.015], slope: [0.9, 0.015], theta1: [0.3, 0.08], theta2: [-0.05, 0.01] },
  };
  const simulate = {
    garch: (truth) => ({ returns: simulateGjr(n + 1, truth).returns }),
    gjr: (truth) => ({ returns: simulateGjr(n + 1, truth).returns }),
    har: (truth) => simulateRoots(n + 1, harMean(truth)),
    midas: (truth) => simulateRoots(n + 1, midasMean(truth)),
  };
  test.each(Object.keys(cases))("%s", (model) => {
    const entries = Object.entries(cases[model]);
    const truth = Object.fromEntries(entries.map(([name, [value]]) => [name, value]));
    const { parameters, converged } = fit(simulate[model](truth), model, n);
    expect(converged).toBe(true);
    expect(Object.keys(parameters)).toEqual(Object.keys(truth));
    for (const [name, [value, margin]] of entries)
      expect(Math.abs(parameters[name] - value), name).toBeLessThan(margin);
  });
});

describe.each(["garch", "gjr"])("%s", (model) => {
  const { returns } = simulateGjr(2100, { alpha: 0.04, gamma: 0.1, beta: 0.88, nu: 6 });
  const { parameters, values } = fit({ returns }, model, 2000);

  test("forecasts follow the textbook recursion", () => {
    expect(largestRelativeGap(values, variancesOf(returns, 2000, parameters).slice(2000))).toBeLessThan(1e-12);
  });

  test("no parameter can move by 0.01% and raise a likelihood written out plainly", () => {
    const training = returns.slice(0, 2000);
    const best = logLikelihood(training, parameters);
    for (const [name, value] of Object.entries(parameters)) {
      for (const factor of [0.9999, 1.0001]) {
        expect(logLikelihood(training, { ...parameters, [name]: value * factor }), name).toBeLessThan(best);
      }
    }
  });

  const awkward = {
    "no clustering": simulateGjr(601, { omega: 1, alpha: 0, beta: 0 }).returns,
    "a tenfold jump in volatility": returns.slice(0, 601).map((value, t) => (t > 300 ? 10 * value : value)),
    "a crash": returns.slice(0, 601).with(70, -60),
    "no finite fourth moment": simulateGjr(601, { nu: 3 }).returns,
    "risk after losses only": simulateGjr(601, { alpha: 0, gamma: 0.3, beta: 0.8 }).returns,
    "risk after gains only": simulateGjr(601, { alpha: 0.3, gamma: -0.3, beta: 0.8 }).returns,
  };
  test.each(Object.keys(awkward))("converges inside the constraints with %s", (name) => {
    const { parameters, converged } = fit({ returns: awkward[name] }, model, 600);
    const { omega, alpha, gamma = 0, beta, nu = 3 } = parameters;
    expect(converged).toBe(true);
    expect(omega).toBeGreaterThan(0);
    expect(Math.min(alpha, alpha + gamma, beta)).toBeGreaterThanOrEqual(0);
    expect(alpha + gamma / 2 + beta).toBeLessThan(1);
    expect(nu).toBeGreaterThan(2);
  });

  test("a fit at the limit of persistence says so", () => {
    const data = { returns: awkward["a tenfold jump in volatility"] };
    expect(codes(data, { train: 600, models: [model] })).toContain("fit-on-boundary");
  });
});

describe.each([
  ["har", harMean],
  ["midas", midasMean],
])("%s", (model, meanOf) => {
  const { returns, realized } = simulateMarket(1100);
  const { parameters, values } = fit({ returns, realized }, model, 1000);

  test("forecasts are the square of the regression written out plainly", () => {
    const expected = values.map((_, i) => meanOf(parameters)(lagsAt(realized, 1000 + i)) ** 2);
    expect(largestRelativeGap(values, expected)).toBeLessThan(1e-12);
  });

  test("no parameter can move by 0.1% and lower the sum of squares", () => {
    const first = model === "har" ? 22 : 20;
    const padded = [0, 0, ...realized];
    const squares = (given) =>
      sum(
        realized
          .slice(first, 1000)
          .map((value, i) => (Math.sqrt(value) - meanOf(given)(lagsAt(padded, first + i + 2))) ** 2),
      );
    for (const [name, value] of Object.entries(parameters)) {
      for (const factor of [0.999, 1.001]) {
        expect(squares({ ...parameters, [name]: value * factor }), name).toBeGreaterThan(squares(parameters));
      }
    }
  });

  test("a negative root is not squared: the smallest variance of the training part stands in, with a warning", () => {
    const data = simulateRoots(1010, (lags) => 1.5 - 0.5 * lags[0]);
    data.realized[1004] = 100;
    const { forecasts, warnings } = forecastRisk(data, { train: 1000, models: [model] });
    expect(meanOf(forecasts[0].parameters)(lagsAt(data.realized, 1005))).toBeLessThan(0);
    expect(forecasts[0].values[5]).toBeCloseTo(Math.min(...data.realized.slice(0, 1000)), 14);
    expect(warnings).toEqual([{ code: "forecast-floored", message: expect.stringContaining("on 1 of 10 days") }]);
  });
});

describe("Value-at-Risk", () => {
  test.each(["garch", "har", "midas"])("%s is the standard deviation times the normal quantile", (model) => {
    const { returns, realized } = simulateMarket(600);
    // R: qnorm(0.01)
    const expected = fit({ returns, realized }, model, 500).values.map(
      (variance) => -2.326347874040841 * Math.sqrt(variance),
    );
    expect(largestRelativeGap(fit({ returns, realized }, model, 500, { alpha: 0.01 }).values, expected)).toBeLessThan(
      1e-12,
    );
  });

  test("gjr is hit on 1% of the days of its own process, where the normal quantile is hit more often", () => {
    const { returns } = simulateGjr(120_000, { alpha: 0.03, gamma: 0.1, beta: 0.88, nu: 5 });
    const { outcome, forecasts } = forecastRisk({ returns }, { train: 20_000, alpha: 0.01, models: ["gjr", "garch"] });
    const [student, normal] = forecasts.map(({ values }) => average(values.map((value, t) => +(outcome[t] <= value))));
    expect(Math.abs(student - 0.01)).toBeLessThan(0.0015);
    expect(normal).toBeGreaterThan(0.013);
  });

  test.each([
    [0.01, 250, 3],
    [0.05, 250, 13],
    [0.07, 100, 7],
  ])("hs at %f of %i returns is number %i when they are sorted", (alpha, window, rank) => {
    const { returns } = simulateGjr(400);
    const sorted = (t) => returns.slice(t - window, t).sort((a, b) => a - b);
    const expected = returns.slice(250).map((_, i) => sorted(250 + i)[rank - 1]);
    expect(fit({ returns }, "hs", 250, { alpha, window }).values).toEqual(expected);
  });
});

describe("a failure to converge is reported", () => {
  test.each(["garch", "gjr", "midas"])("for %s when the steps run out", (model) => {
    const { returns, realized } = simulateMarket(1001);
    const { forecasts, warnings } = forecastRisk(
      { returns, realized },
      { train: 1000, models: [model], maxIterations: 2 },
    );
    expect(forecasts[0].converged).toBe(false);
    expect(warnings).toContainEqual({ code: "no-convergence", message: expect.stringContaining(`${model}:`) });
  });

  test("and so is a t likelihood that has no maximum, because most returns are 0", () => {
    const returns = simulateGjr(1001).returns.map((value, t) => (t % 5 === 0 ? value : 0));
    const { forecasts, warnings } = forecastRisk({ returns }, { train: 1000, models: ["gjr"] });
    expect(warnings).toContainEqual({
      code: "fit-on-boundary",
      message: expect.stringContaining("degrees of freedom"),
    });
    expect(forecasts[0].values.every(Number.isFinite)).toBe(true);
  });
});

import { describe, expect, it } from "vitest";
import { bregman, checkDomain, checkLoss, gpl, parseScore, qlike } from "../src/index.js";
import { levelInName } from "../src/level-in-name.js";

const cubic = {
  name: "cubic",
  domain: [0, Infinity],
  phi: (x) => x ** 3,
  derivatives: [(x) => 3 * x * x, (x) => 6 * x, () => 6],
};
const logarithmic = { alpha: 0.9, g: Math.log, derivative: (x) => 1 / x, domain: [0, Infinity] };
const one = (value) => Float64Array.of(value);

// Each score with its value at x = 0.5, y = 0.25, worked out from the formula.
const cases = [
  [parseScore("squared-error"), 0.0625],
  [parseScore("Brier"), 0.0625],
  [parseScore("qlike"), Math.LN2 - 0.5],
  [parseScore("qlike-unnormalized"), 0.5 - Math.LN2],
  [parseScore("poisson"), 0.5 - Math.LN2 / 2],
  [parseScore("log-loss"), Math.LN2],
  [parseScore("expectile:0.8"), 0.0125],
  [parseScore("quantile:0.1"), 0.225],
  [bregman(cubic), 0.078125],
  [gpl(logarithmic), 0.1 * Math.LN2],
].map(([score, value]) => [score.name, score, value]);

it.each(cases)("%s has the value of its formula", (_, score, value) => {
  const out = one(0);
  score.losses(one(0.5), one(0.25), out);
  expect(score.loss(0.5, 0.25)).toBeCloseTo(value, 15);
  expect(out[0]).toBeCloseTo(value, 15);
});

it.each(cases.filter(([, score]) => score.kind === "smooth"))("%s has the derivatives of its loss", (_, score) => {
  for (const [x, y] of [
    [0.5, 0.25],
    [0.2, 0.9],
  ]) {
    const [first, second, h] = [one(0), one(0), 1e-4];
    score.derivatives(one(x), one(y), first, second);
    const [down, at, up] = [x - h, x, x + h].map((value) => score.loss(value, y));
    expect(first[0] / ((up - down) / (2 * h))).toBeCloseTo(1, 5);
    expect(second[0]).toBeCloseTo((up - 2 * at + down) / h ** 2, 3);
  }
});

describe("QLIKE", () => {
  it("keeps its digits for a close forecast", () => {
    // The series is d²/2 − d³/3 for y/x = 1 + d.
    expect(qlike().loss(1e6, 1e6 + 1) / (0.5e-12 - 1e-18 / 3)).toBeCloseTo(1, 8);
  });

  it.each([1e-7, 0.3, 30])("has a mean loss equal to the mean of its losses, at a spread of %d", (spread) => {
    const x = Float64Array.from({ length: 999 }, (_, t) => 1 + t);
    const y = x.map((value, t) => value * Math.exp(spread * (Math.sin(t) - 0.5)));
    const sum = x.reduce((total, value, t) => total + qlike().loss(value, y[t]), 0);
    expect((qlike().meanLoss(x, y) * 999) / sum).toBeCloseTo(1, 12);
  });
});

it("a Bregman score keeps its digits at a high level", () => {
  // For φ = x³ it is (y − x)² (2x + y).
  expect(bregman(cubic).loss(1e9, 1e9 + 0.5) / (0.25 * (3e9 + 0.5))).toBeCloseTo(1, 13);
});

describe("domains", () => {
  const check = (name, role, value) => () => checkDomain(parseScore(name), role, "y", Float64Array.of(0.5, value));

  it("allows an outcome on an edge only where its score is finite", () => {
    for (const name of ["poisson", "log-loss", "qlike-unnormalized"]) expect(check(name, "outcome", 0)).not.toThrow();
    expect(check("qlike", "outcome", 0)).toThrow(/y is 0 in row 2.*above 0.*qlike-unnormalized/);
    expect(check("poisson", "outcome", -1)).toThrow(/at least 0/);
    expect(check("log-loss", "forecast", 1)).toThrow(/forecasts below 1/);
  });
});

describe("bad definitions", () => {
  it("refuses a wrong derivative, a concave φ and a falling g", () => {
    expect(() => bregman({ ...cubic, derivatives: [(x) => 3 * x * x, (x) => 3 * x, () => 3] })).toThrow(
      /derivatives\[1\] is not/,
    );
    expect(() => bregman({ ...cubic, domain: [-Infinity, 0] })).toThrow(/must be positive/);
    expect(() => bregman({ phi: cubic.phi })).toThrow(/must be a function/);
    expect(() => gpl({ alpha: 0.5, g: (x) => -x, derivative: () => -1 })).toThrow(/must be positive/);
  });

  it("accepts a function with a kink in a derivative", () => {
    expect(gpl({ alpha: 0.5, g: (x) => (x < 0 ? x : 2 * x), derivative: (x) => (x < 0 ? 1 : 2) }).loss(1, -1)).toBe(
      1.5,
    );
  });

  it("explains a bad name or level", () => {
    expect(() => parseScore("mse")).toThrow(/unknown score "mse".*squared-error/);
    expect(() => parseScore("quantile")).toThrow(/quantile:0.05/);
    expect(() => checkLoss(5)).toThrow(/write 0.05/);
  });
});

it.each([
  ["VaR 99%", 0.99],
  ["alpha(5%)", 0.05],
  ["HS 97,5 %", 0.975],
  ["var_975", 0.975],
  ["garchVaR99", 0.99],
  ["var_97.5", 0.975],
  ["var_01", 0.01],
  ["M_q0.1", 0.1],
  ["p10", 0.1],
  ["q05", 0.05],
  ...["VAR(2)", "var_250", "LEAR 56", "q1", "garch11", "naive +5%", "sp500", "top10", "sales 2019"].map((name) => [
    name,
  ]),
])("the level in the name %s", (name, level) => expect(levelInName(name)).toBe(level));

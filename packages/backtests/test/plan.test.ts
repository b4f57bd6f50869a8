import { describe, expect, it } from "vitest";
import { planBacktest } from "../src/index.js";
import { market, minus, shortfallOf } from "./samples.js";

const { outcome, forecast } = market(5, 300, 0.05);
const hits = outcome.filter((y, t) => y <= forecast[t]).length;
const bank = { pnl: ["P&L"], var: ["VaR"], confidence: "95%", simulations: 0 };

function group({ name = "P&L", values = outcome, model = "VaR", ...rest } = {}) {
  const series = { outcome: values, forecasts: new Map([[model, minus(forecast)]]), covariates: new Map() };
  return { series, outcomeName: name, ...rest };
}
const run = (request, given = group(), groups = 1) => planBacktest(request).run(given, groups);
const doubts = ({ warnings }) =>
  warnings.filter(({ code }) => code.startsWith("suspect-")).map(({ message }) => message);

it.each([
  [{}, "name the outcome"],
  [{ ...bank, loss: ["x"] }, "pnl and loss cannot"],
  [{ ...bank, alpha: 0.99 }, "pnl and alpha cannot"],
  [{ ...bank, varSign: "loss" }, "pnl and varSign cannot"],
  [{ ...bank, var: undefined }, "with var"],
  [{ ...bank, confidence: undefined }, "either confidence or"],
  [{ ...bank, es: ["a", "b"] }, "one column for each"],
  [{ ...bank, quantile: "level" }, "either confidence or"],
  [{ outcome: "x", confidence: 0.99 }, "outcome and confidence cannot"],
  [{ outcome: "x" }, "either alpha or"],
  [{ outcome: "x", alpha: 99 }, /confidence: "99%".*pnl.*loss/],
])("refuses %j", (request, message) => expect(() => planBacktest(request)).toThrow(message));

describe("where the losses are", () => {
  const upper = { outcome: "x", alpha: 0.95, simulations: 0 };

  it.each(["P&L", "Profit and loss", "gain/loss", "desk 7"])("is in doubt for the upper tail of %s", (name) => {
    expect(doubts(run(upper, group({ name })))).toEqual([expect.stringContaining(`"VaR" has ${hits} hits`)]);
  });

  it("is not, for a column named for losses or of one sign", () => {
    for (const name of ["loss", "DailyLoss", "net_losses"]) expect(doubts(run(upper, group({ name })))).toEqual([]);
    expect(doubts(run(upper, group({ values: outcome.map(Math.abs) })))).toEqual([]);
    expect(doubts(run(bank))).toEqual([]);
  });

  it("is in doubt where the data contradict the request", () => {
    expect(doubts(run(bank, group({ name: "Loss" })))).toEqual([expect.stringContaining("its name says loss")]);
    expect(doubts(run(bank, group({ values: outcome.map(Math.abs) })))).toEqual([
      expect.stringContaining("never negative"),
    ]);
    expect(doubts(run({ ...bank, pnl: undefined, loss: ["P&L"] }))).toEqual([expect.stringContaining("says profit")]);
  });
});

it("doubts a name that states another level, or an ES in the place of a VaR", () => {
  expect(doubts(run(bank, group({ model: "alpha(5%)" })))).toEqual([]);
  expect(doubts(run(bank, group({ model: "VaR 99%" })))).toEqual([
    expect.stringContaining("99%, but is tested at 95%"),
  ]);
  const shortfalls = [{ name: "ES 97.5%", forecast: "VaR", values: shortfallOf(forecast, 0.05) }];
  expect(doubts(run(bank, group({ shortfalls })))).toEqual([expect.stringContaining('"ES 97.5%" is named')]);
  expect(doubts(run(bank, group({ model: "garch_es" })))).toEqual([expect.stringContaining("Expected Shortfall")]);
});

describe("a VaR's values", () => {
  const withVar = (values, pnl = outcome) => {
    const given = group({ values: pnl });
    given.series.forecasts.set("VaR", values);
    return doubts(run(bank, given));
  };

  it("are doubted in other units than the P&L, either way", () => {
    expect(withVar(forecast.map((x) => 100 * x))).toEqual([expect.stringContaining("times the largest gain or loss")]);
    expect(withVar(forecast.map((x) => 3 * x))).toEqual([]);
    const pnl = outcome.map((_, t) => (t % 5 < 2 ? -1000 : 1000));
    expect(withVar(forecast, pnl)).toEqual([expect.stringContaining("hit on 120 of 300 days")]);
  });

  it("are doubted where one is 0", () => {
    expect(withVar(forecast.with(7, 0))).toEqual([expect.stringContaining("is 0 on 1 of")]);
  });
});

it("simulates unasked where fewer than 50 hits are expected", () => {
  const unasked = { ...bank, simulations: undefined };
  const simulations = (...args) => run(...args).settings.simulations;
  expect(simulations(unasked)).toBe(9999);
  expect(simulations(unasked, group(), 21)).toBe(999);
  expect(simulations({ ...unasked, confidence: 0.8 })).toBe(0);
  expect(simulations({ ...unasked, covariance: "hac" })).toBe(0);
});

it("takes a group's own level, and its times", () => {
  const request = { ...bank, confidence: undefined, quantile: "level" };
  const result = run(request, group({ alpha: 0.95, time: { label: (t) => `day ${t}` } }));
  const [{ exceptions, lastYear }] = result.forecasts;
  expect([result.alpha, exceptions.length, exceptions[0].time]).toEqual([0.05, hits, `day ${exceptions[0].index}`]);
  expect([result.span.to, lastYear.span.from]).toEqual(["day 299", "day 50"]);
  expect(() => run(request)).toThrow('by: "level"');
});

it("says which columns to read, and at which level", () => {
  expect(planBacktest(bank).columns).toMatchObject({
    outcomeKey: "pnl",
    outcomes: ["P&L"],
    alpha: 0.05,
    tradingDays: true,
  });
  expect(planBacktest({ ...bank, pnl: undefined, loss: ["L"] }).columns.alpha).toBe(0.95);
  expect(planBacktest({ outcome: "x", alpha: 0.1 }).columns).toMatchObject({
    outcomes: ["x"],
    alpha: 0.1,
    tradingDays: false,
  });
  expect(run({ ...bank, simulations: undefined }, group(), 20).settings.simulations).toBe(9999);
});

it("names the outcome and the ES, and places an exception that has no time", () => {
  const shortfalls = [{ name: "ES", forecast: "VaR", values: shortfallOf(forecast, 0.05) }];
  const result = run(bank, group({ shortfalls, placeOf: (t) => `line ${t + 2}` }));
  const [{ shortfall, exceptions }] = result.forecasts;
  expect([result.outcome, shortfall.name, exceptions[0].place]).toEqual([
    "P&L",
    "ES",
    `line ${exceptions[0].index + 2}`,
  ]);
});

import { analyseRequest, applySuggestion, run } from "@sdi/run";
import { describe, expect, it } from "vitest";

const N = 280;
const BREACHES = [40, 90, 140, 190, 240];
const column = <T>(value: (t: number) => T, n = N) => Array.from({ length: n }, (_, t) => value(t));
/** The day so many days after Monday, 2 January 2023. */
const day = (days: number) => new Date(Date.UTC(2023, 0, 2 + days)).toISOString().slice(0, 10);
const date = column((t) => day(t + 2 * Math.floor(t / 5)));
const pnl = column((t) => (BREACHES.includes(t) ? -9 : Math.sin(t * t)));
const risk = column((t) => 2 + Math.sin(t) / 3);
const minus = (values: number[]) => values.map((value) => -value);
const desk = { pnl: ["pnl"], var: ["risk"], confidence: 0.99, simulations: 0 };

const backtest = (data, options = {}) => run({ command: "backtest", data, options: { ...desk, ...options } });
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe("the calendar", () => {
  const everyDay = column((t) => t, (7 * N) / 5);
  const withWeekends = (values: number[], weekend: (t: number) => number | null) =>
    everyDay.map((t) => (t % 7 < 5 ? values[t - 2 * Math.floor(t / 7)] : weekend(t)));
  const data = {
    date: everyDay.map(day),
    pnl: withWeekends(pnl, (t) => (t % 2 ? 0 : null)),
    risk: withWeekends(risk, () => 2),
  };

  it.each(["", "T00:00:00+09:00"])("has no trading on weekends without a P&L, by the local day: %j", async (clock) => {
    const result = await backtest({ ...data, date: data.date.map((one) => one + clock) });
    const weekdays = await backtest({ date: date.map((one) => one + clock), pnl, risk });
    expect(result.forecasts).toEqual(weekdays.forecasts);
    expect(result.forecasts[0].lastYear).toMatchObject({ hits: 5, missing: 0 });
    expect(codes(result)).toEqual(["non-trading-days", ...codes(weekdays)]);
  });

  it("keeps weekends if one has a P&L, and says so", async () => {
    const result = await backtest({ ...data, pnl: data.pnl.with(5, 0.5) });
    expect(result.forecasts[0].lastYear.span.firstRow).toBeGreaterThan(100);
    expect(codes(result)).toContain("suspect-values");
  });

  it.each([
    [5, false],
    [6, true],
  ])("with %i weekdays absent has a gap: %s", async (absent, warned) => {
    const cut = (values) => values.toSpliced(103, absent);
    expect(codes(await backtest({ date: cut(date), pnl: cut(pnl), risk: cut(risk) })).includes("calendar-gap")).toBe(
      warned,
    );
  });
});

it("counts a model's absent row in a long table as a missing VaR, for that model alone", async () => {
  const rows = column((t) => t).flatMap((t) =>
    t === 100
      ? [[t, "a"]]
      : [
          [t, "a"],
          [t, "b"],
        ],
  );
  const at = (values) => rows.map(([t]) => values[t]);
  const data = {
    date: at(date),
    model: rows.map(([, model]) => model),
    pnl: at(pnl),
    risk: at(risk),
    es: at(risk).map((x) => 2 * x),
  };
  const { forecasts, pairs } = await backtest(data, { model: "model", es: ["es"] });
  expect(forecasts.map(({ lastYear }) => [lastYear.hits, lastYear.missing])).toEqual([
    [5, 0],
    [6, 1],
  ]);
  expect(forecasts[1].exceptions[2]).toMatchObject({ time: date[100], cause: "missing-var" });
  expect(pairs[0].n).toBe(N - 1);
});

it("still refuses a missing value when asked to", async () => {
  await expect(backtest({ date, pnl: pnl.with(7, null), risk }, { missing: "error" })).rejects.toThrow("has no value");
});

describe("advice, when followed", () => {
  const file = {
    date,
    Actual: pnl.with(40, 0),
    Hypothetical: pnl,
    "VaR 99%": risk,
    "VaR 97.5%": risk.map((x) => 0.8 * x),
  };
  const counts = (result) => (result.groups ?? [{ result }]).map((group) => group.result.forecasts[0].lastYear.hits);

  async function followed(command: string, data, options) {
    const request = { command, data, options };
    const suggestion = await run(request).then(
      (result) =>
        [result, ...(result.groups ?? []).map((group) => group.result)]
          .flatMap(({ warnings }) => warnings)
          .find(({ code }) => code.startsWith("suspect-"))?.suggestion,
      (error) => error.suggestion,
    );
    return suggestion && run(applySuggestion(request, suggestion));
  }

  it.each([
    ["backtest", {}],
    ["backtest", { pnl: ["Actual", "Hypothetical"], var: ["VaR 99%"] }],
    ["backtest", { pnl: ["Actual", "Hypothetical"], var: ["VaR 99%"], alpha: 0.01 }],
    ["backtest", { pnl: ["Actual", "Hypothetical"], var: ["VaR 99%"], confidence: 0.01 }],
    ["backtest", { pnl: ["Actual", "Hypothetical"], var: ["VaR 99%"], confidence: 0.95 }],
    ["backtest", { pnl: ["Actual", "Hypothetical"], var: ["VaR 99%"], confidence: 0.99, varSign: "loss" }],
    ["backtest", { outcome: "Actual", alpha: 99 }],
    ["backtest", { outcome: "Actual", confidence: "99%" }],
    ["compare", { outcome: "Actual" }],
    ["compare", { outcome: "Hypothetical", forecasts: ["VaR 99%"], score: "quantile:0.99" }],
    ["compare", { outcome: "Hypothetical", forecasts: ["VaR 99%"], score: "quantile:0.01" }],
  ])("leads from %s %j to the count of both P&Ls", async (command, options) => {
    const result = await followed(command, file, options);
    expect(counts(result)).toEqual([4, 5]);
    expect(result.groups[0].result.alpha).toBe(0.01);
  });

  it.each([0.01, 0.99])(
    "leads from a P&L and its positive VaR as the %f quantile to the tail of the losses",
    async (alpha) => {
      expect(counts(await followed("backtest", { date, pnl, risk }, { outcome: "pnl", alpha }))).toEqual([5]);
    },
  );

  it("turns all the outcomes into losses, or none", async () => {
    const data = { date, "Actual loss": minus(file.Actual), "Hypothetical loss": minus(pnl), pnl, risk };
    expect(counts(await followed("backtest", data, { ...desk, pnl: ["Actual loss", "Hypothetical loss"] }))).toEqual([
      4, 5,
    ]);
    expect(await followed("backtest", data, { ...desk, pnl: ["pnl", "Hypothetical loss"] })).toBeUndefined();
  });

  it("is not given where the names do not tell the sign", async () => {
    expect(await followed("backtest", { date, book: pnl, risk }, { outcome: "book", alpha: 0.99 })).toBeUndefined();
  });

  it("compares VaRs of both signs, with no further doubt", async () => {
    const data = { date, pnl, "VaR old": risk, "VaR new": risk.map((x) => -1.1 * x) };
    const request = { command: "backtest", data, options: { ...desk, var: ["VaR old", "VaR new"] } };
    const [comparison] = (await analyseRequest(request)).comparisons;
    const result = await run(applySuggestion(request, comparison));
    const score = (k: number) =>
      pnl.reduce((sum, y, t) => sum + (Number(y <= -k * risk[t]) - 0.01) * (-k * risk[t] - y), 0) / N;
    expect(result.forecasts.map((one) => one.score.estimate)).toEqual(
      [1, 1.1].map((k) => expect.closeTo(score(k), 12)),
    );
    expect(codes(result).filter((code) => code.startsWith("suspect-"))).toEqual([]);
  });
});

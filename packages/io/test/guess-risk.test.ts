import { readTable, selectRiskSeries } from "@sdi/io";
import { describe, expect, it } from "vitest";
import { guessRisk } from "../src/select/guess-risk.js";

/** Columns named as a VaR, an ES or with a leading + are positive, and the others have both signs. */
function desk(...names: string[]) {
  const cell = (name: string, t: number, j: number) =>
    /var|es|\+/i.test(name) ? 2 + j + Math.sin(t) / 2 : Math.sin(t * t + j);
  const rows = Array.from({ length: 40 }, (_, t) => names.map((name, j) => cell(name, t, j).toFixed(3)));
  return readTable(new TextEncoder().encode([names, ...rows].join("\n")));
}

async function guess(names: string[], chosen = {}) {
  const { guesses, question, isDesk } = guessRisk(await desk(...names), chosen);
  return {
    ...Object.fromEntries(guesses.map(({ option, value }) => [option, value])),
    asks: question?.option,
    isDesk: !!isDesk,
  };
}

describe("a desk's columns", () => {
  const levels = ["Actual", "Hypothetical", "VaR 97.5%", "VaR 99%", "ES 97.5%"];

  it("are taken at the regulator's confidence, with both kinds of P&L", async () => {
    expect(await guess(levels)).toEqual({ pnl: levels.slice(0, 2), var: ["VaR 99%"], confidence: "99%", isDesk: true });
  });

  it("follow the VaR, the ES or the confidence that was chosen", async () => {
    expect(await guess(levels, { var: ["VaR 97.5%"] })).toMatchObject({ es: ["ES 97.5%"], confidence: "97.5%" });
    expect(await guess(levels, { es: ["ES 97.5%"] })).toMatchObject({ var: ["VaR 97.5%"], confidence: "97.5%" });
    expect(await guess(levels, { confidence: 0.975 })).toMatchObject({ var: ["VaR 97.5%"], es: ["ES 97.5%"] });
    expect(await guess(levels, { confidence: 0.975, es: null })).not.toHaveProperty("es");
  });

  it("are found again among the outcome and the forecasts of a comparison", async () => {
    const chosen = { outcome: "Actual", forecasts: levels.slice(1) };
    expect(await guess(levels, chosen)).toEqual(await guess(levels));
  });

  it.each([
    ["Hypothetical loss", "loss"],
    ["Gain/Loss", "pnl"],
    ["Clean_PnL", "pnl"],
    ["HPL", "pnl"],
    ["return", "pnl"],
  ])("%s is the %s", async (name, side) => {
    expect(await guess([name, "VaR99"])).toEqual({ [side]: [name], var: ["VaR99"], confidence: "99%", isDesk: true });
  });

  it("leave out what is derived from them", async () => {
    expect(await guess(["P&L", "P&L YTD", "RTPL", "VaR", "VaR limit"])).toMatchObject({ pnl: ["P&L"], var: ["VaR"] });
  });

  it("are asked for where nothing tells", async () => {
    expect((await guess(["pnl", "var"])).asks).toBe("confidence");
    expect((await guess(levels, { var: ["VaR 99%", "VaR 97.5%"] })).asks).toBe("confidence");
    expect((await guess(["pnl", "+model"])).asks).toBe("var");
    expect((await guess(["+Actual", "VaR 99%"])).asks).toBe("pnl");
    const { question } = guessRisk(await desk("book", "VaR 99%"), { outcome: "book" });
    expect(question?.answers?.map(({ suggestion }) => suggestion.options)).toEqual([
      { pnl: ["book"], outcome: null },
      { loss: ["book"], outcome: null },
    ]);
  });

  it("are not seen in a vector autoregression's forecasts", async () => {
    expect((await guess(["actual", "VAR", "+ARIMA"])).isDesk).toBe(false);
  });
});

it.each([
  [
    ["VaR hs", "VaR garch"],
    ["ES garch", "ES hs"],
    ["ES hs", "ES garch"],
  ],
  [
    ["var_hs250", "var_hs500"],
    ["es_hs500", "es_hs250"],
    ["es_hs250", "es_hs500"],
  ],
  [
    ["oldVaR", "newVaR"],
    ["newES", "oldES"],
    ["oldES", "newES"],
  ],
  [
    ["var_a", "var_b"],
    ["es_y", "es_x"],
    ["es_y", "es_x"],
  ],
])("pairs %j with %j by name, or else in order", async (forecasts, shortfalls, expected) => {
  const table = await desk("pnl", ...forecasts, ...shortfalls);
  const [group] = selectRiskSeries(table, { outcomeKey: "pnl", outcomes: ["pnl"], forecasts, shortfalls }).groups;
  expect(group).toMatchObject({ shortfalls: forecasts.map((forecast, i) => ({ forecast, name: expected[i] })) });
});

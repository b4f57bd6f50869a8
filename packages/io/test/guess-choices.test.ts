import { guessChoices } from "@sdi/io";
import { describe, expect, test } from "vitest";
import { open } from "./reading.js";
import { crossing, csv, day, simulate } from "./tables.js";

async function guess(files, chosen) {
  const named = Object.entries(Array.isArray(files) ? { "data.csv": files } : files);
  return guessChoices(
    await Promise.all(named.map(async ([name, rows]) => ({ name, table: await open(csv(rows)) }))),
    chosen,
  );
}

/** Columns of these names that follow one signal. */
const alike = (names, change = (value) => value) =>
  simulate(60, ({ i, signal, noise }) => ({
    date: day(i),
    ...Object.fromEntries(names.map((name) => [name, change(signal + noise() / 2)])),
  }));

describe("the outcome", () => {
  test.each([
    [["p", "actual", "q"], "actual"],
    [["p", "demand", "q"], "demand"],
    [["arima", "cpi", "ets_forecast"], "cpi"],
  ])("among %s is %s", async (names, outcome) => {
    const { options, guesses, question } = await guess(alike(names));
    expect([options, guesses[0].reason, question]).toEqual([{ outcome }, expect.stringMatching(/name/), undefined]);
  });

  test("is asked for when columns merely follow each other", async () => {
    const { options, question } = await guess(alike(["p", "q"]));
    expect([options, question.option, question.candidates]).toEqual([{}, "outcome", ["p", "q"]]);
  });

  test("is not forecast by another quantity", async () => {
    const records = alike(["sales", "plan"]).map((row, i) => ({ price: 100.5 + (i % 7), ...row }));
    expect((await guess(records)).options).toEqual({ outcome: "sales", forecasts: ["plan"] });
  });
});

describe("errors", () => {
  test("are ranked if their file or their columns say so", async () => {
    expect((await guess({ "abs-errors.csv": alike(["p", "q"], Math.abs) })).command).toBe("rank");
    expect((await guess(alike(["mae_p", "mae_q"], Math.abs))).command).toBe("rank");
  });

  test("are not ranked if they have signs", async () => {
    expect(await guess({ "errors.csv": alike(["p", "q"]) })).toMatchObject({
      command: "compare",
      question: { option: "outcome" },
    });
  });
});

test("P&L beside VaR leads to the backtest", async () => {
  const { command, options } = await guess(alike(["PnL", "VaR 99%"]));
  expect([command, options]).toEqual(["backtest", { pnl: ["PnL"], var: ["VaR 99%"], confidence: "99%" }]);
});

describe("a hub", () => {
  const forecasts = crossing({
    model_id: ["a", "b"],
    t: [0, 1],
    location: ["01", "02"],
    horizon: [1, 2],
    id: [0.1, 0.9, "NA"],
  }).map(({ t, id, ...row }, i) => ({
    ...row,
    target_end_date: day(7 * t),
    output_type: id === "NA" ? "mean" : "quantile",
    output_type_id: id,
    value: i + 0.5,
  }));
  const truth = crossing({ t: [0, 1], location: ["01", "02"] }).map(({ t, location }, i) => ({
    location,
    target_end_date: day(7 * t),
    admitted: i * i * 3.5,
  }));
  const files = { "hub.csv": forecasts, "weekly.csv": truth };

  test("without its outcomes asks for them", async () => {
    const { options, question } = await guess(forecasts);
    expect([options.outcome, question]).toEqual([
      undefined,
      expect.objectContaining({ option: "join", candidates: [] }),
    ]);
  });

  test("with them is ready to run", async () => {
    const { options, models, question } = await guess(files);
    expect([options, models, question]).toEqual([
      {
        join: ["weekly.csv"],
        where: ["output_type=quantile"],
        outcome: "admitted",
        model: "model_id",
        quantile: "output_type_id",
        pool: ["location", "horizon"],
      },
      ["a", "b"],
      undefined,
    ]);
  });

  test("keeps the user's choices, and guesses round them", async () => {
    const { options } = await guess(files, { options: { by: ["location"], score: "squared-error" } });
    expect(options).toMatchObject({ by: ["location"], pool: ["horizon"], where: ["output_type=mean"] });
    expect(options).not.toHaveProperty("quantile");
    expect((await guess(files, { options: { pool: null } })).options).not.toHaveProperty("pool");
  });
});

test("NA is no model", async () => {
  const records = crossing({ t: [0, 1, 2], model: ["a", "b", "NA"] }).map(({ t, model }) => ({
    date: day(t),
    model,
    y: t * t,
    value: model === "NA" ? "NA" : 0.5,
  }));
  expect((await guess(records)).models).toEqual(["a", "b"]);
});

test("bad data and unknown names are no error", async () => {
  const records = alike(["y", "a"]).map((row, i) => (i === 3 ? { ...row, date: "soon", a: "oops" } : row));
  const { options } = await guess(records, { options: { by: ["gone"], where: ["gone=1"], relativeTo: "lost" } });
  expect(options.outcome).toBe("y");
});

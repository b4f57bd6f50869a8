import { describe, expect, test } from "vitest";
import { plain, range, refusal, said, select } from "./reading.js";
import { crossing, csv, day, simulate } from "./tables.js";

const NA = Number.NaN;
const suggestionOf = (records, options) =>
  select(csv(records), options).then(
    ({ warnings }) => warnings.find(({ suggestion }) => suggestion)?.suggestion.options,
    (error) => error.suggestion?.options,
  );

describe("a forecast's parts and errors", () => {
  const forecasts = async (make) =>
    (
      await select(
        csv(simulate(60, ({ signal, noise }) => ({ y: 20 + signal, ...make(() => 20 + signal + noise() / 3, noise) }))),
      )
    ).reading.forecasts;

  test.each([
    ["beside a yhat", (good, noise) => ({ trend: good(), weekly: noise(), yhat: good() }), ["yhat"]],
    [
      "that are unlike the outcome",
      (good, noise) => ({ weekly: noise(), se: noise(), fit_sd: noise(), fit: good() }),
      ["fit"],
    ],
    [
      "but not models of those names",
      (good) => ({ trend: good(), seasonal: good(), sigma: good(), ets: good() }),
      ["trend", "seasonal", "sigma", "ets"],
    ],
  ])("are no forecasts: %s", async (_, make, expected) => {
    expect(await forecasts(make)).toEqual(expected);
  });
});

describe("draws", () => {
  const draws = crossing({ sample_id: [1, 2, 3], t: [1, 0], model: ["a", "b"] }).map(({ t, ...row }) => ({
    date: day(t),
    ...row,
    y: t,
    value: 10 * t + row.sample_id + (row.model === "a" ? 0.25 : 0.5),
  }));
  const long = { model: "model", sample: "sample_id" };

  test("are gathered for each model and outcome, however many there are", async () => {
    const { groups, reading } = await select(csv(draws.slice(1)), long);
    expect(groups[0].draws.get("a").map((own) => [...own])).toEqual([
      [1.25, 2.25, 3.25],
      [12.25, 13.25],
    ]);
    expect([reading.forecasts, reading.sample]).toEqual([["b", "a"], "sample_id"]);
  });

  test("may not repeat", async () => {
    expect(await refusal(csv([...draws, draws[0]]), long)).toMatch(
      /"a" has two values as the draw 1 .* line 2 and line 14/,
    );
  });

  test("are not taken for series, even where each series has ids of its own", async () => {
    expect(await suggestionOf(draws)).toEqual(long);
    expect(await refusal(csv(draws), { model: "model", pool: [] })).toMatch(/draws.*--sample sample_id/);
    const places = [0, 1].flatMap((location) =>
      draws.map((row) => ({ ...row, location, y: row.y + 5 * location, sample_id: row.sample_id + 10 * location })),
    );
    expect(await suggestionOf(places)).toEqual({ ...long, pool: ["location"] });
  });

  test("warn if they are pooled", async () => {
    expect(await suggestionOf(draws, { model: "model", pool: ["sample_id"] })).toEqual({
      pool: null,
      sample: "sample_id",
    });
  });

  test("are series after all if their outcomes differ", async () => {
    const members = crossing({ member: [1, 2, 3], t: [0, 1] }).map(({ member, t }, i) => ({
      date: day(t),
      member,
      y: i * i,
      a: 0.5,
    }));
    expect(await suggestionOf(members)).toEqual({ pool: ["member"] });
  });
});

test("medians warn under a mean score alone", async () => {
  const records = range(4, (t) => ({ date: day(t), y: t, value: 0.5, output_type: "median" }));
  expect(await suggestionOf(records, { alpha: null })).toEqual({ score: "quantile:0.5" });
  expect((await select(csv(records), { alpha: 0.5 })).warnings).toEqual([]);
});

describe("gaps", () => {
  const wide = (late) => range(10, (t) => ({ date: day(t), y: t, a: 0.5, b: t < late ? "" : 0.25 }));
  const long = (late) =>
    wide(late).flatMap(({ date, y, ...values }) =>
      Object.entries(values).flatMap(([model, value]) => (value ? { date, y, model, value } : [])),
    );

  describe.each([
    ["wide", wide, {}],
    ["long", long, { model: "model" }],
  ])("in a %s table", (_, make, options) => {
    test("stay as NaN if they are kept", async () => {
      const { groups, warnings } = await select(csv(make(8)), { ...options, keepGaps: true });
      expect([plain(groups[0]).b, warnings]).toEqual([[...Array(8).fill(NA), 0.25, 0.25], []]);
    });

    test("are worth keeping when they cost over a fifth of the outcomes", async () => {
      expect([await suggestionOf(make(2), options), await suggestionOf(make(3), options)]).toEqual([
        undefined,
        { keepGaps: true },
      ]);
      expect(said((await select(csv(make(3)), options)).warnings[0])).toMatch(/"b" lacks 3 of the 10/);
    });
  });

  test("cover all the levels of a model that lacks one", async () => {
    const records = range(2, (t) => ({ y: t, a_q10: 1, a_q90: 2, b_q10: t ? "" : 1, b_q90: 2 }));
    const [{ quantiles }] = (await select(csv(records), { bounds: true, keepGaps: true })).groups;
    expect(quantiles.forecasts.get("b").map((values) => [...values])).toEqual([
      [1, NA],
      [2, NA],
    ]);
  });
});

describe("rows that share a time", () => {
  const teams = crossing({ team: ["p", "q"], t: [0, 1, 2] }).map(({ team, t }, i) => ({
    date: day(t),
    team,
    y: t * t,
    value: i + 0.5,
  }));

  test("and an outcome are of several models, whatever their column is called", async () => {
    expect(await suggestionOf(teams)).toEqual({ model: "team" });
    expect(await suggestionOf(teams.map((row, i) => ({ ...row, y: i * i })))).toEqual({ pool: ["team"] });
  });

  test("by mistake get no suggestion, though some column differs", async () => {
    const records = range(30, (t) => ({ date: day(Math.max(t, 1)), note: t % 2 ? "odd" : "even", y: t * t, a: 0.5 }));
    expect(await refusal(csv(records))).toMatch(/twice/);
    expect(await suggestionOf(records)).toBeUndefined();
  });
});

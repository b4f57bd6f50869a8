import { formatComparison } from "@sdi/report";
import { describe, expect, it } from "vitest";
import { applySuggestion, run } from "../src/index.js";
import { columns } from "./tables.js";

const { date, y, a, b } = columns();
const failure = (request) =>
  run(request).then(
    () => expect.unreachable(),
    (error) => error,
  );

describe("relativeTo with a model of a long table", () => {
  const naive = y.map((_, t) => y[t - 1] ?? 0);
  const long = (models) => {
    const names = Object.keys(models);
    const repeated = (values) => names.flatMap(() => values);
    const model = names.flatMap((name) => y.map(() => name));
    return { date: repeated(date), y: repeated(y), model, value: Object.values(models).flat() };
  };
  const options = { outcome: "y", model: "model", forecasts: ["value"], relativeTo: "naive" };
  const numbers = ({ n, forecasts, pairs, benchmark }) => ({ n, forecasts, pairs, benchmark });

  it.each([
    [undefined, ["a", "b"], false],
    [["a"], ["a"], false],
    [["a", "naive"], ["a", "naive"], false],
    [undefined, ["a", "b"], true],
  ])("gives what the wide table does, for the models %j", async (models, forecasts, keepGaps) => {
    const from = (first, values) => values.map((value, t) => (keepGaps && t < first ? null : value));
    const own = { a: from(5, a), b: from(30, b), naive: naive.map((value, t) => (t === 50 ? null : value)) };
    const wide = { outcome: "y", forecasts, relativeTo: "naive", keepGaps };
    const expected = await run({ command: "compare", data: { date, y, ...own }, options: wide });
    const result = await run({ command: "compare", data: long(own), options: { ...options, models, keepGaps } });
    expect(numbers(result)).toEqual(numbers(expected));
    expect(result.settings.relativeTo).toMatchObject({ name: "naive", isForecast: true });
  });

  it("asks which is meant where a model is called mean", async () => {
    const request = { command: "compare", data: long({ a, mean: b }), options: { ...options, relativeTo: "mean" } };
    expect((await failure(request)).message).toContain("a model has that name too");
    const result = await run({ ...request, options: { ...options, relativeTo: "column:mean" } });
    expect(result.settings.relativeTo).toMatchObject({ kind: "column", name: "mean" });
  });

  it("refuses a model of several quantiles", async () => {
    const low = long({ a, naive });
    const data = Object.fromEntries(Object.entries(low).map(([name, values]) => [name, [...values, ...values]]));
    data.level = data.y.map((_, i) => (i < low.y.length ? 0.25 : 0.75));
    const error = await failure({ command: "compare", data, options: { ...options, quantile: "level" } });
    expect(error.message).toContain("that model has several quantiles");
  });
});

it.each(["drop", "error"])("recalibration refuses a horizon that it cannot read, with missing %s", async (missing) => {
  const data = { date, y, a, horizon: y.map((_, t) => (t === 5 ? "week" : 7)) };
  const error = await failure({ command: "recalibrate", data, options: { outcome: "y", train: 50, missing } });
  expect(error.message).toContain('column "horizon" has "week"');
});

it("takes set1 to set30 for labels, and not for Septembers", async () => {
  const data = { task: y.slice(0, 30).map((_, t) => `set${t + 1}`), a: a.slice(0, 30), b: b.slice(0, 30) };
  const result = await run({ command: "rank", data, options: {} });
  expect([result.n, result.reading.time]).toEqual([30, undefined]);
});

describe("following the suggestion gives a result", () => {
  const follow = async (request) => run(applySuggestion(request, (await failure(request)).suggestion));

  it("for an outcome of 0 under qlike", async () => {
    const data = { date, y: y.map((value, t) => (t === 7 ? 0 : Math.exp(value))), a: a.map(Math.exp) };
    const result = await follow({ command: "compare", data, options: { outcome: "y", score: "qlike" } });
    expect(result.settings.score).toBe("qlike-unnormalized");
  });

  it("where the column of dependsOn also tells the series apart", async () => {
    const data = { date: y.map((_, t) => date[t >> 1]), shop: columns().shop, y, a, b };
    const result = await follow({ command: "compare", data, options: { outcome: "y", dependsOn: ["shop"] } });
    expect(result.reading.pool).toEqual(["shop"]);
  });
});

describe("the text of groups", () => {
  const text = async (count, options, format) => {
    const { y, a, b } = columns(Math.max(120, 10 * count));
    const shop = y.map((_, t) => `shop ${t % count}`);
    const data = { date: y.map((_, t) => date[Math.floor(t / count)]), shop, y, a, b };
    const result = await run({ command: "compare", data, options: { outcome: "y", by: ["shop"], ...options } });
    return formatComparison(result, { format }).replace(/\n%?\s*/g, " ");
  };

  it("has the tables of the extras in LaTeX, for a few groups", async () => {
    const latex = await text(2, { confidenceSet: true }, "latex");
    expect(latex.match(/\\caption\{[^}]*confidence set[^}]*shop = shop \d/gi)).toHaveLength(2);
    expect((await text(2, {}, "latex")).match(/\\caption/g)).toHaveLength(1);
  });

  it.each(["latex", "table"])("names the extras that it leaves out, as %s", async (format) => {
    expect(await text(5, { fluctuation: true }, format)).toContain(`leaves out each group's "Fluctuation test".`);
  });

  it("says so where the groups were not tested against each other", async () => {
    expect(await text(60, {}, "table")).toContain("Whether the groups really differ is not tested");
    const tested = await text(2, {}, "table");
    expect(tested).not.toContain("is not tested");
    expect(tested).toMatch(/pool\W+shop\W+with \W*depends-?on\W+shop\W+in place of/i);
  });
});

it("writes the possessive of a plural", async () => {
  const data = { date, y, pros: a, households: b };
  const { answer } = await run({ command: "compare", data, options: { outcome: "y" } });
  expect(answer).toMatch(/^pros' score is \d+% below households',/);
});

describe("when each wins, and whether it is decided", () => {
  const data = { date, y, poor: b.map((value) => value + 3), worse: b.map((value) => value + 5), b, a };
  const request = (options) => ({ command: "compare", data, options: { outcome: "y", ...options } });

  it.each([{ monitor: true }, { dependsOn: ["last"] }])("is refused for one forecast: %j", async (options) => {
    const error = await failure(request({ forecasts: ["a"], ...options }));
    expect(error.message).toContain("needs at least two forecasts");
  });

  it("is answered for the best two, whatever the order of the columns", async () => {
    const { answer } = await run(request({ forecasts: ["poor", "b", "a"], dependsOn: ["last"] }));
    expect(answer).toMatch(/gap between (a and b|b and a) depends/);
  });

  it("is decided once the best beats the baseline", async () => {
    const { answer } = await run(request({ forecasts: ["worse", "b", "a"], baseline: "worse", monitor: true }));
    expect(answer).toMatch(/It is decided against the baseline: a has/);
  });
});

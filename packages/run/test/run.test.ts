import { compare, compareScores } from "@sdi/inference";
import { analyseRequest, formatAnalysis, run, runTask } from "@sdi/run";
import { figuresOf, reportOf } from "@sdi/run/figures";
import { checkLoss, qlike } from "@sdi/scores";
import { describe, expect, it } from "vitest";
import { asFile, columns } from "./tables.js";

const data = columns();
const { y, a, b, date } = data;
const options = { outcome: "y", forecasts: ["a", "b"] };

describe("a result", () => {
  it("is the library's, with the command line's defaults, a kind, a version and an answer", async () => {
    const result = await run({ command: "compare", data, options });
    const { pairs, robust } = compare({ outcome: y, forecasts: { a, b } }, { crossCheck: true });
    expect(result).toMatchObject({ kind: "comparison", version: 1, pairs, robust });
    expect(result.answer).toMatch(/\ba\b.*\bb\b/);
    expect(Object.keys(result).slice(0, 3)).toEqual(["kind", "version", "answer"]);
  });

  it("is the same from columns as from a file of them, and survives JSON", async () => {
    const fromData = await run({ command: "compare", data, options });
    expect(await run({ command: "compare", files: [asFile("data", data)], options })).toEqual(fromData);
    expect(JSON.parse(JSON.stringify(fromData))).toEqual(fromData);
  });

  it.each([
    ["compare", { ...options, by: "shop" }, "groups"],
    ["rank", { scores: ["a", "b"] }, "scores"],
    ["backtest", { outcome: "y", forecasts: "a", alpha: 0.4 }, "backtest"],
    ["recalibrate", { ...options, train: 100 }, "recalibration"],
  ])("of %s %j has the kind %s", async (command, own, kind) => {
    const result = await run({ command, data, options: own });
    expect([result.kind, result.answer.length > 20]).toEqual([kind, true]);
  });

  it("of rank is that of compareScores", async () => {
    const { pairs } = await run({ command: "rank", data, options: { scores: "a,b" } });
    expect(pairs).toEqual(compareScores({ scores: { a, b } }).pairs);
  });

  it("of recalibrate has the table's rows", async () => {
    const { rows, forecasts } = await run({ command: "recalibrate", data, options: { ...options, train: 100 } });
    expect(rows.map((row) => row.a_recalibrated)).toEqual(forecasts[0].values);
    expect(rows[0]).toMatchObject({ date: date[100], y: y[100], b: b[100] });
  });

  it("of recalibrate fails on a missing forecast where the request says so", async () => {
    const request = { command: "recalibrate", data: { ...data, a: a.with(50, null) } };
    await expect(run({ ...request, options: { ...options, train: 100, missing: "error" } })).rejects.toThrow(/"a"/);
  });

  it("is an error where no group can be analysed", async () => {
    const failure = run({ command: "compare", data: columns(10), options: { ...options, by: "shop" } });
    await expect(failure).rejects.toThrow(/no group could be analysed; the first: too few rows/);
  });
});

it("joins a table that is named among the files, or given whole", async () => {
  const [forecasts, outcomes] = [asFile("f.csv", { date, a, b }), { name: "o", data: { date, y } }];
  const { pairs } = await run({ command: "compare", data, options });
  const named = await run({ command: "compare", files: [outcomes, forecasts], options: { ...options, join: "o" } });
  const whole = await run({ command: "compare", files: [forecasts], options: { ...options, join: [outcomes] } });
  expect([named.pairs, whole.pairs]).toEqual([pairs, pairs]);
});

it("keeps a column's name whole where it has a comma", async () => {
  const request = { command: "compare", data: { y, "a,b": a, a: b, b }, options: { outcome: "y", forecasts: "a,b" } };
  expect((await run(request)).forecasts.map(({ name }) => name)).toEqual(["a,b"]);
});

it("takes a score of the caller's own, but not beside the request's", async () => {
  const positive = { y: y.map(Math.exp), a: a.map(Math.exp) };
  const request = { command: "compare", data: positive, options: { outcome: "y" } };
  const named = { ...request, options: { outcome: "y", score: "qlike" } };
  expect(await run(request, { score: qlike() })).toEqual(await run(named));
  const ofQuantile = await run({ ...request, options: { outcome: "y", hitLags: 1 } }, { score: checkLoss(0.4) });
  expect(ofQuantile.settings.hitLags).toBe(1);
  await expect(run(named, { score: qlike() })).rejects.toThrow(/score of your own/);
});

it("writes options in the caller's way, and reports each step", async () => {
  const steps = [];
  const given = { spelling: ({ option }) => `<${option}>`, onProgress: ({ step }) => steps.push(step) };
  const { warnings } = await run({ command: "compare", data, options: { ...options, by: "shop", seed: 2 } }, given);
  expect(warnings[0].message).toBe("<seed> needs <confidenceSet> or <fluctuation>");
  expect(steps.slice(-3)).toEqual(["choosing the series", "comparing, group 1 of 2", "comparing, group 2 of 2"]);
});

it.each([
  ["compare", { ...options, score: "quantile:0.3", fluctuation: true, confidenceSet: true }],
  ["compare", { ...options, relativeTo: "last", monitor: true }],
  ["rank", { scores: ["a", "b"] }],
])("%s %j gives the same result where another thread compares some groups", async (command, own) => {
  const request = { command, data: columns(240), options: { ...own, by: "month" } };
  const asked = [];
  const share = (count, taskOf) => (group) => {
    asked.push(`${group} of ${count}`);
    return group % 2 ? structuredClone(runTask(structuredClone(taskOf(group)))) : undefined;
  };
  expect(JSON.stringify(await run(request, { share }))).toBe(JSON.stringify(await run(request)));
  expect(asked).toEqual([0, 1, 2, 3, 4, 5, 6, 7].map((group) => `${group} of 8`));
});

it("puts labels in the text, the figures and the report, and each group's figures in its own folder", async () => {
  const request = { command: "compare", data, options: { ...options, by: "shop", labels: { a: "Ours" } } };
  const analysis = await analyseRequest(request, { figures: true });
  const figures = figuresOf(analysis);
  expect([...new Set(figures.map(({ folder }) => folder))]).toEqual(["", "1-east", "2-west-side"]);
  for (const text of [formatAnalysis(analysis), reportOf(analysis), ...figures.map(({ svg }) => svg)]) {
    expect(text).toContain("Ours");
  }
});

// Runs the worker's code beside the built command line, so `npm run build` comes first.
import { expect, test } from "vitest";
import { examples } from "../src/examples.js";
import type { Choices } from "../src/options/choices.js";
import { commandLine } from "../src/options/command-line.js";
import { controlNames, controlOf, inForce } from "../src/options/controls.js";
import { roleNames } from "../src/options/roles.js";
import { download } from "../src/worker/download.js";
import { Workspace } from "../src/worker/workspace.js";
import { csv, desk, type Files, hub, means, runInShell, withoutMessages, workbook } from "./tables.js";

const [header, ...body] = means(["a", "b", "c"]);
const plain = { "plain.csv": csv([header, ...body]) };
const panel = csv([
  [...header, "shop", "size"],
  ...body.map(([, ...values], t) => [body[t >> 1][0], ...values, "xy"[t % 2], 1 + (t % 3)]),
]);
const european = [
  "day;y;f",
  ...body.slice(0, 100).map(([, y, f], t) => {
    const [a, b] = [y, t === 5 ? -1 : f].map((value) => Number(value).toFixed(3).replace(".", ","));
    return `0${1 + (t % 9)}/0${1 + (Math.floor(t / 9) % 9)}/202${Math.floor(t / 81)};${a};${b}`;
  }),
].join("\n");
const intervals = csv([
  ["date", "y", "a-lo-80", "a-hi-80", "b-lo-80", "b-hi-80"],
  ...body.map(([day, y, a, b]) => [day, y, +a - 1.3, +a + 1.3, +b - 1, +b + 1]),
]);
const oneModel = (j: number) => csv([["date", "actual", "yhat"], ...body.map((row) => [row[0], row[1], row[j]])]);
const mean = { task: "mean", outcome: "actual" } as const;

const cases: [string, Files, Choices][] = [
  ...examples.map(({ title, file, csv, choices }): [string, Files, Choices] => [title, { [file]: csv() }, choices]),
  [
    "names that a shell or a list would split",
    { "-my data.csv": csv(means(['"a, b"', "<b>M&S</b>", "it's $HOME", "-x"])) },
    { ...mean, forecasts: ["a, b", "<b>M&S</b>", "it's $HOME", "-x"], baseline: "-x" },
  ],
  [
    "the paper's tests, tuned",
    plain,
    { ...mean, method: "refined", kernel: "parzen", bandwidth: 3, standardize: false, level: 0.9, degree: 2 },
  ],
  [
    "regressors",
    plain,
    { ...mean, forecasts: ["a", "b"], covariates: ["c"], crossCalibration: true, crossCheck: false },
  ],
  ["over time", plain, { ...mean, cosines: 12, fluctuation: 0.4, nested: "a", seed: 7, time: "date", by: ["year"] }],
  ["an expectile in a period", plain, { ...mean, score: "expectile", alpha: 0.4, from: "2021-03", to: "2022-06" }],
  ["a weighted panel", { "panel.csv": panel }, { ...mean, pool: [], weights: "size" }],
  ["a file for each model", { "a.csv": oneModel(2), "b.csv": oneModel(3) }, mean],
  [
    "conventions",
    { "eu.csv": european },
    { task: "mean", outcome: "y", decimal: "comma", dateOrder: "mdy", na: ["-1"] },
  ],
  ["intervals", { "intervals.csv": intervals }, { task: "quantiles", outcome: "y", bounds: true, missing: "error" }],
  ["own scores", plain, { task: "scores", scores: ["a", "b"], method: "standard" }],
  [
    "a hub",
    hub(),
    {
      ...{ task: "quantiles", outcome: "oracle_value", model: "model_id", quantile: "output_type_id" },
      ...{ pool: ["location"], models: ["good", "worse"], where: ["output_type=quantile", "location=01,US"] },
    },
  ],
  [
    "positive VaRs compared",
    { "desk.csv": csv(desk()) },
    {
      task: "quantiles",
      outcome: "Actual P&L",
      forecasts: ["VaR new", "VaR old"],
      alpha: 0.05,
      varSign: "loss",
      hitLags: 1,
    },
  ],
  [
    "a backtest of losses",
    { "book.xlsx": workbook({ other: means(["a"]), desk: desk() }) },
    {
      ...{ task: "risk", sheet: "desk", loss: ["Actual P&L"], var: ["VaR old"], instruments: ["VaR new"] },
      ...{ confidence: "95%", lags: 2, covariance: "hac", simulations: 19, title: "Desk 7" },
    },
  ],
  ["options that the task hides", plain, { ...mean, alpha: 0.1, hitLags: 2, lags: 3, pnl: ["a"], bounds: true }],
];

function question(files: Files, choices: Choices) {
  const sources = Object.entries(files).map(([name, content], id) => ({
    ...{ id, name, bytes: new Blob([content as BlobPart]) },
    joined: name === "outcomes.csv",
  }));
  return { files: sources, choices: inForce(choices) };
}

test.each(cases)("the command that is shown gives the same result: %s", async (_, files, choices) => {
  const asked = question(files, choices);
  const { bytes } = await download(new Workspace(() => {}), asked, "json");
  const printed = runInShell(`${commandLine(asked.files, choices)} --format json`, files);
  expect(withoutMessages(await bytes.text())).toEqual(withoutMessages(printed));
});

test("those cases use every control and every role", () => {
  const used = new Set(cases.flatMap(([, , choices]) => Object.keys(inForce(choices))));
  const unused = [...controlNames, ...roleNames].filter((name) => !used.has(name));
  expect(unused.filter((name) => controlOf(name)?.section !== "mend")).toEqual([]);
});

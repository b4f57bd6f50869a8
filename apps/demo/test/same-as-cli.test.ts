// Runs the worker's code beside the built command line, so `npm run build` comes first.
import { expect, test } from "vitest";
import type { Choices } from "../src/messages.js";
import { download } from "../src/worker/download.js";
import { view } from "../src/worker/view.js";
import { workspace } from "../src/worker/workspace.js";
import { csv, desk, type Files, hub, means, rounded, runInShell, walk, workbook } from "./tables.js";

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
const draws = csv([
  ["date", "actual", "model", "sample_id", "value"],
  ...body.slice(0, 40).flatMap(([day, y, a, b]) =>
    [-1, 0, 1].flatMap((k) => [
      [day, y, "a", k + 2, +a + k],
      [day, y, "b", k + 2, +b + 2 * k],
    ]),
  ),
]);
const gaps = csv([header, ...body.map((row, t) => (t < 80 ? row.with(4, "") : row))]);

const compare = (options: Choices["options"]): Choices => ({ command: "compare", options });

/** What the user chose, and flags that the command must then have. */
const cases: [string, Files, Choices, string][] = [
  [
    "names that a shell or a list would split",
    { "-my data.csv": csv(means(['"a, b"', "<b>M&S</b>", "it's $HOME", "-x"])) },
    compare({ forecasts: ["a, b", "<b>M&S</b>", "it's $HOME", "-x"], baseline: "-x" }),
    "--baseline=-x",
  ],
  [
    "the paper's tests",
    plain,
    compare({ method: "refined", kernel: "parzen", bandwidth: 3, standardize: false }),
    "--no-standardize",
  ],
  ["regressors", plain, compare({ covariates: ["c"], crossCalibration: true, degree: 2 }), "--covariates c"],
  ["over time", plain, compare({ cosines: 12, fluctuation: true, nested: "a", seed: 7, by: ["year"] }), "--by year"],
  [
    "a period",
    plain,
    compare({ score: "expectile:0.4", from: "2021-03", to: "2022-06", labels: { a: "A" } }),
    "--labels a=A",
  ],
  ["a weighted panel", { "panel.csv": panel }, compare({ weights: "size" }), "--pool shop"],
  ["within series", { "panel.csv": panel }, compare({ within: true, forecasts: ["a", "b"] }), "--within"],
  [
    "a random walk",
    { "walk.csv": csv(walk()) },
    compare({ relativeTo: "last", scale: "past", horizon: "2" }),
    "--horizon 2",
  ],
  ["when and whether", plain, compare({ dependsOn: ["c"], monitor: true }), "--depends-on c --monitor"],
  ["draws", { "draws.csv": draws }, compare({}), "--sample sample_id"],
  ["gaps", { "gaps.csv": gaps }, compare({ keepGaps: true }), "--keep-gaps"],
  ["a file for each model", { "a.csv": oneModel(2), "b.csv": oneModel(3) }, compare({}), "a.csv b.csv"],
  ["conventions", { "eu.csv": european }, compare({ decimal: "comma", dateOrder: "mdy", na: ["-1"] }), "--na=-1"],
  ["intervals", { "intervals.csv": intervals }, compare({ missing: "error" }), "--score wis"],
  [
    "a hub",
    hub(),
    compare({ models: ["good", "worse"], where: ["output_type=quantile", "location=01,US"] }),
    "--join outcomes.csv",
  ],
  ["own scores", plain, { command: "rank", options: { scores: ["a", "b"], method: "standard" } }, "sdi rank"],
  ["recalibration", plain, { command: "recalibrate", options: { train: "2021-12-31", window: 90 } }, "--window 90"],
  [
    "a backtest of losses",
    { "book.xlsx": workbook({ other: means(["a"]), desk: desk() }) },
    {
      command: "backtest",
      options: { sheet: "desk", loss: ["Actual P&L"], var: ["VaR old"], confidence: "95%", simulations: 19 },
    },
    "--es 'ES old'",
  ],
];

function workOf(files: Files, choices: Choices) {
  const sources = Object.entries(files).map(([name, content], id) => ({
    id,
    name,
    bytes: new Blob([content as BlobPart]),
  }));
  return { files: sources, choices };
}

const looks = { width: 600, figureWidth: 400, figureHeight: 300, group: undefined, playground: false };

test.each(cases)("the command and the saved request give the page's result: %s", async (_, files, choices, flags) => {
  const work = workOf(files, choices);
  const { analysis, advise } = await workspace()(work);
  const { commandLine } = view(analysis(), advise, work.files, looks);
  expect(commandLine).toContain(flags);
  const [json, request] = [
    await download(analysis(), work.files, "json"),
    await download(analysis(), work.files, "request.json"),
  ];
  const result = rounded(await json.text());
  expect(result).toEqual(rounded(runInShell(`${commandLine} --format json`, files)));
  const stored = rounded(runInShell("sdi run r.json", { ...files, "r.json": await request.text() }));
  // For a command that makes a table, `--format json` prints its rows alone.
  expect(stored).toMatchObject(Array.isArray(result) ? { rows: result } : (result as object));
});

test.each<[string, Files, Choices["options"], string]>([
  ["another command's", plain, { alpha: 0.1, lags: 3, pnl: ["a"], train: "9" }, "lags"],
  ["Clark and West's test under another score", plain, { nested: "a", score: "expectile:0.4" }, "nested"],
  ["an isotonic fit with weights", { "panel.csv": panel }, { isotonic: true, weights: "size" }, "isotonic"],
  ["Murphy diagrams of a set of quantiles", hub(), { murphy: true }, "murphy"],
])("an option that does not apply is neither offered nor used: %s", async (_, files, options, name) => {
  const { setup } = await workspace()(workOf(files, compare(options)));
  expect(setup.failure).toBeUndefined();
  expect([setup.offered.includes(name), name in setup.options]).toEqual([false, false]);
});

test("recalibration stops at a missing forecast when told to, as the command line does", async () => {
  const files = { "gaps.csv": gaps };
  const work = workOf(files, { command: "recalibrate", options: { train: "100", missing: "error" } });
  expect((await workspace()(work)).setup.failure?.message).toMatch(/line 2/);
  expect(() => runInShell("sdi recalibrate gaps.csv --outcome actual --train 100 --missing error", files)).toThrow(
    /line 2/,
  );
});

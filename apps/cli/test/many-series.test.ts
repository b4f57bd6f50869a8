import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { seededRandom } from "@sdi/core";
import { compare, compareQuantiles, compareScores } from "@sdi/inference";
import { checkLoss } from "@sdi/scores";
import { afterAll, describe, expect, it } from "vitest";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "sdi-many-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs a command as it is typed, so that those which `sdi` prints can be run too. */
const sh = (command) =>
  spawnSync("sh", ["-c", `node=$0 main=$1; sdi() { "$node" "$main" "$@"; }; ${command}`, process.execPath, main], {
    cwd: folder,
    encoding: "utf8",
  });
const json = (command) => {
  const { stdout, stderr, status } = sh(`${command} --format json`);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
};
const write = (name, header, lines) =>
  writeFileSync(join(folder, name), `${[header, ...lines.map((line) => line.join())].join("\n")}\n`);
const offered = (stderr) => stderr.match(/(?<=^ +)sdi .*/gm) ?? [];

const random = seededRandom(1, "panel");
const rows = Array.from({ length: 40 }, (_, week) =>
  ["north", "south side"].map((store, s) => {
    const [signal, time] = [3 * random.normal(), Date.UTC(2023, 0, 2 + 7 * week)];
    const [y, a, b] = [1, 1, 2].map((noise) => 20 + signal + noise * random.normal());
    return { date: new Date(time).toISOString().slice(0, 10), time, store, price: 1 + 2 * s, y, a, b };
  }),
).flat();
const column = (name, from = rows) => from.map((row) => row[name]);
const dataOf = (from) => ({ outcome: column("y", from), forecasts: { a: column("a", from), b: column("b", from) } });
const pooled = { ...dataOf(rows), time: column("time") };
const north = rows.filter(({ store }) => store === "north");
const SHIFTS = { 0.1: -2, 0.5: 0, 0.9: 2 };

const pick = (...names) => rows.map((row) => names.map((name) => row[name]));
write("wide.csv", "date,store,price,y,a,b", pick("date", "store", "price", "y", "a", "b"));
write("truth.csv", "date,store,y", pick("date", "store", "y"));
write("a.csv", "date,store,yhat", pick("date", "store", "a"));
write("b.csv", "date,store,yhat", pick("date", "store", "b"));
write(
  "long.csv",
  "date,store,model,quantile,value,y",
  rows.flatMap((row) =>
    ["a", "b"].flatMap((model) =>
      Object.entries(SHIFTS).map(([level, shift]) => [row.date, row.store, model, level, row[model] + shift, row.y]),
    ),
  ),
);
write(
  "bounds.csv",
  "date,store,y,a-lo-80,a-median,a-hi-80,b-lo-80,b-median,b-hi-80",
  rows.map(({ date, store, y, a, b }) => [date, store, y, a - 2, a, a + 2, b - 2, b, b + 2]),
);
write(
  "errors.csv",
  "date,store,a,b",
  rows.map(({ date, store, y, a, b }) => [date, store, Math.abs(y - a), Math.abs(y - b)]),
);

const wide = "sdi compare wide.csv --outcome y --forecasts a,b";
const long = "sdi compare long.csv --outcome y --forecasts value --model model";
/** The library's result for the same rows is the expected one. Sums may be taken in another order. */
const expectAlike = (actual, expected) => {
  expect([actual.n, actual.settings.score, actual.settings.method]).toEqual([
    expected.n,
    expected.settings.score,
    expected.settings.method,
  ]);
  expect(actual.pairs[0].score.estimate).toBeCloseTo(expected.pairs[0].score.estimate, 10);
  expect(actual.pairs[0].score.pValue).toBeCloseTo(expected.pairs[0].score.pValue, 10);
};

describe("pooling", () => {
  it("takes weights", () => {
    expectAlike(json(`${wide} --pool store --weights price`), compare({ ...pooled, weights: column("price") }));
  });
  it("needs no columns in a wide table", () => expectAlike(json(`${wide} --pool`), compare(pooled)));
  it("takes a file for each model, and one of outcomes", () => {
    expectAlike(json("sdi compare a.csv b.csv --join truth.csv --outcome y --pool store"), compare(pooled));
  });
  it("takes chosen rows", () => {
    const kept = north.filter(({ date }) => date >= "2023-02" && date < "2023-10");
    expectAlike(json(`${wide} --where store=north --from 2023-02 --to 2023Q3`), compare(dataOf(kept)));
  });
});

describe("sets of quantiles", () => {
  const shifted = (name) => Object.values(SHIFTS).map((shift) => column(name).map((x) => x + shift));
  const expected = compareQuantiles(
    { ...pooled, forecasts: { a: shifted("a"), b: shifted("b") } },
    { alphas: [0.1, 0.5, 0.9] },
  );

  it("come from a column of levels", () => expectAlike(json(`${long} --quantile quantile --pool store`), expected));
  it("come from the names of bounds", () =>
    expectAlike(json("sdi compare bounds.csv --outcome y --score wis --pool store"), expected));
  it("are scored each at its own level when that splits the groups", () => {
    const { groups } = json(`${long} --quantile quantile --by quantile --pool store`);
    expect(groups.map(({ result }) => result.settings.score)).toEqual(["quantile:0.1", "quantile:0.5", "quantile:0.9"]);
    const forecasts = { a: shifted("a")[2], b: shifted("b")[2] };
    expectAlike(groups[2].result, compare({ ...pooled, forecasts }, { score: checkLoss(0.9) }));
  });
  it("keep the chosen models", () => {
    expect(json(`${long} --quantile quantile --pool store --models b`).forecasts).toMatchObject([{ name: "b" }]);
  });
});

it("ranks scores of one's own, and writes their report", () => {
  const errors = (name) => rows.map((row) => Math.abs(row.y - row[name]));
  const result = json("sdi rank errors.csv --pool store --confidence-set --report ranks.html");
  expectAlike(result, compareScores({ scores: { a: errors("a"), b: errors("b") }, time: pooled.time }));
  expect(result.confidenceSet.forecasts).toHaveLength(2);
  expect(readFileSync(join(folder, "ranks.html"), "utf8")).toContain("<svg");
});

describe("the tests", () => {
  const one = `${wide} --where store=north`;
  it.each([
    ["", "standard", true],
    ["--no-cross-check", "standard", false],
    ["--bandwidth 3", "standard", false],
    ["--method refined", "refined", false],
    ["--method refined --cross-check", "refined", true],
    ["--cosines 6", "robust", false],
  ])("%j gives the method %s, and the cross-check: %s", (flags, method, checked) => {
    const result = json(`${one} ${flags}`);
    expect([result.settings.method, "robust" in result]).toEqual([method, checked]);
  });

  it("date the extreme window, and test a nested model", () => {
    const { pairs, robust } = json(`${one} --fluctuation --nested b`);
    for (const { share, extreme } of [pairs[0].fluctuation, robust.pairs[0].fluctuation]) {
      expect([share, extreme.from, extreme.to]).toEqual([
        0.3,
        north[extreme.firstRow].date,
        north[extreme.lastRow].date,
      ]);
    }
    expect(pairs[0].clarkWest).toEqual(compare(dataOf(north), { nested: "b" }).pairs[0].clarkWest);
  });

  it("negate a VaR that is quoted as a loss", () => {
    write(
      "loss.csv",
      "date,y,a,b",
      north.map(({ date, y, a, b }) => [date, y, -a, -b]),
    );
    const result = json("sdi compare loss.csv --outcome y --score quantile:0.4 --var-sign loss");
    expectAlike(result, compare(dataOf(north), { score: checkLoss(0.4) }));
  });
});

describe("when times repeat, the whole command that is offered runs", () => {
  it.each([
    [wide, [/--pool store$/]],
    [
      `${long} --score=quantile:0.5 --where 'store=north,south side'`,
      [/'store=north,south side'.*--quantile quantile.*--pool store$/],
    ],
    [`${long} --pool store`, [/--pool store.* --quantile quantile/]],
    ["sdi rank errors.csv", [/--pool store$/]],
    ["sdi backtest wide.csv --outcome y --forecasts a --alpha 0.4", [/--by store$/]],
  ])("%s", (command, expected) => {
    const { status, stderr } = sh(command);
    expect([status, offered(stderr)]).toEqual([1, expected.map((pattern) => expect.stringMatching(pattern))]);
    for (const remedy of offered(stderr)) expect(sh(remedy).status, remedy).toBe(0);
  });
});

it.each([
  [`${wide} --pool store --method standard`, 2, /--method standard/],
  [`${wide} --pool store --weights price --isotonic`, 2, /--isotonic/],
  [`${wide} --pool store --weights a --where store=east`, 1, /--where leaves no rows.*"north"/],
  [`${wide} --pool store --fluctuation 30`, 2, /--fluctuation must be/],
  [`${wide} --pool store --score qlike --nested a`, 2, /--nested/],
  [`${wide} --pool store --score MAE`, 2, /--score quantile:0.5, which is half/],
  [`${wide} --pool store --score pinball:0.9`, 2, /--score quantile:0.9/],
  [`${wide} --pool store --score crps`, 2, /--sample.*--score wis/],
  [
    `${long} --pool store --quantile quantile --score quantile:0.9`,
    2,
    /leave out --score quantile:0.9.*--where quantile=0.9/,
  ],
  [`${long} --pool store --quantile value`, 1, /"value".*between 0 and 1/],
  ["sdi compare a.csv truth.csv --outcome y", 1, /--join truth.csv/],
  ["sdi compare a.csv a.csv --outcome y", 2, /a.csv is given twice/],
  ["sdi compare a.csv --join none.csv --outcome y", 2, /none.csv.*no such file/],
  ["sdi compare a.csv --join truth.csv --outcome y --pool store --report truth.csv", 2, /cannot write truth.csv/],
])("%s fails clearly", (command, expected, message) => {
  const { status, stderr } = sh(command);
  expect([status, stderr]).toEqual([expected, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at |unexpected/m);
});

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { forecastRisk } from "@sdi/risk-models";
import { describe, expect, it } from "vitest";
import { largestRelativeGap, simulateMarket } from "../../../packages/risk-models/test/samples.js";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const sdi = (command, input, ...more) =>
  spawnSync(process.execPath, [main, ...command.split(" "), ...more], { input, encoding: "utf8" });

const { returns, realized, high, low, close } = simulateMarket(700);
const dates = returns.map((_, t) => new Date(Date.UTC(2020, 0, 1 + t)).toISOString().slice(0, 10));

function csv(columns) {
  const rows = returns.map((_, t) => Object.values(columns).map((values) => values[t]));
  return [Object.keys(columns), ...rows].map((row) => row.join(",")).join("\n");
}
const table = csv({ Date: dates, ret: returns, rv: realized, High: high, Low: low, Close: close, volume: high });

/** The columns that `sdi forecast` writes. */
function forecast(flags, input = table) {
  const { status, stdout, stderr } = sdi(`forecast - ${flags}`, input);
  expect(status, stderr).toBe(0);
  const [header, ...rows] = stdout
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const read = (cell) => (cell === "" || Number.isNaN(Number(cell)) ? cell : Number(cell));
  return {
    columns: Object.fromEntries(header.map((name, j) => [name, rows.map((row) => read(row[j]))])),
    stdout,
    stderr,
  };
}

it("writes the library's forecasts, each beside its own day", () => {
  const { forecasts } = forecastRisk({ returns, realized }, { train: 500, alpha: 0.05, window: 100 });
  expect(forecast("--returns ret --realized rv --train 500 --alpha 0.05 --window 100").columns).toEqual({
    date: dates.slice(500),
    ret: returns.slice(500),
    ...Object.fromEntries(forecasts.map(({ name, values }) => [name, values])),
  });
});

it.each([
  ["--returns ret", "compare - --outcome squared_return", "garch gjr"],
  ["--returns ret --realized rv --format json", "compare - --outcome rv --score qlike", "garch gjr har midas"],
  ["--returns ret --realized rv --rescale --models har", "compare - --outcome realized_variance", "har"],
  ["--prices close --range true-range --models har,garch", "compare - --outcome range_variance", "har garch"],
  ["--prices close --realized rv --alpha 0.05", "backtest - --outcome return --alpha 0.05", "garch gjr har midas hs"],
])("%s is read as it is by sdi %s", (flags, next, models) => {
  const first = sdi(`forecast - --train 500 ${flags}`, table);
  const result = JSON.parse(sdi(`${next} --format json`, first.stdout).stdout);
  expect(result.n).toBe(200);
  expect(result.forecasts.map(({ name }) => name).join(" ")).toBe(models);
  expect(first.stderr).toContain(`The outcome is "${next.split(" ")[3]}"`);
});

it.each([
  ["table", /^date +ret +hs$/m],
  ["markdown", /^\| date +\| +ret \|/m],
  ["latex", /\\begin\{tabular\}/],
])("prints as %s", (format, pattern) => {
  expect(sdi(`forecast - --returns ret --train 690 --alpha 0.05 --models hs --format ${format}`, table).stdout).toMatch(
    pattern,
  );
});

it("writes each model's ES beside its VaR, and the command that tests both", () => {
  const { forecasts } = forecastRisk({ returns }, { train: 500, alpha: 0.025, es: true, models: ["garch", "hs"] });
  const { columns, stdout, stderr } = forecast("--returns ret --train 500 --alpha 0.025 --models garch,hs --es");
  expect(Object.keys(columns)).toEqual(["date", "ret", "garch", "garch_es", "hs", "hs_es"]);
  expect(columns.hs_es).toEqual(forecasts[1].shortfall);
  expect(stderr).toMatch(/^Read: outcome ret; ordered by Date/);
  const next = /sdi (backtest .*)/.exec(stderr)[1].replace("FILE", "-");
  expect(JSON.parse(sdi(`${next} --simulations 9 --format json`, stdout).stdout).pairs).toHaveLength(1);
});

it("prints the parameters on request", () => {
  const { parameters } = forecastRisk({ returns }, { train: 500, models: ["garch"] }).forecasts[0];
  const { columns } = forecast("--returns ret --train 500 --models garch --parameters");
  expect([columns.parameter, columns.value]).toEqual([Object.keys(parameters), Object.values(parameters)]);
});

describe("time", () => {
  const hs = "--returns ret --alpha 0.05 --models hs";

  it.each([
    ["days", dates],
    ["closing times", dates.map((date) => `${date} 16:00:00`)],
    ["local midnights east of Greenwich", dates.map((date) => `${date}T00:00:00+09:00`)],
  ])("--train takes in the whole of its day, among %s", (_, date) => {
    expect(forecast(`${hs} --train ${dates[499]}`, csv({ date, ret: returns })).columns.date).toEqual(date.slice(500));
  });

  it("sorts a file that runs newest first, and writes its dates so that day and month are plain", () => {
    const day = dates.map((date) => date.split("-").reverse().join("/"));
    const { columns } = forecast(`${hs} --train 500`, csv({ day: day.toReversed(), ret: returns.toReversed() }));
    expect([columns.date, columns.ret]).toEqual([dates.slice(500), returns.slice(500)]);
  });

  it("writes a count of days so that it is not taken for a forecast", () => {
    const { stdout } = forecast(
      `${hs} --train 500 --time k`,
      csv({ k: returns.map((_, t) => 3 * t + (t % 2)), ret: returns }),
    );
    const { forecasts } = JSON.parse(sdi("backtest - --outcome ret --alpha 0.05 --format json", stdout).stdout);
    expect(forecasts.map(({ name }) => name)).toEqual(["hs"]);
  });
});

it("drops a row with no price, says so, and takes the next return across the gap", () => {
  const input = csv({ date: dates, price: close.with(600, "NA") });
  const { columns, stderr } = forecast("--prices price --train 500 --alpha 0.05 --models hs", input);
  expect(stderr).toMatch(/dropped 1 row .*line 602.*spans/);
  expect(columns.date[100]).toBe(dates[601]);
  expect(columns.return[100]).toBeCloseTo(returns[600] + returns[601], 10);
});

it("keeps the user's own forecast, whose gaps cost no rows", () => {
  const own = realized.map((value, t) => (t <= 500 ? "" : -value));
  const { columns } = forecast(
    "--returns hs --train 500 --alpha 0.05 --models hs --keep own",
    csv({ hs: returns, own }),
  );
  expect(Object.keys(columns)).toEqual(["return", "own", "hs"]);
  expect(columns.own).toEqual(own.slice(500));
});

it("refuses two assets in one table, without advising a flag that it lacks", () => {
  const input = csv({
    date: dates.map((_, t) => dates[t >> 1]),
    ticker: dates.map((_, t) => "AB"[t % 2]),
    ret: returns,
  });
  const { status, stderr } = sdi("forecast - --returns ret --train 500", input);
  expect(status).toBe(1);
  expect(stderr).toContain("ticker");
  expect(stderr).toContain("--where ticker=A");
  expect(stderr).not.toMatch(/--by|--pool/);
});

it("places a warning by its line in the file", () => {
  const input = csv({ ret: returns.with(3, "NA").with(40, -87.5) });
  expect(forecast("--returns ret --train 500 --models garch", input).stderr).toMatch(
    /-87.5 in row 40.*line 42 of the file/,
  );
});

it.each([
  ["--train 500", 2, "--returns or --prices"],
  ["--returns rte --train 500", 2, '"ret"'],
  ["--returns ret --train 2021-02", 2, "such as 2007-12-31"],
  ["--returns ret --train 2021-02-01 --time none", 2, "no dates"],
  ["--returns ret --train 500 --models har", 2, "give --realized or --range"],
  ["--returns ret --train 500 --high High", 2, "needs --range"],
  ["--returns ret --train 500 --alpha 0.05 --keep ret", 2, "two columns"],
  ["--returns ret --train 2030-01-01", 1, "no rows to forecast"],
  ["--returns Close --train 500", 1, "give them as --prices"],
  ["--returns ret --realized volume --train 500", 1, "units"],
  ["--prices ret --train 500", 1, "of the file"],
])("%s ends with status %i", (flags, status, text) => {
  expect(sdi(`forecast - ${flags}`, table)).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringContaining(text),
  });
});

describe("against R's fGarch", () => {
  const file = fileURLToPath(new URL("../../../../shared/data/sp500-var.csv", import.meta.url));
  const rscript = (code, ...args) => spawnSync("Rscript", ["-e", code, ...args], { encoding: "utf8" });
  const ready = existsSync(file) && rscript('quit(status = system.file(package = "fGarch") == "")').status === 0;

  // fGarch's fit and its own last variance, carried on through the later returns with the parameters fixed.
  const reference = [
    "r <- read.csv(commandArgs(TRUE)[1])$return",
    "fit <- fGarch::garchFit(~garch(1, 1), data = r[1:2000], include.mean = FALSE, trace = FALSE)",
    "p <- fit@fit$coef",
    "news <- p['omega'] + p['alpha1'] * r[2000:(length(r) - 1)]^2",
    "cat(format(stats::filter(news, p['beta1'], 'recursive', init = fit@h.t[2000]), digits = 15))",
  ].join("; ");

  it.skipIf(!ready)("GARCH variances of the S&P 500 agree within 0.1% (needs R, fGarch and the reference data)", () => {
    const expected = rscript(reference, file).stdout.trim().split(/\s+/).map(Number);
    const { stdout } = sdi("forecast --returns return --train 2000 --models garch --format json", "", file);
    const variances = JSON.parse(stdout).map(({ garch }) => garch);
    expect(variances).toHaveLength(2527);
    expect(largestRelativeGap(variances, expected)).toBeLessThan(0.001);
  });
});

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, it } from "vitest";
import { market, shortfallOf } from "../../../packages/backtests/test/samples.js";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "sdi-backtest-"));
afterAll(() => rmSync(folder, { recursive: true }));
/** Runs a line as a shell would, so that a printed command can be run as it stands. */
const shell = (line) =>
  spawnSync("sh", ["-c", `sdi() { "$0" "$SDI" "$@"; }; ${line}`, process.execPath], {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, SDI: main },
  });
function json(line) {
  const { status, stdout, stderr } = shell(`${line} --format json`);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}
const printed = (line) => shell(line).stdout.match(/(?<=^ {2})sdi compare .*/gm);

const { outcome, forecast } = market(1, 300, 0.05);
const shortfall = shortfallOf(forecast, 0.05);
const hitsOf = (scale) => outcome.filter((y, t) => y <= scale * forecast[t]).length;
const date = (t) => new Date(Date.UTC(2023, 0, 1 + t)).toISOString().slice(0, 10);
const write = (name, header, rows) =>
  writeFileSync(
    join(folder, name),
    [header, ...Array.from(outcome, (y, t) => rows(y, t).map((row) => [date(t), ...row].join())).flat()].join("\n"),
  );
write("wide.csv", 'date,Actual P&L,Hypo,"VaR (a,b)",ES,bad', (y, t) => [
  [y, 2 * y, -forecast[t], -shortfall[t], t === 40 ? 0.1 : -shortfall[t]],
]);
write("long.csv", "date,pnl,model,var,es", (y, t) =>
  [1, 0.5].map((k) => [y, `m${k}`, k * forecast[t], k * shortfall[t]]),
);
write("levels.csv", "date,pnl,level,var", (y, t) => [
  [y, 0.95, -forecast[t]],
  [y, 0.8, -0.5 * forecast[t]],
]);
const wide = "sdi backtest wide.csv --var 'VaR (a,b)' --confidence 95% --simulations 9";

it("tests two P&L columns as groups, with dated exceptions", () => {
  const { groups, reading } = json(`${wide} --pnl 'actual p&l,Hypo' --es ES`);
  expect(groups.map(({ key, result }) => [key, result.forecasts.map(({ hits }) => hits)])).toEqual([
    [{ pnl: "Actual P&L" }, [hitsOf(1)]],
    [{ pnl: "Hypo" }, [hitsOf(0.5)]],
  ]);
  const [{ exceptions, shortfall }] = groups[0].result.forecasts;
  expect([exceptions[0].time, shortfall.name]).toEqual([date(exceptions[0].index), "ES"]);
  expect(reading.leftOut.map(({ column }) => column)).toEqual(["bad"]);
});

it("finds each model's exceptions in a file without dates, whatever the other lacks", () => {
  const rows = Array.from({ length: 20 }, (_, t) => `${t === 2 || t === 9 ? -5 : Math.sin(t)},2,${t === 2 ? "" : 3}`);
  writeFileSync(join(folder, "gap.csv"), ["pnl,ours,theirs", ...rows].join("\n"));
  const line = "sdi backtest gap.csv --pnl pnl --var ours,theirs --confidence 95% --simulations 0";
  const { forecasts, warnings } = json(line);
  expect(forecasts.map(({ exceptions }) => exceptions.map(({ place, cause }) => [place, cause]))).toEqual([
    [
      ["line 4", undefined],
      ["line 11", undefined],
    ],
    [
      ["line 4", "missing-var"],
      ["line 11", undefined],
    ],
  ]);
  expect(warnings.find(({ code }) => code === "missing-days").message).toContain('"theirs" has 1 day');
  expect(shell(line).stdout).toMatch(/^10 +line 11 /m);
});

it("ends with a command that compares the same columns on the same rows", () => {
  const commands = printed(`${wide} --pnl 'Actual P&L' --es ES --from ${date(100)}`);
  const { n, forecasts } = json(commands[0]);
  const loss = outcome.map((y, t) => (Number(y <= forecast[t]) - 0.05) * (forecast[t] - y)).subarray(100);
  expect([commands.length, n, forecasts.length]).toEqual([1, 200, 1]);
  expect(forecasts[0].score.estimate).toBeCloseTo(loss.reduce((a, b) => a + b) / 200, 10);
});

it("gives each model of a long table its own ES", () => {
  const line = "sdi backtest long.csv --pnl pnl --model model --var var --es es --confidence 0.95 --simulations 9";
  const z2 = (k) =>
    1 - outcome.reduce((sum, y, t) => sum + (y <= k * forecast[t] ? y / (k * shortfall[t]) : 0), 0) / 15;
  expect(json(line).forecasts.map(({ shortfall }) => shortfall.z2.statistic)).toEqual([
    expect.closeTo(z2(1), 10),
    expect.closeTo(z2(0.5), 10),
  ]);
  expect(json(printed(line)[0]).forecasts.map(({ name }) => name)).toEqual(["m1", "m0.5"]);
});

it("gives each level its own backtest, and its own comparison", () => {
  const line = "sdi backtest levels.csv --pnl pnl --var var --quantile level --by level --simulations 0";
  expect(json(line).groups.map(({ result }) => [result.alpha, result.forecasts[0].hits])).toEqual([
    [0.05, hitsOf(1)],
    [0.2, hitsOf(0.5)],
  ]);
  const scores = printed(line).flatMap((command) =>
    json(command).groups.map(({ result }) => result.settings.target.alpha),
  );
  expect(scores).toEqual([0.05, 0.2]);
});

it("files a report with its title and the input's hash, as a page or a workbook", () => {
  for (const file of ["r.html", "r.xlsx"])
    expect(shell(`${wide} --pnl Hypo --title 'Rates desk' --report ${file}`).status).toBe(0);
  const page = readFileSync(join(folder, "r.html"), "utf8");
  expect(page).toContain("<h1>Rates desk</h1>");
  expect(page).toContain(
    createHash("sha256")
      .update(readFileSync(join(folder, "wide.csv")))
      .digest("hex"),
  );
  expect(readFileSync(join(folder, "r.xlsx"), "latin1")).toMatch(/^PK.*xl\/worksheets/s);
});

it.each([
  [`${wide} --pnl Hypo --es bad`, 1, /inside its VaR.*line 42/],
  [`${wide} --pnl Hypo --es Hypo`, 2, /named twice/],
  ["sdi backtest wide.csv --outcome Hypo --alpha 99", 2, /--confidence 99%.*--pnl.*--loss/],
  ["sdi backtest wide.csv --pnl Hypo --var 'Actual P&L' --confidence 99%", 1, /mixed signs.*line \d/],
  ["sdi backtest levels.csv --pnl pnl --var var --quantile level", 2, /--by level/],
  ["sdi backtest levels.csv --pnl pnl --var var --confidence 95%", 1, /^(?!.*--pool).*--quantile level/s],
])("%s ends with status %i", (line, status, message) => {
  expect(shell(line)).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
});

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { seededRandom } from "@sdi/core";
import { recalibrate } from "@sdi/inference";
import { expect, it } from "vitest";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const sdi = (args, input) => spawnSync(process.execPath, [main, ...args.split(" ")], { input, encoding: "utf8" });
const json = (args, input) => JSON.parse(sdi(`${args} --format json`, input).stdout);
const csv = (header, lines) => `${[header, ...lines.map((line) => line.join())].join("\n")}\n`;

const random = seededRandom(1, "recalibrate");
const rows = Array.from({ length: 120 }, (_, t) => {
  const signal = 3 * random.normal();
  const date = new Date(Date.UTC(2024, 0, 1 + t)).toISOString().slice(0, 10);
  return { t, date, y: 20 + signal + random.normal(), good: 20 + signal, wild: 21 + 2 * signal };
});
const column = (name, from = rows) => from.map((row) => row[name]);
const table = csv(
  "date,y,good,wild",
  rows.map(({ date, y, good, wild }) => [date, y, good, wild]),
);
const library = (from, options) =>
  recalibrate({ outcome: column("y", from), forecasts: { wild: column("wild", from) } }, options).forecasts[0];

it("pipes into compare, which finds the scores that it reports", () => {
  const { stdout, stderr } = sdi("recalibrate - --outcome y --train 2024-01-12 --horizon 2 --window 50", table);
  expect(stdout).toMatch(/^date,y,good,good_recalibrated,wild,wild_recalibrated\n2024-01-13,/);
  const { before, after } = library(rows, { train: 12, horizon: 2, window: 50 });
  const { forecasts, n } = json("compare - --outcome y --forecasts wild,wild_recalibrated", stdout);
  expect([n, ...forecasts.map(({ score }) => score.estimate)]).toEqual([
    108,
    expect.closeTo(before, 10),
    expect.closeTo(after, 10),
  ]);
  expect(stderr).toContain(
    `wild: squared-error ${before.toFixed(2)} before and ${after.toFixed(2)} after, on the 108 rows after the first 12.\n`,
  );
  expect(stderr).toMatch(/^good: .* Recalibration did harm\.$/m);
});

it("gives the rows with no outcome yet their forecast, whatever the file's order", () => {
  const future = csv("date,y,wild", rows.map(({ t, date, y, wild }) => [date, t < 117 ? y : "", wild]).reverse());
  const records = json("recalibrate - --outcome y --train 100", future);
  const expected = recalibrate(
    { outcome: column("y").slice(0, 117), forecasts: { wild: column("wild") } },
    { train: 100 },
  );
  expect(column("wild_recalibrated", records)).toEqual(expected.forecasts[0].values);
  expect(column("y", records).slice(-4)).toEqual([rows[116].y, null, null, null]);
});

it("recalibrates each group apart, and puts calendar groups back in order", () => {
  const records = json("recalibrate - --outcome y --forecasts wild --train 10 --by weekday", table);
  expect(records.map(Object.keys)[0]).toEqual(["date", "y", "wild", "wild_recalibrated"]);
  expect(column("date", records)).toEqual(column("date").slice(70));
  const isMonday = (_, t) => t % 7 === 0;
  expect(column("wild_recalibrated", records.filter(isMonday))).toEqual(
    library(rows.filter(isMonday), { train: 10 }).values,
  );
});

it("keeps the keys of a panel, and names a group that is too short", () => {
  const stores = { a: rows.slice(0, 40), b: rows.slice(5, 60), c: rows.slice(0, 12) };
  const lines = Object.entries(stores).flatMap(([store, own]) =>
    own.map(({ date, y, wild }) => [store, date, y, wild]),
  );
  const { stdout, stderr } = sdi("recalibrate - --outcome y --train 20 --by store", csv("store,date,y,wild", lines));
  expect(stderr).toContain("store = c: not recalibrated: --train 20 leaves no rows");
  expect(json("compare - --outcome y --pool store", stdout).n).toBe(20 + 35);
});

it("mends intervals, in a table that compare reads under the same score", () => {
  const bounds = csv(
    "date,y,m-lo-80,m-hi-80",
    rows.map(({ date, y, wild }) => [date, y, wild - 0.1, wild + 0.1]),
  );
  const { stdout, stderr } = sdi("recalibrate - --outcome y --train 40 --score wis", bounds);
  const { forecasts } = json("compare - --outcome y --score wis", stdout);
  expect(column("name", forecasts)).toEqual(["m", "m_recalibrated"]);
  const said = stderr
    .match(/m: wis (\S+) before and (\S+) after/)
    .slice(1)
    .map(Number);
  expect(said).toEqual(forecasts.map(({ score }) => expect.closeTo(score.estimate, 3)));
  expect(said[1]).toBeLessThan(said[0] / 3);
});

it.each(["step", "year", "week"])("a time of plain numbers named %s is no forecast to the next command", (name) => {
  const counted = csv(
    `${name},y,wild`,
    rows.map(({ t, y, wild }) => [name === "year" ? 1901 + t : t + 1, y, wild]),
  );
  const { stdout } = sdi(`recalibrate - --outcome y --train 30 --time ${name}`, counted);
  expect(json("compare - --outcome y", stdout).reading.forecasts).toEqual(["wild", "wild_recalibrated"]);
});

it.each([
  ["--train 4", 1, /--train is too short/],
  ["--train 20 --horizon 30", 2, /--horizon 30 is beyond the 20 rows of --train/],
  ["--train 20 --window 3", 2, /--window 3 is too small/],
  ["--train 2024-02", 2, /--train must be a number of rows.*or a day/],
  ["--train 2030-01-01", 1, /leaves no rows.*2024-01-01 to 2024-04-29/],
])("refuses %s", (flags, code, message) => {
  const { status, stdout, stderr } = sdi(`recalibrate - --outcome y ${flags}`, table);
  expect([status, stdout, stderr]).toEqual([code, "", expect.stringMatching(message)]);
});

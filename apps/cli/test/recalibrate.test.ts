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

// Every day has a forecast from 1 and from 3 days before.
const ahead = [1, 3].flatMap((h) => rows.slice(3).map((row) => ({ ...row, h, cutoff: rows[row.t - h].date })));

it.each([
  ["cutoff", "cutoff"],
  ["horizon", "h"],
])("learns from no outcome that came after the forecast, going by a column %s", (name, field) => {
  const input = csv(
    `series,${name},date,y,wild`,
    ahead.map((row) => [`s${row.h}`, row[field], row.date, row.y, row.wild]),
  );
  const call = "recalibrate - --outcome y --train 30 --by series";
  const expected = (...horizons) =>
    horizons.flatMap((horizon) => library(rows.slice(3), { train: 30, horizon }).values);
  expect(column("wild_recalibrated", json(call, input))).toEqual(expected(1, 3));
  expect(column("wild_recalibrated", json(`${call} --horizon 2`, input))).toEqual(expected(2, 2));
  const { stderr } = sdi(call, input);
  expect(stderr).toContain(`by column "${name}", the forecasts look up to 3 times ahead`);
  expect(stderr).toContain("The horizon, in times, is 1 to 3.");
});

it("counts a horizon in times, whatever the days between them", () => {
  const sparse = csv(
    "cutoff,horizon,date,y,wild",
    ahead
      .filter(({ h, t }) => h === 3 && t % 3 === 0)
      .map(({ cutoff, h, date, y, wild }) => [cutoff, h, date, y, wild]),
  );
  expect(sdi("recalibrate - --outcome y --train 20", sparse).stderr).toContain("The horizon, in times, is 1.");
});

it("pools a panel whose horizons start at 0, and keeps its keys and quarters as written", () => {
  const quarter = (t) => `${2000 + (t >> 2)}Q${(t % 4) + 1}`;
  const panel = rows
    .slice(0, 30)
    .flatMap((_, t) =>
      ["007", "north"].flatMap((shop, s) =>
        [0, 1].map((horizon) => ({ ...rows[t + 40 * s], t, shop, horizon, wild: rows[t + 40 * s].wild + horizon / 3 })),
      ),
    );
  const input = csv(
    "quarter,shop,horizon,y,wild",
    panel.map(({ t, shop, horizon, y, wild }) => [quarter(t), shop, horizon, y, wild]),
  );
  const { stdout, stderr } = sdi(
    "recalibrate - --outcome y --pool shop,horizon --within --relative-to last --train 2004Q4",
    input,
  );
  const [header, ...lines] = stdout
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  expect([header.join(), ...lines[0].slice(0, 3)]).toEqual([
    "quarter,shop,horizon,y,wild,wild_recalibrated",
    "2005Q1",
    "007",
    "0",
  ]);
  const data = {
    outcome: column("y", panel),
    forecasts: { wild: column("wild", panel) },
    time: column("t", panel),
    series: column("shop", panel),
  };
  const options = { train: 20, within: true, relativeTo: "last", horizon: panel.map(({ horizon }) => horizon + 1) };
  expect(lines.map((line) => Number(line[5]))).toEqual(recalibrate(data, options).forecasts[0].values);
  expect(stderr).toContain("as differences from the last value known");
});

it("fills a future row for one forecast when another is blank", () => {
  const input = csv(
    "date,y,good,wild",
    rows.map(({ t, date, y, good, wild }) => [date, t < 118 ? y : "", t === 118 ? "" : good, wild]),
  );
  const filled = json("recalibrate - --outcome y --train 118", input).map((row) => [
    row.good_recalibrated,
    row.wild_recalibrated,
  ]);
  expect(filled).toEqual([
    [null, expect.any(Number)],
    [expect.any(Number), expect.any(Number)],
  ]);
});

it("says when probabilities become values that are none", () => {
  const events = csv(
    "y,p",
    rows.map(({ y, good }) => [Number(y > 20), 0.5 + (good - 20) / 40]),
  );
  const call = "recalibrate - --outcome y --train 40 --score brier";
  const outside = column("p_recalibrated", json(call, events)).filter((p) => p < 0 || p > 1).length;
  expect(sdi(call, events).stderr).toContain(`"p" is outside 0 to 1 in ${outside} of 80 rows`);
  expect(sdi("recalibrate - --outcome y --train 40", table).stderr).not.toContain("warning");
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
  expect(stderr).not.toContain("looks like a mean");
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
  ["--train 2024-02", 2, /--train must be a number of rows.*a day/],
  ["--train 2024", 1, /--train 2024 counts rows.*give --train 2024-12-31/],
  ["--train 2030-01-01", 1, /leaves no rows.*2024-01-01 to 2024-04-29/],
])("refuses %s", (flags, code, message) => {
  const { status, stdout, stderr } = sdi(`recalibrate - --outcome y ${flags}`, table);
  expect([status, stdout, stderr]).toEqual([code, "", expect.stringMatching(message)]);
});

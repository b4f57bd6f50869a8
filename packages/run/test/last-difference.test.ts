// `dependsOn: "last"` takes the difference in score at a row's origin, however the table states the horizon.
import { seededRandom } from "@sdi/core";
import { run } from "@sdi/run";
import { expect, test } from "vitest";
import { asFile } from "./tables.js";

/** Day 0 is a Monday. */
const day = (t) => new Date(Date.UTC(2021, 0, 4 + t)).toISOString().slice(0, 10);
const range = (length) => Array.from({ length }, (_, i) => i);

function rowsOf(days, horizons) {
  const { normal } = seededRandom(3);
  return days.flatMap((t) => {
    const y = normal();
    return horizons.map((h) => ({ t, h, y, a: y + normal(), b: y + 2 * normal() }));
  });
}

function compareRows(records, options) {
  const columns = Object.keys(records[0]).map((name) => [name, records.map((row) => row[name])]);
  const files = [asFile("rows.csv", Object.fromEntries(columns))];
  return run({ command: "compare", files, options: { outcome: "y", time: "date", ...options } });
}

async function dependence(rows, more, options) {
  const records = rows.map(({ t, h, ...values }) => ({ date: day(t), ...more(h, t), ...values }));
  return (await compareRows(records, { forecasts: ["a", "b"], dependsOn: ["last"], ...options })).pairs[0].dependsOn;
}

/** The count and the least-squares slope of the difference on that of the latest row at least `h` days earlier. */
function expected(rows, serves = () => true) {
  const gap = ({ y, a, b }) => (a - y) ** 2 - (b - y) ** 2;
  const points = rows.flatMap((row) => {
    const earlier = rows.findLast(({ t, h }) => h === row.h && t <= row.t - h);
    return earlier && serves(earlier) ? [[gap(earlier), gap(row)]] : [];
  });
  const mean = (of) => points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const centre = mean(([x]) => x);
  const slope = mean(([x, d]) => (x - centre) * d) / mean(([x]) => (x - centre) ** 2);
  return { n: points.length, coefficients: [expect.any(Number), expect.closeTo(slope, 10)] };
}

test("one duration is one horizon, though a weekend shortens its count of steps", async () => {
  const rows = rowsOf(
    range(84).filter((t) => t % 7 < 5),
    [3],
  );
  expect(await dependence(rows, () => ({}), { horizon: "3 days" })).toMatchObject(expected(rows));
});

test("durations that reach before the first time are still told apart", async () => {
  const rows = rowsOf(range(40), [1, 2, 3]);
  const found = await dependence(rows, (h) => ({ horizon: `${h} days` }), { pool: ["horizon"] });
  expect(found).toMatchObject(expected(rows));
});

test("rows whose cutoffs before the first time cannot be told apart serve no later row", async () => {
  const rows = rowsOf(range(40), [1, 2]);
  const found = await dependence(rows, (h, t) => ({ cutoff: day(t - h) }), { pool: ["cutoff"] });
  expect(found).toMatchObject(expected(rows, ({ t }) => t > 0));
});

test("a model's gaps in a long table need no horizon", async () => {
  const records = rowsOf(range(40), [1, 2]).flatMap(({ t, h, y, a, b }) => {
    const row = (model, value) => ({ date: day(t), horizon: `${h} days`, model, y, value });
    return t < 10 ? [row("a", a)] : [row("a", a), row("b", b)];
  });
  const options = { forecasts: ["value"], model: "model", pool: ["horizon"], keepGaps: true };
  const { forecasts } = await compareRows(records, options);
  expect(forecasts.map(({ n }) => n)).toEqual([80, 60]);
});

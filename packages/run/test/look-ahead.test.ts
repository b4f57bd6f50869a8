// Whatever became known after a forecast's origin may be changed at will, and its recalibrated value must not move.
import { seededRandom } from "@sdi/core";
import { run } from "@sdi/run";
import { expect, test } from "vitest";
import { asFile } from "./tables.js";

const [TIMES, TRAIN, SEEDS] = [44, 30, 4];
const day = (t) => new Date(Date.UTC(2020, 0, 1 + t)).toISOString().slice(0, 10);
const range = (length) => Array.from({ length }, (_, i) => i);

/** Each way to say that a row looks 1 or 3 days ahead: its columns, and the options that go with them. */
const HORIZONS = {
  "a column": [(h) => ({ horizon: h }), {}],
  "a column that starts at 0": [(h) => ({ horizon: h - 1 }), {}],
  durations: [(h) => ({ horizon: `${h} days` }), {}],
  "durations that start at 0": [(h) => ({ horizon: `${h - 1} days` }), {}],
  cutoffs: [(h, t) => ({ cutoff: day(t - h) }), {}],
  "one duration for all": [(h) => ({ horizon: h }), { horizon: "3 days" }],
};
const QUESTIONS = [{}, { relativeTo: "last" }, { relativeTo: "mean", scale: "past" }, { within: true }];

/** Two shops, with gaps and a 999 among their outcomes. After `known`, all is on a scale that would make 999 usual. */
function panel(seed, columns, known) {
  const { normal } = seededRandom(seed);
  const records = ["n", "s"].flatMap((shop) =>
    range(TIMES).flatMap((t) => {
      const signal = 20 + normal();
      const y = t === 15 + seed ? 999 : t === 22 + seed ? "" : (signal + normal()) * (t > known ? 90 : 1);
      return [1, 3].map((h) => ({
        shop,
        date: day(t),
        ...columns(h, t),
        y,
        a: (signal + normal()) * (t - h > known ? 90 : 1),
      }));
    }),
  );
  return asFile(
    "panel.csv",
    Object.fromEntries(Object.keys(records[0]).map((name) => [name, records.map((row) => row[name])])),
  );
}

test.each(Object.entries(HORIZONS))(
  "nothing later than its origin moves a value, with %s",
  async (_, [columns, given]) => {
    for (const seed of range(SEEDS)) {
      const known = TRAIN + 1 + 2 * seed;
      const options = {
        outcome: "y",
        pool: ["shop", "horizon"],
        train: TRAIN,
        ...given,
        ...QUESTIONS[seed % QUESTIONS.length],
      };
      const rowsOf = async (upTo) =>
        (await run({ command: "recalibrate", files: [panel(seed, columns, upTo)], options })).rows;
      const [plain, changed] = [await rowsOf(TIMES), await rowsOf(known)];
      // The rows come by time, and then as in the file: each shop's horizons of 1 and 3.
      const origin = (i) => TRAIN + Math.floor(i / 4) - (i % 2 ? 3 : 1);
      const values = (rows, isEarly) =>
        rows.filter((_, i) => origin(i) <= known === isEarly).map((row) => row.a_recalibrated);
      expect(plain).toHaveLength(4 * (TIMES - TRAIN));
      expect(values(plain, true).every(Number.isFinite)).toBe(true);
      expect(values(changed, true)).toEqual(values(plain, true));
      expect(values(changed, false)).not.toEqual(values(plain, false));
    }
  },
);

// Following a suggestion must end soon, and at the question that the table is for.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { seededRandom } from "@sdi/core";
import { applySuggestion, canFollow, run, SdiError } from "@sdi/run";
import { describe, expect, test } from "vitest";
import { asFile } from "./tables.js";

const MOST_STEPS = 3;
/** A code for a missing value is a doubt about a cell, and not about the question. */
const isDoubt = ({ code }) => /^(?:suspect-(?!values)|few-origins)/.test(code);

/** The request at which the advice ends, with its error or the doubts that its result still has. */
async function follow(request, steps = 0) {
  const end = await run(request).then(
    (result) => ({
      doubts: [result, ...(result.groups ?? []).map((group) => group.result)].flatMap(
        (one) => one?.warnings.filter(isDoubt) ?? [],
      ),
    }),
    (error) => {
      if (error instanceof SdiError) return { error };
      throw error;
    },
  );
  const suggestion = (end.doubts ?? [end.error])
    .map((said) => said.suggestion)
    .find((one) => one && canFollow(request, one));
  if (!suggestion)
    return {
      command: request.command,
      options: request.options,
      error: end.error?.message,
      doubts: end.doubts?.map(({ code }) => code),
    };
  expect(steps, `steps before ${JSON.stringify(suggestion)}`).toBeLessThan(MOST_STEPS);
  return follow(applySuggestion(request, suggestion), steps + 1);
}

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const open = (folder, name) => ({ name: basename(name), bytes: readFileSync(join(folder, name)) });
const filesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => (entry.isFile() ? entry.name : []));
const compare = (files, options = {}) => follow({ command: "compare", files, options });

/** A result with no doubt left, under these options. */
const answered = (options, command = "compare") => ({ command, options, doubts: [] });
const stopped = (error, command = "compare") => ({ command, error: expect.stringMatching(error) });

describe("the examples", () => {
  const folder = here("../../../docs/examples");
  const hub = { model: "model_id", quantile: "output_type_id", pool: ["horizon", "location"] };
  const ends = {
    "simulated-demand.csv": answered({ outcome: "demand" }),
    "simulated-desk.xlsx": answered({ pnl: ["Actual", "Hypothetical"], confidence: "99%" }, "backtest"),
    "simulated-hub-forecasts.csv": stopped(/file of outcomes/),
    "simulated-survey.csv": answered({ outcome: "inflation" }),
    "simulated-var.csv": answered({ outcome: "return", score: "quantile:0.01" }),
  };

  test.each(filesIn(folder))("%s", async (name) => {
    const end = await compare([open(folder, name)]);
    expect(end.doubts ?? []).toEqual([]);
    expect(end).toMatchObject(ends[name] ?? {});
  });

  test("a hub with its outcomes", async () => {
    const files = ["forecasts", "outcomes"].map((part) => open(folder, `simulated-hub-${part}.csv`));
    expect(await compare(files)).toMatchObject(answered({ ...hub, outcome: "oracle_value" }));
    expect(await compare(files, { join: [files[1].name], outcome: "oracle_value" })).toMatchObject(answered(hub));
  });
});

describe("made-up tables", () => {
  const day = (t) => new Date(Date.UTC(2020, 0, 1 + t)).toISOString().slice(0, 10);
  const range = (length) => Array.from({ length }, (_, i) => i);
  /** A file of the records that `make` gives for each time, from a signal, the outcome that follows it, and noise. */
  function table(times, make) {
    const { normal } = seededRandom(3);
    const records = range(times).flatMap((t) => {
      const signal = normal();
      return [make({ t, signal, y: signal + normal(), noise: normal })].flat().map((row) => ({ date: day(t), ...row }));
    });
    return asFile(
      "data.csv",
      Object.fromEntries(Object.keys(records[0]).map((name) => [name, records.map((row) => row[name])])),
    );
  }
  const walk = () => {
    let level = 100;
    return table(300, ({ signal, y, noise }) => {
      level += y;
      return { y: level, a: level - y + signal, b: level - y + noise() };
    });
  };
  const desk = () => table(300, ({ signal, noise }) => ({ pnl: noise(), "VaR 99%": 2.33 + signal / 10 }));
  const strays = (record) => () =>
    table(60, ({ signal, y, noise }) => record({ p: signal, q: signal + noise(), far: signal - 9 }, y));
  const models = (make) => ["p", "q"].flatMap((model) => [make()].flat().map((row) => ({ model, ...row })));

  test.each([
    ["a level that wanders", walk, {}, answered({ relativeTo: "last" })],
    [
      "series of different levels",
      () =>
        table(40, ({ noise }) =>
          range(5).map((s) => ({ store: `s${s}`, y: 10 * s + noise(), a: 10 * s + noise(), b: 10 * s + noise() })),
        ),
      {},
      answered({ pool: ["store"], within: [] }),
    ],
    [
      "one cutoff",
      () =>
        table(14, ({ noise }) =>
          range(20).map((s) => ({ unique_id: `s${s}`, cutoff: day(-1), y: noise(), a: noise(), b: noise() })),
        ),
      {},
      answered({ across: ["unique_id"] }),
    ],
    [
      "draws",
      () =>
        table(40, ({ signal, y, noise }) =>
          models(() => range(5).map((draw) => ({ draw, y, value: signal + noise() }))),
        ),
      {},
      answered({ model: "model", sample: "draw" }),
    ],
    [
      "medians",
      () => table(40, ({ signal, y, noise }) => models(() => ({ output_type: "median", y, value: signal + noise() }))),
      {},
      answered({ model: "model", score: "quantile:0.5" }),
    ],
    [
      "models under another name",
      () => table(40, ({ signal, y, noise }) => ["p", "q"].map((team) => ({ team, y, value: signal + noise() }))),
      { outcome: "y" },
      answered({ model: "team" }),
    ],
    [
      "errors",
      () => table(40, ({ noise }) => ({ mae_p: Math.abs(noise()), mae_q: Math.abs(noise()) })),
      {},
      answered({}, "rank"),
    ],
    [
      "one column that is no forecast",
      strays((values, y) => ({ y, ...values })),
      {},
      answered({ forecasts: ["p", "q"] }),
    ],
    [
      "one model that is no mean",
      strays((values, y) => Object.entries(values).map(([model, value]) => ({ model, y, value }))),
      {},
      answered({ models: ["p", "q"] }),
    ],
    ["a desk, as means", desk, { outcome: "pnl" }, answered({ pnl: ["pnl"] }, "backtest")],
    [
      "a desk, as the tail of its gains",
      desk,
      { outcome: "pnl", score: "quantile:0.99" },
      answered({ pnl: ["pnl"] }, "backtest"),
    ],
    [
      "a row entered twice",
      () => table(40, ({ t, signal, y }) => range(t === 7 ? 2 : 1).map(() => ({ y, a: signal }))),
      {},
      stopped(/twice/),
    ],
  ])("%s", async (_, make, options, end) => {
    expect(await compare([make()], options)).toMatchObject(end);
  });
});

const reference = here("../../../../shared/data");

describe.skipIf(!existsSync(reference))("the reference files (needs the reference folder beside the checkout)", () => {
  const names = existsSync(reference)
    ? [...filesIn(reference), ...filesIn(join(reference, "awkward")).map((name) => `awkward/${name}`)]
    : [];
  const ends = {
    "absolute-errors.csv": answered({}, "rank"),
    "covid-quantiles.csv.gz": answered({
      quantile: "quantile_level",
      pool: ["location", "horizon"],
      by: ["target_type"],
    }),
    "desk-13.csv": stopped(/confidence/, "backtest"),
    "draws.csv": answered({ sample: "sample_id" }),
    "flu-forecasts.csv": stopped(/file of outcomes/),
    "intervals.csv": answered({ score: "wis" }),
    "one-cutoff.csv": answered({ across: ["unique_id"] }),
    "shops.csv": answered({ forecasts: ["central", "local"], within: [] }),
    "stores.csv": answered({ outcome: "sales", forecasts: ["planner", "model"] }),
    "sp500-var.csv": answered({ score: "quantile:0.025" }),
    "walk.csv": answered({ outcome: "price", relativeTo: "last" }),
    "awkward/late-model.csv": answered({ keepGaps: true }),
    "awkward/medians.csv": answered({ score: "quantile:0.5" }),
  };

  // Only the user knows whether these hold gains or losses, so the doubt stays, with no suggestion.
  const undecidable = ["awkward/losses.csv", "awkward/positive-var.csv"];

  test.each(names)("%s", async (name) => {
    const end = await compare([open(reference, name)]);
    expect(end.doubts ?? []).toEqual(undecidable.includes(name) ? ["suspect-target"] : []);
    expect(end).toMatchObject(ends[name] ?? {});
  });

  test("a price beside the sales is left out, and not taken for a quantile", async () => {
    expect(await compare([open(reference, "stores.csv")], { outcome: "sales" })).toMatchObject(ends["stores.csv"]);
  });
});

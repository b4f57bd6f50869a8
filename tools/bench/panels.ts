// What the options for panels, and refitting at every row, cost in the library, as multiples of the plain call.
import { seededRandom } from "@sdi/core";
import { type CompareOptions, compare, type PooledData, recalibrate } from "@sdi/inference";
import type { Cell, Table } from "@sdi/report";
import { checkLoss, qlike } from "@sdi/scores";
import { sample } from "./data.js";
import { median } from "./timing.js";

type Job = readonly [label: string, work: () => unknown];

/** The jobs take turns, and are timed by the processor's clock, so that a busy machine hits all alike. */
function relativeTo(base: () => unknown, ...jobs: Job[]): Cell[][] {
  const seconds = (work: () => unknown): number => {
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1e6;
  };
  const works = [base, ...jobs.map(([, work]) => work)];
  const rounds = Array.from({ length: 7 }, () => works.map(seconds));
  const [plain, ...others] = works.map((_, i) => median(rounds.map((round) => round[i])));
  return others.map((time, i) => [jobs[i][0], time, plain, time / plain]);
}

/** Random walks at different levels, week by week, with two forecasts. */
function panel(count: number, times: number): PooledData & { series: NonNullable<CompareOptions["across"]> } {
  const random = seededRandom(1, "panel");
  const [outcome, a, b, time, codes] = Array.from({ length: 5 }, () => new Float64Array(count * times));
  for (let i = 0; i < outcome.length; i++) {
    const expected = (i < count ? 100 + i : outcome[i - count]) + random.normal();
    [outcome[i], a[i], b[i]] = [1, 0.3, 0.6].map((noise) => expected + noise * random.normal());
    [time[i], codes[i]] = [Math.floor(i / count), i % count];
  }
  return {
    outcome,
    forecasts: { a, b },
    time,
    series: { codes, labels: Array.from({ length: count }, (_, s) => `s${s}`) },
  };
}

export function panels(): Table {
  const data = panel(10_000, 100);
  const refits = (label: string, rows: number, score: CompareOptions["score"]): Cell[][] => {
    const [series, options] = [sample(rows, 1), { score, train: 250 }];
    const job: Job = [
      `${label}: a refit at every row; the default`,
      () => recalibrate(series, { ...options, refitEvery: 1 }),
    ];
    return relativeTo(() => recalibrate(series, options), job);
  };
  const tail = { score: checkLoss(0.9) };
  const rows = [
    ...relativeTo(
      () => compare(data),
      ["A million rows in 10,000 series: within; plain pooling", () => compare(data, { within: true })],
      ["The same: relative to last, scaled by the past", () => compare(data, { relativeTo: "last", scale: "past" })],
      ["The same: across", () => compare(data, { across: data.series })],
    ),
    ...relativeTo(
      () => compare(data, tail),
      ["The same, a quantile: within", () => compare(data, { ...tail, within: true })],
    ),
    ...refits("Recalibrating a median on 5,000 rows", 5000, checkLoss(0.5)),
    ...refits("A 5% quantile on 5,000 rows", 5000, checkLoss(0.05)),
    ...refits("QLIKE on 10,000 rows", 10_000, qlike()),
  ];
  return {
    caption: "Panels and refits, in processor time",
    columns: ["Job; yardstick", ...["Job, s", "Yardstick, s", "Ratio"].map((name) => ({ name, decimals: 2 }))],
    rows,
  };
}

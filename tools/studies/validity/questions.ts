// Size and power of relativeTo, within and across, beside the plain tests that they stand in for.
import { type Random, seededRandom } from "@sdi/core";
import { type CompareOptions, type Comparison, compare, type PooledData } from "@sdi/inference";
import { type Cell, REPLICATIONS, rejections } from "./grid.js";
import { signal, tabulate } from "./signals.js";

/** A test, whether its hypothesis is true of the question that the option asks, and its p-value. */
type Test = readonly [of: string, isTrue: boolean, pValue: (result: Comparison<null>) => number | null];

/** A cell with the option and one without, on the same samples. */
function withAndWithout(
  place: Omit<Cell["place"], "method" | "forecasts">,
  draw: (random: Random) => PooledData,
  options: (data: PooledData) => CompareOptions,
  tests: readonly Test[],
): Cell[] {
  return ["plain", place.study].map((forecasts) => ({
    place: { ...place, forecasts, method: "robust" },
    run() {
      let warned = 0;
      const pValues = Array.from({ length: REPLICATIONS }, (_, seed) => {
        const data = draw(seededRandom(seed, Object.values(place).join()));
        const result = compare(data, { method: "robust", ...(forecasts !== "plain" && options(data)) });
        warned += Number(result.warnings.some(({ code }) => code === "slow-series"));
        return tests.map(([, , pValue]) => pValue(result));
      });
      const rates = tests.map(([of, isTrue], i) =>
        rejections(
          of,
          isTrue,
          pValues.map((each) => each[i]),
        ),
      );
      const warning = { measure: "warning", of: "slow-series", count: warned, samples: REPLICATIONS } as const;
      return forecasts === "within" ? [...rates, warning] : rates;
    },
  }));
}

function runningSum(steps: Float64Array): Float64Array {
  for (let t = 1; t < steps.length; t++) steps[t] += steps[t - 1];
  return steps;
}

/** A random walk whose step is partly known in advance. Forecasts see that part, twice that part, or noise. */
function walk(random: Random, n: number, persistence: number): PooledData {
  const [known, noise] = [0, 1].map(() => signal(random, n, persistence));
  const unknown = signal(random, n, persistence);
  const last = runningSum(tabulate(n + 1, (t) => (t === 0 ? 0 : 0.3 * known[t - 1] + unknown[t - 1])));
  const forecast = (seen: Float64Array, slope: number): Float64Array => tabulate(n, (t) => last[t] + slope * seen[t]);
  return {
    outcome: last.subarray(1),
    forecasts: { right: forecast(known, 0.3), bold: forecast(known, 0.6), useless: forecast(noise, 0.3) },
  };
}

/** Series at different levels, each with two signals. Forecasts see one of them, one with a bias by series, or noise. */
function panel(random: Random, count: number, times: number, persistence: number): PooledData {
  const n = count * times;
  const ofEach = (): Float64Array[] => Array.from({ length: count }, () => signal(random, times, persistence));
  const [first, second, noise, errors] = [0, 1, 2, 3].map(ofEach);
  const column = (value: (s: number, t: number) => number): Float64Array =>
    tabulate(n, (i) => 3 * (i % count) + value(i % count, Math.floor(i / count)));
  const forecasts = {
    right: column((s, t) => 0.5 * first[s][t]),
    biased: column((s, t) => 0.5 * second[s][t] + (s % 2 === 0 ? 0.5 : -0.5)),
    useless: column((s, t) => 0.5 * noise[s][t]),
  };
  const outcome = column((s, t) => 0.5 * (first[s][t] + second[s][t]) + errors[s][t]);
  return { outcome, forecasts, time: tabulate(n, (i) => Math.floor(i / count)), series: tabulate(n, (i) => i % count) };
}

/** One origin and 28 steps, with errors that are random walks. `shared` is the part of their variance that all series share. */
function oneOrigin(random: Random, count: number, shared: number): PooledData {
  const wander = (): Float64Array => runningSum(signal(random, 28, 0));
  const errors = (size: number): Float64Array => {
    const [common, own] = [wander(), Array.from({ length: count }, wander)];
    return tabulate(
      28 * count,
      (i) => size * (Math.sqrt(shared) * common[i % 28] + Math.sqrt(1 - shared) * own[Math.floor(i / 28)][i % 28]),
    );
  };
  const forecasts = { first: errors(1), second: errors(1), worse: errors(1.5) };
  return {
    outcome: errors(1),
    forecasts,
    time: tabulate(28 * count, (i) => i % 28),
    series: tabulate(28 * count, (i) => Math.floor(i / 28)),
  };
}

const COMPONENTS: readonly Test[] = [
  ["mcb of right", true, ({ forecasts }) => forecasts[0].mcb.pValue],
  ["mcb of wrong", false, ({ forecasts }) => forecasts[1].mcb.pValue],
  ["dsc of useless", true, ({ forecasts }) => forecasts[2].dsc.pValue],
  ["dsc of right", false, ({ forecasts }) => forecasts[0].dsc.pValue],
];
const SCORES: readonly Test[] = [
  ["score", true, ({ pairs }) => pairs[0].score.pValue],
  ["score of worse", false, ({ pairs }) => pairs[1].score.pValue],
];

export const questionCells: readonly Cell[] = [
  ...[
    [100, 0],
    [500, 0],
    [100, 0.9],
  ].flatMap(([n, persistence]) =>
    withAndWithout(
      { study: "relative", data: `Walk; persistence ${persistence}`, n },
      (random) => walk(random, n, persistence),
      () => ({ relativeTo: "last" }),
      COMPONENTS,
    ),
  ),
  ...[
    [20, 30, 0],
    [5, 100, 0],
    [20, 16, 0.8],
    [20, 60, 0.8],
    [200, 30, 0.5],
  ].flatMap(([count, n, persistence]) =>
    withAndWithout(
      { study: "within", data: `${count} series; persistence ${persistence}`, n },
      (random) => panel(random, count, n, persistence),
      () => ({ within: true }),
      [...COMPONENTS, ["dsc", true, ({ pairs }) => pairs[0].dsc.pValue]],
    ),
  ),
  ...[
    [10, 0],
    [50, 0],
    [50, 0.2],
  ].flatMap(([count, shared]) =>
    withAndWithout(
      { study: "across", data: `${count} series; shared ${shared}`, n: 28 },
      (random) => oneOrigin(random, count, shared),
      ({ series }) => ({ across: series }),
      SCORES,
    ),
  ),
];

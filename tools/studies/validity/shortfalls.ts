// The decomposition of VaR and Expected Shortfall together, on GARCH losses.
import { normalDensity, normalQuantile, studentQuantile } from "@sdi/chisq";
import { type Random, seededRandom } from "@sdi/core";
import { compareShortfalls, type ShortfallComparison } from "@sdi/inference";
import { type Cell, type Rate, REPLICATIONS, rejections } from "./grid.js";
import { signal, tabulate } from "./signals.js";

const ALPHA = 0.025;
const GARCH = { shock: 0.1, memory: 0.85, burnIn: 200 } as const;
/** A biased model has this share of the true VaR and ES. */
const UNDERSTATED = 0.75;
/** A noisy model has the true volatility times the exponential of this multiple of a slow signal. */
const NOISE = 0.25;

/** Shocks of variance one, with their true VaR and ES. */
interface Tail {
  readonly name: string;
  readonly valueAtRisk: number;
  readonly shortfall: number;
  draw(random: Random): number;
}

const z = -normalQuantile(ALPHA);
const t = -studentQuantile(ALPHA, 5);
const densityAtT = 8 / (3 * Math.PI * Math.sqrt(5) * (1 + (t * t) / 5) ** 3);
const tails: readonly Tail[] = [
  { name: "GARCH normal", valueAtRisk: z, shortfall: normalDensity(z) / ALPHA, draw: (random) => random.normal() },
  {
    name: "GARCH t5",
    valueAtRisk: Math.sqrt(3 / 5) * t,
    shortfall: (Math.sqrt(3 / 5) * densityAtT * (5 + t * t)) / (4 * ALPHA),
    draw: (random) => (Math.sqrt(3) * random.normal()) / Math.hypot(...tabulate(5, () => random.normal())),
  },
];

function garch(random: Random, n: number, tail: Tail): { loss: Float64Array; volatility: Float64Array } {
  const { shock, memory, burnIn } = GARCH;
  const [loss, volatility] = [new Float64Array(n + burnIn), new Float64Array(n + burnIn)];
  for (let day = 0, variance = 1; day < loss.length; day++) {
    volatility[day] = Math.sqrt(variance);
    loss[day] = volatility[day] * tail.draw(random);
    variance = 1 - shock - memory + shock * loss[day] ** 2 + memory * variance;
  }
  return { loss: loss.subarray(burnIn), volatility: volatility.subarray(burnIn) };
}

/** Each pair of models, with the hypotheses that are true of it and those that are false. */
const PAIRS = {
  "true and understated": { size: ["mcb1"], power: ["dsc1", "mcb2", "mcb"] },
  "true and shallow ES": { size: [], power: ["mcb2"] },
  "equally noisy": { size: ["score", "mcb", "dsc"], power: [] },
  useless: { size: ["dsc1", "mcb", "dsc"], power: [] },
} as const;

type ShortfallPair = keyof typeof PAIRS;

/** Draws one sample, and compares the pair on it. */
function compareDrawn(random: Random, n: number, tail: Tail, pair: ShortfallPair): ShortfallComparison {
  const { loss, volatility } = garch(random, n, tail);
  const model = (scale: Float64Array, depth = tail.shortfall): Float64Array[] =>
    [tail.valueAtRisk, depth].map((multiple) => scale.map((value) => multiple * value));
  const noisy = (): Float64Array[] =>
    model(signal(random, n, 0.95).map((s, day) => volatility[day] * Math.exp(NOISE * s)));
  const useless = (): Float64Array[] => model(garch(random, n, tail).volatility);
  const [first, second] = {
    "true and understated": () => [model(volatility), model(volatility.map((value) => UNDERSTATED * value))],
    // The VaR is right, and the ES lies only half as far beyond it as it should.
    "true and shallow ES": () => [model(volatility), model(volatility, (tail.valueAtRisk + tail.shortfall) / 2)],
    "equally noisy": () => [noisy(), noisy()],
    useless: () => [useless(), useless()],
  }[pair]();
  const series = (i: number): Record<string, Float64Array> => ({ first: first[i], second: second[i] });
  return compareShortfalls({ outcome: loss, forecasts: series(0), shortfalls: series(1) }, { alpha: 1 - ALPHA });
}

function rates(tail: Tail, pair: ShortfallPair, n: number): Rate[] {
  const results = Array.from({ length: REPLICATIONS }, (_, seed) =>
    compareDrawn(seededRandom(seed, `${tail.name} ${pair} ${n}`), n, tail, pair),
  );
  const tests = results.map(({ forecasts: [first, second], pairs: [{ score, mcb, dsc }] }) => ({
    ...{ mcb1: first.mcb, dsc1: first.dsc, mcb2: second.mcb },
    ...{ score, mcb, dsc },
  }));
  const rate = (of: keyof (typeof tests)[number], isTrue: boolean): Rate =>
    rejections(
      of,
      isTrue,
      tests.map((one) => one[of]?.pValue),
    );
  const count = results.filter(({ warnings }) => warnings.some(({ code }) => code === "fit-on-boundary")).length;
  return [
    ...PAIRS[pair].size.map((of) => rate(of, true)),
    ...PAIRS[pair].power.map((of) => rate(of, false)),
    { measure: "warning", of: "fit-on-boundary", count, samples: REPLICATIONS },
  ];
}

export const shortfallCells: readonly Cell[] = tails.flatMap((tail) =>
  (Object.keys(PAIRS) as ShortfallPair[]).flatMap((pair) =>
    [500, 1500, 3000].map((n) => ({
      place: { study: "shortfall", data: tail.name, forecasts: pair, n, method: "robust" },
      run: () => rates(tail, pair, n),
    })),
  ),
);

import { normalDensity, normalQuantile, normalTail } from "@sdi/chisq";
import { checkLoss, qlike } from "@sdi/scores";
import type { Random } from "@sdi/simulate";
import { longMemorySignal, signal, tabulate } from "./signals.js";
import type { World } from "./world.js";

const PERSISTENCE = 0.95;
/** The order of fractional integration that studies of realized volatility usually find. */
const MEMORY = 0.4;
/** The log variance is SPREAD × (S₀ + S₁), and so the log volatility half of that. */
const SPREAD = 0.5;
/** A biased forecast is this share of a calibrated one. */
const SHRINK = 0.8;

/** A lognormal factor of mean one, from a standard normal z. */
const factor = (z: number): number => Math.exp(SPREAD * z - SPREAD ** 2 / 2);

/**
 * A realized variance: the variance times lognormal noise. Where m is the outcome's mean given the forecast x,
 * DSC is half the variance of log m, and MCB is the mean of m/x − log(m/x) − 1.
 */
const varianceWorld = (name: string, drawSignal: (random: Random, n: number) => Float64Array): World => ({
  name,
  score: qlike(),
  draw(random, n) {
    const signals = [0, 1, 2, 3].map(() => drawSignal(random, n));
    return {
      signals,
      outcome: tabulate(n, (t) => factor(signals[0][t]) * factor(signals[1][t]) * factor(random.normal())),
    };
  },
  ideal: { forecast: (s, t) => factor(s[0][t]) * factor(s[1][t]), mcb: 0, dsc: SPREAD ** 2 },
  partial: (i) => ({ forecast: (s, t) => factor(s[i][t]), mcb: 0, dsc: SPREAD ** 2 / 2 }),
  biased: {
    forecast: (s, t) => SHRINK * factor(s[0][t]),
    mcb: 1 / SHRINK + Math.log(SHRINK) - 1,
    dsc: SPREAD ** 2 / 2,
  },
  useless: (i) => ({ forecast: (s, t) => factor(s[i][t]), mcb: Math.exp(SPREAD ** 2) - SPREAD ** 2 / 2 - 1, dsc: 0 }),
});

export const varianceWorlds: readonly World[] = [
  varianceWorld("QLIKE", (random, n) => signal(random, n, PERSISTENCE)),
  varianceWorld("Long memory", (random, n) => longMemorySignal(random, n, MEMORY)),
];

const volatility = (z: number): number => Math.exp((SPREAD / 2) * z);

/** Normal returns with that variance, and their α-quantile. Population values come from quadrature. */
export function returnWorld(alpha: number): World {
  // Both are for a return whose volatility has `unseen` signals in it, and no others.
  const quantile = (unseen: number): number =>
    root((x) => normalMean((z) => normalTail(-x / volatility(Math.sqrt(unseen) * z))) - alpha);
  const loss = (x: number, unseen: number): number =>
    normalMean((z) => {
      const deviation = volatility(Math.sqrt(unseen) * z);
      return x * (normalTail(-x / deviation) - alpha) + deviation * normalDensity(x / deviation);
    });
  const [exact, partial, constant] = [normalQuantile(alpha), quantile(1), quantile(2)];
  // The check loss is homogeneous, so each signal that is seen multiplies it by the mean of its volatility.
  const seen = normalMean(volatility);
  const unc = loss(constant, 2);
  const dsc = unc - seen * loss(partial, 1);
  return {
    name: `VaR ${100 * alpha}%`,
    score: checkLoss(alpha),
    draw(random, n) {
      const signals = [0, 1, 2, 3].map(() => signal(random, n, PERSISTENCE));
      return { signals, outcome: tabulate(n, (t) => volatility(signals[0][t] + signals[1][t]) * random.normal()) };
    },
    ideal: { forecast: (s, t) => exact * volatility(s[0][t] + s[1][t]), mcb: 0, dsc: unc - seen ** 2 * loss(exact, 0) },
    partial: (i) => ({ forecast: (s, t) => partial * volatility(s[i][t]), mcb: 0, dsc }),
    biased: {
      forecast: (s, t) => SHRINK * partial * volatility(s[0][t]),
      mcb: seen * (loss(SHRINK * partial, 1) - loss(partial, 1)),
      dsc,
    },
    useless: (i) => ({
      forecast: (s, t) => constant * volatility(s[i][t]),
      mcb: normalMean((z) => loss(constant * volatility(z), 2)) - unc,
      dsc: 0,
    }),
  };
}

/** The mean of f(Z) for a standard normal Z. On so smooth an integrand the trapezoid rule is exact to rounding. */
function normalMean(f: (z: number) => number): number {
  const step = 1 / 8;
  let sum = 0;
  for (let z = -9; z <= 9; z += step) sum += f(z) * normalDensity(z);
  return sum * step;
}

/** The zero of an increasing function, between −32 and 32. */
function root(f: (x: number) => number): number {
  let x = 0;
  for (let step = 16; step > Number.EPSILON; step /= 2) x += f(x) < 0 ? step : -step;
  return x;
}

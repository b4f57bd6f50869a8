import {
  checkChoice,
  checkInteger,
  checkOptionNames,
  checkProbability,
  limits,
  option,
  phrase,
  SdiError,
} from "@sdi/core";
import type { Backtests } from "./results.js";

/** The options that do not depend on how the data are signed. */
interface TestOptions {
  /** For `cc`, `dq` and `dqx`: the variance that a correct VaR implies ("null", the default), or an estimated one. */
  readonly covariance?: "null" | "hac";
  /** The past hits in `dq` and `dqx`. Default 4. */
  readonly lags?: number;
  /** Add p-values from this many simulated sequences of hits. Default 0. */
  readonly simulations?: number;
  /** In place of `simulations`: as many, but only for a VaR with under 50 hits expected, and not under "hac". */
  readonly simulationsIfFewHits?: number;
  /** Seeds the simulations. Default 1. */
  readonly seed?: number;
}

export interface BacktestOptions extends TestOptions {
  /** The level of the quantile: 0.01 for returns, or 0.99 for losses given as positive numbers. */
  readonly alpha: number;
  /** "loss" is for returns beside a VaR quoted as a positive number: it negates VaR and ES. Default "quantile". */
  readonly varSign?: "quantile" | "loss";
}

export interface BankOptions extends TestOptions {
  /** The VaR's confidence: 0.99 or "99%". */
  readonly confidence: number | string;
}

export type Settings = Omit<Backtests["settings"], "instruments">;

export const TEST_OPTIONS = ["covariance", "lags", "simulations", "simulationsIfFewHits", "seed"] as const;

export function resolveOptions(options: BacktestOptions): Settings {
  checkOptionNames(options, ["alpha", "varSign", ...TEST_OPTIONS]);
  checkAlpha(options.alpha);
  // An estimated covariance needs a pass over every day of every sequence, which is too slow to start unasked.
  const unasked = options.simulations === undefined && options.covariance !== "hac" && options.simulationsIfFewHits;
  return {
    varSign: checkChoice<Settings["varSign"]>("varSign", options.varSign ?? "quantile", ["quantile", "loss"]),
    covariance: checkChoice<Settings["covariance"]>("covariance", options.covariance ?? "null", ["null", "hac"]),
    lags: checkInteger("lags", options.lags ?? 4, 1, limits.regressors),
    simulations: checkInteger("simulations", options.simulations ?? (unasked || 0), 0, 1_000_000),
    seed: checkInteger("seed", options.seed ?? 1, 0),
    ...(unasked ? { simulatedUnasked: true } : {}),
  };
}

/** With fewer hits expected, large-sample p-values are rough. */
const FEW_HITS = 50;

/** The number of simulations for a VaR of which this many hits are expected. */
export function simulationsFor(expectedHits: number, { simulations, simulatedUnasked }: Settings): number {
  return simulatedUnasked && expectedHits >= FEW_HITS ? 0 : simulations;
}

/** 99 is a confidence. The usual advice, to write 0.99, would test the gains of anyone whose column holds profits. */
export function checkAlpha(alpha: number): number {
  if (!(typeof alpha === "number" && alpha > 50 && alpha < 100)) return checkProbability("alpha", alpha);
  throw new SdiError(
    "invalid-option",
    phrase`${option("alpha")} must be between 0 and 1, got ${alpha}. For a ${alpha}% VaR, give ${option("confidence", `${alpha}%`)} and name the outcome with ${option("pnl")} if gains are positive, or with ${option("loss")} if losses are`,
  );
}

/** A confidence as a share. Above a half, 0.99, 99 and "99%" can each mean only one thing. */
export function parseConfidence(given: number | string): number {
  const [, digits, percent] = /^\s*(\d*[.,]?\d+)\s*(%?)\s*$/.exec(String(given)) ?? [];
  const value = Number(digits?.replace(",", "."));
  const share = percent || value > 50 ? Number((value / 100).toPrecision(15)) : value;
  if (share > 0.5 && share < 1) return share;
  const mirrored = share > 0 && share < 0.5 ? `${Number((100 * (1 - share)).toPrecision(12))}%` : undefined;
  const hint = mirrored
    ? phrase`; if that is the share of days beyond the VaR, use ${option("confidence", mirrored)}`
    : "";
  throw new SdiError(
    "invalid-option",
    phrase`${option("confidence")} must be above 50% and below 100%, written as 99% or 0.99, got ${String(given)}${hint}`,
    undefined,
    mirrored === undefined ? undefined : { options: { confidence: mirrored } },
  );
}

/** 1 − level. In floating point 1 − 0.99 is not quite 0.01, and both tails should give the same digits. */
export function otherTail(level: number): number {
  return Number((1 - level).toFixed(15)) || 1 - level;
}

/** The probability of a hit, for a level in either tail. */
export function tailOf(level: number): number {
  return level > 0.5 ? otherTail(level) : level;
}

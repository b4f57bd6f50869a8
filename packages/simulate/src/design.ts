import type { Random } from "@sdi/core";
import type { CompareOptions, ForecastData } from "@sdi/inference";

/** The true MCB and DSC of the first and of the second forecast, and the UNC that they share. */
export interface Population {
  readonly mcb1: number;
  readonly dsc1: number;
  readonly mcb2: number;
  readonly dsc2: number;
  readonly unc?: number;
}

/** A forecast as a linear function of the signals. */
export interface LinearForecast {
  /** Default 0. */
  readonly intercept?: number;
  readonly slopes: readonly number[];
}

/** A linear design as plain data. The three lists of slopes have one entry for each signal. */
export interface Coefficients {
  /** γ: the outcome's slopes. */
  readonly outcome: readonly number[];
  /** δ₀ and δ. */
  readonly first: LinearForecast;
  /** ξ₀ and ξ. */
  readonly second: LinearForecast;
  /** The AR(1) coefficient of every signal. Default 0.25. */
  readonly persistence?: number;
  /** Forecast this quantile, under the check loss. Default: the mean, under squared error. */
  readonly alpha?: number;
}

/** The options of `compare` that a design may set. The method and the level belong to the run. */
export const ANALYSIS_OPTIONS = [
  "score",
  "degree",
  "crossCalibration",
  "hitLags",
  "standardize",
  "kernel",
  "bandwidth",
  "estimator",
  "cosines",
] as const;

/** A way to draw an outcome and two forecasts of it. */
export interface Design {
  /** With `k`, the score and n, the name chooses the random numbers. */
  readonly name: string;
  /** Its place in a family of designs, to plot against. */
  readonly k?: number;
  /** One sample of `n` rows with exactly two forecasts. Draw from `random` alone, and keep no state between calls. */
  generate(random: Random, n: number): ForecastData;
  /** How `compare` analyses each sample: its score, above all. */
  readonly options?: Pick<CompareOptions, (typeof ANALYSIS_OPTIONS)[number]>;
  /** With these, the coverage of the intervals is measured too. */
  readonly population?: Population;
  /** What a linear design was made from. */
  readonly coefficients?: Coefficients;
}

/** A design that `linearDesign` can make again from its name, `k` and coefficients: in a worker, say. */
export interface LinearDesign extends Design {
  readonly population: Required<Population>;
  readonly coefficients: Coefficients;
}

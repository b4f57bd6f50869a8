import { normalDensity, normalQuantile, normalTail } from "@sdi/chisq";
import type { LinearForecast, Population } from "../design.js";
import type { Model } from "./check-coefficients.js";

/** What the population values of a forecast depend on, besides the forecast. */
export type World = Pick<Model, "outcome" | "persistence" | "alpha">;

interface Components {
  readonly mcb: number;
  readonly dsc: number;
  readonly unc: number;
}

/** Population values that are closer than this share of their size differ by rounding alone. */
export const RESOLUTION = 1e-12;

/** A linear design's MCB, DSC and UNC, in closed form. */
export function populationValues(model: Model): Required<Population> {
  const [first, second] = [model.first, model.second].map((forecast) => components(model, forecast));
  const exact = (value: number): number => (Math.abs(value) < RESOLUTION * first.unc ? 0 : value);
  return {
    mcb1: exact(first.mcb),
    dsc1: exact(first.dsc),
    mcb2: exact(second.mcb),
    dsc2: exact(second.dsc),
    unc: first.unc,
  };
}

/**
 * The outcome and the forecast are jointly normal. So the recalibrated forecast leaves a normal error, whose variance
 * is the outcome's less the part that the forecast explains, and every mean score is that of a normal error.
 */
export function components(world: World, { intercept, slopes }: Required<LinearForecast>): Components {
  const { outcome, alpha } = world;
  const variance = 1 + covariance(world, outcome, outcome);
  const spread = covariance(world, slopes, slopes);
  const explained = spread === 0 ? 0 : covariance(world, slopes, outcome) ** 2 / spread;
  const error = errorDeviation(world, slopes);
  if (alpha === undefined) {
    return { mcb: intercept ** 2 + error ** 2 - (variance - explained), dsc: explained, unc: variance };
  }
  const z = normalQuantile(alpha);
  const [unc, recalibrated] = [variance, variance - explained].map((left) => Math.sqrt(left) * normalDensity(z));
  return { mcb: normalCheckLoss(intercept + z, error, alpha) - recalibrated, dsc: unc - recalibrated, unc };
}

/** The standard deviation of the outcome less a forecast with these slopes. */
export function errorDeviation(world: World, slopes: readonly number[]): number {
  const missed = world.outcome.map((slope, j) => slope - slopes[j]);
  return Math.sqrt(1 + covariance(world, missed, missed));
}

/** The expected check loss of the forecast `x`, for a normal outcome of mean zero. */
function normalCheckLoss(x: number, deviation: number, alpha: number): number {
  return x * (normalTail(-x / deviation) - alpha) + deviation * normalDensity(x / deviation);
}

/** The covariance of two weighted sums of the signals. */
function covariance({ persistence }: World, a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, weight, j) => sum + weight * b[j], 0) / (1 - persistence ** 2);
}

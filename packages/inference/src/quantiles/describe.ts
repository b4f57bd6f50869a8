// What a set of quantiles shows without any fit.
import { type Warning, warning } from "@sdi/core";
import { weightedMean } from "@sdi/linalg";
import type { QuantileForecastResult } from "../results.js";
import type { Model } from "../sample/rows.js";
import { areSame } from "./levels.js";

/** The share of outcomes at or below the forecast. */
export function coverage(x: Float64Array, y: Float64Array, weights: Float64Array | undefined): number {
  return Math.min(
    1,
    weightedMean(
      y.map((value, t) => Number(value <= x[t])),
      weights,
    ),
  );
}

/**
 * Where the m levels are symmetric, the weighted interval score as scoringutils splits it. Each interval [l, u], at α
 * and 1 − α, adds 2/m times α(u − l), (l − y)₊ and (y − u)₊ to the three parts. The median is half an interval.
 */
export function intervalSplit(
  columns: readonly Float64Array[],
  alphas: readonly number[],
  y: Float64Array,
  weights: Float64Array | undefined,
): Pick<QuantileForecastResult, "dispersion" | "overprediction" | "underprediction"> {
  const m = alphas.length;
  if (!alphas.every((alpha, i) => areSame(alpha, 1 - alphas[m - 1 - i]))) return {};
  let [dispersion, overprediction, underprediction] = [0, 0, 0];
  for (let low = 0, high = m - 1; low <= high; low++, high--) {
    const [lower, upper] = [columns[low], columns[high]];
    const share = (low === high ? 1 : 2) / m / y.length;
    for (let t = 0; t < y.length; t++) {
      const weight = share * (weights ? weights[t] : 1);
      dispersion += weight * alphas[low] * (upper[t] - lower[t]);
      overprediction += weight * Math.max(0, lower[t] - y[t]);
      underprediction += weight * Math.max(0, y[t] - upper[t]);
    }
  }
  return { dispersion, overprediction, underprediction };
}

/** Counts the outcomes for which a model's forecast falls as the level rises, by more than `tolerance`. */
export function crossingWarnings({ name, columns }: Model, tolerance: number): Warning[] {
  const crossed = new Uint8Array(columns[0].length);
  for (let l = 1; l < columns.length; l++) {
    const [lower, upper] = [columns[l - 1], columns[l]];
    for (let t = 0; t < crossed.length; t++) if (lower[t] > upper[t] + tolerance) crossed[t] = 1;
  }
  const count = crossed.reduce((total, one) => total + one, 0);
  if (count === 0) return [];
  const hint =
    count > crossed.length / 2 ? "; check that each series has the level given for it" : "; they are scored as given";
  return [
    warning("crossing-quantiles", `the quantiles of "${name}" cross for ${count} of ${crossed.length} outcomes${hint}`),
  ];
}

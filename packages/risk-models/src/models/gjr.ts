import type { Warning } from "@sdi/core";
import type { Sample } from "../data/series.js";
import { DEGREES, studentShocks } from "../fitting/shocks.js";
import { fitRecursion } from "../fitting/variance-recursion.js";
import type { Settings } from "../options.js";
import { type ModelFit, toForecasts } from "./model.js";
import { studentTail } from "./tail.js";

const HEAVY_TAILS: Warning = {
  code: "fit-on-boundary",
  message: `the degrees of freedom are at their limit of ${DEGREES.fewest}, so the variance is unreliable; are many returns 0?`,
};

/**
 * σ²ₜ = ω + (α + γ 1{Rₜ₋₁ < 0}) R²ₜ₋₁ + β σ²ₜ₋₁ with Student's t shocks of variance 1,
 * where ω > 0, α ≥ 0, α + γ ≥ 0, β ≥ 0 and α + γ/2 + β < 1.
 */
export function gjr(sample: Sample, settings: Settings): ModelFit {
  // Gains and losses each carry half of the variance.
  const gain = (value: number): number => 2 * Math.max(value, 0) ** 2;
  const fit = fitRecursion(sample, [gain, (value) => gain(-value)], studentShocks, settings.maxIterations);
  const [afterGain, afterLoss] = fit.weights.map((weight) => 2 * weight);
  const nu = 1 / fit.shape[0];
  return {
    parameters: { omega: fit.omega, alpha: afterGain, gamma: afterLoss - afterGain, beta: fit.beta, nu },
    converged: fit.converged,
    ...toForecasts(fit.variances, settings, (alpha) => studentTail(alpha, nu)),
    warnings: fit.shape[0] === 1 / DEGREES.fewest ? [...fit.warnings, HEAVY_TAILS] : fit.warnings,
  };
}

import type { Sample } from "../data/series.js";
import { normalShocks } from "../fitting/shocks.js";
import { fitRecursion } from "../fitting/variance-recursion.js";
import type { Settings } from "../options.js";
import { type ModelFit, toForecasts } from "./model.js";

/** σ²ₜ = ω + α R²ₜ₋₁ + β σ²ₜ₋₁ with normal shocks, where ω > 0, α ≥ 0, β ≥ 0 and α + β < 1. */
export function garch(sample: Sample, settings: Settings): ModelFit {
  const fit = fitRecursion(sample, [(value) => value * value], normalShocks, settings.maxIterations);
  return {
    parameters: { omega: fit.omega, alpha: fit.weights[0], beta: fit.beta },
    converged: fit.converged,
    ...toForecasts(fit.variances, settings),
    warnings: fit.warnings,
  };
}

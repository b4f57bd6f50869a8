import { normalQuantile } from "@sdi/chisq";
import { checkOptionNames, type Random } from "@sdi/core";
import type { ForecastData } from "@sdi/inference";
import { checkLoss, squaredError } from "@sdi/scores";
import type { Coefficients, LinearDesign } from "../design.js";
import { checkCoefficients, type Model } from "./check-coefficients.js";
import { populationValues } from "./population.js";

/**
 * A design in which the outcome and both forecasts are linear in independent, stationary AR(1) signals V with standard
 * normal shocks: y = V·γ + ε, x₁ = δ₀ + V·δ and x₂ = ξ₀ + V·ξ, with standard normal ε. Forecasts of a quantile also
 * have Φ⁻¹(α) added. Its population values are exact. The name is "custom" by default.
 *
 * @example
 * linearDesign({ outcome: [0.5, 0.3], first: { slopes: [0.5, 0] }, second: { intercept: 0.2, slopes: [0.5, 0.3] } });
 */
export function linearDesign(
  coefficients: Coefficients,
  label: { readonly name?: string; readonly k?: number } = {},
): LinearDesign {
  checkOptionNames(label, ["name", "k"]);
  const model = checkCoefficients(coefficients);
  const shift = model.alpha === undefined ? 0 : normalQuantile(model.alpha);
  return {
    name: label.name ?? "custom",
    k: label.k,
    generate: (random, n) => draw(model, shift, random, n),
    options: { score: model.alpha === undefined ? squaredError() : checkLoss(model.alpha) },
    population: populationValues(model),
    coefficients: model,
  };
}

function draw(model: Model, shift: number, random: Random, n: number): ForecastData {
  const { persistence } = model;
  const outcome = new Float64Array(n);
  const first = new Float64Array(n).fill(model.first.intercept + shift);
  const second = new Float64Array(n).fill(model.second.intercept + shift);
  for (let t = 0; t < n; t++) outcome[t] = random.normal();
  for (const [j, gamma] of model.outcome.entries()) {
    const [delta, xi] = [model.first.slopes[j], model.second.slopes[j]];
    if (gamma === 0 && delta === 0 && xi === 0) continue;
    // A start from the stationary distribution needs no burn-in.
    let signal = random.normal() / Math.sqrt(1 - persistence ** 2);
    for (let t = 0; t < n; t++) {
      signal = persistence * signal + random.normal();
      outcome[t] += gamma * signal;
      first[t] += delta * signal;
      second[t] += xi * signal;
    }
  }
  return { outcome, forecasts: { first, second } };
}

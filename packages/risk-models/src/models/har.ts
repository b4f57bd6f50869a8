import type { Sample } from "../data/series.js";
import { fitRoots, realizedRoots } from "../fitting/root-regression.js";
import type { Settings } from "../options.js";
import { type ModelFit, toForecasts } from "./model.js";

/** √RV on a constant and its own means over the last 1, 5 and 22 days. The forecast is squared. */
export function har(sample: Sample, settings: Settings): ModelFit {
  const means = [1, 5, 22].map((days) => new Array<number>(days).fill(1 / days));
  const { coefficients, variances, warnings } = fitRoots(realizedRoots(sample), sample.train, means);
  const [constant, daily, weekly, monthly] = coefficients;
  const parameters = { constant, daily, weekly, monthly };
  return { parameters, converged: true, ...toForecasts(variances, settings), warnings };
}

import { option, phrase, SdiError } from "@sdi/core";
import { lowerQuantile, mean } from "@sdi/linalg";
import type { Sample } from "../data/series.js";
import type { Settings } from "../options.js";
import type { ModelFit } from "./model.js";

/**
 * The α-quantile of the last `window` returns: their order statistic number ⌈window × α⌉. The ES is the mean of those
 * at or beyond it.
 */
export function historicalSimulation({ returns, train }: Sample, settings: Settings): ModelFit {
  // The options have made sure that there is a level.
  const { alpha, window, es } = settings as Required<Settings>;
  if (train < window) {
    const message = `hs needs ${window} returns before its first forecast, and the training part has ${train}`;
    throw new SdiError(
      "too-few-rows",
      phrase`${message}; train on more, shorten ${option("window")}, or choose other ${option("models")}`,
    );
  }
  const past = (i: number): Float64Array => returns.subarray(train + i - window, train + i);
  const values = Array.from(returns.subarray(train), (_, i) => lowerQuantile(past(i), alpha));
  const meanBeyond = (quantile: number, i: number): number =>
    mean(past(i).filter((value) => (alpha > 0.5 ? value >= quantile : value <= quantile)));
  const message = `${window} returns are too few for alpha ${alpha}, so the forecast is the most extreme of them`;
  const tooFew = window * Math.min(alpha, 1 - alpha) < 1 - 1e-9;
  return {
    parameters: { window },
    converged: true,
    values,
    ...(es && { shortfall: values.map(meanBeyond) }),
    warnings: tooFew ? [{ code: "few-tail-points", message }] : [],
  };
}

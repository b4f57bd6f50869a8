import { SdiError } from "@sdi/core";
import { lowerQuantile } from "@sdi/linalg";
import type { Sample } from "../data/sample.js";
import type { Settings } from "../options.js";
import type { ModelFit } from "./model.js";

/** The α-quantile of the last `window` returns: their order statistic number ⌈window × α⌉. */
export function historicalSimulation({ returns, train }: Sample, settings: Settings): ModelFit {
  // The options have made sure that there is a level.
  const { alpha, window } = settings as Required<Settings>;
  if (train < window) {
    const message = `hs needs ${window} returns before its first forecast, and the training part has ${train}`;
    throw new SdiError("too-few-rows", `${message}; train on more, shorten \`window\`, or choose other \`models\``);
  }
  const values = Array.from(returns.subarray(train), (_, i) =>
    lowerQuantile(returns.subarray(train + i - window, train + i), alpha),
  );
  const message = `${window} returns are too few for alpha ${alpha}, so the forecast is the most extreme of them`;
  const tooFew = window * Math.min(alpha, 1 - alpha) < 1 - 1e-9;
  return {
    parameters: { window },
    converged: true,
    values,
    warnings: tooFew ? [{ code: "few-tail-points", message }] : [],
  };
}

import { option, phrase, type Warning, warning } from "@sdi/core";
import { multiply } from "@sdi/linalg";
import { prepareSample } from "./data/sample.js";
import type { RiskData, Sample } from "./data/series.js";
import { garch } from "./models/garch.js";
import { gjr } from "./models/gjr.js";
import { har } from "./models/har.js";
import { historicalSimulation } from "./models/historical-simulation.js";
import { midas } from "./models/midas.js";
import type { Model, ModelFit } from "./models/model.js";
import { type ModelName, type RiskOptions, resolveOptions, type Settings } from "./options.js";
import type { RiskForecasts } from "./results.js";

const MODELS: Readonly<Record<ModelName, Model>> = { garch, gjr, har, midas, hs: historicalSimulation };

/**
 * One-day-ahead forecasts of the variance of a return with mean zero, or with `alpha` of its quantile. Each model is
 * fitted once, on the first `train` rows. The forecast for a later row uses that fit and the rows before it alone.
 *
 * @example
 * const { outcome, forecasts } = forecastRisk({ returns }, { train: 2000, alpha: 0.01, models: ["garch", "hs"] });
 */
export function forecastRisk(data: RiskData, options: RiskOptions): RiskForecasts {
  const settings = resolveOptions(options, data?.realized !== undefined);
  const sample = prepareSample(data, settings);
  const fits = settings.models.map((name) => ({ name, ...MODELS[name](sample, settings) }));
  const [outcomeKind, series] = outcomeOf(sample, settings);
  const outcome = Array.from(series.subarray(sample.train));
  return {
    train: settings.train,
    alpha: settings.alpha ?? null,
    outcomeKind,
    outcome,
    realizedScale: sample.realizedScale,
    forecasts: fits.map(({ warnings, ...forecast }) => forecast),
    warnings: [
      ...sample.warnings,
      ...targetWarnings(outcome, settings),
      ...fits.flatMap((fit) => fitWarnings(fit.name, fit)),
    ],
  };
}

function outcomeOf({ returns, realized }: Sample, settings: Settings): [RiskForecasts["outcomeKind"], Float64Array] {
  if (settings.alpha !== undefined) return ["return", returns];
  if (!realized) return ["squared-return", multiply(returns, returns)];
  return [settings.range ? "range-variance" : "realized-variance", realized];
}

function targetWarnings(outcome: readonly number[], { alpha }: Settings): Warning[] {
  if (alpha !== undefined) {
    const mirrored = Number((1 - alpha).toPrecision(12));
    const message = phrase`${option("alpha", alpha)} forecasts the upper tail; for the losses of a long position, use ${mirrored}`;
    return alpha > 0.5 ? [warning("suspect-sign", message)] : [];
  }
  const zeros = outcome.filter((value) => value === 0).length;
  const message = `the outcome is 0 on ${zeros} of ${outcome.length} days, where qlike is undefined; use qlike-unnormalized`;
  return zeros > 0 ? [{ code: "zero-variance", message }] : [];
}

function fitWarnings(name: ModelName, { converged, warnings }: ModelFit): Warning[] {
  const unfinished: Warning = {
    code: "no-convergence",
    message: "the fit did not converge, and the forecasts use the best parameters found",
  };
  return [...(converged ? [] : [unfinished]), ...warnings].map(({ code, message }) => ({
    code,
    message: `${name}: ${message}`,
  }));
}

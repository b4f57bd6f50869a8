import type { Sample } from "../sample/sample.js";
import { describeBoundary } from "./boundary.js";
import { fitEachSeries } from "./each-series.js";
import { describeFit, recalibrator } from "./recalibration.js";
import type { Fitted, TargetFit } from "./types.js";

export type { Fitted, TargetFit };

/** The function that fits the sample's i-th forecast: with one recalibration, or under `within` with one for each series. */
export function targetFitter(sample: Sample): (i: number) => TargetFit {
  const fitForecast = fitterOf(sample);
  return (i) => {
    const fitted = fitForecast(i);
    // A forecast is constant relative to itself, which is no news.
    if (fitted.name !== sample.settings.relativeTo?.name) return fitted;
    return { ...fitted, warnings: fitted.warnings.filter(({ code }) => code !== "constant-forecast") };
  };
}

function fitterOf(sample: Sample): (i: number) => TargetFit {
  const { outcome, forecasts, parts, settings } = sample;
  if (parts) {
    const fits = fitEachSeries(sample, parts);
    return (i) => fits[i];
  }
  const recalibrate = recalibrator(outcome, sample);
  return (i) => {
    const recalibration = recalibrate(forecasts[i]);
    const { name, forecast, shifted, fit, reference } = recalibration;
    const boundary = describeBoundary(recalibration, outcome, settings.standardize);
    const warnings = [...recalibration.warnings, ...boundary.warnings];
    return { name, forecast, shifted, fit, reference, ...describeFit(recalibration), boundaries: [boundary], warnings };
  };
}

import type { Warning } from "@sdi/core";
import type { SeriesResult } from "../sample/results.js";
import type { Sample } from "../sample/sample.js";
import type { Boundary, Decomposed } from "../series.js";
import { describeBoundary } from "./boundary.js";
import { fitEachSeries } from "./each-series.js";
import type { Scored } from "./outcome.js";
import { describeFit, recalibrator } from "./recalibration.js";

/** What every kind of fit hands to the tests: a, c and e, and the gradients at each recalibration behind them. */
export interface Fitted extends Decomposed {
  /** Empty under `within`, whose tests of zero are t tests. */
  readonly boundaries: readonly Boundary[];
  /** Under `within`. */
  readonly series?: readonly SeriesResult[] | undefined;
  readonly warnings: readonly Warning[];
}

/** The fit of a forecast of one target. */
export interface TargetFit extends Fitted {
  readonly forecast: Scored;
  /** x + b, at the best shift b. */
  readonly shifted: Scored;
  readonly fit: Scored;
  readonly regressors: readonly string[];
  readonly coefficients: readonly number[];
}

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

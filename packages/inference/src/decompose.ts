import { option, phrase, type Warning, warning } from "@sdi/core";
import { named, type SingleForecastData } from "./data.js";
import { describeFit, recalibrator } from "./fits/recalibration.js";
import type { CompareOptions } from "./options.js";
import { prepareSample } from "./sample/sample.js";
import { gain } from "./series.js";
import { refuseOptions } from "./settings.js";

/** These add to a comparison, and have no place in a decomposition. */
const EXTRAS = ["fluctuation", "murphy", "confidenceSet", "isotonic", "diagnostics"] as const;

/** The fields mean what they mean in a comparison, and hold estimates only. */
export interface Decomposition {
  readonly n: number;
  readonly score: { readonly estimate: number };
  readonly mcb: { readonly estimate: number };
  readonly dsc: { readonly estimate: number };
  readonly unc: { readonly estimate: number };
  readonly unconditionalMcb: { readonly estimate: number };
  readonly conditionalMcb: { readonly estimate: number };
  readonly regressors: readonly string[];
  readonly coefficients: readonly number[];
  /** The recalibrated forecast, for each row used. */
  readonly fitted: readonly number[];
  /** The best constant forecast. */
  readonly reference: number;
  readonly warnings: readonly Warning[];
}

/**
 * score = MCB − DSC + UNC for one forecast, with the recalibration behind it and no tests.
 *
 * @example
 * decompose({ outcome, forecast, covariates: { spread } }, { score: checkLoss(0.01) }).mcb.estimate;
 */
export function decompose(data: SingleForecastData, options: CompareOptions = {}): Decomposition {
  const sample = prepareSample(named(data), options);
  refuseOptions(options, ["within"], "decompose, which gives one recalibration; use compare");
  const ignored = EXTRAS.filter((name) => options[name]).map((name) =>
    warning("ignored-option", phrase`${option(name)} has no effect on decompose; use compare`),
  );
  const { reference, timeline } = sample.outcome;
  const recalibration = recalibrator(sample.outcome, sample)(sample.forecasts[0]);
  const { forecast, shifted, fit } = recalibration;
  return {
    n: timeline.n,
    score: { estimate: forecast.losses.mean },
    mcb: { estimate: gain(forecast, fit) },
    dsc: { estimate: gain(reference, fit) },
    unc: { estimate: reference.losses.mean },
    unconditionalMcb: { estimate: gain(forecast, shifted) },
    conditionalMcb: { estimate: gain(shifted, fit) },
    ...describeFit(recalibration),
    fitted: Array.from(fit.values),
    reference: reference.values[0],
    warnings: [...ignored, ...sample.warnings, ...recalibration.warnings],
  };
}

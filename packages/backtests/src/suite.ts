import type { Test } from "@sdi/inference";
import type { Hits } from "./hits.js";
import { simulatedPValue, simulateNull } from "./monte-carlo.js";
import type { ForecastBacktests, HitTest } from "./results.js";
import type { Forecast, Sample } from "./sample.js";
import { hitRegression, unconditionalCoverage } from "./statistics/hit-regression.js";
import { markovCoverage, markovIndependence, proportionOfFailures } from "./statistics/likelihood-ratios.js";
import { conditionalNoldeZiegel, noldeZiegel } from "./statistics/nolde-ziegel.js";
import { trafficLight } from "./statistics/traffic-light.js";
import { quantileRegressionTest } from "./statistics/vqr.js";

export type Results = Omit<ForecastBacktests, "name" | "hits" | "hitRate">;
export type Suite = { readonly [Key in keyof Results]: (forecast: Forecast) => Results[Key] };

/** Every backtest, ready for the forecasts of one sample. */
export function suite(sample: Sample): Suite {
  const { settings, warnings } = sample;
  const { lags, covariance } = settings;
  const instruments = sample.instruments.map(({ values }) => values);

  /** A test of the hits alone has one null distribution, which is simulated once for all the forecasts. */
  function onHits(key: keyof Results, test: (hits: Hits) => Test): (forecast: Forecast) => HitTest {
    let simulated: Float64Array | undefined;
    return ({ name, hits }) => {
      const result = { ...test(hits) };
      if (result.pValue === null) {
        const message = `${key} cannot be computed for "${name}": ${hits.count} hits in ${hits.n} days are too few to estimate it`;
        warnings.push({ code: "test-unavailable", message });
      }
      if (settings.simulations === 0) return result;
      simulated ??= simulateNull(test, hits, settings);
      return { ...result, pValueSimulated: simulatedPValue(result, simulated, settings) };
    };
  }

  return {
    uc: onHits("uc", unconditionalCoverage),
    cc: onHits("cc", (hits) => hitRegression(hits, 1, [], covariance)),
    dq: onHits("dq", (hits) => hitRegression(hits, lags, [], covariance)),
    dqx: (forecast) =>
      onHits("dqx", (hits) => hitRegression(hits, lags, [forecast.values, ...instruments], covariance))(forecast),
    vqr: (forecast) => quantileRegressionTest(forecast, sample),
    basel: ({ hits }) => trafficLight(hits),
    nz: onHits("nz", noldeZiegel),
    nzConditional: ({ hits, values }) => conditionalNoldeZiegel(hits, values),
    kupiec: onHits("kupiec", proportionOfFailures),
    independence: onHits("independence", markovIndependence),
    christoffersen: onHits("christoffersen", markovCoverage),
  };
}

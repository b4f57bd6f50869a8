import { seededRandom, type Warning } from "@sdi/core";
import type { Test } from "@sdi/inference";
import type { Hits } from "./hits.js";
import type { Settings } from "./options.js";
import type { ForecastBacktests } from "./results.js";
import type { Forecast, Sample } from "./sample.js";
import { independentHits, shuffledHits } from "./simulation/draw-hits.js";
import { type HitTests, runHitTests } from "./simulation/monte-carlo.js";
import { durationTest } from "./statistics/duration.js";
import { hitRegression } from "./statistics/hit-regression.js";
import { markovCoverage, markovIndependence, proportionOfFailures } from "./statistics/likelihood-ratios.js";
import { conditionalNoldeZiegel, noldeZiegel } from "./statistics/nolde-ziegel.js";
import { trafficLight } from "./statistics/traffic-light.js";
import { unconditionalCoverage } from "./statistics/unconditional-coverage.js";
import { quantileRegressionTest } from "./statistics/vqr.js";
import { unavailable } from "./warnings.js";

/** The tests of a VaR, in the order of a result's fields. */
export const TEST_KEYS = [
  "uc",
  "cc",
  "dq",
  "dqx",
  "vqr",
  "basel",
  "nz",
  "nzConditional",
  "kupiec",
  "independence",
  "christoffersen",
  "duration",
] as const;

export type TestKey = (typeof TEST_KEYS)[number];
export type Results = Pick<ForecastBacktests, TestKey>;

/** The tests named by `keys`, for each forecast of the sample. A test's result does not depend on the other keys. */
export function runSuite<Key extends TestKey>(
  sample: Sample,
  settings: Settings,
  keys: readonly Key[],
): { tests: Pick<Results, Key>; warnings: Warning[] }[] {
  const { lags, covariance, simulations, seed } = settings;
  const { outcome, alpha, forecasts } = sample;
  const n = outcome.lower.length;
  const wants = (key: string): boolean => keys.some((wanted) => wanted === key);

  function onHits<Some extends Record<keyof Some, Test>>(
    tests: HitTests<Some>,
    tested: readonly Forecast[],
    sampler: typeof shuffledHits,
  ): Partial<Some>[] {
    const wanted = Object.entries(tests).filter(([key]) => wants(key));
    const observed: Hits[] = tested.map(({ hits }) => hits);
    const draw = sampler(observed[0], seededRandom(seed, "hits"));
    return wanted.length > 0
      ? runHitTests(Object.fromEntries(wanted) as HitTests<Some>, observed, draw, simulations)
      : [];
  }

  // These depend on the hits alone, so one simulation serves all the forecasts.
  const coverage = {
    uc: unconditionalCoverage(n),
    cc: hitRegression(n, 1, [], covariance),
    dq: hitRegression(n, lags, [], covariance),
    nz: noldeZiegel(n),
    kupiec: proportionOfFailures,
    christoffersen: markovCoverage,
  };
  const duration = durationTest(n);
  const shared = onHits(coverage, forecasts, independentHits);

  return forecasts.map((forecast, i) => {
    const { hits, quantile } = forecast;
    const regressors = [quantile.lower, ...sample.instruments.map(({ values }) => values)];
    const vqr = wants("vqr") ? quantileRegressionTest(outcome.lower, forecast) : undefined;
    const own = {
      ...shared[i],
      ...onHits({ dqx: hitRegression(n, lags, regressors, covariance) }, [forecast], independentHits)[0],
      // Shuffling keeps the number of hits, so that a wrong hit rate cannot make a test of independence reject.
      ...onHits({ independence: markovIndependence, duration }, [forecast], shuffledHits)[0],
    };
    const all: Partial<Results> = {
      ...own,
      vqr: vqr?.test,
      basel: trafficLight(hits.days.length, n, alpha),
      nzConditional: conditionalNoldeZiegel(hits, quantile.lower),
    };
    const tests = Object.fromEntries(keys.map((key) => [key, all[key]])) as Pick<Results, Key>;
    return { tests, warnings: [...unavailable(own, forecast), ...(vqr?.warnings ?? [])] };
  });
}

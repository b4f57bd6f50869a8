import { seededRandom, type Warning } from "@sdi/core";
import type { Test } from "@sdi/inference";
import { completeRows, valuesAt } from "./days.js";
import { findHits, type Hits } from "./hits.js";
import { type Settings, simulationsFor } from "./options.js";
import type { ForecastBacktests } from "./results.js";
import { FEWEST_ROWS, type Forecast, type Sample } from "./sample.js";
import { independentHits, shuffledHits } from "./simulation/draw-hits.js";
import { type HitTests, runHitTests } from "./simulation/monte-carlo.js";
import { durationTest } from "./statistics/duration.js";
import { hitRegression } from "./statistics/hit-regression.js";
import { markovCoverage, markovIndependence, proportionOfFailures } from "./statistics/likelihood-ratios.js";
import { NO_TEST } from "./statistics/no-test.js";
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
  const { lags, covariance, seed } = settings;
  const { outcome, alpha, forecasts } = sample;
  const instruments = sample.instruments.map(({ values }) => values);
  const wants = (key: string): boolean => keys.some((wanted) => wanted === key);

  function onHits<Some extends Record<keyof Some, Test>>(
    tests: HitTests<Some>,
    observed: readonly Hits[],
    sampler: typeof shuffledHits,
  ): Partial<Some>[] {
    const wanted = Object.entries(tests).filter(([key]) => wants(key));
    const draw = sampler(observed[0], seededRandom(seed, "hits"));
    return wanted.length > 0
      ? runHitTests(
          Object.fromEntries(wanted) as HitTests<Some>,
          observed,
          draw,
          simulationsFor(observed[0].n * alpha, settings),
        )
      : [];
  }

  // These depend on the hits alone, so one simulation serves all the forecasts that have as many days.
  const shared = new Map<Hits, Partial<Results>>();
  for (const n of new Set(forecasts.map(({ hits }) => hits.n))) {
    const coverage = {
      uc: unconditionalCoverage(n),
      cc: hitRegression(n, 1, [], covariance),
      dq: hitRegression(n, lags, [], covariance),
      nz: noldeZiegel(n),
      kupiec: proportionOfFailures,
      christoffersen: markovCoverage,
    };
    const observed = forecasts.map(({ hits }) => hits).filter((hits) => hits.n === n);
    for (const [i, tests] of onHits(coverage, observed, independentHits).entries()) shared.set(observed[i], tests);
  }

  /** A day without an instrument is left out of this test alone. */
  function dqx({ tested, quantile }: Forecast): Partial<Results> {
    const rows = completeRows(tested, instruments);
    if (rows.length < FEWEST_ROWS) return { dqx: NO_TEST };
    const [y, ...regressors] = [outcome.lower, quantile.lower, ...instruments].map((column) => valuesAt(column, rows));
    const test = hitRegression(rows.length, lags, regressors, covariance);
    return onHits({ dqx: test }, [findHits(y, regressors[0], alpha)], independentHits)[0];
  }

  return forecasts.map((forecast) => {
    const { hits, x } = forecast;
    const vqr = wants("vqr") ? quantileRegressionTest(forecast) : undefined;
    const own = {
      ...shared.get(hits),
      ...dqx(forecast),
      // Shuffling keeps the number of hits, so that a wrong hit rate cannot make a test of independence reject.
      ...onHits({ independence: markovIndependence, duration: durationTest(hits.n) }, [hits], shuffledHits)[0],
    };
    const all: Partial<Results> = {
      ...own,
      vqr: vqr?.test,
      basel: trafficLight(hits.days.length, hits.n, alpha),
      nzConditional: conditionalNoldeZiegel(hits, x),
    };
    const tests = Object.fromEntries(keys.map((key) => [key, all[key]])) as Pick<Results, Key>;
    return { tests, warnings: [...unavailable(own, forecast), ...(vqr?.warnings ?? [])] };
  });
}

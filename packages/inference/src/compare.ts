import type { Score } from "@sdi/scores";
import { compareModels, rowScoresOf } from "./compare-models.js";
import type { ForecastData, PooledData } from "./data.js";
import { diagnose } from "./diagnostics/diagnostics.js";
import { reliabilityOf } from "./diagnostics/reliability-bands.js";
import { residualCheck } from "./diagnostics/residual-checks.js";
import { withClarkWest } from "./extras/clark-west.js";
import { tryIsotonic } from "./extras/isotonic.js";
import { murphyOf } from "./extras/murphy.js";
import { type TargetFit, targetFitter } from "./fits/fitted.js";
import { scored } from "./fits/outcome.js";
import { withWorkspace } from "./lend.js";
import type { CompareOptions } from "./options.js";
import type { Comparison, CrossCheck, Estimate, ForecastResult } from "./results.js";
import type { Keys } from "./sample/inputs.js";
import { describeRows, type Rows } from "./sample/rows.js";
import { prepareForecasts, sampleOf, withTargetWarnings } from "./sample/sample.js";
import { COMPARISON_OPTIONS } from "./settings.js";
import { testPairs } from "./test-pairs.js";
import { type Assessment, assess, testUnc } from "./tests/assess.js";
import { testBenchmark } from "./tests/benchmark.js";
import { type Component, improvement, meanScore } from "./tests/component.js";
import { chooseMethods, type TestMethod } from "./tests/method.js";
import { measure, toEstimate } from "./tests/t-test.js";
import { testEqual } from "./tests/test-equal.js";
import { distinct } from "./warnings/distinct.js";

/**
 * Splits each forecast's mean score into MCB − DSC + UNC, tests whether MCB and DSC are zero, and tests each pair for
 * a difference in score, in MCB and in DSC (Dimitriadis and Puke, "Statistical Inference for Score Decompositions").
 * With a `time`, the rows may come from many series; with fewer than 8 times there are then estimates only.
 *
 * @example
 * compare({ outcome, forecasts: { michigan, spf } }, { score: squaredError(), crossCheck: true });
 */
export function compare(
  data: PooledData,
  options: CompareOptions & ({ readonly across: Keys } | { readonly keepGaps: true }),
): Comparison<null>;
export function compare(data: ForecastData, options?: CompareOptions): Comparison;
export function compare(data: PooledData, options?: CompareOptions): Comparison<null>;
export function compare(data: PooledData, options: CompareOptions = {}): Comparison<null> {
  const { rows, score } = prepareForecasts(data, options, [...COMPARISON_OPTIONS, "workspace"]);
  return compareModels(rows, options, (own, ownOptions) =>
    withWorkspace(own, ownOptions, (lent) => compareRows(own, score, lent)),
  );
}

/** The comparison of rows that are ready. */
function compareRows(rows: Rows, score: Score, options: CompareOptions): Comparison<null> {
  const sample = withTargetWarnings(sampleOf(rows, score, options.workspace));
  const { outcome, settings, timeline, benchmark } = sample;
  const methods = chooseMethods(settings, options, timeline, sample.forecasts.length);
  const warnings = [...sample.warnings];

  // Each forecast is fitted once, and tested under each method while its working columns are at hand.
  const fitForecast = targetFitter(sample);
  const assessed = sample.forecasts.map((forecast, i) => {
    const fitted = fitForecast(i);
    const { isotonic, warnings: ofIsotonic = [] } = options.isotonic ? tryIsotonic(forecast, outcome) : {};
    warnings.push(...fitted.warnings, ...ofIsotonic);
    const residuals = options.diagnostics ? [residualCheck(fitted, outcome)] : [];
    return { isotonic, residuals, byMethod: methods.map((method) => testForecast(fitted, method)) };
  });
  const fits = assessed.map(({ byMethod }) => byMethod[0].assessment);

  const [main, robust] = methods.map((method, m) => {
    const assessments = assessed.map(({ byMethod }) => byMethod[m].assessment);
    const { pairs, warnings: ofPairs, ...set } = testPairs(assessments, testEqual, method, rows, options);
    for (const found of [...assessments.flatMap((one) => one.warnings), ...ofPairs]) warnings.push(found);
    return {
      forecasts: assessed.map(({ byMethod, isotonic }) =>
        isotonic && m === 0 ? { ...byMethod[m].result, isotonic } : byMethod[m].result,
      ),
      pairs:
        settings.nested === undefined
          ? pairs
          : withClarkWest(pairs, settings.nested, sample.forecasts, outcome, method),
      ...set,
    };
  });
  return {
    kind: "comparison",
    ...describeRows(rows),
    settings,
    unc: testUnc(fits[0].reference, methods[0]),
    ...main,
    ...(benchmark && { benchmark: testBenchmark(fits, scored("the benchmark", benchmark, outcome), methods[0]) }),
    ...(options.murphy && methods[0].variance && { murphy: murphyOf(sample, methods[0]).murphy }),
    // Only a plain series is cross-checked, and that always has enough times for standard errors.
    ...(robust && { robust: robust as unknown as CrossCheck }),
    ...(options.diagnostics && {
      diagnostics: {
        ...diagnose(rows, fits),
        residuals: assessed.flatMap(({ residuals }) => residuals),
        ...(options.isotonic && { reliability: reliabilityOf(sample) }),
      },
    }),
    ...(options.rowScores && { rowScores: rowScoresOf(rows, fits) }),
    warnings: distinct(warnings),
  };
}

function testForecast(fitted: TargetFit, method: TestMethod): { assessment: Assessment; result: ForecastResult<null> } {
  const { name, forecast, shifted, fit, regressors, coefficients, series } = fitted;
  const { assessment, errors } = assess(fitted, fitted.boundaries, method);
  const estimated = (component: Component): Estimate<null> => toEstimate(measure(component, errors), method);
  const result = {
    name,
    regressors,
    coefficients,
    ...(assessment.coefficientErrors && { coefficientErrors: assessment.coefficientErrors }),
    score: assessment.score,
    mcb: assessment.mcb,
    dsc: assessment.dsc,
    unconditionalMcb: estimated(improvement(forecast, shifted)),
    conditionalMcb: estimated(improvement(shifted, fit)),
    recalibratedScore: estimated(meanScore(fit)),
    mincerZarnowitz: assessment.mincerZarnowitz,
    bandwidth: errors?.bandwidth ?? null,
    ...(series && { series }),
  };
  return { assessment, result };
}

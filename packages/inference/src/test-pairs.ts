import type { Warning } from "@sdi/core";
import { addScaled } from "@sdi/linalg";
import { confidenceSetOf } from "./extras/confidence-set.js";
import { fluctuationTests } from "./extras/fluctuation.js";
import { withHolm } from "./extras/holm.js";
import type { CompareOptions } from "./options.js";
import type { ConfidenceSet, PairResult, ScorePair, Settings } from "./results.js";
import { choosePairs } from "./sample/names.js";
import type { Rows } from "./sample/rows.js";
import type { Decomposed } from "./series.js";
import { methodsForParts, type TestMethod } from "./tests/method.js";
import type { Contender, TestedPair } from "./tests/test-equal.js";
import { dependenceTests } from "./when/depends-on.js";
import { anytimePValue, pastEvidence } from "./when/monitor.js";
import { skewedIntervals } from "./when/skewed-interval.js";

export interface TestedPairs<Pair> {
  readonly pairs: readonly Pair[];
  readonly confidenceSet?: ConfidenceSet;
  readonly warnings: readonly Warning[];
}

/** Everything between forecasts, under one method. Every kind of comparison takes this road, with its own `test`. */
export function testPairs<
  Forecast extends Contender & Partial<Decomposed>,
  Pair extends ScorePair<null> & Partial<PairResult<null>>,
>(
  forecasts: readonly Forecast[],
  test: (first: Forecast, second: Forecast, method: TestMethod) => TestedPair<Pair>,
  method: TestMethod,
  rows: Rows,
  options: CompareOptions,
): TestedPairs<Pair> {
  const { settings, timeline } = rows;
  const { confidenceSet, fluctuation, dependsOn, seed = 1 } = options;
  const chosen = choosePairs(forecasts, settings.baseline);
  const tested = chosen.map(([first, second]) => test(first, second, method));
  const methodFor = methodsForParts(settings);
  let warnings = tested.flatMap((one) => one.warnings);
  let pairs = tested.map(({ pair }) => pair);
  const add = (fields: (pair: Pair, i: number) => Partial<PairResult<null>>): void => {
    pairs = pairs.map((pair, i) => ({ ...pair, ...fields(pair, i) }));
  };

  if (settings.skewedIntervals) {
    const withInterval = skewedIntervals(method);
    add(({ score, dsc }, i) => {
      const [first, second] = chosen[i];
      return {
        score: withInterval(score, first.forecast, second.forecast),
        ...(dsc && first.fit && second.fit && { dsc: withInterval(dsc, second.fit, first.fit) }),
      };
    });
  }
  if (method.byCosines && sharesOneFit(settings))
    add(({ score }) => ({ mcb: { ...score, pValueInterior: score.pValue } }));
  if (settings.monitor) {
    const series = chosen.map(([first, second]) => [first.forecast, second.forecast] as const);
    const evidence = pastEvidence(series, timeline, methodFor);
    add(({ score }, i) => ({
      score: { ...score, pValueAnytime: anytimePValue(tested[i].scoreDifference, timeline.times) },
      evidence: evidence[i],
    }));
  }
  if (dependsOn && pairs.length > 0) {
    const found = dependenceTests(chosen, dependsOn, rows, methodFor);
    add((_, i) => (found[i].dependsOn ? { dependsOn: found[i].dependsOn } : {}));
    warnings = [...warnings, ...found.flatMap((one) => one.warnings)];
  }
  if (settings.adjust === "holm") pairs = withHolm(pairs);
  if (fluctuation !== undefined && pairs.length > 0) {
    const gaps = chosen.map(([first, second], i) => ({
      ...tested[i].scoreDifference,
      values: differenceOf(first.forecast.losses.values, second.forecast.losses.values),
    }));
    const found = fluctuationTests(gaps, fluctuation, timeline, method, seed);
    add((_, i) => ({ fluctuation: found[i] }));
  }
  return {
    pairs,
    ...(confidenceSet &&
      method.variance && { confidenceSet: confidenceSetOf(forecasts, method, { seed, bandwidth: options.bandwidth }) }),
    warnings,
  };
}

/** Under plain cross-calibration all forecasts have one fit, so a difference in MCB is the difference in score. */
export function sharesOneFit({ crossCalibration, degree, hitLags }: Settings): boolean {
  return crossCalibration && degree === 1 && hitLags === 0;
}

/** A result may keep this function, which holds on to these two series alone. */
function differenceOf(first: Float64Array, second: Float64Array): () => Float64Array {
  return () => addScaled(first, -1, second);
}

import type { Warning } from "@sdi/core";
import { addScaled } from "@sdi/linalg";
import { confidenceSetOf } from "./extras/confidence-set.js";
import { fluctuationTests } from "./extras/fluctuation.js";
import { withHolm } from "./extras/holm.js";
import type { CompareOptions } from "./options.js";
import type { ConfidenceSet, ScorePair, Settings } from "./results.js";
import { choosePairs } from "./sample/names.js";
import type { Timeline } from "./sample/timeline.js";
import type { TestMethod } from "./tests/method.js";
import type { Contender, TestedPair } from "./tests/test-equal.js";

/** Which pairs to test, and what to add to their tests. */
type PairOptions = Omit<CompareOptions, "baseline"> & Pick<Settings, "baseline">;

export interface TestedPairs<Pair> {
  readonly pairs: readonly Pair[];
  readonly confidenceSet?: ConfidenceSet;
  readonly warnings: readonly Warning[];
}

/** Everything between forecasts, under one method. Every kind of comparison takes this road, with its own `test`. */
export function testPairs<Forecast extends Contender, Pair extends ScorePair<null>>(
  forecasts: readonly Forecast[],
  test: (first: Forecast, second: Forecast, method: TestMethod) => TestedPair<Pair>,
  method: TestMethod,
  timeline: Timeline,
  options: PairOptions,
): TestedPairs<Pair> {
  const { baseline, adjust, confidenceSet, fluctuation, seed = 1 } = options;
  const chosen = choosePairs(forecasts, baseline);
  const tested = chosen.map(([first, second]) => test(first, second, method));
  let pairs = tested.map(({ pair }) => pair);
  if (adjust === "holm") pairs = withHolm(pairs);
  if (fluctuation !== undefined) {
    const gaps = chosen.map(([first, second], i) => ({
      ...tested[i].scoreDifference,
      values: () => addScaled(first.forecast.losses.values, -1, second.forecast.losses.values),
    }));
    pairs = fluctuationTests(gaps, fluctuation, timeline, method, seed).map((one, i) => ({
      ...pairs[i],
      fluctuation: one,
    }));
  }
  return {
    pairs,
    ...(confidenceSet &&
      method.variance && { confidenceSet: confidenceSetOf(forecasts, method, { seed, bandwidth: options.bandwidth }) }),
    warnings: tested.flatMap(({ warnings }) => warnings),
  };
}

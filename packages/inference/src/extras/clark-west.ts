import { studentTail } from "@sdi/chisq";
import type { NamedColumn } from "@sdi/core";
import { meanAbsolute } from "@sdi/linalg";
import type { Outcome } from "../fits/outcome.js";
import type { PairResult, Test } from "../results.js";
import { meanScore } from "../tests/component.js";
import { meanErrors, type TestMethod } from "../tests/method.js";
import { measureDifference } from "../tests/t-test.js";
import { NO_TEST } from "../tests/wald.js";

/** The pairs, with Clark and West's test on those that have the `nested` forecast. */
export function withClarkWest(
  pairs: readonly PairResult<null>[],
  nested: string,
  forecasts: readonly NamedColumn[],
  outcome: Outcome,
  method: TestMethod,
): PairResult<null>[] {
  const valuesOf = (wanted: string): Float64Array =>
    forecasts[forecasts.findIndex(({ name }) => name === wanted)].values;
  return pairs.map((pair) => {
    const large = pair.first === nested ? pair.second : pair.second === nested ? pair.first : null;
    return large === null
      ? pair
      : { ...pair, clarkWest: clarkWest(valuesOf(nested), valuesOf(large), outcome, method) };
  });
}

/**
 * When the small model is right, the large one's squared error still carries the noise of estimating its further
 * parameters, (large − small)². Clark and West (2007) take that off, which leaves the gain 2 (y − small)(large − small),
 * and test that its mean is above 0.
 */
function clarkWest(
  small: Float64Array,
  large: Float64Array,
  { y, timeline, resolution }: Outcome,
  method: TestMethod,
): Test {
  const gains = y.map((value, t) =>
    Math.abs(large[t] - small[t]) <= resolution ? 0 : 2 * (value - small[t]) * (large[t] - small[t]),
  );
  const series = { losses: timeline.byTime(gains), size: meanAbsolute(gains, timeline.weights) };
  const { estimate, error } = measureDifference(meanScore(series), meanErrors(method, [series]));
  if (!error) return { ...NO_TEST };
  if (error.standardError === 0) return { statistic: estimate === 0 ? 0 : null, pValue: estimate > 0 ? 0 : 1 };
  const statistic = estimate / error.standardError;
  return { statistic, pValue: studentTail(statistic, error.degreesOfFreedom) };
}

import type { Benchmark } from "../results.js";
import type { RowScores } from "../series.js";
import { meanScore } from "./component.js";
import { withPlainInterval } from "./intervals.js";
import { meanErrors, type TestMethod } from "./method.js";
import { measure } from "./t-test.js";
import { type Contender, testScores } from "./test-equal.js";

/** Each forecast's score against that of the series given to `relativeTo`. */
export function testBenchmark(forecasts: readonly Contender[], scores: RowScores, method: TestMethod): Benchmark<null> {
  const benchmark = { name: "the benchmark", forecast: scores };
  return {
    score: withPlainInterval(measure(meanScore(scores), meanErrors(method, [scores])), method),
    forecasts: forecasts.map((one) => ({
      name: one.name,
      difference: testScores(one, benchmark, method, meanErrors(method, [one.forecast, scores])).pair.score,
    })),
  };
}

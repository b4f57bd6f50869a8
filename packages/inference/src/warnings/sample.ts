import { option, phrase, type Warning, warning } from "@sdi/core";
import { isConstant } from "@sdi/linalg";
import type { Target } from "@sdi/scores";
import type { Method, Settings } from "../results.js";
import type { Timeline } from "../sample/timeline.js";

/** With fewer distinct times there are estimates, but no tests. */
export const FEWEST_TIMES = 8;
/** Below these counts, large-sample theory is a poor guide. */
const ENOUGH = { rows: 50, times: 20, effectiveTimes: 200, tailPoints: 25 };

/** What the settings and the rows alone say about how far the tests can be trusted. */
export function sampleWarnings({ level }: Pick<Settings, "level">, timeline: Timeline, y?: Float64Array): Warning[] {
  const { n, times } = timeline;
  const warnings: Warning[] = [];
  // Findings are stated "at the 5% level", which invites 0.05 where 0.95 is meant.
  if (level < 0.5) {
    const message = `the level is that of the intervals, so ${level} makes almost anything significant; for tests at 5%, use 0.95`;
    warnings.push(warning("suspect-level", message));
  }
  if (times < FEWEST_TIMES) {
    const message = `the rows have only ${times} distinct ${times === 1 ? "time" : "times"}, and tests need ${FEWEST_TIMES}, so there are estimates only`;
    warnings.push(warning("test-unavailable", message));
  } else if (n < ENOUGH.rows) {
    const message = `with only ${n} rows, p-values and intervals are rough: they rest on large-sample theory`;
    warnings.push(warning("small-sample", message));
  } else if (times < ENOUGH.times) {
    const message = `the ${n} rows have only ${times} distinct times, and the tests rest on those: they are rough, and find only large differences`;
    warnings.push(warning("few-times", message));
  }
  if (times >= FEWEST_TIMES) warnings.push(...unevenWarnings(timeline));
  if (y && isConstant(y)) {
    warnings.push(warning("constant-outcome", "the outcome is constant, so no forecast can discriminate"));
  }
  return warnings;
}

/**
 * The tests take the times to count about alike. Where a few hold most of the weight or of the rows, they reject too
 * often, most of all when those times are neighbours, as under weights that fade with age.
 */
function unevenWarnings({ times, isPooled, weights, describeTimes }: Timeline): Warning[] {
  if (!isPooled && !weights) return [];
  // Kish's effective count, for shares of mean 1.
  const effective = times ** 2 / describeTimes().shares.reduce((sum, share) => sum + share * share, 0);
  if (effective >= Math.min(times / 2, ENOUGH.effectiveTimes)) return [];
  const cause = `the ${weights ? "weight is" : "rows are"} spread so unevenly that the ${times} times count as about ${Math.round(effective)}`;
  return [warning("uneven-times", `${cause}, so p-values may be far too small`)];
}

export function tailWarnings(n: number, target: Target, method: Method): Warning[] {
  if (target.functional !== "quantile") return [];
  // 1 − 0.9 is a hair below 0.1, and 250 rows must count as 25 points all the same.
  const inTail = n * Math.min(target.alpha, 1 - target.alpha) + 1e-9;
  if (inTail >= ENOUGH.tailPoints) return [];
  const consequence =
    inTail < 5
      ? "no test of zero can be trusted"
      : method === "standard"
        ? phrase`the paper's tests of zero reject too often; ${option("method", "refined")} and ${option("method", "robust")} hold their level better`
        : "the tests of zero are rough";
  const message = phrase`only ${Number(inTail.toPrecision(3))} outcomes are expected beyond the quantile, so ${consequence}`;
  return [warning("few-tail-points", message)];
}

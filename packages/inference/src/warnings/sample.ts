import { option, phrase, type Warning, warning } from "@sdi/core";
import { isConstant } from "@sdi/linalg";
import type { Target } from "@sdi/scores";
import type { Method, Settings } from "../results.js";
import { FEWEST_OUTCOMES } from "../sample/past.js";
import { FEWEST_SERIES_TIMES } from "../sample/split-series.js";
import { FEWEST_TIMES, type Timeline } from "../sample/timeline.js";
import type { Rows } from "../sample/types.js";

/** Below these counts, large-sample theory is a poor guide. */
const ENOUGH = { rows: 50, times: 20, effectiveTimes: 200, tailPoints: 25 };

/** What the settings and the rows alone say about how far the tests can be trusted. */
export function sampleWarnings({ level }: Pick<Settings, "level">, timeline: Timeline, y?: Float64Array): Warning[] {
  const { n, times, effectiveTimes, layout } = timeline;
  const noun = layout.units ? "unit" : "time";
  const warnings: Warning[] = [];
  // Findings are stated "at the 5% level", which invites 0.05 where 0.95 is meant.
  if (level < 0.5) {
    const message = `the level is that of the intervals, so ${level} makes almost anything significant; for tests at 5%, use 0.95`;
    warnings.push(warning("suspect-level", message, { options: { level: Number((1 - level).toPrecision(12)) } }));
  }
  if (times < FEWEST_TIMES) {
    const message = `the rows have only ${times} distinct ${noun}${times === 1 ? "" : "s"}, and tests need ${FEWEST_TIMES}, so there are estimates only`;
    warnings.push(warning("test-unavailable", message));
  } else if (effectiveTimes < FEWEST_TIMES) {
    const message = `${describeUneven(timeline)}, and tests need ${FEWEST_TIMES}, so there are estimates only`;
    warnings.push(warning("test-unavailable", message));
  } else if (n < ENOUGH.rows) {
    const message = `with only ${n} rows, p-values and intervals are rough: they rest on large-sample theory`;
    warnings.push(warning("small-sample", message));
  } else if (times < ENOUGH.times) {
    const message = `the ${n} rows have only ${times} distinct ${noun}s, and the tests rest on those: they are rough, and find only large differences`;
    warnings.push(warning("few-times", message));
  }
  // The tests take the times to count about alike. Where a few hold most of the weight or of the rows, they reject too
  // often, most of all when those times are neighbours, as under weights that fade with age.
  if (times >= FEWEST_TIMES && effectiveTimes < Math.min(times / 2, ENOUGH.effectiveTimes)) {
    const effect =
      effectiveTimes < FEWEST_TIMES ? "the estimates rest on few of them" : "p-values may be far too small";
    warnings.push(warning("uneven-times", `${describeUneven(timeline)}, so ${effect}`));
  }
  if (y && isConstant(y)) {
    warnings.push(warning("constant-outcome", "the outcome is constant, so no forecast can discriminate"));
  }
  return warnings;
}

function describeUneven({ times, effectiveTimes, weights, layout }: Timeline): string {
  const count = effectiveTimes < FEWEST_TIMES ? Math.floor(10 * effectiveTimes) / 10 : Math.round(effectiveTimes);
  return `the ${weights ? "weight is" : "rows are"} spread so unevenly that the ${times} ${layout.units ? "units" : "times"} count as about ${count}`;
}

/** Says which rows `relativeTo`, `scale` and `within` left out. */
export function droppedWarnings({ dropped, settings }: Pick<Rows, "dropped" | "settings">): Warning[] {
  const { unknownRows, shortSeries, shortSeriesRows } = dropped;
  const { relativeTo, scale } = settings;
  const earlier = `under ${FEWEST_OUTCOMES} earlier outcomes`;
  const ofBase = {
    last: "no outcome a horizon earlier",
    mean: earlier,
    column: `no value of "${relativeTo?.name ?? "relativeTo"}"`,
  };
  const ofScale = { past: `${earlier} or no change among them`, column: "no scale, or one of 0" };
  const causes = [relativeTo && ofBase[relativeTo.kind], scale && ofScale[scale.kind]].filter(Boolean).join(", or ");
  const rows = (count: number): string => `${count} ${count === 1 ? "row" : "rows"}`;
  const short = `left out ${shortSeries} series (${rows(shortSeriesRows)}) too short for a recalibration of their own, which needs at least ${FEWEST_SERIES_TIMES} times`;
  return [
    ...(unknownRows > 0 ? [warning("rows-dropped", `left out ${rows(unknownRows)} with ${causes}`)] : []),
    ...(shortSeries > 0 ? [warning("short-series", short)] : []),
  ];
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
  return [
    warning(
      "few-tail-points",
      message,
      inTail >= 5 && method === "standard" ? { options: { method: "refined" } } : undefined,
    ),
  ];
}

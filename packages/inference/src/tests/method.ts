import { studentQuantile } from "@sdi/chisq";
import { option, phrase, SdiError, type Warning } from "@sdi/core";
import {
  type Combination,
  type CosineMethod,
  cosineMethod,
  kernelMethod,
  type MeanErrors,
  type PreparedSeries,
  type VarianceMethod,
} from "@sdi/hac";
import type { CompareOptions } from "../options.js";
import type { Method, Settings } from "../results.js";
import { FEWEST_TIMES, type Timeline } from "../sample/timeline.js";
import { bandwidthCheck } from "../warnings/bandwidth.js";
import { fewSwingsCheck } from "../warnings/few-swings.js";

/** All that sets one method apart from another. */
interface Rules {
  /** Whether components are compared, and given intervals, on the scale of their square roots. */
  readonly onRootScale: boolean;
  /** Whether a quantile's tests of zero are Wald's, in place of the ratio test. */
  readonly waldForQuantiles: boolean;
  /** With fewer outcomes expected beyond a quantile, it gets no test of zero. */
  readonly fewestTailPoints: number;
  /** Whether variances come from cosines, in place of a kernel. */
  readonly byCosines: boolean;
}

const RULES: Readonly<Record<Method, Rules>> = {
  standard: { onRootScale: false, waldForQuantiles: true, fewestTailPoints: 0, byCosines: false },
  refined: { onRootScale: true, waldForQuantiles: false, fewestTailPoints: 0, byCosines: false },
  robust: { onRootScale: true, waldForQuantiles: false, fewestTailPoints: 5, byCosines: true },
};

/** A method, ready for the series of one sample. */
export interface TestMethod extends Rules {
  readonly level: number;
  /** The length of the series. */
  readonly times: number;
  /** `null` where there are too few times for any test. */
  readonly variance: VarianceMethod | null;
  /** The same, where it uses cosines. */
  readonly cosines: CosineMethod | null;
  /** The two-sided critical value of Student's t at the level. */
  critical(degreesOfFreedom: number): number;
  /** Warns if a series is too persistent for the method. `label` names it, in the plural. */
  checkPersistence(label: string, terms: Combination, errors: MeanErrors): Warning[];
}

/** The method asked for, followed by the robust one if it is to cross-check that. */
export function chooseMethods(
  { method, level, within }: Pick<Settings, "method" | "level" | "within">,
  options: CompareOptions,
  timeline: Timeline,
  forecasts: number,
): TestMethod[] {
  const rules = RULES[method];
  const { times, layout } = timeline;
  if (rules.byCosines) {
    // With all the cosines, the variance is the ordinary one of independent units.
    const robust = byCosines(level, timeline, forecasts, layout.units ? times - 1 : options.cosines);
    // Under `within` a component may be negative, and so has no root.
    return [within ? { ...robust, onRootScale: false } : robust];
  }
  const byKernel: TestMethod = {
    ...rules,
    level,
    times,
    variance: kernelMethod(times, options, options.workspace),
    cosines: null,
    critical: criticalValues(level),
    checkPersistence: bandwidthCheck(options, times, forecasts),
  };
  return options.crossCheck ? [byKernel, byCosines(level, timeline, forecasts)] : [byKernel];
}

/** The robust method for parts of a sample. A fixed number of cosines is lowered to what a part allows. */
export function methodsForParts(settings: Settings): (timeline: Timeline) => TestMethod {
  const known = new Map<number, TestMethod>();
  return (timeline) => {
    const { times, effectiveTimes } = timeline;
    const key = effectiveTimes < FEWEST_TIMES ? -times : times;
    const cosines = settings.cosines && Math.min(settings.cosines, times - 1);
    const method = known.get(key) ?? chooseMethods(settings, { cosines }, timeline, 1)[0];
    known.set(key, method);
    return method;
  };
}

/** The standard errors of sums of these series, or `null` if the method can give none. */
export function meanErrors(
  { variance }: TestMethod,
  pooled: readonly { readonly losses: PreparedSeries }[],
): MeanErrors | null {
  return variance?.means(pooled.map(({ losses }) => losses)) ?? null;
}

/** For the functions that have nothing to give without a test. */
export function requireTests({ variance, times }: TestMethod): VarianceMethod {
  if (variance) return variance;
  const fault =
    times < FEWEST_TIMES
      ? `there are ${times}`
      : `the ${times} are weighted so unevenly that they count as under ${FEWEST_TIMES}`;
  throw new SdiError("too-few-rows", `too few times: ${fault}, and a test needs at least ${FEWEST_TIMES}`);
}

function byCosines(level: number, { times, effectiveTimes }: Timeline, forecasts: number, count?: number): TestMethod {
  if (count !== undefined && count >= times && times >= FEWEST_TIMES) {
    const message = phrase`${option("cosines")} must be from 2 to ${times - 1}, one less than the number of times, got ${count}`;
    throw new SdiError("invalid-option", message);
  }
  const cosines = effectiveTimes < FEWEST_TIMES ? null : cosineMethod(times, count);
  return {
    ...RULES.robust,
    level,
    times,
    variance: cosines,
    cosines,
    critical: criticalValues(level),
    checkPersistence: fewSwingsCheck(forecasts),
  };
}

function criticalValues(level: number): (degreesOfFreedom: number) => number {
  const known = new Map<number, number>();
  return (degreesOfFreedom) => {
    const value = known.get(degreesOfFreedom) ?? -studentQuantile((1 - level) / 2, degreesOfFreedom);
    known.set(degreesOfFreedom, value);
    return value;
  };
}

import { type Warning, warning } from "@sdi/core";
import type { MeanErrors } from "@sdi/hac";
import type { ComponentDifference, Difference, PairResult, ScorePair } from "../results.js";
import type { Decomposed } from "../series.js";
import type { Assessment } from "./assess.js";
import { type Component, improvement, meanScore, minus, seriesOf, squareRoot } from "./component.js";
import { agreeWithTest, plainInterval, withPlainInterval } from "./intervals.js";
import { meanErrors, type TestMethod } from "./method.js";
import { rootInterval } from "./root-interval.js";
import { type Measured, measureDifference, toEstimate, tTest } from "./t-test.js";

/** MCB or DSC, with p⁰, the p-value of its being zero. */
export interface TestedComponent extends Component {
  readonly pZero: number | null;
}

/** A forecast of which only the scores are known. */
export type Contender = Pick<Decomposed, "name" | "forecast">;

/** A pair's result, with what further tests of its scores need. */
export interface TestedPair<Pair> {
  readonly pair: Pair;
  readonly scoreDifference: Measured;
  readonly warnings: readonly Warning[];
}

/** Do two forecasts differ in score, in MCB, in DSC? Every difference is first minus second. */
export function testEqual(first: Assessment, second: Assessment, method: TestMethod): TestedPair<PairResult<null>> {
  const errors = pairErrors(first, second, method);
  const [one, other] = [componentsOf(first), componentsOf(second)];
  const { pair, scoreDifference, warnings } = testScores(first, second, method, errors);
  const { bandwidth, ...scores } = pair;
  const mcb = testComponents(one.mcb, other.mcb, errors, method);
  const dsc = testComponents(one.dsc, other.dsc, errors, method);
  return { pair: { ...scores, mcb, dsc, bandwidth }, scoreDifference, warnings };
}

/** A pair's bandwidth is chosen on its own five series, so that other forecasts in the call do not change its result. */
export function pairErrors(first: Decomposed, second: Decomposed, method: TestMethod): MeanErrors | null {
  return meanErrors(method, [first.forecast, first.fit, second.forecast, second.fit, first.reference]);
}

export function componentsOf({
  forecast,
  fit,
  reference,
  mcb,
  dsc,
}: Assessment): Record<"mcb" | "dsc", TestedComponent> {
  return {
    mcb: { estimate: mcb.estimate, terms: improvement(forecast, fit).terms, pZero: mcb.pValue },
    dsc: { estimate: dsc.estimate, terms: improvement(reference, fit).terms, pZero: dsc.pValue },
  };
}

/** The Diebold–Mariano test. */
export function testScores(
  first: Contender,
  second: Contender,
  method: TestMethod,
  errors: MeanErrors | null,
): TestedPair<ScorePair<null>> {
  const series = minus(meanScore(first.forecast), meanScore(second.forecast));
  const difference = measureDifference(series, errors);
  const names = `"${first.name}" and "${second.name}"`;
  const varies = difference.error?.standardError !== 0;
  const warnings = errors
    ? method.checkPersistence(`the differences in score of ${names}`, varies ? seriesOf(series) : [], errors)
    : [];
  if (!varies && difference.estimate === 0) {
    warnings.push(warning("identical-forecasts", `${names} have the same score in every row`));
  }
  const pair = {
    first: first.name,
    second: second.name,
    score: testMean(difference, method),
    bandwidth: errors?.bandwidth ?? null,
  };
  return { pair, scoreDifference: difference, warnings };
}

export function testMean(difference: Measured, method: TestMethod): Difference<null> {
  return Object.assign(withPlainInterval(difference, method), { pValue: tTest(difference) });
}

/** The test of equal MCB, or of equal DSC. */
export function testComponents(
  first: TestedComponent,
  second: TestedComponent,
  errors: MeanErrors | null,
  method: TestMethod,
): ComponentDifference<null> {
  const difference = measureDifference(minus(first, second), errors);
  const pZeros = [first.pZero, second.pZero];
  if (!method.onRootScale || difference.error?.standardError === 0) {
    return coverZero(difference, tTest(difference), pZeros, method);
  }
  const secondRoot = squareRoot(second);
  const gap = minus(squareRoot(first), secondRoot);
  const measured = measureDifference(gap, errors);
  const { error } = measured;
  const ends =
    error && method.cosines
      ? rootInterval(gap, secondRoot, error, method.critical(error.degreesOfFreedom), method.cosines)
      : undefined;
  return coverZero(difference, tTest(measured), pZeros, method, ends);
}

/**
 * The t test, p⁺, holds unless all the components are zero. So to reject, that case must be rejected too, by
 * Bonferroni's rule. For two components this is the paper's p = min(1, max(p⁺, 2 min(p⁰₁, p⁰₂))).
 */
export function coverZero(
  difference: Measured,
  interior: number | null,
  pZeros: readonly (number | null)[],
  method: TestMethod,
  ends = plainInterval(difference, method),
): ComponentDifference<null> {
  const known = pZeros.filter((p) => p !== null);
  const isDecided = interior === 1 || (interior !== null && known.length === pZeros.length);
  const pValue = isDecided ? Math.min(1, Math.max(interior, pZeros.length * Math.min(...known))) : null;
  const interval = agreeWithTest(ends, difference.estimate, pValue, method.level);
  return Object.assign(toEstimate(difference, method), { interval, pValue, pValueInterior: interior });
}

import { type LongRunEstimator, longRunEstimator } from "@sdi/hac";
import { agree } from "@sdi/linalg";
import type { Assessment } from "../assess.js";
import { type Component, improvement, meanScore, weightedSum } from "../decomposition/component.js";
import type { ComponentDifference, Difference, PairResult } from "../results.js";
import type { Study } from "../study.js";
import { differenceInterval, plainInterval } from "./intervals.js";
import { warnIfBandwidthShort, warnIfPersistent } from "./persistence.js";
import { estimateDifference, tTest } from "./t-test.js";

/** MCB or DSC, with the p-value of its being zero. */
type TestedComponent = Component & { readonly pZero: number | null };
type Weighted = readonly (readonly [weight: number, component: TestedComponent])[];

/** What the tests of two forecasts share. */
export interface Pair {
  readonly scores: readonly [Component, Component];
  /** MCB₁, DSC₁, MCB₂, DSC₂. */
  readonly components: readonly TestedComponent[];
  readonly longRun: LongRunEstimator;
}

export function pairUp(first: Assessment, second: Assessment, study: Study): Pair {
  const { reference } = study;
  const pooled = [first.forecast, first.fit, second.forecast, second.fit, reference].map(({ losses }) => losses);
  const longRun = longRunEstimator(pooled, study.longRun);
  warnIfPersistent(longRun, study);
  // Fits that differ by rounding alone are one series, which then cancels exactly.
  const sameFit = agree(first.fit.values, second.fit.values, study.resolution);
  const components = [first, sameFit ? { ...second, fit: first.fit } : second].flatMap(({ forecast, fit, result }) => [
    { terms: improvement(forecast, fit).terms, estimate: result.mcb.estimate, pZero: result.mcb.pValue },
    { terms: improvement(reference, fit).terms, estimate: result.dsc.estimate, pZero: result.dsc.pValue },
  ]);
  return { scores: [meanScore(first.forecast), meanScore(second.forecast)], components, longRun };
}

/** Do two forecasts differ in score, in MCB, in DSC? */
export function testEqual(first: Assessment, second: Assessment, study: Study): PairResult {
  const pair = pairUp(first, second, study);
  const [mcb1, dsc1, mcb2, dsc2] = pair.components;
  const score = testScores(1, -1, pair, study);
  if (score.estimate === 0 && score.standardError === 0) {
    const message = `"${first.name}" and "${second.name}" have the same score in every row`;
    study.warnings.push({ code: "identical-forecasts", message });
  } else if (score.standardError > 0) {
    const label = `the differences in score of "${first.name}" and "${second.name}"`;
    warnIfBandwidthShort(
      label,
      [
        [1, first.forecast.losses],
        [-1, second.forecast.losses],
      ],
      pair.longRun,
      study,
    );
  }
  return {
    first: first.name,
    second: second.name,
    score,
    mcb: testComponents(
      [
        [1, mcb1],
        [-1, mcb2],
      ],
      pair,
      study,
    ),
    dsc: testComponents(
      [
        [1, dsc1],
        [-1, dsc2],
      ],
      pair,
      study,
    ),
    bandwidth: pair.longRun.bandwidth,
  };
}

/** The t test of a weighted sum of the two scores. With weights 1 and −1 it is the Diebold–Mariano test. */
export function testScores(
  first: number,
  second: number,
  { scores, longRun }: Pair,
  study: Study,
): Difference & { readonly pValue: number } {
  const difference = estimateDifference(
    weightedSum([
      [first, scores[0]],
      [second, scores[1]],
    ]),
    longRun,
  );
  return {
    estimate: difference.estimate,
    standardError: difference.standardError,
    interval: plainInterval(difference, study),
    pValue: tTest(difference, study.y.length),
  };
}

/**
 * The test of a weighted sum of components. The t test, p⁺, holds unless all of them are zero. So to reject, that case
 * must be rejected too, by Bonferroni's rule: for a difference, p = min(1, max(p⁺, 2 min(p⁰₁, p⁰₂))).
 */
export function testComponents(parts: Weighted, { longRun }: Pair, study: Study): ComponentDifference {
  const difference = estimateDifference(weightedSum(parts), longRun);
  const isContrast = parts.length === 2 && parts[0][0] === -parts[1][0];
  const byRoots = study.settings.method === "refined" && isContrast && difference.standardError > 0;
  const pValueInterior = tTest(byRoots ? estimateDifference(sumOfRoots(parts), longRun) : difference, study.y.length);

  const pZero = parts.flatMap(([, component]) => component.pZero ?? []);
  const known = pZero.length === parts.length || pValueInterior === 1;
  const pValue = known ? Math.min(1, Math.max(pValueInterior, parts.length * Math.min(...pZero))) : null;
  return {
    estimate: difference.estimate,
    standardError: difference.standardError,
    interval: differenceInterval(difference, pValue, study),
    pValue,
    pValueInterior,
  };
}

/** Σ weight × √component, with the series that the delta method gives it. A component that is zero adds no term. */
function sumOfRoots(parts: Weighted): Component {
  const positive = parts.filter(([, { estimate }]) => estimate > 0);
  const linear = weightedSum(positive.map(([weight, part]) => [weight / (2 * Math.sqrt(part.estimate)), part]));
  return { estimate: 2 * linear.estimate, terms: linear.terms };
}

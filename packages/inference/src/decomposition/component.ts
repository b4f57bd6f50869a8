import type { Combination, LongRunEstimator } from "@sdi/hac";
import type { Estimate } from "../results.js";
import { gain, type Scored } from "./scored.js";

/** A weighted sum of the scores of several forecasts. */
type Terms = readonly (readonly [weight: number, scored: Scored])[];

/** The mean of a sum of scores, with the series that it is the mean of. */
export interface Component {
  readonly estimate: number;
  readonly terms: Terms;
}

export function meanScore(scored: Scored): Component {
  return { estimate: scored.losses.mean, terms: [[1, scored]] };
}

/** MCB is the improvement of the fit on the forecast, and DSC its improvement on the best constant. */
export function improvement(worse: Scored, better: Scored): Component {
  return {
    estimate: gain(worse, better),
    terms: merge([
      [1, worse],
      [-1, better],
    ]),
  };
}

/** Σ weight × component. A series that cancels drops out before it can cost digits. */
export function weightedSum(parts: readonly (readonly [weight: number, component: Component])[]): Component {
  let estimate = 0;
  const terms: [number, Scored][] = [];
  for (const [weight, component] of parts) {
    estimate += weight * component.estimate;
    for (const [sign, scored] of component.terms) terms.push([weight * sign, scored]);
  }
  const left = merge(terms);
  return { estimate: left.length > 0 ? estimate : 0, terms: left };
}

export function withStandardError({ estimate, terms }: Component, estimator: LongRunEstimator): Estimate {
  if (terms.length === 0) return { estimate, standardError: 0 };
  const series: Combination = terms.map(([weight, { losses }]) => [weight, losses]);
  return { estimate, standardError: Math.sqrt(estimator.variance(series) / terms[0][1].values.length) };
}

function merge(terms: Terms): Terms {
  const merged: [number, Scored][] = [];
  for (const [weight, scored] of terms) {
    const earlier = merged.find((term) => term[1] === scored);
    if (earlier) earlier[0] += weight;
    else merged.push([weight, scored]);
  }
  return merged.filter(([weight]) => weight !== 0);
}

import type { Combination } from "@sdi/hac";
import { gain, meanOf, type ScoreSeries } from "../series.js";

interface Term {
  readonly weight: number;
  readonly series: ScoreSeries;
}

/** An estimate that is the mean of a sum of score series, with the terms of that sum. */
export interface Component {
  readonly estimate: number;
  readonly terms: readonly Term[];
}

export function meanScore(series: ScoreSeries): Component {
  return { estimate: meanOf(series), terms: [{ weight: 1, series }] };
}

/** MCB is the improvement of the fit on the forecast, and DSC its improvement on the best constant. */
export function improvement(worse: ScoreSeries, better: ScoreSeries): Component {
  return { estimate: gain(worse, better), terms: minus(meanScore(worse), meanScore(better)).terms };
}

export function times(factor: number, { estimate, terms }: Component): Component {
  return {
    estimate: factor * estimate,
    terms: terms.map(({ weight, series }) => ({ weight: factor * weight, series })),
  };
}

export function minus(first: Component, second: Component): Component {
  return sum([first, times(-1, second)]);
}

/** A series that cancels drops out before it can cost digits. */
export function sum(parts: readonly Component[]): Component {
  const merged: { weight: number; series: ScoreSeries }[] = [];
  let estimate = 0;
  for (const part of parts) {
    estimate += part.estimate;
    for (const { weight, series } of part.terms) {
      const earlier = merged.find((term) => term.series === series);
      if (earlier) earlier.weight += weight;
      else merged.push({ weight, series });
    }
  }
  const terms = merged.filter(({ weight }) => weight !== 0);
  return { estimate: terms.length > 0 ? estimate : 0, terms };
}

/** A component's square root, with the series that the delta method gives it. That of zero has none. */
export function squareRoot(component: Component): Component {
  const root = Math.sqrt(component.estimate);
  return { estimate: root, terms: root > 0 ? times(1 / (2 * root), component).terms : [] };
}

export function seriesOf({ terms }: Component): Combination {
  return terms.map(({ weight, series }) => [weight, series.losses]);
}

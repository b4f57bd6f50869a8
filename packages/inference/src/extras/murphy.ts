import { checkInteger, checkLimit, toColumn } from "@sdi/core";
import { longRunEstimator, PreparedSeries } from "@sdi/hac";
import { addScaled, extent } from "@sdi/linalg";
import type { ForecastData } from "../data.js";
import { scored } from "../decomposition/scored.js";
import { plainInterval } from "../hypotheses/intervals.js";
import type { CompareOptions } from "../options.js";
import { choosePairs } from "../pairs.js";
import type { MurphyDiagram } from "../results.js";
import { prepareStudy, type Study } from "../study.js";
import { elementaryScores, murphyCurve } from "./elementary-scores.js";

export interface MurphyOptions extends CompareOptions {
  /** The thresholds, or how many to spread evenly over the range of the data. Default 201. */
  readonly thresholds?: number | ArrayLike<number>;
}

/**
 * Mean elementary scores against the threshold (Ehm, Gneiting, Jordan and Krüger 2016). Every score of a target is a
 * mixture of these, so a forecast whose curve is nowhere higher is no worse under any of them. The area under a curve
 * is the mean squared error, check loss or expectile score.
 *
 * @example
 * murphyDiagram({ outcome, forecasts: { probit, spf } }).pairs[0].difference;
 */
export function murphyDiagram(data: ForecastData, options: MurphyOptions = {}): MurphyDiagram {
  return murphyOf(prepareStudy(data, options, ["thresholds"]), options.thresholds);
}

export function murphyOf(study: Study, given: MurphyOptions["thresholds"] = 201): MurphyDiagram {
  const { y, score } = study;
  const thresholds =
    typeof given === "number" ? evenlySpaced(study, given) : [...toColumn("thresholds", given).toSorted()];
  const curves = study.forecasts.map(({ name, values }) => ({
    name,
    values,
    scores: murphyCurve(values, y, score.target, thresholds),
    losses: scored(`forecast "${name}"`, values, y, score).losses.values,
  }));

  const chosen = choosePairs(curves, study.settings.baseline);
  checkLimit("values", chosen.length * y.length);
  const pairs = chosen.map(([first, second]) => ({
    first: first.name,
    second: second.name,
    difference: first.scores.map((value, i) => value - second.scores[i]),
    lower: [] as number[],
    upper: [] as number[],
  }));
  // One bandwidth serves all of a pair's thresholds: that of its difference in score.
  const estimators = chosen.map(([first, second]) =>
    longRunEstimator([new PreparedSeries(addScaled(first.losses, -1, second.losses))], study.longRun),
  );
  for (const [i, threshold] of pairs.length > 0 ? thresholds.entries() : []) {
    const rows = curves.map(({ name, values }) => ({
      name,
      series: new PreparedSeries(elementaryScores(values, y, score.target, threshold)),
    }));
    choosePairs(rows, study.settings.baseline).forEach(([first, second], p) => {
      const standardError = Math.sqrt(
        estimators[p].variance([
          [1, first.series],
          [-1, second.series],
        ]) / y.length,
      );
      [pairs[p].lower[i], pairs[p].upper[i]] = plainInterval(
        { estimate: pairs[p].difference[i], standardError },
        study,
      );
    });
  }
  return { thresholds, forecasts: curves.map(({ name, scores }) => ({ name, scores })), pairs };
}

function evenlySpaced({ y, forecasts }: Study, count: number): number[] {
  checkInteger("thresholds", count, 2, 1_000_000);
  const ends = [y, ...forecasts.map(({ values }) => values)].flatMap(extent);
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  return Array.from({ length: count }, (_, i) => (i === count - 1 ? high : low + ((high - low) * i) / (count - 1)));
}

import { checkInteger, checkLimit, toColumn, type Warning } from "@sdi/core";
import { PreparedSeries } from "@sdi/hac";
import { addScaled, extent } from "@sdi/linalg";
import type { PooledData } from "../data.js";
import { scored } from "../fits/outcome.js";
import type { CompareOptions } from "../options.js";
import type { MurphyDiagram } from "../results.js";
import { choosePairs } from "../sample/names.js";
import { prepareSample, type Sample } from "../sample/sample.js";
import { chooseMethods, requireTests, type TestMethod } from "../tests/method.js";
import { distinct } from "../warnings/distinct.js";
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
export function murphyDiagram(
  data: PooledData,
  options: MurphyOptions = {},
): MurphyDiagram & { readonly warnings: readonly Warning[] } {
  const sample = prepareSample(data, options, ["thresholds"]);
  const { settings, outcome, forecasts } = sample;
  const [method] = chooseMethods(settings, { ...options, crossCheck: false }, outcome.timeline, forecasts.length);
  const { murphy, warnings } = murphyOf(sample, method, options.thresholds);
  return { ...murphy, warnings: distinct([...sample.warnings, ...warnings]) };
}

export function murphyOf(
  { outcome, forecasts, settings }: Sample,
  method: TestMethod,
  given: MurphyOptions["thresholds"] = 201,
): { murphy: MurphyDiagram; warnings: Warning[] } {
  const variance = requireTests(method);
  const { y, score, timeline } = outcome;
  const columns = [y, ...forecasts.map(({ values }) => values)];
  const thresholds =
    typeof given === "number" ? evenlySpaced(columns, given) : [...toColumn("thresholds", given).toSorted()];
  const curves = forecasts.map(({ name, values }, index) => ({
    name,
    index,
    scores: murphyCurve(values, y, score.target, thresholds, timeline.weights),
    losses: scored(`forecast "${name}"`, values, outcome).losses.values,
  }));

  const chosen = choosePairs(curves, settings.baseline);
  checkLimit("values", chosen.length * y.length);
  const warnings: Warning[] = [];
  const bands = chosen.map(([first, second]) => {
    // One bandwidth serves all of a pair's thresholds: that of its difference in score.
    const gap = new PreparedSeries(addScaled(first.losses, -1, second.losses));
    const errors = variance.means([gap]);
    warnings.push(
      ...method.checkPersistence(
        `the differences in score of "${first.name}" and "${second.name}"`,
        [[1, gap]],
        errors,
      ),
    );
    return { first, second, errors, margins: [] as number[] };
  });
  for (const threshold of bands.length > 0 ? thresholds : []) {
    const series = forecasts.map(({ values }) => timeline.byTime(elementaryScores(values, y, score.target, threshold)));
    for (const { first, second, errors, margins } of bands) {
      const { standardError, degreesOfFreedom } = errors.of([
        [1, series[first.index]],
        [-1, series[second.index]],
      ]);
      margins.push(method.critical(degreesOfFreedom) * standardError);
    }
  }
  const pairs = bands.map(({ first, second, margins }) => {
    const difference = first.scores.map((value, i) => value - second.scores[i]);
    const [lower, upper] = [-1, 1].map((side) => difference.map((value, i) => value + side * margins[i]));
    return { first: first.name, second: second.name, difference, lower, upper };
  });
  return { murphy: { thresholds, forecasts: curves.map(({ name, scores }) => ({ name, scores })), pairs }, warnings };
}

function evenlySpaced(columns: readonly Float64Array[], count: number): number[] {
  checkInteger("thresholds", count, 2, 1_000_000);
  const ends = columns.flatMap(extent);
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  return Array.from({ length: count }, (_, i) => (i === count - 1 ? high : low + ((high - low) * i) / (count - 1)));
}

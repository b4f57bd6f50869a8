import { checkLimit, option, phrase, SdiError, toColumn } from "@sdi/core";
import { bestConstant } from "@sdi/regression";
import type { Score } from "@sdi/scores";
import { compare } from "../compare.js";
import type { CompareOptions } from "../options.js";
import { compareQuantiles, type QuantileOptions } from "../quantiles/compare-quantiles.js";
import type { Comparison, QuantileComparison } from "../results.js";
import { TRANSFORMS } from "../sample/transforms.js";
import { refuseOptions } from "../settings.js";
import type { Draws, SampleData } from "./types.js";

/** More draws, or counts that differ, are reduced to this many quantiles. */
const MOST_LEVELS = 100;

/**
 * Compares forecasts given as draws. By default the score is the CRPS: the i-th smallest of m draws is the quantile at
 * the level (i − ½)/m, and the weighted interval score of those quantiles is exactly the CRPS of the draws. So it is
 * decomposed and tested as `compareQuantiles` does. With a `score`, each forecast is the draws' mean, quantile or
 * expectile, whichever that score is for, and the result is that of `compare`.
 *
 * @example
 * compareSamples({ outcome: [3, 5, …], forecasts: { ours: [[2.9, 3.4, 3.1], [4.2, 5.5, 4.9], …] } });
 */
export function compareSamples(data: SampleData, options: CompareOptions & { readonly score: Score }): Comparison<null>;
export function compareSamples(
  data: SampleData,
  options?: Omit<QuantileOptions, "alphas" | "score"> & { readonly score?: undefined },
): QuantileComparison;
export function compareSamples(data: SampleData, options?: CompareOptions): Comparison<null> | QuantileComparison;
export function compareSamples(data: SampleData, options: CompareOptions = {}): Comparison<null> | QuantileComparison {
  if (options.varSign === "loss") refuseOptions(options, ["varSign"], "draws, which are values of the outcome");
  const { length } = toColumn("the outcome", data?.outcome);
  const { models, draws } = checkDraws(data.forecasts, length, options.keepGaps);
  const { score } = options;
  if (score) {
    const forecasts = new Map(models.map(([name, rows]) => [name, summaries(name, rows, score, options)]));
    const result = compare({ ...data, forecasts }, options);
    return { ...result, settings: { ...result.settings, draws } };
  }
  const count = draws[0] === draws[1] ? Math.min(draws[0], MOST_LEVELS) : MOST_LEVELS;
  checkLimit("values", models.length * count * length);
  const forecasts = new Map(models.map(([name, rows]) => [name, quantilesOf(name, rows, count)]));
  const alphas = Array.from({ length: count }, (_, i) => (i + 0.5) / count);
  const result = compareQuantiles({ ...data, forecasts }, { ...options, alphas });
  return { ...result, settings: { ...result.settings, score: "crps", draws } };
}

/** The models, and the fewest and the most draws that any has for an outcome. */
function checkDraws(
  given: SampleData["forecasts"],
  length: number,
  keepGaps = false,
): { models: [string, Draws][]; draws: [number, number] } {
  const models: [string, Draws][] =
    given instanceof Map ? [...given] : Array.isArray(given) ? [] : Object.entries(given ?? {});
  const draws: [number, number] = [Number.POSITIVE_INFINITY, 0];
  for (const [name, rows] of models) {
    if (rows?.length !== length) {
      const message = `forecast "${name}" must have a list of draws for each of the ${length} outcomes, and has ${rows?.length ?? 0} entries`;
      throw new SdiError("unequal-length", message);
    }
    for (let t = 0; t < length; t++) {
      const count = rows[t]?.length;
      if (count > 0) [draws[0], draws[1]] = [Math.min(draws[0], count), Math.max(draws[1], count)];
      else if (count !== 0 || !keepGaps) {
        const advice = count === 0 ? phrase`; to allow gaps, use ${option("keepGaps")}` : "";
        throw new SdiError("invalid-data", phrase`forecast "${name}" has no list of draws in row ${t + 1}${advice}`, t);
      }
    }
  }
  if (draws[1] === 0)
    throw new SdiError("invalid-data", "forecasts must be an object or a Map, with draws for each model");
  return { models, draws };
}

/** A copy of one row's draws. `rule` is the transform that they must be able to take. */
function drawsIn(
  name: string,
  rows: Draws,
  t: number,
  rule?: { forward(value: number): number; needs: string },
): Float64Array {
  const given = rows[t];
  const draws = new Float64Array(given.length);
  for (let i = 0; i < draws.length; i++) {
    draws[i] = rule ? rule.forward(given[i]) : given[i];
    if (Number.isFinite(given[i]) && Number.isFinite(draws[i])) continue;
    const fault = `draw ${i + 1} of forecast "${name}" is ${given[i]} in row ${t + 1}`;
    if (!Number.isFinite(given[i])) throw new SdiError("not-finite", `${fault}, and must be a finite number`, t);
    throw new SdiError(
      "outside-domain",
      phrase`${fault}, but ${option("transform")} needs values ${rule?.needs ?? ""}`,
      t,
    );
  }
  return draws;
}

/** For each level (i + ½)/count, every row's order statistic number ⌈m × level⌉ of its m draws. A gap is NaN. */
function quantilesOf(name: string, rows: Draws, count: number): Float64Array[] {
  const columns = Array.from({ length: count }, () => new Float64Array(rows.length));
  for (let t = 0; t < rows.length; t++) {
    const sorted = drawsIn(name, rows, t).sort();
    for (let i = 0; i < count; i++) {
      columns[i][t] = sorted[Math.ceil((sorted.length * (2 * i + 1)) / (2 * count)) - 1] ?? Number.NaN;
    }
  }
  return columns;
}

/** Each row's best forecast under the score. A mean is taken after the transform, which `compare` then applies again. */
function summaries(name: string, rows: Draws, score: Score, { transform }: CompareOptions): Float64Array {
  const rule = transform && score.kind !== "quantile" ? TRANSFORMS[transform] : undefined;
  return Float64Array.from(rows, ({ length }, t) => {
    const best = length === 0 ? Number.NaN : bestConstant(drawsIn(name, rows, t, rule), score);
    return rule ? rule.back(best) : best;
  });
}

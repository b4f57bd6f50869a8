import { SdiError, type Warning } from "@sdi/core";
import type { SeriesResult } from "../sample/results.js";
import type { Sample } from "../sample/sample.js";
import type { SplitSeries } from "../sample/split-series.js";
import { firstOfEachCode } from "../warnings/distinct.js";
import { slowSeriesWarnings } from "../warnings/slow-series.js";
import { type Scored, scored } from "./outcome.js";
import { type FittedColumns, type PartFit, partFitter } from "./part-fits.js";
import { regressorColumns } from "./regressors.js";
import type { TargetFit } from "./types.js";

type Part = keyof FittedColumns;

/** What a half's fit has to say beyond the whole's: that its score, and so the correction, is in doubt. */
const OF_HALVES = ["fit-on-boundary", "no-convergence"];

/**
 * Gives each series its own recalibration and constant. So many small fits flatter the result, and fits to half the
 * rows flatter it twice as much. So the mean score of the whole fits less that of the half fits is their optimism,
 * which is added back (the split-half jackknife of Dhaene and Jochmans 2015).
 */
export function fitEachSeries(sample: Sample, parts: readonly SplitSeries[]): TargetFit[] {
  const { outcome, forecasts, timeline } = sample;
  const { n, weights } = timeline;
  const fitPart = partFitter(sample);
  const constants = new Float64Array(n);
  const columns = forecasts.map(() => ({
    shifted: new Float64Array(n),
    fit: new Float64Array(n),
    reference: constants,
  }));
  const found = forecasts.map(() => ({
    optimism: { shifted: 0, fit: 0, reference: 0 },
    series: [] as SeriesResult[],
    warnings: [] as Warning[],
  }));
  const weightOf = (rows: Uint32Array): number =>
    weights ? rows.reduce((sum, row) => sum + weights[row], 0) : rows.length;

  parts.forEach(({ rows, half }, s) => {
    const key = sample.within?.labels[s] ?? "";
    const halves = [rows.subarray(0, half), rows.subarray(half)];
    const [wholes, firsts, seconds] = inSeries(key, () => [
      fitPart(rows, columns),
      ...halves.map((one) => fitPart(one)),
    ]);
    const [early, late] = halves.map(weightOf);
    const share = (early + late) / n;
    wholes.forEach((whole, i) => {
      const corrected = (part: Part): number => {
        const optimism = whole[part] - (early * firsts[i][part] + late * seconds[i][part]) / (early + late);
        found[i].optimism[part] += share * optimism;
        return whole[part] + optimism;
      };
      const [fit, unc] = [corrected("fit"), corrected("reference"), corrected("shifted")];
      const { forecast: score, coefficients } = whole;
      found[i].series.push({ key, n: rows.length, share, score, mcb: score - fit, dsc: unc - fit, unc, coefficients });
      found[i].warnings.push(...seriesWarnings(key, whole, [firsts[i], seconds[i]]));
    });
  });

  const corrected = (label: string, i: number, part: Part): Scored => ({
    ...scored(label, columns[i][part], outcome),
    optimism: found[i].optimism[part],
  });
  const reference = corrected("the best constant", 0, "reference");
  return forecasts.map((forecast, i) => ({
    name: forecast.name,
    forecast: scored(`forecast "${forecast.name}"`, forecast.values, outcome),
    shifted: corrected(`the recalibration of "${forecast.name}"`, i, "shifted"),
    fit: corrected(`the recalibration of "${forecast.name}"`, i, "fit"),
    reference,
    regressors: ["intercept", ...regressorColumns(forecast, sample).map(({ name }) => name)],
    coefficients: [],
    boundaries: [],
    series: found[i].series,
    warnings: [
      ...firstOfEachCode(found[i].warnings, "series"),
      ...slowSeriesWarnings(forecast.name, columns[i].fit, sample),
    ],
  }));
}

/** Names the series in an error of its fits. */
function inSeries<T>(key: string, fit: () => T): T {
  try {
    return fit();
  } catch (error) {
    throw error instanceof SdiError ? new SdiError(error.code, `in series "${key}", ${error.message}`) : error;
  }
}

function seriesWarnings(key: string, whole: PartFit, halves: readonly PartFit[]): Warning[] {
  const ofHalves = halves.flatMap(({ warnings }) => warnings.filter(({ code }) => OF_HALVES.includes(code)));
  return [...whole.warnings, ...ofHalves]
    .filter(({ code }, i, all) => all.findIndex((other) => other.code === code) === i)
    .map(({ code, message }) => ({ code, message: `in series "${key}", ${message}` }));
}

import { type Warning, warning } from "@sdi/core";
import { dot, isConstant, mean, shiftAndScale } from "@sdi/linalg";
import type { Rows } from "../sample/rows.js";
import { FEWEST_SERIES_TIMES } from "../sample/split-series.js";
import { take } from "../sample/take.js";

/** An autocorrelation below this is often chance, and does little harm. */
const SLOW = 0.25;
/** This many series, evenly spread, are enough to tell. */
const SERIES_CHECKED = 200;

/**
 * Where the errors of short series swing slowly, a half fit flatters hardly more than a whole one, so the jackknife
 * corrects too little. T times whose errors have the autocorrelation ρ are worth about T (1 − ρ)/(1 + ρ), and the
 * warning is for series worth fewer than a series needs. docs/validity.md gives its hit rate.
 */
export function slowSeriesWarnings(
  name: string,
  fitted: Float64Array,
  { y, parts = [], timeline, settings }: Rows,
): Warning[] {
  const time = timeline.layout.time?.codes ?? [];
  const stride = Math.ceil(parts.length / SERIES_CHECKED);
  const correlations = parts.flatMap(({ rows }, s) => {
    if (s % stride !== 0) return [];
    const once = rows.filter((row, i) => time[row] !== time[rows[i - 1]]);
    if (isConstant(take(y, once))) return [];
    const errors = Float64Array.from(once, (row) => y[row] - fitted[row]);
    const centred = shiftAndScale(errors, -mean(errors), 1);
    return dot(centred.subarray(1), centred) / dot(centred, centred) || [];
  });
  const rho = correlations.reduce((sum, value) => sum + value / correlations.length, 0);
  const worth = ((settings.within?.medianTimes ?? 0) * (1 - rho)) / (1 + rho);
  if (rho < SLOW || worth >= FEWEST_SERIES_TIMES) return [];
  const message = `the errors of "${name}" swing so slowly that the median series is worth about ${Math.max(1, Math.floor(worth))} independent times, so its own fit flatters it: MCB and DSC may be too high, and their p-values far too small`;
  return [warning("slow-series", message)];
}

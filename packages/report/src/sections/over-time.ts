import type { Comparison } from "@sdi/inference";
import type { ComparisonInput } from "../charts/input.js";
import { analysedSeries } from "../charts/input.js";
import { overTimeFigure } from "../charts/over-time.js";
import { omissionNote, shownForecasts } from "../charts/shown-forecasts.js";
import { timeAxisAt } from "../charts/time-axis.js";
import { dataChanges } from "../content/reference.js";
import { hasGaps, isOneTarget } from "../content/verdicts.js";
import type { Canvas, Figure } from "../svg/figure.js";
import type { ComparisonSection } from "./section.js";
/** The data themselves. */
export const overTime: ComparisonSection = {
  title: "The data",
  figures: ({ result, ...data }, canvas) => (isOneTarget(result) ? overTimeFigures({ ...data, result }, canvas) : []),
};

function overTimeFigures(input: ComparisonInput<Comparison<null>>, canvas: Canvas): Figure[] {
  const { result } = input;
  const series = analysedSeries(input);
  const { target, varSign, transform, relativeTo, scale, across } = result.settings;
  // Pooled rows make no one line, and in a report the cumulative differences of many forecasts say more.
  const isPooled = across !== undefined || (result.times !== undefined && result.times < result.n);
  const isCrowded =
    canvas.isInReport && (input.cumulative ?? result.diagnostics?.cumulative) && result.forecasts.length > 3;
  if (!series || isPooled || isCrowded || hasGaps(result)) return [];
  const forecasts = shownForecasts(result).map((forecast) => ({ ...forecast, values: series.valuesOf(forecast.name) }));
  const time =
    input.time && series.rows ? { ...input.time, values: timeAxisAt(input.time, series.rows).times } : input.time;
  const alpha = target.functional === "quantile" ? target.alpha : undefined;
  const isChanged = transform || relativeTo || scale;
  const outcome = isChanged ? `${input.outcome ?? "Outcome"}, as analysed` : input.outcome;
  const note = [
    varSign ? " The VaR is drawn with its sign reversed, as a quantile of the outcome." : "",
    ...dataChanges(result).map((sentence) => ` ${sentence}`),
    omissionNote(forecasts.length, result.forecasts.length),
  ].join("");
  return [overTimeFigure({ outcome, time, observed: series.outcome, forecasts, alpha, note }, canvas)];
}

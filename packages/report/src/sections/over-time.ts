import type { Comparison } from "@sdi/inference";
import type { ComparisonInput } from "../charts/input.js";
import { analysedValues } from "../charts/input.js";
import { overTimeFigure } from "../charts/over-time.js";
import { omissionNote, shownForecasts } from "../charts/shown-forecasts.js";
import { isOneTarget } from "../content/verdicts.js";
import type { Canvas, Figure } from "../svg/figure.js";
import type { ComparisonSection } from "./section.js";
/** The data themselves. */
export const overTime: ComparisonSection = {
  title: "The data",
  figures: ({ result, ...data }, canvas) => (isOneTarget(result) ? overTimeFigures({ ...data, result }, canvas) : []),
};

function overTimeFigures(
  { result, series, outcome, time }: ComparisonInput<Comparison<null>>,
  canvas: Canvas,
): Figure[] {
  // Pooled rows make no one line.
  if (!series || (result.times !== undefined && result.times < result.n)) return [];
  const { target, varSign } = result.settings;
  const forecasts = shownForecasts(result).map((forecast) => ({
    ...forecast,
    values: analysedValues(series, forecast.name, varSign),
  }));
  const alpha = target.functional === "quantile" ? target.alpha : undefined;
  const signNote = varSign ? " The VaR is drawn with its sign reversed, as a quantile of the outcome." : "";
  const note = signNote + omissionNote(forecasts.length, result.forecasts.length);
  return [overTimeFigure({ outcome, time, observed: series.outcome, forecasts, alpha, note }, canvas)];
}

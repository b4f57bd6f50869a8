import { canvasOf, type Figure, type FigureOptions } from "../svg/figure.js";
import { differencesFigure } from "./differences.js";
import { type ComparisonInput, forecastValues } from "./input.js";
import { matrixFigure } from "./matrix.js";
import { mcbDscFigure } from "./mcb-dsc.js";
import { murphyDifferencesFigures, murphyFigure } from "./murphy.js";
import { overTimeFigure, type Tracks } from "./over-time.js";
import { reliabilityFigure } from "./reliability.js";
import { residualsFigure } from "./residuals.js";
import { omissionNote, shownForecasts } from "./shown-forecasts.js";

/**
 * Every figure that the input allows, in this order: `mcb-dsc`; `differences` and `matrix` (two or more forecasts);
 * `over-time` (with `series`); `residuals` (with `residuals`); `reliability`, `murphy` and `murphy-differences`
 * (where the result has them).
 *
 * @example comparisonFigures({ result: compare(series), series, outcome: "demand" })
 */
export function comparisonFigures(input: ComparisonInput, options: FigureOptions = {}): Figure[] {
  const canvas = canvasOf(options);
  const { result, series, residuals } = input;
  const { murphy } = result;
  return [
    mcbDscFigure(result, canvas),
    ...(result.pairs.length > 0 ? [differencesFigure(result, canvas), matrixFigure(result, canvas)] : []),
    ...(series ? [overTimeFigure(tracks(input, series), canvas)] : []),
    ...(residuals?.length ? [residualsFigure(result, residuals, canvas)] : []),
    ...(result.forecasts.some(({ isotonic }) => isotonic) ? [reliabilityFigure(result, canvas)] : []),
    ...(murphy ? [murphyFigure(result, murphy, canvas), ...murphyDifferencesFigures(result, murphy, canvas)] : []),
  ];
}

function tracks({ result, outcome, time }: ComparisonInput, series: NonNullable<ComparisonInput["series"]>): Tracks {
  const { target } = result.settings;
  const forecasts = shownForecasts(result).map((forecast) => ({
    ...forecast,
    values: forecastValues(series, forecast.name),
  }));
  const alpha = target.functional === "quantile" ? target.alpha : undefined;
  return {
    outcome,
    time,
    observed: series.outcome,
    forecasts,
    alpha,
    note: omissionNote(forecasts.length, result.forecasts.length),
  };
}

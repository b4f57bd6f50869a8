import type { Comparison } from "@sdi/inference";
import { type AnyComparison, hasTests, isDecomposed } from "../content/verdicts.js";
import { type Canvas, canvasOf, type Figure, type FigureOptions } from "../svg/figure.js";
import { cumulativeFigure } from "./cumulative.js";
import { differencesFigure } from "./differences.js";
import { fluctuationFigures } from "./fluctuation.js";
import { analysedValues, type ComparisonInput } from "./input.js";
import { byLevelFigure, coverageFigure } from "./levels.js";
import { matrixFigure } from "./matrix.js";
import { mcbDscFigure } from "./mcb-dsc.js";
import { murphyFigures } from "./murphy.js";
import { overTimeFigure } from "./over-time.js";
import { reliabilityFigures } from "./reliability.js";
import { residualsFigures } from "./residuals.js";
import { scoresFigure } from "./scores.js";
import { omissionNote, shownForecasts } from "./shown-forecasts.js";

/**
 * Every figure that the input allows, in this order: `mcb-dsc`, or `scores` for scores of one's own; `differences` and
 * `matrix` (two or more forecasts); `by-level` and `coverage` (sets of quantiles); `cumulative` (with `cumulative`);
 * `fluctuation`; `over-time` (with `series`); `residuals` (with `residuals`); `reliability`, `murphy` and
 * `murphy-differences` (where the result has them). `comparisonInput` gathers the data for all of them.
 *
 * @example comparisonFigures({ result: compare(series), series, outcome: "demand" })
 */
export function comparisonFigures(input: ComparisonInput<AnyComparison>, options: FigureOptions = {}): Figure[] {
  const canvas = canvasOf(options);
  const { result, cumulative } = input;
  const paired = result.pairs.length > 0;
  return [
    leadFigure(result, canvas),
    ...(paired ? [differencesFigure(result, canvas)] : []),
    ...(paired && isDecomposed(result) && hasTests(result) ? [matrixFigure(result, canvas)] : []),
    ...("quantiles" in result ? [byLevelFigure(result, canvas), coverageFigure(result, canvas)] : []),
    ...(paired && cumulative && cumulative.rows.length > 1 ? [cumulativeFigure(input, cumulative, canvas)] : []),
    ...fluctuationFigures(input, canvas),
    ...(isDecomposed(result) && !("quantiles" in result) ? oneTargetFigures({ ...input, result }, canvas) : []),
  ];
}

/** The one figure to show where there is room for no more. */
export function leadFigure(result: AnyComparison, options: FigureOptions = {}): Figure {
  return isDecomposed(result) ? mcbDscFigure(result, options) : scoresFigure(result, canvasOf(options));
}

/** The figures that need a single number from each forecast in each row. */
function oneTargetFigures(input: ComparisonInput<Comparison<null>>, canvas: Canvas): Figure[] {
  const { result, residuals } = input;
  return [
    ...overTimeFigures(input, canvas),
    ...(residuals?.length ? residualsFigures(result, residuals, canvas) : []),
    ...reliabilityFigures(input, canvas),
    ...(result.murphy ? murphyFigures(result, result.murphy, canvas) : []),
  ];
}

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

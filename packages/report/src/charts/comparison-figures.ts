import type { AnyComparison } from "../content/verdicts.js";
import { comparisonSections } from "../sections/list.js";
import { canvasOf, type Figure, type FigureOptions } from "../svg/figure.js";
import type { ComparisonInput } from "./input.js";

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
  return comparisonSections.flatMap((section) => section.figures?.(input, canvas) ?? []);
}

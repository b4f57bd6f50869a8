import type { Grouped } from "@sdi/core";
import {
  type CompareOptions,
  compareQuantiles,
  compareScores,
  cumulativeScores,
  reliabilityBands,
  residualChecks,
} from "@sdi/inference";
import type { Selection, UsableGroup } from "@sdi/io";
import type { ComparisonInput, Observations } from "./charts/input.js";
import type { AnyComparison } from "./content/verdicts.js";
import { isOneTarget } from "./content/verdicts.js";
import { isGrouped } from "./kind.js";

type Observed<Result> = Observations & { readonly result: Result };

/**
 * All that the figures and the report of a comparison need, as plain data that can leave a worker. `result` is what
 * `analyseGroups` made of `selection`, and `options` are those that it was made with.
 *
 * @deprecated It fits the data again. Use `figureInput` of `@sdi/run/figures`, or compare with `diagnostics: true`.
 */
export function comparisonInput<Result extends AnyComparison>(
  result: Result | Grouped<Result>,
  selection: Selection,
  options: CompareOptions | ((group: UsableGroup) => CompareOptions) = {},
): ComparisonInput<Result> | Grouped<ComparisonInput<Result>> {
  return eachGroup<Result, ComparisonInput<Result>>(result, selection, (one, group) => ({
    ...observed(one, group),
    ...furtherStatistics(one, group, typeof options === "function" ? options(group) : options),
  }));
}

/** What figures show that is not in the result. */
function furtherStatistics(
  result: AnyComparison,
  { series, quantiles }: UsableGroup,
  options: CompareOptions,
): Pick<ComparisonInput, "cumulative" | "residuals" | "reliability"> {
  const paired = result.pairs.length > 0;
  if (!isOneTarget(result)) {
    if (!paired) return {};
    const { outcome, forecasts, covariates, ...rows } = series;
    const { degree, crossCalibration, varSign } = options;
    const again = quantiles
      ? compareQuantiles(
          { ...series, forecasts: quantiles.forecasts },
          { alphas: quantiles.alphas, degree, crossCalibration, varSign, diagnostics: true },
        )
      : compareScores({ ...rows, scores: forecasts }, { diagnostics: true });
    return { cumulative: again.diagnostics?.cumulative };
  }
  return {
    residuals: residualChecks(series, options),
    cumulative: paired ? cumulativeScores(series, options) : undefined,
    reliability: options.isotonic ? reliabilityBands(series, options) : undefined,
  };
}

/**
 * Each result of `analyseGroups` beside the series that it came from, which is the input of a backtest's figures.
 *
 * @deprecated Use `figureInput` of `@sdi/run/figures`.
 */
export function observedInput<Result extends object>(
  result: Result | Grouped<Result>,
  selection: Selection,
): Observed<Result> | Grouped<Observed<Result>> {
  return eachGroup<Result, Observed<Result>>(result, selection, observed);
}

function observed<Result>(result: Result, { series, outcomeName, time }: UsableGroup): Observed<Result> {
  // The time's `label` is a function, which could not leave a worker.
  return {
    result,
    series,
    outcome: outcomeName,
    time: time && { name: time.name, kind: time.kind, values: time.values },
  };
}

function eachGroup<Result extends object, Input>(
  result: Result | Grouped<Result>,
  selection: Selection,
  inputOf: (result: Result, group: UsableGroup) => Input,
): Input | Grouped<Input> {
  // A group that has a result had series.
  const at = (one: Result, i: number): Input => inputOf(one, selection.groups[i] as UsableGroup);
  if (!isGrouped(result)) return at(result, 0);
  const groups = result.groups.map((group, i) =>
    "error" in group ? group : { ...group, result: at(group.result, i) },
  );
  return { ...result, groups };
}

import type { TidyRow } from "../groups.js";
import { comparisonSections } from "../sections/list.js";
import type { ComparisonSection } from "../sections/section.js";
import { isAboutReading } from "../warnings.js";
import { rowsOf } from "./estimate-rows.js";
import { type AnyComparison, crossChecks, isDecomposed } from "./verdicts.js";

/** Programs may read these by position, so a new column goes at the end, as a section's `columns` do. */
const releasedColumns = [
  ...["forecast", "versus", "quantity", "regressor", "threshold", "estimate", "standardError", "lower", "upper"],
  ...["statistic", "pValue", "pValueInterior", "pValueAdjusted", "included", "n", "error"],
  ...["pValueRobust", "pValueAdjustedRobust", "includedRobust", "degreesOfFreedom", "times", "alpha", "from", "to"],
  "warnings",
];

export const comparisonColumns = [...releasedColumns, ...comparisonSections.flatMap(({ columns = [] }) => columns)];

/** One row for each estimate or test. A row with `versus` is a difference: `forecast` minus `versus`. */
export function comparisonRows(result: AnyComparison): TidyRow[] {
  const checks = crossChecks(result);
  const gathered = (owner: TidyRow, rowsIn: (section: ComparisonSection) => TidyRow[] | undefined): TidyRow[] =>
    comparisonSections.flatMap((section) => rowsIn(section) ?? []).map((row) => ({ ...owner, ...row }));
  const rows = [
    ...result.forecasts.flatMap((one) =>
      gathered({ forecast: one.name, n: one.n }, (section) => section.forecastRows?.(one, checks.forecast(one.name))),
    ),
    ...(isDecomposed(result) ? rowsOf("unc", result.unc) : []),
    ...result.pairs.flatMap((pair) =>
      gathered({ forecast: pair.first, versus: pair.second, n: pair.n }, (section) =>
        section.pairRows?.(pair, checks.pair(pair)),
      ),
    ),
    ...gathered({}, (section) => section.rows?.(result)),
  ];
  const codes = new Set(result.warnings.filter((warning) => !isAboutReading(warning)).map(({ code }) => code));
  const shared = { times: result.times, warnings: [...codes].join(" ") };
  return rows.map((row) => ({ versus: null, pValueInterior: null, ...row, ...shared, n: row.n ?? result.n }));
}

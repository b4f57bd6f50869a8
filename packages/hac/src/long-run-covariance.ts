import { checkChoice, checkOptionNames, SdiError, toColumn } from "@sdi/core";
import type { Matrix } from "@sdi/linalg";
import { type LongRunOptions, longRunEstimator } from "./estimator.js";
import { PreparedSeries } from "./prepared-series.js";

/**
 * The long-run covariance of m columns in time order: Σ w(l/b) Γ(l) over all lags, times n/(n − m) unless `adjust` is
 * false (Andrews 1991, without prewhitening). Divide by n for the covariance of the columns' means.
 *
 * @example
 * longRunCovariance([[1, 3, 2, 5, 4, 6]], { kernel: "bartlett", bandwidth: 2 }).covariance;
 */
export function longRunCovariance(
  columns: readonly ArrayLike<number>[],
  options: LongRunOptions & { readonly adjust?: boolean } = {},
): { readonly covariance: Matrix; readonly bandwidth: number | null } {
  checkOptionNames(options, ["kernel", "bandwidth", "estimator", "adjust"]);
  if (!(columns?.length > 0)) throw new SdiError("invalid-data", "columns must hold at least one column");
  const series = columns.map((column, j) => new PreparedSeries(toColumn(`column ${j + 1}`, column, columns[0].length)));
  const adjust = checkChoice("adjust", options.adjust ?? true, [true, false]);
  const estimator = longRunEstimator(series, options, adjust ? series.length : 0);
  return { covariance: estimator.covariance(series), bandwidth: estimator.bandwidth };
}

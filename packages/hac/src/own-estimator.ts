import { SdiError } from "@sdi/core";
import { combine, type Matrix, shiftAndScale } from "@sdi/linalg";
import type { LongRunEstimator } from "./interfaces.js";
import { PreparedSeries } from "./prepared-series.js";

/** A user's estimator: centred columns in, their long-run covariance matrix out. */
export type CovarianceFunction = (columns: Float64Array[]) => readonly ArrayLike<number>[];

export function ownEstimator(estimate: CovarianceFunction): LongRunEstimator {
  function covariance(series: readonly PreparedSeries[]): Matrix {
    const size = series.length;
    const result = estimate(series.map(({ values, mean }) => shiftAndScale(values, -mean, 1)));
    const matrix = Array.isArray(result) ? result.map((row) => Array.from<number>(row ?? [])) : [];
    const sound = (row: number[], i: number): boolean =>
      row.length === size && row.every(Number.isFinite) && row[i] >= 0;
    if (matrix.length === size && matrix.every(sound)) return matrix;
    const message = `estimator must return a ${size} × ${size} matrix of finite numbers with no negative variance`;
    throw new SdiError("invalid-option", message);
  }
  return {
    bandwidth: null,
    covariance,
    variance(terms) {
      const columns = terms.map(([, series]) => series.values);
      const weights = terms.map(([weight]) => weight);
      return covariance([new PreparedSeries(combine(columns, weights))])[0][0];
    },
  };
}

/** A fit, with the rows that will follow it. */
export interface Stretch {
  /** A column of ones and the regressors, orthonormal on the first `fitted` rows. */
  readonly columns: readonly Float64Array[];
  readonly y: Float64Array;
  /** Positive, with mean 1 on those rows. */
  readonly weights: Float64Array | undefined;
  /** The number of first rows on which `theta` minimizes the mean score. */
  readonly fitted: number;
  readonly theta: readonly number[];
  /** No later fit leaves out more than this many of the first rows. */
  readonly leaving: number;
}

/**
 * The coefficients on the columns that minimize the mean score of the rows from `from` up to `to`, or `null` if the
 * last fit is of no help in finding them. Neither end may move back, and no row from `to` on is read.
 */
export type Refitter = (from: number, to: number) => readonly number[] | null;

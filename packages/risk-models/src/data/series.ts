import type { Warning } from "@sdi/core";
import type { Bars } from "./range-variance.js";

/** Series of one length, oldest first. Give `returns` or `prices`, and the bars only with the `range` option. */
export interface RiskData extends Bars {
  /** In any unit: fractions or per cent. */
  readonly returns?: ArrayLike<number>;
  /** They become log returns in per cent. The first row then has no return, but still counts in `train`. */
  readonly prices?: ArrayLike<number>;
  /** Each day's realized variance, in the units of the squared returns. */
  readonly realized?: ArrayLike<number>;
}

/** The days that have a return. */
export interface Days {
  readonly returns: Float64Array;
  /** How many of them are for training. */
  readonly train: number;
  /** The rows of the data before the first return. */
  readonly skipped: number;
}

export interface Sample extends Days {
  readonly realized?: Float64Array;
  readonly realizedScale: number;
  readonly warnings: readonly Warning[];
}

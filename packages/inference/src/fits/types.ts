import type { Warning } from "@sdi/core";
import type { SeriesResult } from "../sample/results.js";
import type { Boundary, Decomposed } from "../series.js";
import type { Scored } from "./outcome.js";

/** What every kind of fit hands to the tests: a, c and e, and the gradients at each recalibration behind them. */
export interface Fitted extends Decomposed {
  /** Empty under `within`, whose tests of zero are t tests. */
  readonly boundaries: readonly Boundary[];
  /** Under `within`. */
  readonly series?: readonly SeriesResult[] | undefined;
  readonly warnings: readonly Warning[];
}

/** The fit of a forecast of one target. */
export interface TargetFit extends Fitted {
  readonly forecast: Scored;
  /** x + b, at the best shift b. */
  readonly shifted: Scored;
  readonly fit: Scored;
  readonly regressors: readonly string[];
  readonly coefficients: readonly number[];
}

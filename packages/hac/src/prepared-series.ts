import { mean, type Workspace } from "@sdi/linalg";
import { type Autoregression, autoregression } from "./autoregression.js";
import type { CosineTransform } from "./cosines/transform.js";
import { fourier, transformSize } from "./fourier.js";
import { fewRows } from "./sparse.js";

/** From this length on, a transform takes 16 MiB or more. */
const LONG = 2 ** 19 + 1;
/** A comparison of two forecasts uses no series more often. With more forecasts, transforming again costs too much. */
const FEW_USES = 8;

/**
 * A column that keeps its transforms and its AR(1) fit for all the variances that need them. A very long one keeps its
 * Fourier transform only once that has been needed often, since it takes two to four times the column's own memory.
 */
export class PreparedSeries {
  readonly values: Float64Array;
  readonly mean: number;
  #spectrum: Float64Array | undefined;
  #uses = 0;
  #fewRows: readonly number[] | null | undefined;
  #cosines: Float64Array | undefined;
  #autoregression: Autoregression | null | undefined;

  /** `values` must be finite, and must not change afterwards. */
  constructor(values: Float64Array) {
    this.values = values;
    this.mean = mean(values);
  }

  /** @internal */
  spectrum(workspace?: Workspace): Float64Array {
    this.#spectrum ??= fourier(this.values, this.mean, workspace?.column(2 * transformSize(this.values.length)));
    return this.#spectrum;
  }

  /** @internal Counts a use of the transform, and says whether it is worth keeping. */
  keepsSpectrum(): boolean {
    return this.values.length < LONG || ++this.#uses > FEW_USES;
  }

  /** @internal */
  get fewRows(): readonly number[] | null {
    if (this.#fewRows === undefined) this.#fewRows = fewRows(this.values);
    return this.#fewRows;
  }

  /** @internal */
  cosines(transform: CosineTransform): Float64Array {
    if (this.#cosines?.length !== transform.count) this.#cosines = transform.of(this.values, this.mean);
    return this.#cosines;
  }

  /** @internal */
  get autoregression(): Autoregression | null {
    if (this.#autoregression === undefined) this.#autoregression = autoregression(this.values, this.mean);
    return this.#autoregression;
  }
}

/** A weighted sum of series of one length. */
export type Combination = readonly (readonly [weight: number, series: PreparedSeries])[];

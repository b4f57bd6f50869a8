import { mean } from "@sdi/linalg";
import { type Autoregression, autoregression } from "./autoregression.js";
import type { CosineTransform } from "./cosines/transform.js";
import { fourier } from "./fourier.js";
import { fewRows } from "./sparse.js";

/** A column that works out its transforms and its AR(1) fit at most once, however many variances need them. */
export class PreparedSeries {
  readonly values: Float64Array;
  readonly mean: number;
  #spectrum: Float64Array | undefined;
  #fewRows: readonly number[] | null | undefined;
  #cosines: Float64Array | undefined;
  #autoregression: Autoregression | null | undefined;

  /** `values` must be finite, and must not change afterwards. */
  constructor(values: Float64Array) {
    this.values = values;
    this.mean = mean(values);
  }

  /** @internal */
  get spectrum(): Float64Array {
    this.#spectrum ??= fourier(this.values, this.mean);
    return this.#spectrum;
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

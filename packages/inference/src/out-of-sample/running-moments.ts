import { ROUNDING } from "@sdi/linalg";

/** A regressor is left out when less than this share of its sum of squares is new. */
const COLLINEAR = 1e-11;
/** Taking rows out is trusted until a sum of squares has shrunk to this share of the largest that it has been. */
const CANCELLED = 1e-3;

/**
 * Least squares on a set of rows that changes one row at a time. It keeps the means and the centred cross products
 * of the regressors and the outcome (Welford 1962), so a step costs the same however many rows there are.
 */
export class RunningMoments {
  #weight = 0;
  /** The outcome comes last. */
  readonly #columns: readonly Float64Array[];
  readonly #means: Float64Array;
  /** The lower triangle. */
  readonly #products: Float64Array[];
  readonly #largest: Float64Array;
  readonly #factor: Float64Array[];
  readonly #gaps: Float64Array;

  constructor(regressors: readonly Float64Array[], outcome: Float64Array) {
    this.#columns = [...regressors, outcome];
    const row = (): Float64Array => new Float64Array(regressors.length + 1);
    [this.#means, this.#largest, this.#gaps] = [row(), row(), row()];
    [this.#products, this.#factor] = [this.#columns.map(row), this.#columns.map(row)];
  }

  /** Adds row `t` of the columns with a weight, or with a negative one takes it out again. */
  update(t: number, weight: number): void {
    const [columns, means, gaps] = [this.#columns, this.#means, this.#gaps];
    const share = this.#weight / (this.#weight + weight);
    this.#weight += weight;
    for (let i = 0; i < columns.length; i++) {
      gaps[i] = columns[i][t] - means[i];
      means[i] += (weight * gaps[i]) / this.#weight;
      for (let j = 0; j <= i; j++) this.#products[i][j] += weight * share * gaps[i] * gaps[j];
      this.#largest[i] = Math.max(this.#largest[i], this.#products[i][i]);
    }
  }

  /** False once a row that was taken out, such as an outlier, has left little but its rounding error behind. */
  isAccurate(): boolean {
    return this.#largest.every((largest, i) => this.#products[i][i] >= CANCELLED * largest);
  }

  /**
   * The fitted value for the regressors in row `t`. With L the Cholesky factor of the cross products, it is the mean
   * outcome plus the outcome's row of L times L⁻¹ (w − w̄). The outcome in that row is not read.
   */
  predict(t: number): number {
    const [products, factor, means, gaps] = [this.#products, this.#factor, this.#means, this.#gaps];
    const last = means.length - 1;
    let fitted = means[last];
    for (let j = 0; j < last; j++) {
      let [pivot, gap] = [products[j][j], this.#columns[j][t] - means[j]];
      for (let m = 0; m < j; m++) {
        pivot -= factor[j][m] ** 2;
        gap -= factor[j][m] * gaps[m];
      }
      const isNew = pivot > COLLINEAR * products[j][j] + this.#weight * (ROUNDING * means[j]) ** 2;
      const scale = isNew ? 1 / Math.sqrt(pivot) : 0;
      for (let i = j + 1; i <= last; i++) {
        let rest = products[i][j];
        for (let m = 0; m < j; m++) rest -= factor[i][m] * factor[j][m];
        factor[i][j] = rest * scale;
      }
      gaps[j] = gap * scale;
      fitted += factor[last][j] * gaps[j];
    }
    return fitted;
  }
}

/** A lag window w, with what Andrews' (1991) bandwidth rule needs to know of it. */
export interface Kernel {
  /** The power q in 1 − w(z) ≈ c|z|^q near zero. */
  readonly order: 1 | 2;
  /** The leading constant of the rule. */
  readonly constant: number;
  /** Writes w(lag / bandwidth) to a column of zeros, for each lag from 1 on. The bandwidth is positive. */
  weights(bandwidth: number, out: Float64Array): void;
}

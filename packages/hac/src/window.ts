import { columnFrom, type Matrix, symmetric, type Workspace } from "@sdi/linalg";
import { fourier, transform, transformSize } from "./fourier.js";
import type { Combination, PreparedSeries } from "./prepared-series.js";

/** A column of a transform's size that is overwritten during each call, and where the transforms that are kept go. */
export interface Room {
  readonly spare: Float64Array;
  readonly workspace: Workspace | undefined;
}

export function roomFor(n: number, workspace?: Workspace): Room {
  return { spare: columnFrom(workspace, 2 * transformSize(n)), workspace };
}

// By Parseval's identity, Σ w(l/b) Γ(l) over all lags is a sum over frequencies: the transform of the weights
// times the cross-periodogram. So once the series are transformed, a covariance costs one pass.

/**
 * The weight of each frequency, such that the sums below are Σ lags[|s − t|] uₛ vₜ for centred series of length n.
 * `writeLags` fills a column of zeros with those weights, of which the first is 1.
 */
export function spectralWindow(
  n: number,
  writeLags: (zeros: Float64Array) => Float64Array,
  { spare, workspace }: Room,
): Float64Array {
  const window = columnFrom(workspace, spare.length / 2);
  // The window's own column holds the lags until they are transformed.
  const data = fourier(writeLags(window.subarray(0, n).fill(0)), 0, spare);
  // Twice the real part counts each lag on both sides, and lag 0 once too often.
  for (let j = 0, scale = 1 / window.length; j < window.length; j++) window[j] = scale * (2 * data[2 * j] - 1);
  return window;
}

function windowedProduct(window: Float64Array, a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let j = 0; j < window.length; j++) total += window[j] * (a[2 * j] * b[2 * j] + a[2 * j + 1] * b[2 * j + 1]);
  return total;
}

/** Combines the transforms before squaring them, which keeps the digits of a difference of close series. */
export function windowedVariance(window: Float64Array, terms: Combination, { spare, workspace }: Room): number {
  let areKept = true;
  for (const [, series] of terms) areKept = series.keepsSpectrum() && areKept;
  if (!areKept) {
    const spectrum = transformOfSum(terms, spare);
    return windowedProduct(window, spectrum, spectrum);
  }
  let [weight, sum] = [terms[0][0], terms[0][1].spectrum(workspace)];
  if (terms.length === 1) return weight * weight * windowedProduct(window, sum, sum);
  for (let i = 1; i < terms.length - 1; i++) {
    add(weight, sum, terms[i][0], terms[i][1].spectrum(workspace), spare);
    [weight, sum] = [1, spare];
  }
  const [lastWeight, last] = terms[terms.length - 1];
  return squareOfSum(window, weight, sum, lastWeight, last.spectrum(workspace));
}

/** The covariances of the series. `spare` holds the first one's transform if that is not kept. */
export function windowedCovariance(
  window: Float64Array,
  series: readonly PreparedSeries[],
  { spare, workspace }: Room,
): Matrix {
  const spectra = series.map((one, i) =>
    one.keepsSpectrum() ? one.spectrum(workspace) : fourier(one.values, one.mean, i === 0 ? spare : undefined),
  );
  return symmetric(series.length, (i, j) => windowedProduct(window, spectra[i], spectra[j]));
}

function transformOfSum(terms: Combination, out: Float64Array): Float64Array {
  out.fill(0);
  for (const [weight, { values, mean }] of terms)
    for (let t = 0; t < values.length; t++) out[2 * t] += weight * (values[t] - mean);
  return transform(out);
}

function add(p: number, a: Float64Array, q: number, b: Float64Array, out: Float64Array): void {
  for (let j = 0; j < out.length; j++) out[j] = p * a[j] + q * b[j];
}

function squareOfSum(window: Float64Array, p: number, a: Float64Array, q: number, b: Float64Array): number {
  let total = 0;
  for (let j = 0; j < window.length; j++) {
    const re = p * a[2 * j] + q * b[2 * j];
    const im = p * a[2 * j + 1] + q * b[2 * j + 1];
    total += window[j] * (re * re + im * im);
  }
  return total;
}

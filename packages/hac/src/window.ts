import { type Matrix, symmetric } from "@sdi/linalg";
import { fourier, transform, transformSize } from "./fourier.js";
import type { Combination, PreparedSeries } from "./prepared-series.js";

// By Parseval's identity, Σ w(l/b) Γ(l) over all lags is a sum over frequencies: the transform of the weights
// times the cross-periodogram. So once the series are transformed, a covariance costs one pass.

/** The weight of each frequency, such that the sums below are Σ lags[|s − t|] uₛ vₜ for the centred series. */
export function spectralWindow(lags: Float64Array, spare?: Float64Array): Float64Array {
  const size = transformSize(lags.length);
  const data = spare?.fill(0) ?? new Float64Array(2 * size);
  for (let l = 1; l < lags.length; l++) data[2 * l] = lags[l];
  // Twice the real part counts each lag on both sides, so lag 0 enters by half.
  data[0] = lags[0] / 2;
  transform(data);
  const window = new Float64Array(size);
  const scale = 2 / size;
  for (let j = 0; j < size; j++) window[j] = scale * data[2 * j];
  return window;
}

function windowedProduct(window: Float64Array, a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let j = 0; j < window.length; j++) total += window[j] * (a[2 * j] * b[2 * j] + a[2 * j + 1] * b[2 * j + 1]);
  return total;
}

/** Combines the transforms before squaring them, which keeps the digits of a difference of close series. */
export function windowedVariance(window: Float64Array, terms: Combination, spare?: Float64Array): number {
  const kept = terms.filter(([, series]) => series.keepsSpectrum());
  if (spare && kept.length < terms.length) {
    const spectrum = transformOfSum(terms, spare);
    return windowedProduct(window, spectrum, spectrum);
  }
  const [firstWeight, { spectrum }] = terms[0];
  if (terms.length === 1) return firstWeight * firstWeight * windowedProduct(window, spectrum, spectrum);
  let [weight, sum] = [firstWeight, spectrum];
  const partial = terms.length > 2 ? (spare ?? new Float64Array(spectrum.length)) : spectrum;
  for (let i = 1; i < terms.length - 1; i++) {
    add(weight, sum, terms[i][0], terms[i][1].spectrum, partial);
    [weight, sum] = [1, partial];
  }
  const [lastWeight, last] = terms[terms.length - 1];
  return squareOfSum(window, weight, sum, lastWeight, last.spectrum);
}

/** The covariances of the series. `spare` holds the first one's transform if that is not kept. */
export function windowedCovariance(
  window: Float64Array,
  series: readonly PreparedSeries[],
  spare?: Float64Array,
): Matrix {
  const spectra = series.map((one, i) =>
    one.keepsSpectrum() ? one.spectrum : fourier(one.values, one.mean, i === 0 ? spare : undefined),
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

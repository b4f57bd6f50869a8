import type { Random } from "@sdi/simulate";
import FFT from "fft.js";

/** A stationary normal AR(1) series of variance one. */
export function signal(random: Random, n: number, persistence: number): Float64Array {
  const series = new Float64Array(n);
  const shock = Math.sqrt(1 - persistence ** 2);
  series[0] = random.normal();
  for (let t = 1; t < n; t++) series[t] = persistence * series[t - 1] + shock * random.normal();
  return series;
}

/**
 * Stationary fractionally integrated normal noise of variance one, whose autocorrelation falls like lag^(2d − 1).
 * It is exact: white noise is filtered by the root of a circulant matrix that holds its covariance (Davies and Harte).
 */
export function longMemorySignal(random: Random, n: number, d: number): Float64Array {
  const { fourier, roots } = circulant(2 ** Math.ceil(Math.log2(2 * n)), d);
  const noise = tabulate(2 * roots.length, (i) => roots[i >> 1] * random.normal());
  const filtered = new Float64Array(noise.length);
  fourier.transform(filtered, noise);
  return tabulate(n, (t) => filtered[2 * t]);
}

interface Circulant {
  readonly fourier: FFT;
  /** The roots of its eigenvalues, each over the size. */
  readonly roots: Float64Array;
}

const circulants = new Map<string, Circulant>();

function circulant(size: number, d: number): Circulant {
  const known = circulants.get(`${size} ${d}`);
  if (known) return known;
  const correlations = [1];
  for (let lag = 1; lag <= size / 2; lag++) correlations[lag] = (correlations[lag - 1] * (lag - 1 + d)) / (lag - d);
  const row = tabulate(2 * size, (i) => (i % 2 === 0 ? correlations[Math.min(i / 2, size - i / 2)] : 0));
  const [fourier, eigenvalues] = [new FFT(size), new Float64Array(2 * size)];
  fourier.transform(eigenvalues, row);
  const made = { fourier, roots: tabulate(size, (j) => Math.sqrt(eigenvalues[2 * j] / size)) };
  circulants.set(`${size} ${d}`, made);
  return made;
}

/** The series with `value(t)` in row t. A plain loop is several times faster than `Float64Array.from`. */
export function tabulate(n: number, value: (t: number) => number): Float64Array {
  const series = new Float64Array(n);
  for (let t = 0; t < n; t++) series[t] = value(t);
  return series;
}

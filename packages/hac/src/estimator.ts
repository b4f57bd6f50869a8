import { checkChoice, option, phrase, SdiError } from "@sdi/core";
import { andrewsBandwidth } from "./andrews.js";
import type { LongRunEstimator } from "./interfaces.js";
import { type KernelName, kernelNames, kernels } from "./kernels/index.js";
import { type CovarianceFunction, ownEstimator } from "./own-estimator.js";
import type { PreparedSeries } from "./prepared-series.js";
import { sparseVariance } from "./sparse.js";
import { type Room, roomFor, spectralWindow, windowedCovariance, windowedVariance } from "./window.js";

export interface LongRunOptions {
  /** Default "quadratic-spectral". */
  readonly kernel?: KernelName;
  /** A number, or a rule that gets the pooled columns. It is capped at n, and 0 means lag 0 alone. Default: Andrews'. */
  readonly bandwidth?: number | ((columns: Float64Array[]) => number);
  /** Your own estimator, in place of the kernel, the bandwidth and the factor n/(n − m). */
  readonly estimator?: CovarianceFunction;
}

/**
 * An estimator whose bandwidth is chosen on the `pooled` series, and whose results carry the factor n/(n − m).
 * Use it in place of `longRunCovariance` when many variances share their series.
 */
export function longRunEstimator(
  pooled: readonly PreparedSeries[],
  options: LongRunOptions = {},
  m = pooled.length,
): LongRunEstimator {
  return estimatorWith(roomFor(pooled[0]?.values.length ?? 0), pooled, options, m);
}

/** The same as `longRunEstimator`, with room that several estimators can share. */
export function estimatorWith(
  room: Room,
  pooled: readonly PreparedSeries[],
  options: LongRunOptions,
  m: number,
): LongRunEstimator {
  if (options.estimator) return ownEstimator(options.estimator);
  const n = pooled[0].values.length;
  if (n <= m) throw new SdiError("too-few-rows", `a long-run covariance needs at least ${m + 1} rows, got ${n}`);
  const kernel = checkChoice("kernel", options.kernel ?? "quadratic-spectral", kernelNames);
  const bandwidth = Math.min(n, chooseBandwidth(pooled, kernel, options.bandwidth));
  const lagWeights = (zeros: Float64Array): Float64Array => {
    if (bandwidth > 0) kernels[kernel].weights(bandwidth, zeros);
    return zeros.fill(1, 0, 1);
  };
  const window = spectralWindow(n, lagWeights, room);
  const sparse = sparseVariance(() => lagWeights(new Float64Array(n)));
  return {
    bandwidth,
    // All three kernels are positive semi-definite, so only rounding can fall below zero.
    variance: (terms) => Math.max(0, sparse(terms) ?? windowedVariance(window, terms, room)) / (n - m),
    covariance: (series) => windowedCovariance(window, series, room).map((row) => row.map((sum) => sum / (n - m))),
  };
}

function chooseBandwidth(
  pooled: readonly PreparedSeries[],
  kernel: KernelName,
  given: LongRunOptions["bandwidth"],
): number {
  if (given === undefined) return andrewsBandwidth(pooled, kernel);
  const bandwidth = typeof given === "function" ? given(pooled.map(({ values }) => values.slice())) : given;
  return checkBandwidth(bandwidth);
}

function checkBandwidth(bandwidth: number): number {
  if (Number.isFinite(bandwidth) && bandwidth >= 0) return bandwidth;
  throw new SdiError(
    "invalid-option",
    phrase`${option("bandwidth")} must be a number of at least 0, got ${String(bandwidth)}`,
  );
}

/** Refuses options that no estimator could use, before any work is done with them. */
export function checkLongRunOptions({ kernel, bandwidth, estimator }: LongRunOptions): void {
  checkChoice("kernel", kernel ?? "quadratic-spectral", kernelNames);
  if (bandwidth !== undefined && typeof bandwidth !== "function") checkBandwidth(bandwidth);
  if (!estimator || typeof estimator === "function") return;
  throw new SdiError("invalid-option", "estimator must be a function from columns to their covariance matrix");
}

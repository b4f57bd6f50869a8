import { type KernelName, kernels } from "./kernels/index.js";
import type { PreparedSeries } from "./prepared-series.js";

/**
 * The AR(1) bandwidth rule of Andrews (1991), pooled over the series, and at most n. Constant series are skipped.
 * For a kernel of order 2 it is c (nA)^(1/5), with A = Σ 4ρ²σ⁴/(1 − ρ)⁸ over Σ σ⁴/(1 − ρ)⁴.
 */
export function andrewsBandwidth(pooled: readonly PreparedSeries[], kernel: KernelName): number {
  const { order, constant } = kernels[kernel];
  const n = pooled[0].values.length;
  let largest = 0;
  for (const { autoregression } of pooled) largest = Math.max(largest, autoregression?.variance ?? 0);
  if (largest === 0) return 0;

  let weighted = 0;
  let weights = 0;
  for (const { autoregression } of pooled) {
    if (!autoregression) continue;
    const { slope, variance } = autoregression;
    const gap = (1 - slope) * (1 - slope);
    const weight = (variance / largest / gap) ** 2;
    const bias = (2 * slope) / (order === 1 ? 1 - slope * slope : gap);
    weighted += weight * bias * bias;
    weights += weight;
  }
  const bandwidth = constant * ((n * weighted) / weights) ** (1 / (2 * order + 1));
  // A slope of exactly 1 makes the rule ∞/∞, and its limit is infinite.
  return Number.isNaN(bandwidth) ? n : Math.min(bandwidth, n);
}

import { ROUNDING } from "@sdi/linalg";
import { checkDefinition, type RealFunction } from "./check-definition.js";
import { REAL } from "./domain.js";
import type { Domain, SmoothScore } from "./score.js";

export interface BregmanDefinition {
  /** Shown in results. Default "bregman". */
  readonly name?: string;
  /** Where φ is defined. Default: all numbers. */
  readonly domain?: Domain;
  /** A strictly convex function. */
  readonly phi: RealFunction;
  /** φ′, φ″ and φ‴. They are checked against φ at a few points. */
  readonly derivatives: readonly [RealFunction, RealFunction, RealFunction];
}

/**
 * A score of your own for the mean: S(x, y) = φ(y) − φ(x) − φ′(x)(y − x) (Savage 1971).
 *
 * @example
 * bregman({ name: "cubic", domain: [0, Infinity], phi: (x) => x ** 3, derivatives: [(x) => 3 * x * x, (x) => 6 * x, () => 6] });
 */
export function bregman({ name = "bregman", domain = REAL, phi, derivatives }: BregmanDefinition): SmoothScore {
  const [slope, curvature, third] = derivatives ?? [];
  const labelled = [slope, curvature, third].map((f, j) => [`derivatives[${j}]`, f] as const);
  checkDefinition(name, domain, [["phi", phi], ...labelled], 2);
  const loss = (x: number, y: number): number => divergence(phi, slope, curvature, x, y);
  return {
    kind: "smooth",
    name,
    target: { functional: "mean" },
    domain,
    shape: "general",
    loss,
    losses(x, y, out) {
      for (let t = 0; t < x.length; t++) out[t] = loss(x[t], y[t]);
    },
    derivatives(x, y, first, second) {
      for (let t = 0; t < x.length; t++) {
        const weight = curvature(x[t]);
        first[t] = weight * (x[t] - y[t]);
        second[t] = weight + third(x[t]) * (x[t] - y[t]);
      }
    },
  };
}

/** The outer nodes of the three-point Gauss rule on [0, 1] are this far from the middle. */
const GAUSS = Math.sqrt(0.15);

/**
 * For y near x the terms of the definition cancel. The same number is (y − x)² ∫₀¹ (1 − s) φ″(x + s(y − x)) ds, which
 * does not; it is taken wherever the definition has lost five digits and cannot contradict it.
 */
function divergence(phi: RealFunction, slope: RealFunction, curvature: RealFunction, x: number, y: number): number {
  if (x === y) return Number.isFinite(phi(y)) ? 0 : Number.NaN;
  const step = y - x;
  const atY = phi(y);
  const atX = phi(x);
  const rise = slope(x) * step;
  const direct = atY - atX - rise;
  const size = Math.abs(atY) + Math.abs(atX) + Math.abs(rise);
  if (!(Math.abs(direct) < 1e-5 * size)) return direct;
  const at = (s: number): number => (1 - s) * curvature(x + s * step);
  const integral = (step * step * (5 * at(0.5 - GAUSS) + 8 * at(0.5) + 5 * at(0.5 + GAUSS))) / 18;
  return Math.abs(integral - direct) <= ROUNDING * size ? integral : direct;
}

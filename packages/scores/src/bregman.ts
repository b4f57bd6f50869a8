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
  const loss = (x: number, y: number): number => phi(y) - phi(x) - (x === y ? 0 : slope(x) * (y - x));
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

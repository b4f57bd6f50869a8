import { checkDefinition, type RealFunction } from "./check-definition.js";
import { checkLoss } from "./check-loss.js";
import { REAL } from "./domain.js";
import type { Domain, QuantileScore } from "./score.js";

export interface GplDefinition {
  /** The level of the quantile. */
  readonly alpha: number;
  /** A strictly increasing function. */
  readonly g: RealFunction;
  /** g′. It is checked against g at a few points. */
  readonly derivative: RealFunction;
  /** Shown in results. Default "gpl:α". */
  readonly name?: string;
  /** Where g is defined. Default: all numbers. */
  readonly domain?: Domain;
}

/**
 * A score of your own for the α-quantile, generalized piecewise linear: S(x, y) = (1{y ≤ x} − α)(g(x) − g(y))
 * (Gneiting 2011).
 *
 * @example
 * gpl({ alpha: 0.9, g: Math.log, derivative: (x) => 1 / x, domain: [0, Infinity] });
 */
export function gpl({ alpha, g, derivative, name = `gpl:${alpha}`, domain = REAL }: GplDefinition): QuantileScore {
  const plain = checkLoss(alpha);
  checkDefinition(name, domain, Object.entries({ g, derivative }), 1);
  const loss = (x: number, y: number): number => plain.loss(g(x), g(y));
  return {
    ...plain,
    name,
    domain,
    transform: { g, derivative },
    loss,
    losses(x, y, out) {
      for (let t = 0; t < x.length; t++) out[t] = loss(x[t], y[t]);
    },
  };
}

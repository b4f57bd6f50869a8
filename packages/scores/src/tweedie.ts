import { SdiError } from "@sdi/core";
import { POSITIVE } from "./domain.js";
import { logRatio } from "./log-ratio.js";
import type { SmoothScore } from "./score.js";

/** The formula below, rearranged so that its terms do not cancel as the power nears 1 or 2. */
function deviance(x: number, y: number, power: number): number {
  const scale = 2 * x ** (2 - power);
  if (y === 0) return scale / (2 - power);
  const log = logRatio(y, x);
  return (
    scale * (((y / x) * Math.expm1((1 - power) * log)) / (1 - power) - Math.expm1((2 - power) * log) / (2 - power))
  );
}

/**
 * The Tweedie deviance with a power p between 1 (Poisson) and 2 (gamma), for the mean of an amount that is often zero,
 * such as claims or sales: S(x, y) = 2 (y^(2−p)/((1−p)(2−p)) − y x^(1−p)/(1−p) + x^(2−p)/(2−p)). x > 0, y ≥ 0.
 *
 * @example
 * tweedie(1.5).loss(4, 0); // 8
 */
export function tweedie(power: number): SmoothScore {
  if (!(typeof power === "number" && power > 1 && power < 2)) {
    const ends = "for 1 use poisson, and for 2 qlike, which is half the gamma deviance";
    throw new SdiError("invalid-option", `the Tweedie power must be between 1 and 2, got ${power}; ${ends}`);
  }
  return {
    kind: "smooth",
    name: `tweedie:${power}`,
    target: { functional: "mean" },
    domain: POSITIVE,
    shape: "general",
    loss: (x, y) => deviance(x, y, power),
    losses(x, y, out) {
      for (let t = 0; t < x.length; t++) out[t] = deviance(x[t], y[t], power);
    },
    derivatives(x, y, first, second) {
      for (let t = 0; t < x.length; t++) {
        const weight = 2 * x[t] ** -power;
        first[t] = weight * (x[t] - y[t]);
        second[t] = weight - (power * first[t]) / x[t];
      }
    },
  };
}

import { POSITIVE } from "./domain.js";
import { logRatio } from "./log-ratio.js";
import type { SmoothScore } from "./score.js";

const loss = (x: number, y: number): number => 2 * (y === 0 ? x : y * logRatio(y, x) - (y - x));

/** The Poisson deviance, S(x, y) = 2 (y log(y/x) − y + x), for the mean of a count. x > 0, y ≥ 0. */
export function poisson(): SmoothScore {
  return {
    kind: "smooth",
    name: "poisson",
    target: { functional: "mean" },
    domain: POSITIVE,
    shape: "convex",
    loss,
    losses(x, y, out) {
      for (let t = 0; t < x.length; t++) out[t] = loss(x[t], y[t]);
    },
    derivatives(x, y, first, second) {
      for (let t = 0; t < x.length; t++) {
        first[t] = (2 * (x[t] - y[t])) / x[t];
        second[t] = (2 * y[t]) / (x[t] * x[t]);
      }
    },
  };
}

import { REAL } from "./domain.js";
import type { SmoothScore } from "./score.js";

const loss = (x: number, y: number): number => (x - y) * (x - y);

/** S(x, y) = (x − y)², for the mean of any outcome. For probabilities of an event it is the Brier score. */
export function squaredError(): SmoothScore {
  return {
    kind: "smooth",
    name: "squared-error",
    target: { functional: "mean" },
    domain: REAL,
    shape: "quadratic",
    loss,
    losses(x, y, out) {
      for (let t = 0; t < x.length; t++) out[t] = loss(x[t], y[t]);
    },
    derivatives(x, y, first, second) {
      for (let t = 0; t < x.length; t++) first[t] = 2 * (x[t] - y[t]);
      second.fill(2);
    },
  };
}

import type { SmoothScore } from "./score.js";

const loss = (x: number, y: number): number =>
  (y === 0 ? 0 : -y * Math.log(x)) + (y === 1 ? 0 : (y - 1) * Math.log1p(-x));

/** S(x, y) = −y log x − (1 − y) log(1 − x), for the probability of an event. 0 < x < 1, 0 ≤ y ≤ 1. */
export function logLoss(): SmoothScore {
  return {
    kind: "smooth",
    name: "log-loss",
    target: { functional: "mean" },
    domain: [0, 1],
    shape: "convex",
    loss,
    losses(x, y, out) {
      for (let t = 0; t < x.length; t++) out[t] = loss(x[t], y[t]);
    },
    derivatives(x, y, first, second) {
      for (let t = 0; t < x.length; t++) {
        const event = y[t] / x[t];
        const noEvent = (1 - y[t]) / (1 - x[t]);
        first[t] = noEvent - event;
        second[t] = event / x[t] + noEvent / (1 - x[t]);
      }
    },
  };
}

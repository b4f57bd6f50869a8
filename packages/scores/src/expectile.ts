import { checkProbability } from "@sdi/core";
import { REAL } from "./domain.js";
import type { SmoothScore } from "./score.js";

const weight = (x: number, y: number, alpha: number): number => Math.abs(Number(y <= x) - alpha);
const loss = (x: number, y: number, alpha: number): number => weight(x, y, alpha) * (x - y) * (x - y);

/** S(x, y) = |1{y ≤ x} − α| (x − y)², for the α-expectile of any outcome (Newey and Powell 1987). */
export function expectile(alpha: number): SmoothScore {
  checkProbability("alpha", alpha);
  return {
    kind: "smooth",
    name: `expectile:${alpha}`,
    target: { functional: "expectile", alpha },
    domain: REAL,
    shape: "convex",
    loss: (x, y) => loss(x, y, alpha),
    losses(x, y, out) {
      for (let t = 0; t < x.length; t++) out[t] = loss(x[t], y[t], alpha);
    },
    derivatives(x, y, first, second) {
      for (let t = 0; t < x.length; t++) {
        second[t] = 2 * weight(x[t], y[t], alpha);
        first[t] = second[t] * (x[t] - y[t]);
      }
    },
  };
}

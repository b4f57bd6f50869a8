import { checkProbability } from "@sdi/core";
import { REAL } from "./domain.js";
import type { QuantileScore } from "./score.js";

const loss = (x: number, y: number, alpha: number): number => (Number(y <= x) - alpha) * (x - y);

/** The check or pinball loss, S(x, y) = (1{y ≤ x} − α)(x − y), for the α-quantile of any outcome. */
export function checkLoss(alpha: number): QuantileScore {
  checkProbability("alpha", alpha);
  return {
    kind: "quantile",
    name: `quantile:${alpha}`,
    target: { functional: "quantile", alpha },
    domain: REAL,
    transform: null,
    loss: (x, y) => loss(x, y, alpha),
    losses(x, y, out) {
      for (let t = 0; t < x.length; t++) out[t] = loss(x[t], y[t], alpha);
    },
  };
}

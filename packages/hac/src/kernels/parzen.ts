import type { Kernel } from "./kernel.js";

/** w(z) = 1 − 6z² + 6z³ up to z = ½, then 2(1 − z)³ up to z = 1. */
export const parzen: Kernel = {
  order: 2,
  constant: 2.6614,
  weights(bandwidth, out) {
    for (let lag = 1; lag < Math.min(bandwidth, out.length); lag++) {
      const z = lag / bandwidth;
      out[lag] = z <= 0.5 ? 1 - 6 * z * z * (1 - z) : 2 * (1 - z) ** 3;
    }
  },
};

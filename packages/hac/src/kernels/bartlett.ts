import type { Kernel } from "./kernel.js";

/** w(z) = 1 − z up to z = 1: the kernel of Newey and West. */
export const bartlett: Kernel = {
  order: 1,
  constant: 1.1447,
  weights(bandwidth, out) {
    for (let lag = 1; lag < Math.min(bandwidth, out.length); lag++) out[lag] = 1 - lag / bandwidth;
  },
};

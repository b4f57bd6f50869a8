import type { Kernel } from "./kernel.js";

/** The sine and cosine advance by rotation, and start afresh this often so that rounding cannot build up. */
const RUN = 512;

/** w(z) = (3/u²)(sin u / u − cos u) with u = 6πz/5. It gives every lag a weight. */
export const quadraticSpectral: Kernel = {
  order: 2,
  constant: 1.3221,
  weights(bandwidth, out) {
    const step = (6 * Math.PI) / 5 / bandwidth;
    if (step > 1e12) return;
    let lag = 1;
    for (; lag < out.length && lag * step < 0.25; lag++) out[lag] = nearZero((lag * step) ** 2);
    const stepCos = Math.cos(step);
    const stepSin = Math.sin(step);
    while (lag < out.length) {
      let cos = Math.cos(lag * step);
      let sin = Math.sin(lag * step);
      for (const end = Math.min(lag + RUN, out.length); lag < end; lag++) {
        const inverse = 1 / (lag * step);
        out[lag] = 3 * inverse * inverse * (sin * inverse - cos);
        const turned = cos * stepCos - sin * stepSin;
        sin = sin * stepCos + cos * stepSin;
        cos = turned;
      }
    }
  },
};

/** The Taylor series in u², where the closed form would cancel. */
function nearZero(square: number): number {
  return 1 - (square / 10) * (1 - (square / 28) * (1 - (square / 54) * (1 - (square / 88) * (1 - square / 130))));
}

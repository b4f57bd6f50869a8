import { cholesky, choleskySolve, predict } from "@sdi/linalg";
import type { SmoothScore } from "@sdi/scores";
import { isInside } from "../fit.js";
import type { Refitter, Stretch } from "../stretch.js";
import { weighted } from "../weights.js";
import { localModel } from "./local-model.js";

/** Near a minimum each step squares the error, so one that gains under this share leaves about as much in the fit. */
const DONE = 1e-13;
const MOST_STEPS = 6;

/** Full Newton steps from the last fit. It gives up unless each step stays in the domain and gains far less than the one before. */
export function smoothRefitter({ columns, y, weights, theta: start }: Stretch, score: SmoothScore): Refitter {
  const work = [0, 1, 2].map(() => new Float64Array(y.length));
  let theta = start;
  return (from, to) => {
    const cut = (column: Float64Array): Float64Array => column.subarray(from, to);
    const [regressors, outcome, [fitted, first, second]] = [columns.map(cut), cut(y), work.map(cut)];
    const objective = weighted(score, weights && cut(weights));
    for (let step = 0, lastGain = Number.POSITIVE_INFINITY; step < MOST_STEPS; step++) {
      if (!isInside(score.domain, predict(regressors, theta, fitted))) return null;
      objective.derivatives(fitted, outcome, first, second);
      const { downhill, hessian, scale } = localModel(regressors, first, second, fitted, outcome);
      const factor = cholesky(hessian, 1e-9);
      if (!factor) return null;
      const move = choleskySolve(factor, downhill);
      const gain = move.reduce((total, value, j) => total + value * downhill[j], 0);
      if (!(gain < lastGain / 4)) return null;
      theta = theta.map((value, j) => value + move[j]);
      if (gain <= DONE * scale) return theta;
      lastGain = gain;
    }
    return null;
  };
}

import { addScaled, cholesky, choleskySolve, crossProducts, magnitude, predict } from "@sdi/linalg";
import type { Domain, SmoothScore } from "@sdi/scores";
import { meanLoss } from "../fit.js";
import { localModel } from "./local-model.js";

/** What Newton's method needs of a score. */
export type Objective = Pick<SmoothScore, "domain" | "losses" | "meanLoss" | "derivatives">;

export interface Descent {
  readonly fitted: Float64Array;
  readonly converged: boolean;
  /** The gain that the last step still promised, as a share of the mean score. */
  readonly remaining: number;
}

/** Gains below this share of the score may drown in its rounding, and the quadratic model is the better guide. */
const CLOSE = 1e-6;
/** A step that gains less than this share leaves an error of about the same size in the fit. */
const DONE = 1e-14;

/**
 * Minimizes the mean score over `start` plus the span of a basis's columns, by damped Newton steps inside the domain.
 * It has converged only at an interior minimum: where its steps have become small beside the distance to the edge.
 */
export function newton(
  columns: readonly Float64Array[],
  y: Float64Array,
  objective: Objective,
  start: Float64Array,
): Descent {
  const n = y.length;
  const work: Work = { first: new Float64Array(n), second: new Float64Array(n), move: new Float64Array(n) };
  let [fitted, trial] = [new Float64Array(n), new Float64Array(n)];
  fitted.set(start);
  let value = meanLoss(objective, fitted, y);
  let smallest = Number.POSITIVE_INFINITY;
  let remaining = Number.POSITIVE_INFINITY;

  for (let iteration = 0; iteration < 200; iteration++) {
    const step = newtonStep(columns, y, objective, fitted, work);
    if (!step) break;
    remaining = step.gain === 0 ? 0 : step.gain / step.scale;
    const { reach, room } = distanceToEdge(objective.domain, fitted, work.move);
    const settled = reach < 0.01 && (remaining < CLOSE || step.gain < 1e-12 * Math.abs(value));
    if (reach < 1e-6 && magnitude(work.move) <= Number.EPSILON * magnitude(fitted)) {
      return { fitted, converged: true, remaining: 0 };
    }
    if (settled && (remaining < DONE || (step.exact && step.gain < smallest / 2))) {
      addScaled(fitted, 1, work.move, fitted);
      if (remaining < DONE) return { fitted, converged: true, remaining };
    } else {
      let length = 1;
      let reached = Number.NaN;
      for (; length > 1e-10; length /= 2) {
        if (length >= room) continue;
        reached = meanLoss(objective, addScaled(fitted, length, work.move, trial), y);
        if (reached < value) break;
      }
      if (!(reached < value)) return { fitted, converged: settled, remaining };
      [fitted, trial] = [trial, fitted];
      value = reached;
    }
    smallest = Math.min(smallest, step.gain);
  }
  return { fitted, converged: false, remaining };
}

interface Step {
  /** Twice the fall in the mean score that the quadratic model predicts. */
  readonly gain: number;
  /** The mean of |S′ (f − y)|: the size of the score, without any terms in y alone. */
  readonly scale: number;
  /** Whether the Hessian was the true one. */
  readonly exact: boolean;
}

interface Work {
  readonly first: Float64Array;
  readonly second: Float64Array;
  readonly move: Float64Array;
}

/** Writes the full step to `work.move`. Where the Hessian is not positive definite, the expected one stands in. */
function newtonStep(
  columns: readonly Float64Array[],
  y: Float64Array,
  objective: Objective,
  fitted: Float64Array,
  { first, second, move }: Work,
): Step | null {
  objective.derivatives(fitted, y, first, second);
  const { downhill, hessian, scale } = localModel(columns, first, second, fitted, y);
  let factor = cholesky(hessian);
  const exact = factor !== null;
  if (!factor) {
    objective.derivatives(fitted, fitted, first, second);
    factor = cholesky(crossProducts(columns, second));
  }
  if (!factor) return null;
  const direction = choleskySolve(factor, downhill);
  predict(columns, direction, move);
  const gain = direction.reduce((total, value, j) => total + value * downhill[j], 0);
  return Number.isFinite(gain) ? { gain, scale, exact } : null;
}

/**
 * `reach`: the largest move as a share of that row's distance to the nearer edge.
 * `room`: a step shorter than this multiple of the move stays inside, with a margin for rounding.
 */
function distanceToEdge(domain: Domain, fitted: Float64Array, move: Float64Array): { reach: number; room: number } {
  let outward = 0;
  let inward = 0;
  for (let side = 0; side < 2; side++) {
    const edge = domain[side];
    if (!Number.isFinite(edge)) continue;
    for (let t = 0; t < fitted.length; t++) {
      const share = move[t] / (edge - fitted[t]);
      if (share > outward) outward = share;
      if (share < inward) inward = share;
    }
  }
  return { reach: Math.max(outward, -inward), room: 0.999 / outward };
}

import { cholesky, choleskySolve, columnFrom, crossProducts, magnitude, type Workspace } from "@sdi/linalg";
import type { Domain, SmoothScore } from "@sdi/scores";
import { meanLoss } from "../fit.js";
import { localModel } from "./local-model.js";
import { fullStep, type Move, moveAlong, partStep } from "./move.js";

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

/** A descent that comes this near a known minimum in every row, as a share of the distance to the edge, ends there. */
const SAME_BASIN = 0.05;

/** Columns for the derivatives, which several descents on the same rows can share. */
export interface Work {
  readonly first: Float64Array;
  readonly second: Float64Array;
  readonly workspace: Workspace | undefined;
}

export function workColumns(n: number, workspace?: Workspace): Work {
  return { first: columnFrom(workspace, n), second: columnFrom(workspace, n), workspace };
}

/**
 * Minimizes the mean score over `start` plus the span of a basis's columns, by damped Newton steps inside the domain.
 * It has converged only at an interior minimum: where its steps have become small beside the distance to the edge.
 * `known` is a minimum that another start has led to.
 */
export function newton(
  columns: readonly Float64Array[],
  y: Float64Array,
  objective: Objective,
  start: Float64Array,
  work: Work = workColumns(y.length),
  known?: Float64Array,
): Descent {
  const { domain } = objective;
  let [fitted, trial] = [columnFrom(work.workspace, y.length), columnFrom(work.workspace, y.length)];
  fitted.set(start);
  let value = meanLoss(objective, fitted, y);
  let smallest = Number.POSITIVE_INFINITY;
  let remaining = Number.POSITIVE_INFINITY;

  for (let iteration = 0; iteration < 200; iteration++) {
    const step = newtonStep(columns, y, objective, fitted, work);
    if (!step) break;
    remaining = step.gain === 0 ? 0 : step.gain / step.scale;
    const { reach, room, size } = fullStep(fitted, step.move, domain, trial);
    if (known && step.exact && isNear(trial, known, domain)) return { fitted: known, converged: true, remaining: 0 };
    const settled = reach < 0.01 && (remaining < CLOSE || step.gain < 1e-12 * Math.abs(value));
    if (settled && remaining < DONE) return { fitted: trial, converged: true, remaining };
    if (reach < 1e-6 && size <= Number.EPSILON * magnitude(fitted)) return { fitted, converged: true, remaining: 0 };
    if (!(settled && step.exact && step.gain < smallest / 2)) {
      let reached = Number.NaN;
      for (let length = 1; length > 1e-10 && !(reached < value); length /= 2) {
        if (length >= room) continue;
        reached = meanLoss(objective, length === 1 ? trial : partStep(fitted, step.move, length, trial), y);
      }
      if (!(reached < value)) return { fitted, converged: settled, remaining };
      value = reached;
    }
    [fitted, trial] = [trial, fitted];
    smallest = Math.min(smallest, step.gain);
  }
  return { fitted, converged: false, remaining };
}

interface Step {
  readonly move: Move;
  /** Twice the fall in the mean score that the quadratic model predicts. */
  readonly gain: number;
  /** The mean of |S′ (f − y)|: the size of the score, without any terms in y alone. */
  readonly scale: number;
  /** Whether the Hessian was the true one. */
  readonly exact: boolean;
}

/** Where the Hessian is not positive definite, the expected one stands in. */
function newtonStep(
  columns: readonly Float64Array[],
  y: Float64Array,
  objective: Objective,
  fitted: Float64Array,
  { first, second }: Work,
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
  const gain = direction.reduce((total, value, j) => total + value * downhill[j], 0);
  return Number.isFinite(gain) ? { move: moveAlong(columns, direction, first), gain, scale, exact } : null;
}

/** With no edge there is no scale to judge nearness by, and every descent runs to its end. */
function isNear(values: Float64Array, known: Float64Array, [lower, upper]: Domain): boolean {
  if (!Number.isFinite(lower) && !Number.isFinite(upper)) return false;
  for (let t = 0; t < values.length; t++) {
    if (!(Math.abs(values[t] - known[t]) <= SAME_BASIN * Math.min(known[t] - lower, upper - known[t]))) return false;
  }
  return true;
}

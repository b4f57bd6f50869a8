import { cholesky, choleskySolve, type Matrix, symmetric } from "@sdi/linalg";

export interface Evaluation {
  readonly value: number;
  readonly gradient: readonly number[];
}

/** A smooth function on a box. Its values and its arguments must be free of units, and of size 1 or so. */
export interface Problem {
  evaluate(x: readonly number[]): Evaluation;
  readonly bounds: readonly (readonly [number, number])[];
}

export interface Minimum extends Evaluation {
  readonly x: readonly number[];
  readonly converged: boolean;
}

/** The search has converged when a Newton step promises less than this. */
const GAIN = 1e-13;
/** Two minima this close are the same one. */
const TIE = 1e-10;
const LEAST_DAMPING = 1e-9;
const MOST_DAMPING = 1e12;

/** The lowest of the minima reached from `starts`. Among equals it is the first that converged. */
export function minimize(problem: Problem, starts: readonly (readonly number[])[], maxIterations: number): Minimum {
  const minima = starts.map((start) => descend(problem, start, maxIterations));
  const lowest = Math.min(...minima.map(({ value }) => value));
  const best = minima.filter(({ value }) => !(value > lowest + TIE));
  return best.find(({ converged }) => converged) ?? best[0];
}

/** Projected Newton steps, damped as by Levenberg and Marquardt until they go downhill. */
function descend(problem: Problem, start: readonly number[], maxIterations: number): Minimum {
  let here = { x: start, ...problem.evaluate(start) };
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    const { x, value, gradient } = here;
    // A coordinate that presses against its bound stays there for this step.
    const free = [...x.keys()].filter((i) => x[i] !== problem.bounds[i][gradient[i] > 0 ? 0 : 1]);
    const slope = free.map((i) => gradient[i]);
    const curvature = hessian(problem, x, gradient, free);
    let isFirst = true;
    for (const step of dampedSteps(curvature, slope)) {
      const promise = step.reduce((total, part, j) => total + (part * slope[j]) / 2, 0);
      if (isFirst && promise < GAIN) return { ...here, converged: true };
      isFirst = false;
      const trial = [...x];
      for (const [j, i] of free.entries()) trial[i] = clamp(x[i] - step[j], problem.bounds[i]);
      const there = problem.evaluate(trial);
      if (!(there.value < value)) continue;
      here = { x: trial, ...there };
      break;
    }
    if (here.x === x) break;
  }
  return { ...here, converged: false };
}

/** Solutions of (H + damping × diagonal) step = slope, from Newton's step to ever shorter ones. */
function* dampedSteps(curvature: Matrix, slope: readonly number[]): Generator<number[]> {
  for (let damping = LEAST_DAMPING; damping < MOST_DAMPING; damping *= 4) {
    const damped = (i: number, j: number): number =>
      curvature[i][j] + (i === j ? damping * (Math.abs(curvature[i][i]) + 1e-3) : 0);
    const factor = cholesky(symmetric(slope.length, damped));
    if (factor) yield choleskySolve(factor, slope);
  }
}

/** Second derivatives in the free coordinates, from differences of the gradient taken towards the box's middle. */
function hessian(problem: Problem, x: readonly number[], gradient: readonly number[], free: number[]): Matrix {
  const rows = free.map((i) => {
    const [lower, upper] = problem.bounds[i];
    const step = 1e-8 * (1 + Math.abs(x[i])) * (x[i] < (lower + upper) / 2 ? 1 : -1);
    const moved = problem.evaluate(x.with(i, x[i] + step)).gradient;
    return free.map((j) => (moved[j] - gradient[j]) / step);
  });
  return symmetric(free.length, (i, j) => (rows[i][j] + rows[j][i]) / 2);
}

function clamp(value: number, [lower, upper]: readonly [number, number]): number {
  return Math.min(Math.max(value, lower), upper);
}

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
const MOST_DAMPING = 1e16;
/** The curvature that damping assumes in a direction that has none. */
const FLAT = 1e-8;

/** The lowest of the minima reached from `starts`. Among equals it is the first that converged. */
export function minimize(problem: Problem, starts: readonly (readonly number[])[], maxIterations: number): Minimum {
  const minima = starts.map((start) => descend(problem, start, maxIterations));
  const lowest = Math.min(...minima.map(({ value }) => value));
  const best = minima.filter(({ value }) => !(value > lowest + TIE));
  return best.find(({ converged }) => converged) ?? best[0];
}

/** Newton steps inside the box, damped as by Levenberg and Marquardt until they go downhill. */
function descend(problem: Problem, start: readonly number[], maxIterations: number): Minimum {
  const { bounds } = problem;
  let here = { x: start, ...problem.evaluate(start) };
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    const { x, value, gradient } = here;
    // A coordinate that presses against its bound stays there for this step.
    const free = [...x.keys()].filter((i) => x[i] !== bounds[i][gradient[i] > 0 ? 0 : 1]);
    let promise: number | undefined;
    for (const curvature of dampings(hessian(problem, x, gradient), free)) {
      promise ??= -newtonStep(curvature, gradient, free).reduce((total, move, i) => total + move * gradient[i], 0) / 2;
      if (promise < GAIN) return { ...here, converged: true };
      const trial = stepInside(x, { curvature, gradient, free }, bounds);
      const there = problem.evaluate(trial);
      if (!(there.value < value)) continue;
      here = { x: trial, ...there };
      break;
    }
    if (here.x === x) break;
  }
  return { ...here, converged: false };
}

/** The Hessian with ever more added to its diagonal, wherever that makes it positive definite in `free`. */
function* dampings(hessian: Matrix, free: readonly number[]): Generator<Matrix> {
  for (let damping = LEAST_DAMPING; damping < MOST_DAMPING; damping *= 4) {
    const curvature = hessian.map((row, i) => row.with(i, row[i] + damping * (Math.abs(row[i]) + FLAT)));
    if (factorize(curvature, free)) yield curvature;
  }
}

function factorize(curvature: Matrix, free: readonly number[]): Matrix | null {
  return cholesky(symmetric(free.length, (i, j) => curvature[free[i]][free[j]]));
}

/** The move to the minimum of a quadratic, in the free coordinates alone. */
function newtonStep(curvature: Matrix, gradient: readonly number[], free: readonly number[]): number[] {
  // A part of a positive definite matrix is positive definite.
  const downhill = free.map((i) => -gradient[i]);
  const moves = choleskySolve(factorize(curvature, free) as Matrix, downhill);
  return gradient.map((_, i) => moves[free.indexOf(i)] ?? 0);
}

interface Quadratic {
  readonly curvature: Matrix;
  readonly gradient: readonly number[];
  readonly free: readonly number[];
}

/**
 * Follows Newton's step to the first bound in its way, fixes that coordinate there, and goes on in the others.
 * Cutting each coordinate at its bound instead would leave the floor of a narrow valley, and the search would jam.
 */
function stepInside(x: readonly number[], quadratic: Quadratic, bounds: Problem["bounds"]): number[] {
  const { curvature, gradient, free } = quadratic;
  const step = newtonStep(curvature, gradient, free);
  const ahead = step.map((move, i) => bounds[i][move < 0 ? 0 : 1]);
  const room = step.map((move, i) => (move === 0 ? 1 : (ahead[i] - x[i]) / move));
  const share = Math.min(1, ...room);
  const reached = x.map((value, i) => clamp(value + share * step[i], bounds[i]));
  if (!(share < 1)) return reached;
  const stopped = room.indexOf(share);
  const rest = {
    curvature,
    gradient: gradient.map((slope) => slope * (1 - share)),
    free: free.filter((i) => i !== stopped),
  };
  return stepInside(reached.with(stopped, ahead[stopped]), rest, bounds);
}

/** Second derivatives, from differences of the gradient taken towards the box's middle. */
function hessian(problem: Problem, x: readonly number[], gradient: readonly number[]): Matrix {
  const rows = problem.bounds.map(([lower, upper], i) => {
    const step = 1e-8 * (1 + Math.abs(x[i])) * (x[i] < (lower + upper) / 2 ? 1 : -1);
    return problem.evaluate(x.with(i, x[i] + step)).gradient.map((moved, j) => (moved - gradient[j]) / step);
  });
  return symmetric(x.length, (i, j) => (rows[i][j] + rows[j][i]) / 2);
}

function clamp(value: number, [lower, upper]: readonly [number, number]): number {
  return Math.min(Math.max(value, lower), upper);
}

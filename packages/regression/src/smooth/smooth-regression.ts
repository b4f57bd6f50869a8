import { extent, type Workspace } from "@sdi/linalg";
import type { SmoothScore } from "@sdi/scores";
import { bestFit, type Fit, isInside } from "../fit.js";
import { barrierMethod } from "./barrier.js";
import { type Descent, newton, workColumns } from "./newton.js";

/**
 * Minimizes a smooth score over a start plus the span of the columns, inside the score's domain. A score that is
 * not convex is descended from every start. The result is never worse than any start.
 */
export function smoothRegression(
  columns: readonly Float64Array[],
  y: Float64Array,
  score: SmoothScore,
  starts: readonly Float64Array[],
  workspace?: Workspace,
): Fit {
  const inside = starts.filter((start) => isInside(score.domain, start));
  const tried = score.shape === "general" ? inside : inside.slice(0, 1);
  const work = workColumns(y.length, workspace);
  const fits: Fit[] = [];
  for (const start of tried) {
    const known = fits.find(({ status }) => status === "converged")?.fitted;
    const fit = finish(columns, y, score, start, newton(columns, y, score, start, work, known));
    if (fit.fitted !== known) fits.push(fit);
  }
  if (fits.length === 0) return { fitted: starts[0], status: "boundary" };
  const best = bestFit(score, y, fits);
  if (best.status !== "converged" || !isUnbounded(score, y)) return best;
  const exposed = fits.some(({ status }) => status === "unbounded") || hasEdgeAtExtreme(score, y, starts[0]);
  return exposed ? { ...best, status: "boundary" } : best;
}

/** The end of a free descent if that is a minimum, and otherwise the minimum that the edge of the domain allows. */
function finish(
  columns: readonly Float64Array[],
  y: Float64Array,
  score: SmoothScore,
  start: Float64Array,
  free: Descent,
): Fit {
  if (free.converged) return { fitted: free.fitted, status: "converged" };
  if (!score.domain.some(Number.isFinite)) return { fitted: free.fitted, status: "unfinished" };
  // A descent that falls without bound ends nowhere in particular, so the start stands.
  if (isUnbounded(score, y)) return { fitted: start, status: "unbounded" };

  const constrained = barrierMethod(columns, y, score, start);
  const polished = newton(columns, y, score, constrained.fitted);
  if (polished.converged) return { fitted: polished.fitted, status: "converged" };
  if (constrained.converged) return { fitted: constrained.fitted, status: "boundary" };
  return bestFit(
    score,
    y,
    [free, polished].map(({ fitted }) => ({ fitted, status: "unfinished" })),
  );
}

/** Whether some outcome lies on an edge at which its score has no lower bound. */
function isUnbounded(score: SmoothScore, y: Float64Array): boolean {
  return score.domain.some(
    (edge) => Number.isFinite(edge) && y.includes(edge) && !Number.isFinite(score.loss(edge, edge)),
  );
}

/** Whether the lowest or highest forecast has only outcomes on an edge, which a line can then reach alone. */
function hasEdgeAtExtreme(score: SmoothScore, y: Float64Array, x: Float64Array): boolean {
  return extent(x).some((extreme) => x.every((value, t) => value !== extreme || score.domain.includes(y[t])));
}

import { extent } from "@sdi/linalg";
import type { SmoothScore } from "@sdi/scores";
import { bestFit, type Fit, isInside } from "../fit.js";
import { barrierMethod } from "./barrier.js";
import { newton } from "./newton.js";

/**
 * Minimizes a smooth score over a start plus the span of the columns, inside the score's domain. A score that is
 * not convex is descended from every start. The result is never worse than any start.
 */
export function smoothRegression(
  columns: readonly Float64Array[],
  y: Float64Array,
  score: SmoothScore,
  starts: readonly Float64Array[],
): Fit {
  const inside = starts.filter((start) => isInside(score.domain, start));
  const tried = score.shape === "general" ? inside : inside.slice(0, 1);
  const fits = tried.map((start) => descend(columns, y, score, start));
  if (fits.length === 0) return { fitted: starts[0], status: "boundary" };
  const best = bestFit(score, y, fits);
  if (best.status !== "converged" || !isUnbounded(score, y)) return best;
  const exposed = fits.some(({ status }) => status === "unbounded") || hasEdgeAtExtreme(score, y, starts[0]);
  return exposed ? { ...best, status: "boundary" } : best;
}

function descend(columns: readonly Float64Array[], y: Float64Array, score: SmoothScore, start: Float64Array): Fit {
  const free = newton(columns, y, score, start);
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
  return score.domain.some((edge) => y.includes(edge) && !Number.isFinite(score.loss(edge, edge)));
}

/** Whether the lowest or highest forecast has only outcomes on an edge, which a line can then reach alone. */
function hasEdgeAtExtreme(score: SmoothScore, y: Float64Array, x: Float64Array): boolean {
  return extent(x).some((extreme) => x.every((value, t) => value !== extreme || score.domain.includes(y[t])));
}

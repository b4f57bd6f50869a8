import { meanAbsolute } from "@sdi/linalg";
import { type Descent, newton, type Objective } from "./newton.js";

/**
 * The minimum over the closed domain, approached from inside: the score less μ log(distance to each edge) is
 * minimized for μ falling to 1e-12 of the score, which is then also how far the result can be above the minimum.
 */
export function barrierMethod(
  columns: readonly Float64Array[],
  y: Float64Array,
  objective: Objective,
  start: Float64Array,
): Descent {
  const losses = new Float64Array(y.length);
  let descent: Descent = { fitted: start, converged: false, remaining: Number.POSITIVE_INFINITY };
  let converged = false;
  for (let digits = 2; digits <= 12; digits++) {
    objective.losses(descent.fitted, y, losses);
    descent = newton(columns, y, withBarrier(objective, meanAbsolute(losses) / 10 ** digits), descent.fitted);
    // The last stages work at the limit of rounding and may stall, by which time little is left to gain.
    if (digits >= 7 && descent.remaining < 1e-7) converged = true;
  }
  return { ...descent, converged };
}

function withBarrier(objective: Objective, mu: number): Objective {
  const edges = objective.domain.filter(Number.isFinite);
  return {
    domain: objective.domain,
    losses(x, y, out) {
      objective.losses(x, y, out);
      for (const edge of edges) for (let t = 0; t < x.length; t++) out[t] -= mu * Math.log(Math.abs(x[t] - edge));
    },
    derivatives(x, y, first, second) {
      objective.derivatives(x, y, first, second);
      for (const edge of edges) {
        for (let t = 0; t < x.length; t++) {
          const inverse = 1 / (x[t] - edge);
          first[t] -= mu * inverse;
          second[t] += mu * inverse * inverse;
        }
      }
    },
  };
}

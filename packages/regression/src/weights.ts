import { lowerQuantile, Workspace } from "@sdi/linalg";
import type { Score } from "@sdi/scores";
import { Crossings } from "./quantile/crossings.js";

/** The score whose columns of losses and derivatives carry the rows' weights, so that a solver need not know of them. */
export function weighted<S extends Score>(score: S, weights: Float64Array | undefined): S {
  if (!weights) return score;
  const weigh = (column: Float64Array): void => {
    for (let t = 0; t < column.length; t++) column[t] *= weights[t];
  };
  return {
    ...score,
    loss: (x: number, y: number) => score.loss(x, y),
    meanLoss: undefined,
    losses(x: Float64Array, y: Float64Array, out: Float64Array) {
      score.losses(x, y, out);
      weigh(out);
    },
    ...(score.kind === "smooth" && {
      derivatives(x: Float64Array, y: Float64Array, first: Float64Array, second: Float64Array) {
        score.derivatives(x, y, first, second);
        weigh(first);
        weigh(second);
      },
    }),
  };
}

/** The smallest value at which the cumulative weight reaches α, but for rounding. */
export function weightedQuantile(values: Float64Array, alpha: number, weights: Float64Array | undefined): number {
  if (!weights) return lowerQuantile(values, alpha);
  const rows = new Crossings(values.length, new Workspace());
  rows.distance.set(values);
  rows.mass.set(weights);
  for (let t = 0; t < values.length; t++) rows.row[t] = t;
  rows.count = values.length;
  return values[rows.select(alpha * rows.totalMass() * (1 - 1e-12))];
}

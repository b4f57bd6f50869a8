import type { Score } from "@sdi/scores";

/** Pairs of a forecast and an outcome, and the shifts or factors, on which a score is tried. */
const TRIALS = [
  [1, 3],
  [5, 0.25],
];
const MOVES = [1e-6, 0.1, 7, 1e6];

/**
 * How a series can be taken out of outcome and forecast without changing any score: by subtracting it, where the score
 * depends on x − y alone, or by dividing, where it depends on y/x alone, as QLIKE does. Otherwise `null`.
 */
export function relationOf(score: Score): "difference" | "ratio" | null {
  if (score.kind === "quantile") return score.transform ? null : "difference";
  const isUnmoved = (move: (value: number, by: number) => number): boolean =>
    TRIALS.every(([x, y]) =>
      MOVES.every((by) => Math.abs(score.loss(move(x, by), move(y, by)) / score.loss(x, y) - 1) <= 1e-8),
    );
  const [lower, upper] = score.domain;
  if (Number.isFinite(upper)) return null;
  if (lower === 0) return isUnmoved((value, by) => value * by) ? "ratio" : null;
  return !Number.isFinite(lower) && isUnmoved((value, by) => value + by) ? "difference" : null;
}

/** What a forecast should report to minimize its expected score. */
export type Target =
  | { readonly functional: "mean" }
  | { readonly functional: "expectile"; readonly alpha: number }
  | { readonly functional: "quantile"; readonly alpha: number };

/** An open interval. Forecasts lie inside it; an outcome may also lie on an end where its score is finite. */
export type Domain = readonly [lower: number, upper: number];

interface AnyScore {
  readonly name: string;
  readonly domain: Domain;
  /** What to suggest when an outcome lies on an end of the domain and cannot be scored. */
  readonly edgeAdvice?: string;
  /** The name of the score that this advice leads to. */
  readonly edgeScore?: string;
  /** S(x, y) for a forecast x and an outcome y. Lower is better. */
  loss(x: number, y: number): number;
  /** Writes S(x[t], y[t]) to `out`. Each score has a loop of its own, so that the engine can inline its formula. */
  losses(x: Float64Array, y: Float64Array, out: Float64Array): void;
}

/** A score with two derivatives in the forecast: a Bregman score or an expectile score. */
export interface SmoothScore extends AnyScore {
  readonly kind: "smooth";
  readonly target: Exclude<Target, { functional: "quantile" }>;
  /** How S depends on x, which decides how hard its minimum is to find. */
  readonly shape: "quadratic" | "convex" | "general";
  /** The mean of the losses, where the score knows a faster way than adding them up. */
  meanLoss?(x: Float64Array, y: Float64Array): number;
  /** Writes S′(x[t], y[t]) to `first` and S″(x[t], y[t]) to `second`. */
  derivatives(x: Float64Array, y: Float64Array, first: Float64Array, second: Float64Array): void;
}

/** A generalized piecewise linear score, (1{y ≤ x} − α)(g(x) − g(y)). */
export interface QuantileScore extends AnyScore {
  readonly kind: "quantile";
  readonly target: Extract<Target, { functional: "quantile" }>;
  /** g and its derivative, or `null` for the check loss, whose g is the identity. */
  readonly transform: { g(x: number): number; derivative(x: number): number } | null;
}

/** A scoring function, as a plain value. */
export type Score = SmoothScore | QuantileScore;

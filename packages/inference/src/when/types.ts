/** Numbers, or labels as text, one for each row. A row with NaN or `null` is left out of this test alone. */
export type Condition = ArrayLike<number> | ArrayLike<string | null>;

/** Series that were known when the forecasts were made, by name. */
export type Conditions = Readonly<Record<string, Condition>> | ReadonlyMap<string, Condition>;

/** Giacomini and White's test: the regression of a pair's difference in score, first minus second, on what was known. */
export interface Dependence {
  /** The rows on which every variable is known. */
  readonly n: number;
  /** "intercept", each number's name, and "NAME=LABEL" for each label but the first to occur. */
  readonly terms: readonly string[];
  /** One for each term, in the units given. A term in the span of earlier ones has 0. */
  readonly coefficients: readonly number[];
  /** Does the difference depend on the variables? */
  readonly pValue: number | null;
  /** With `adjust: "holm"`: that p-value, adjusted over all the pairs. */
  readonly pValueAdjusted?: number | null;
  /** Do the forecasts differ at any value of the variables? */
  readonly pValueJoint: number | null;
  /** Present where the variables vary in so few rows, or so short a stretch, that the p-values are too small. */
  readonly doubtful?: true;
  /** The difference against each variable on its own, on the same rows. */
  readonly variables: readonly (NumberDependence | LabelDependence)[];
}

/** The mean difference in some of the rows, tested on those alone. With under 8 times it has no error and no test. */
export interface PartMean {
  readonly n: number;
  readonly estimate: number;
  readonly standardError: number | null;
  readonly degreesOfFreedom?: number;
  readonly interval: readonly [lower: number, upper: number] | null;
  readonly pValue: number | null;
}

export interface NumberDependence {
  readonly kind: "number";
  readonly name: string;
  /** Does the difference depend on this variable, taken alone? */
  readonly pValue: number | null;
  readonly doubtful?: true;
  /** The fitted difference is intercept + slope × the variable. The first forecast is better where it is negative. */
  readonly intercept: number;
  readonly slope: number;
  readonly range: readonly [smallest: number, largest: number];
  /**
   * Where the line crosses zero, with the forecast that is better on each side and the share of the rows above.
   * It is `null` if the line stays on one side throughout the range.
   */
  readonly crossing: {
    readonly at: number;
    readonly betterBelow: string;
    readonly betterAbove: string;
    readonly shareAbove: number;
  } | null;
  /** The mean difference in up to 10 bins of about equal size, at each bin's mean `x`. */
  readonly bins: readonly (PartMean & { readonly x: number })[];
}

export interface LabelDependence {
  readonly kind: "labels";
  readonly name: string;
  /** Does the difference depend on this variable, taken alone? */
  readonly pValue: number | null;
  readonly doubtful?: true;
  /** The mean difference under each label, in the order in which the labels occur. */
  readonly labels: readonly (PartMean & { readonly label: string })[];
}

/** What `monitor` would have said at a past time, from the data up to that time alone. */
export interface Look {
  /** The position of that time's last row in the data as given, from 0. */
  readonly row: number;
  /** The number of times up to it. */
  readonly times: number;
  /** The mean difference in score so far, first minus second. */
  readonly difference: number;
  /** The base-10 logarithm of the e-value. The pair is decided at 5% from log₁₀ 20. */
  readonly log10Evidence: number;
  readonly pValueAnytime: number;
}

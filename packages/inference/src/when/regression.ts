// The regression of a difference in score on series that were known beforehand, and its two tests of zero.
import type { CosineMethod } from "@sdi/hac";
import { addScaled, type Basis, dot, multiply, orthonormalize, predict, project, toCoefficients } from "@sdi/linalg";
import type { Timeline } from "../sample/timeline.js";
import { NEGLIGIBLE } from "../tests/t-test.js";

/** With less of the variance seen, after the test's own correction, a test at 5% rejects over about 10% of true nulls. */
const LEAST_SEEN = 0.7;
/** With less seen before that correction, what is corrected is too noisy, to the same effect. */
const LEAST_LEFT = 0.25;

interface Regression {
  readonly coefficients: number[];
  /** For all the slopes being zero, and for all the coefficients. */
  readonly pValue: number | null;
  readonly pValueJoint: number | null;
}

export interface Regressor {
  /** For each column: whether it adds to the span of those before it. */
  readonly kept: readonly boolean[];
  /** Whether the columns vary in so few rows, or so short a stretch, that the p-values are too small. */
  readonly doubtful: boolean;
  /** `size` is that of the scores behind the difference, against which a fit is judged to be rounding. */
  fit(difference: Float64Array, size: number): Regression;
}

/**
 * Least squares on a constant and these columns, with the robust tests of zero under squared error. On an orthonormal
 * basis W, the fit lowers the mean square by the sum of its squared coordinates, and the moments are residual × W.
 */
export function regressOn(
  columns: readonly Float64Array[],
  timeline: Timeline,
  method: CosineMethod | null,
): Regressor {
  const basis = orthonormalize(columns, timeline.n, timeline.weights);
  const all = basis.columns.map((_, j) => j);
  const slopes = basis.columns.slice(1).map(timeline.byTime);

  function fit(difference: Float64Array, size: number): Regression {
    const coordinates = project(basis, difference).map((value) => (Math.abs(value) > NEGLIGIBLE * size ? value : 0));
    const coefficients = toCoefficients(basis, coordinates);
    if (!method) return { coefficients, pValue: null, pValueJoint: null };
    const residual = addScaled(difference, -1, predict(basis.columns, coordinates));
    const errors = method.moments({
      series: basis.columns.map((column) => timeline.byTime(multiply(residual, column))),
      root: all.map((i) => all.map((j) => Number(i === j))),
      pooled: () => [],
      regressors: () => [slopes],
    });
    const test = (entries: readonly number[]): number => {
      const gain = entries.reduce((total, j) => total + coordinates[j] ** 2, 0);
      return gain === 0 ? 1 : errors.limit(entries).ratioTail(timeline.times * gain);
    };
    return { coefficients, pValue: test(all.slice(1)), pValueJoint: test(all) };
  }
  const doubtful = method !== null && slopes.length > 0 && hidesVariance(basis, timeline, method);
  return { kept: basis.kept, doubtful, fit };
}

/**
 * Whether the test would see too little of the slopes' variance in white noise. Residuals are orthogonal to W, which takes
 * Σₘ Λⱼ(WᵢWₘ)²/T out of the square of slope i's j-th cosine average. That is nearly all of it for a label that covers
 * one row, or one short stretch. The test's own factor 1 + 4L/ν puts some back.
 */
function hidesVariance({ columns }: Basis, { times, byTime }: Timeline, method: CosineMethod): boolean {
  const { count } = method.choose(new Float64Array(0));
  const meanPower = (values: Float64Array): number => {
    const cosines = method.cosines(byTime(values)).subarray(0, count);
    return dot(cosines, cosines) / count / times;
  };
  let [slow, lost] = [0, 0];
  for (let i = 1; i < columns.length; i++) {
    slow += meanPower(columns[i]);
    for (let m = 1; m <= i; m++) lost += (m === i ? 1 : 2) * meanPower(multiply(columns[i], columns[m]));
  }
  const left = 1 - (slow + lost) / (columns.length - 1);
  return left < LEAST_LEFT || left * (1 + 4 * slow) < LEAST_SEEN;
}

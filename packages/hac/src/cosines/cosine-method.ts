import { fisherTail } from "@sdi/chisq";
import { checkInteger } from "@sdi/core";
import { addScaled, dot, type Matrix, shiftAndScale, symmetric } from "@sdi/linalg";
import type { JointLimit, MeanErrors, MomentErrors, Moments, VarianceMethod } from "../interfaces.js";
import type { Combination, PreparedSeries } from "../prepared-series.js";
import { type CosineCount, countRule, fixedCount } from "./count-rule.js";
import { cosineTransform } from "./transform.js";

export interface CosineMethod extends VarianceMethod {
  /** Λ₁, Λ₂, … of a series, as many as `choose` needs. Do not change them. */
  cosines(series: PreparedSeries): Float64Array;
  /** How many cosines a test with these powers should use. */
  choose(powers: Float64Array): CosineCount;
}

/**
 * The equal-weighted cosine estimator (Müller 2007; Lazarus, Lewis, Stock and Watson 2018) for series of length n.
 * The first ν cosine averages of a series are nearly independent normals with its long-run variance, so tests have t
 * and F distributions that allow for the estimate's noise. Each test chooses its own ν, unless `fixed` gives it.
 */
export function cosineMethod(n: number, fixed?: number): CosineMethod {
  checkInteger("n", n, 5);
  const { needs, choose } = fixed === undefined ? countRule(n) : fixedCount(checkInteger("cosines", fixed, 2, n - 1));
  const transform = cosineTransform(n, needs);
  const cosines = (series: PreparedSeries): Float64Array => series.cosines(transform);

  const errors: MeanErrors = {
    bandwidth: null,
    of(terms: Combination) {
      const sum = new Float64Array(needs);
      for (const [weight, series] of terms) addScaled(sum, weight, cosines(series), sum);
      const { count, tooSlow } = choose(powersOf([sum], needs));
      return { standardError: Math.sqrt(innerProduct(sum, sum, count) / count / n), degreesOfFreedom: count, tooSlow };
    },
  };

  function moments({ series, root, regressors }: Moments): MomentErrors {
    const whitened = solveColumns(root, series.map(cosines));
    const fits = regressors();
    const slopes = fits.flat().map(cosines);
    function limit(entries: readonly number[]): JointLimit {
      const columns = entries.map((i) => whitened[i]);
      const { count } = choose(powersOf(columns, needs));
      // A fit on slow regressors takes some slow noise out of its own moments: about four parts in ν, times the share
      // of the regressors that is slow. The factor puts that back.
      const slowShare =
        slopes.reduce((total, column) => total + innerProduct(column, column, count), 0) / n / fits.length;
      const factor = (1 + (4 * slowShare) / count) / count;
      return fisherLimit(
        symmetric(columns.length, (i, j) => factor * innerProduct(columns[i], columns[j], count)),
        count,
      );
    }
    return { ...errors, limit };
  }
  return { means: () => errors, moments, cosines, choose };
}

/** For a covariance from `count` cosines: Satterthwaite's F for zᵀz, and Hotelling's for the Wald statistic. */
function fisherLimit(covariance: Matrix, count: number): JointLimit {
  const k = covariance.length;
  const trace = covariance.reduce((total, row, i) => total + row[i], 0);
  const dimensions = 1 / covariance.flat().reduce((total, entry) => total + (entry / trace) ** 2, 0);
  return {
    covariance,
    ratioTail: (statistic) => tail(statistic / trace, dimensions, dimensions * count),
    waldTail: (statistic) => tail((statistic * (count - k + 1)) / (count * k), k, count - k + 1),
  };
}

/** Beyond this, the standard error is under 1e-9 of the estimate, and is rounding. F's slow tail would show that noise. */
const NO_VARIANCE = 1e18;

function tail(ratio: number, above: number, below: number): number {
  return ratio < NO_VARIANCE ? fisherTail(ratio, above, below) : 0;
}

/** The sum of the columns' squares, entry by entry. */
function powersOf(columns: readonly Float64Array[], length: number): Float64Array {
  const powers = new Float64Array(length);
  for (const column of columns) for (let j = 0; j < length; j++) powers[j] += column[j] * column[j];
  return powers;
}

function innerProduct(a: Float64Array, b: Float64Array, count: number): number {
  return dot(a.subarray(0, count), b);
}

/** L⁻¹ times the columns, by forward substitution. */
function solveColumns(root: Matrix, columns: readonly Float64Array[]): Float64Array[] {
  const solved: Float64Array[] = [];
  columns.forEach((column, i) => {
    const rest = column.slice();
    for (let j = 0; j < i; j++) if (root[i][j] !== 0) addScaled(rest, -root[i][j], solved[j], rest);
    solved.push(shiftAndScale(rest, 0, 1 / root[i][i], rest));
  });
  return solved;
}

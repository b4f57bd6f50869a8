import { type Warning, warning } from "@sdi/core";
import type { JointLimit, Moments } from "@sdi/hac";
import type { Matrix } from "@sdi/linalg";
import type { Test } from "../results.js";
import { type Boundary, type LocalFit, type Unavailable, unavailable } from "../series.js";
import type { TestMethod } from "./method.js";
import { NO_TEST, waldTest } from "./wald.js";

export interface ZeroTests {
  /** p⁰ for MCB. */
  readonly mcb: number | null;
  /** p⁰ for DSC. */
  readonly dsc: number | null;
  readonly mincerZarnowitz: Test;
  /** From the covariance of that test. */
  readonly coefficientErrors?: readonly number[];
  readonly warnings: readonly Warning[];
}

type Part = "mcb" | "dsc";
type Level<Local> = Omit<Boundary, "local"> & { readonly local: Local };

/**
 * Is MCB zero? Is DSC? At zero a component is not asymptotically normal, so each has a test of its own: 2n times the
 * component is a quadratic form in the fit's moments, all of them for MCB and those of the slopes for DSC.
 * A set of quantiles has a boundary for each level, and those that can be tested are tested together.
 */
export function testZero(name: string, boundaries: readonly Boundary[], method: TestMethod): ZeroTests {
  if (!method.variance) return { mcb: null, dsc: null, mincerZarnowitz: NO_TEST, warnings: [] };
  const tested: Level<LocalFit>[] = [];
  const failed: Level<Unavailable>[] = [];
  for (const boundary of boundaries) {
    const { mcb, dsc, tailPoints } = boundary;
    const local = allowed(boundary, method);
    if ("cause" in local) failed.push({ mcb, dsc, tailPoints, local });
    else tested.push({ mcb, dsc, tailPoints, local });
  }
  if (tested.length === 0) return withoutTests(name, failed);

  const fits = tested.map(({ local }) => local);
  const errors = method.variance.moments(sideBySide(fits));
  const isSlope = fits.flatMap(({ series }) => series.map((_, j) => j > 0));
  const all = errors.limit(isSlope.map((_, i) => i));
  const slopes = (): JointLimit => errors.limit(isSlope.flatMap((slope, i) => (slope ? [i] : [])));
  const [mcb, dsc] = [total(tested, "mcb"), total(tested, "dsc")];

  const [{ local, tailPoints }] = tested;
  const scale = Math.max(...all.covariance.map((row, i) => row[i]));
  const wald = (gap: readonly number[], limit: JointLimit): Test => waldTest(gap, method.times, limit, scale);
  const isSet = boundaries.length > 1;
  const mincerZarnowitz = isSet ? NO_TEST : wald(local.fromForecast, all);
  const byWald = method.waldForQuantiles && tailPoints !== null;
  const ratio = (component: number, limit: JointLimit): number => limit.ratioTail(2 * method.times * component);
  const mcbTest = (): number | null => (byWald ? mincerZarnowitz.pValue : ratio(mcb, all));
  const dscTest = (): number | null =>
    byWald ? wald(local.fromConstant().slice(1), slopes()).pValue : ratio(dsc, slopes());

  const middle = fits[fits.length >> 1];
  const warnings = method.checkPersistence(`the errors of "${name}"`, [[1, middle.series[0]]], errors);
  if (!isSet && mincerZarnowitz === NO_TEST) warnings.push(cannotTest(name, singular(method)));
  if (failed.length > 0) {
    const message = `the tests of zero of "${name}" leave out ${failed.length} of ${boundaries.length} levels: ${failed[0].local.cause}`;
    warnings.push(warning("levels-untested", message));
  }
  const errorOf = (weights: readonly number[]): number =>
    Math.sqrt(quadraticForm(all.covariance, weights) / method.times);
  const coefficientErrors = isSet ? undefined : local.coefficientWeights.map(errorOf);
  return {
    mcb: mcb === 0 ? 1 : mcbTest(),
    dsc: dsc === 0 ? 1 : dscTest(),
    mincerZarnowitz,
    coefficientErrors,
    warnings,
  };
}

function allowed({ local, tailPoints }: Boundary, { fewestTailPoints }: TestMethod): LocalFit | Unavailable {
  // 1 − 0.9 is a hair below 0.1, and 50 rows must count as 5 points all the same.
  if ("cause" in local || tailPoints === null || tailPoints >= fewestTailPoints - 1e-9) return local;
  return unavailable(`the robust tests of zero need ${fewestTailPoints} outcomes expected beyond the quantile`);
}

function withoutTests(name: string, levels: readonly Level<Unavailable>[]): ZeroTests {
  const pValue = (part: Part): number | null => {
    const each = levels.map((level) => (level[part] === 0 ? level.local.ifZero : level.local.ifPositive));
    return each.includes(0) ? 0 : each.includes(null) ? null : 1;
  };
  const warnings = [cannotTest(name, levels[levels.length >> 1].local.cause)];
  return { mcb: pValue("mcb"), dsc: pValue("dsc"), mincerZarnowitz: NO_TEST, warnings };
}

function singular({ byCosines }: TestMethod): string {
  return byCosines
    ? "the robust covariance of the coefficients is singular, as it is with more regressors than cosines"
    : "the covariance of the coefficients is singular";
}

function cannotTest(name: string, cause: string): Warning {
  return warning("test-unavailable", `some tests of "${name}" cannot be computed: ${cause}`);
}

/** vᵀ M v for a covariance M, which only rounding could make negative. */
function quadraticForm(matrix: Matrix, v: readonly number[]): number {
  return Math.max(
    0,
    matrix.reduce((sum, row, i) => row.reduce((inner, entry, j) => inner + v[i] * entry * v[j], sum), 0),
  );
}

function total(levels: readonly Record<Part, number>[], part: Part): number {
  return levels.reduce((sum, level) => sum + level[part], 0);
}

/** The moments of several fits as one list, with their roots down the diagonal. */
function sideBySide(fits: readonly Moments[]): Moments {
  if (fits.length === 1) return fits[0];
  const series = fits.flatMap((fit) => fit.series);
  const root: number[][] = [];
  for (const fit of fits) {
    const before = root.map(() => 0);
    for (const row of fit.root) root.push([...before, ...row]);
  }
  return {
    series,
    root,
    pooled: () => fits.flatMap((fit) => fit.pooled()),
    regressors: () => fits.flatMap((fit) => fit.regressors()),
  };
}

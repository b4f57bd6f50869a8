import { generalizedChiSquaredTail } from "@sdi/chisq";
import { eigenvalues } from "@sdi/linalg";
import type { Recalibration } from "../decomposition/recalibrate.js";
import { gain } from "../decomposition/scored.js";
import type { Test } from "../results.js";
import type { Study } from "../study.js";
import { PERFECT_FIT, type Sandwich, sandwich } from "./sandwich.js";
import { NO_TEST, trailing, waldTest } from "./wald.js";

export interface ZeroTests {
  /** p⁰ for MCB. */
  readonly mcb: number | null;
  /** p⁰ for DSC. */
  readonly dsc: number | null;
  readonly mincerZarnowitz: Test;
}

/** Is MCB zero? Is DSC? At zero a component is not asymptotically normal, so each has a test of its own. */
export function testZero(recalibration: Recalibration, study: Study): ZeroTests {
  const { name, forecast, fit, regressors } = recalibration;
  const mcb = gain(forecast, fit);
  const dsc = gain(study.reference, fit);
  const unavailable = (cause: string): void => {
    study.warnings.push({ code: "test-unavailable", message: `some tests of "${name}" cannot be computed: ${cause}` });
  };

  if (!recalibration.isMinimum) {
    // Even a component of 0 then says nothing about the forecast.
    unavailable("its recalibration has no minimum");
    return { mcb: null, dsc: null, mincerZarnowitz: NO_TEST };
  }
  const local = sandwich(recalibration, study);
  if ("cause" in local) {
    unavailable(local.cause);
    const ifPositive = local === PERFECT_FIT ? 0 : null;
    const pValue = (component: number): number | null => (component === 0 ? 1 : ifPositive);
    return { mcb: pValue(mcb), dsc: pValue(dsc), mincerZarnowitz: NO_TEST };
  }

  const mincerZarnowitz = waldTest(local, regressors.basis, fit.values, forecast.values, 0);
  if (mincerZarnowitz === NO_TEST) unavailable("the covariance of the coefficients is singular");
  const byWald = study.score.kind === "quantile" && study.settings.method === "standard";
  const zeroSlopes = (): Test => waldTest(local, regressors.basis, fit.values, study.reference.values, 1);
  const n = study.y.length;
  return {
    mcb: mcb === 0 ? 1 : byWald ? mincerZarnowitz.pValue : ratioTest(2 * n * mcb, local, 0),
    dsc: dsc === 0 ? 1 : byWald ? zeroSlopes().pValue : ratioTest(2 * n * dsc, local, 1),
    mincerZarnowitz,
  };
}

/** If the coefficients from position `from` on gain nothing, 2n times the gain is distributed as Σ λⱼ χ²₁. */
function ratioTest(statistic: number, { whitened }: Sandwich, from: 0 | 1): number {
  const weights = eigenvalues(trailing(whitened, from)).map((weight) => Math.max(0, weight));
  return generalizedChiSquaredTail(statistic, weights);
}

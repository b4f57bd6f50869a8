import { studentTail } from "@sdi/chisq";
import type { MeanErrors, StandardError } from "@sdi/hac";
import type { Estimate } from "../results.js";
import { MEAN_ROUNDING } from "../series.js";
import { type Component, seriesOf } from "./component.js";
import type { TestMethod } from "./method.js";

/** A difference below this share of the series in it is rounding. */
export const NEGLIGIBLE = 1e-9;

/** An estimate and its error, which is `null` where there are too few times. */
export interface Measured {
  readonly estimate: number;
  readonly error: StandardError | null;
}

/** A correction for optimism is itself uncertain, so half of it enters the standard error. */
export function measure(component: Component, errors: MeanErrors | null): Measured {
  const { estimate, terms } = component;
  const error = errors?.of(seriesOf(component)) ?? null;
  const shift = terms.reduce((total, { weight, series }) => total + weight * (series.optimism ?? 0), 0);
  if (!error || shift === 0) return { estimate, error };
  return { estimate, error: { ...error, standardError: Math.hypot(error.standardError, shift / 2) } };
}

/** As `measure`, with exact zeros where the difference is constant, or 0, throughout. */
export function measureDifference(difference: Component, errors: MeanErrors | null): Measured {
  const { estimate, error } = measure(difference, errors);
  const size = Math.max(0, ...difference.terms.map(({ weight, series }) => Math.abs(weight) * series.size));
  const length = difference.terms[0]?.series.losses.values.length ?? 0;
  const varies = error === null || error.standardError * Math.sqrt(length) > NEGLIGIBLE * size;
  const nonzero = Math.abs(estimate) > (varies ? MEAN_ROUNDING : NEGLIGIBLE) * size;
  return { estimate: nonzero ? estimate : 0, error: varies ? error : (errors?.of([]) ?? null) };
}

/** The two-sided p-value of an estimate's being zero. */
export function tTest({ estimate, error }: Measured): number | null {
  if (!error) return null;
  return estimate === 0 ? 1 : 2 * studentTail(Math.abs(estimate) / error.standardError, error.degreesOfFreedom);
}

/** The one-sided p-value of an estimate's being zero, against its being positive. */
export function upperTTest({ estimate, error }: Measured): number | null {
  if (!error) return null;
  if (error.standardError === 0) return estimate > 0 ? 0 : 1;
  return estimate === 0 ? 1 : studentTail(estimate / error.standardError, error.degreesOfFreedom);
}

/** As a result has it. The degrees of freedom are there where they vary from test to test. */
export function toEstimate({ estimate, error }: Measured, { byCosines }: TestMethod): Estimate<null> {
  if (!error) return { estimate, standardError: null };
  const { standardError, degreesOfFreedom } = error;
  return byCosines ? { estimate, standardError, degreesOfFreedom } : { estimate, standardError };
}

import type { NamedColumn, Warning } from "@sdi/core";
import { isConstant } from "@sdi/linalg";
import type { Score } from "@sdi/scores";

/** Findings are stated "at the 5% level", which invites 0.05 where 0.95 is meant. */
export function levelWarnings(level: number): Warning[] {
  if (level >= 0.5) return [];
  const message = `the level is that of the intervals, so ${level} makes almost anything significant; for tests at 5%, use 0.95`;
  return [{ code: "suspect-level", message }];
}

/** What the outcomes alone say about how far the tests can be trusted. */
export function sampleWarnings(y: Float64Array, { target }: Score): Warning[] {
  const warnings: Warning[] = [];
  const n = y.length;
  if (n < 50) {
    const message = `with only ${n} rows, p-values and intervals are rough: they rest on large-sample theory`;
    warnings.push({ code: "small-sample", message });
  }
  // 1 − 0.9 is a hair below 0.1, and 250 rows must count as 25 points all the same.
  const inTail = target.functional === "quantile" ? n * Math.min(target.alpha, 1 - target.alpha) : Number.NaN;
  if (inTail < 25 - 1e-9) {
    const consequence =
      inTail < 5
        ? 'no test can be trusted, though the "refined" method does less badly'
        : 'the standard tests of zero reject too often; the "refined" method holds its level better';
    const message = `only ${Number(inTail.toPrecision(3))} outcomes are expected beyond the quantile, so ${consequence}`;
    warnings.push({ code: "few-tail-points", message });
  }
  if (isConstant(y)) {
    warnings.push({ code: "constant-outcome", message: "the outcome is constant, so no forecast can discriminate" });
  }
  return warnings;
}

/** A tail quantile that most outcomes pass is likely a Value-at-Risk quoted as a positive number. */
export function signWarnings({ name, values }: NamedColumn, y: Float64Array, { target }: Score): Warning[] {
  if (target.functional !== "quantile" || Math.min(target.alpha, 1 - target.alpha) > 0.1) return [];
  const side = target.alpha < 0.5 ? 1 : -1;
  let hits = 0;
  for (let t = 0; t < y.length; t++) hits += Number(side * y[t] <= side * values[t]);
  if (hits <= y.length / 2) return [];
  const message =
    `${hits} of ${y.length} outcomes are at or beyond "${name}". Check that it is the ${target.alpha} quantile: ` +
    "a VaR quoted as a positive number must be negated to be a quantile of returns";
  return [{ code: "suspect-sign", message }];
}

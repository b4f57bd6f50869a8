import {
  checkFieldNames,
  checkOptionNames,
  checkProbability,
  type NamedSeries,
  SdiError,
  toColumn,
  toColumns,
  type Warning,
  warning,
} from "@sdi/core";
import { compareScoreRows } from "./compare-scores.js";
import { shortfallFitter } from "./fits/shortfall.js";
import { bestConstants, fz0, type Risk } from "./fits/shortfall-solver.js";
import type { CompareOptions } from "./options.js";
import type { Estimate, ForecastResult, PairResult, ScorePair, ScoreResult } from "./results.js";
import { prepareRows } from "./sample/rows.js";
import { resolveOptions } from "./settings.js";
import { testPairs } from "./test-pairs.js";
import { assess, testUnc } from "./tests/assess.js";
import { chooseMethods } from "./tests/method.js";
import { testEqual } from "./tests/test-equal.js";
import { distinct } from "./warnings/distinct.js";

/** One series, in time order. The VaR and the ES have the sign that a loss has in the outcome. */
export interface ShortfallData {
  readonly outcome: ArrayLike<number>;
  /** Value-at-Risk. */
  readonly forecasts: NamedSeries;
  /** Expected Shortfall at the same level, under the name of its VaR. */
  readonly shortfalls: NamedSeries;
}

export interface ShortfallOptions extends Pick<CompareOptions, "level" | "cosines" | "baseline" | "adjust"> {
  /** The level of the quantile: 0.025 for returns, or 0.975 for losses given as positive numbers. */
  readonly alpha: number;
}

/** Where even the worst outcomes are no losses, no constant has an FZ0 score, and `unc`, `mcb` and `dsc` are absent. */
export interface ShortfallComparison {
  readonly kind: "shortfalls";
  readonly n: number;
  readonly alpha: number;
  readonly unc?: Estimate;
  readonly forecasts: readonly (ScoreResult & Partial<Pick<ForecastResult, "mcb" | "dsc">>)[];
  readonly pairs: readonly (ScorePair & Partial<Pick<PairResult, "mcb" | "dsc">>)[];
  readonly warnings: readonly Warning[];
}

/** An ES may lie inside its VaR by this share of it: the rounding of a mean of equal numbers. */
const ROUNDING = 1e-12;

/**
 * Splits the FZ0 score of each model's VaR and Expected Shortfall into MCB − DSC + UNC, and tests as `compare` does
 * under the robust method. ES has no score alone, so the two are recalibrated together, each by a line in itself.
 * This extension is SDI's own, and not Dimitriadis and Puke's. It seldom finds an error in the ES alone.
 *
 * @example
 * compareShortfalls({ outcome: returns, forecasts: { hs, garch }, shortfalls: { hs: hsEs, garch: garchEs } }, { alpha: 0.025 });
 */
export function compareShortfalls(data: ShortfallData, options: ShortfallOptions): ShortfallComparison {
  checkOptionNames(options, ["alpha", "level", "cosines", "baseline", "adjust"]);
  const { alpha, ...testOptions } = options;
  const { loss, risks } = asLosses(data, checkProbability("alpha", alpha));
  const models = risks.map(({ name, valueAtRisk, shortfall }) => ({ name, columns: [valueAtRisk, shortfall] }));
  const rows = prepareRows(
    {},
    { models },
    testOptions,
    resolveOptions({ ...testOptions, method: "robust" }, {}).settings,
  );
  const { timeline, settings } = rows;
  const tail = { loss, alpha: Math.min(alpha, 1 - alpha) };
  const constants = bestConstants(tail);
  // One plain series always has enough times for standard errors.
  const result = (found: object): ShortfallComparison =>
    ({ kind: "shortfalls", n: timeline.n, alpha, ...found }) as ShortfallComparison;

  if (constants.shortfall[0] <= 0) {
    const scores = risks.map((risk) => ({ name: risk.name, columns: [fz0(tail, risk)] }));
    const { forecasts, pairs, warnings } = compareScoreRows({ ...rows, models: scores }, testOptions);
    const why = warning(
      "test-unavailable",
      "the worst outcomes are on average no losses, so the score has no MCB and DSC",
    );
    return result({ forecasts, pairs, warnings: [...warnings, why] });
  }

  const [method] = chooseMethods(settings, testOptions, timeline, risks.length);
  const recalibrate = shortfallFitter(tail, constants, timeline);
  const fits = risks.map(({ name, ...risk }) => recalibrate(name, risk));
  const assessments = fits.map((fit) => assess(fit, fit.boundaries, method).assessment);
  const { pairs, warnings } = testPairs(assessments, testEqualIfTested, method, rows, testOptions);
  return result({
    unc: testUnc(fits[0].reference, method),
    forecasts: assessments.map(({ name, score, mcb, dsc }) => ({ name, score, mcb, dsc })),
    pairs,
    warnings: distinct([...rows.warnings, ...[...fits, ...assessments].flatMap((one) => one.warnings), ...warnings]),
  });
}

/** What stops a model's tests of zero, too few losses in the tail or no minimum, also stops the t tests of its parts. */
const testEqualIfTested: typeof testEqual = (first, second, method) => {
  const tested = testEqual(first, second, method);
  if (first.mcb.pValue !== null && second.mcb.pValue !== null) return tested;
  const [mcb, dsc] = [tested.pair.mcb, tested.pair.dsc].map((part) => ({
    ...part,
    pValue: null,
    pValueInterior: null,
  }));
  return { ...tested, pair: { ...tested.pair, mcb, dsc } };
};

/** The checked data, with losses positive. */
function asLosses(data: ShortfallData, alpha: number): { loss: Float64Array; risks: (Risk & { name: string })[] } {
  checkFieldNames(data ?? {}, ["outcome", "forecasts", "shortfalls"]);
  const unusable = ["weights", "time", "covariates"].find((field) => Reflect.get(data ?? {}, field) !== undefined);
  if (unusable) throw new SdiError("invalid-option", `compareShortfalls takes one plain series, with no ${unusable}`);
  const upper = (values: Float64Array): Float64Array => (alpha > 0.5 ? values : values.map((value) => -value));
  const loss = upper(toColumn("the outcome", data?.outcome));
  const quantiles = toColumns("forecast", data.forecasts, loss.length);
  const shortfalls = toColumns("shortfall", data.shortfalls, loss.length);
  const names = [...quantiles, ...shortfalls].map(({ name }) => name);
  const single = names.find((name) => names.indexOf(name) === names.lastIndexOf(name));
  if (single !== undefined) throw new SdiError("unknown-name", `"${single}" needs both a forecast and a shortfall`);
  const risks = quantiles.map(({ name, values }) => {
    const [{ values: given }] = shortfalls.filter((column) => column.name === name);
    const [valueAtRisk, shortfall] = [upper(values), upper(given)];
    const t = shortfall.findIndex((e, day) => e <= 0 || e < valueAtRisk[day] * (1 - ROUNDING));
    if (t < 0) return { name, valueAtRisk, shortfall };
    const fault =
      shortfall[t] > 0
        ? `inside its VaR of ${values[t]}`
        : `and must be ${alpha > 0.5 ? "above" : "below"} 0 at the level ${alpha}`;
    throw new SdiError(
      "outside-domain",
      `the Expected Shortfall of "${name}" is ${given[t]} in row ${t + 1}, ${fault}`,
      t,
    );
  });
  return { loss, risks };
}

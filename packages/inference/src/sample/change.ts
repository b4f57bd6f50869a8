import { checkChoice, option, phrase, SdiError, toColumn } from "@sdi/core";
import { extent, ROUNDING } from "@sdi/linalg";
import { checkDomain, type Score } from "@sdi/scores";
import type { Pooling } from "../data.js";
import type { CompareOptions } from "../options.js";
import type { KeyedGroups } from "./groups.js";
import type { NamedValues, Transform } from "./inputs.js";
import type { Origins } from "./origins.js";
import { checkFurther, knownPast, type Past } from "./past.js";
import { relationOf } from "./relation.js";
import type { SampleSettings } from "./results.js";
import { TRANSFORMS, transformed } from "./transforms.js";

/** What `varSign`, `transform`, `relativeTo` and `scale` do to the rows as given, in that order. */
export interface Change {
  readonly settings: Pick<SampleSettings, "transform" | "relativeTo" | "scale">;
  /** The changed outcome. */
  readonly y: Float64Array;
  /** The series of `relativeTo`, changed as a forecast is. */
  readonly benchmark: Float64Array | undefined;
  /** Where some rows may have no `relativeTo` or no scale: NaN for those, and a number for the others. */
  readonly known: Float64Array | undefined;
  /** A forecast, changed and checked against the score's domain. `label` names it in errors. */
  apply(label: string, forecast: Float64Array): Float64Array;
  /** A changed forecast of a row, in the units given. */
  undo(value: number, row: number): number;
}

/** The checked data that a change reads. */
interface Given extends Pick<Pooling, "history"> {
  readonly y: Float64Array;
  readonly weights: Float64Array | undefined;
  readonly series: KeyedGroups | undefined;
  readonly origins: Origins;
}

export function planChange(given: Given, options: CompareOptions, score: Score): Change {
  const { weights, series, origins } = given;
  const { transform, relativeTo, scale } = options;
  const by = checkAgainstScore(options, score);
  const sign = options.varSign === "loss" ? -1 : 1;
  const forward = (label: string, values: Float64Array, factor: number): Float64Array =>
    transformed(transform, label, factor === 1 ? values : values.map((x) => factor * x), weights);
  const outcome = forward("the outcome", given.y, 1);

  let past: Past | undefined;
  const fromPast = (word: keyof Past): Float64Array => {
    if (past) return past[word];
    const further = checkFurther(given.history?.further, series);
    const changed = { ...further, outcome: transformed(transform, "an earlier outcome", further.outcome, null) };
    past = knownPast(outcome, changed, series, origins);
    return past[word];
  };
  const relative = readSeries("relativeTo", relativeTo, ["last", "mean"], outcome.length);
  const scaling = readSeries("scale", scale, ["past"], outcome.length);
  const base = relative?.values
    ? forward(relative.label, relative.values, relative.about.isForecast ? sign : 1)
    : relative && fromPast(relative.about.kind as keyof Past);
  const divisor = scaling && (scaling.values ?? fromPast("past")).map((value) => value || Number.NaN);
  if (base && by === "ratio") checkPositive(relative?.label, base, weights, `${score.name} divides by it`);
  if (divisor) checkPositive(scaling?.label, divisor, weights, "it divides the outcome and the forecasts");

  const move = (values: Float64Array): Float64Array => {
    const moved = !base ? values : by === "ratio" ? divided(values, base) : lessBase(values, base, series);
    return divisor ? divided(moved, divisor) : moved;
  };
  const checked = (role: "outcome" | "forecast", label: string, values: Float64Array): Float64Array => {
    const name = transform ? `the ${transform} of ${label}` : label;
    if (score.domain.some(Number.isFinite)) checkDomain(score, role, name, values, withoutGaps(values, weights));
    return move(values);
  };
  const benchmark = base && move(base);
  return {
    settings: {
      ...(transform && { transform }),
      ...(relative && by && { relativeTo: { ...relative.about, by } }),
      ...(scaling && { scale: scaling.about }),
    },
    y: checked("outcome", "the outcome", outcome),
    benchmark,
    known: benchmark ?? divisor,
    apply: (label, forecast) => checked("forecast", label, forward(label, forecast, sign)),
    undo(value, row) {
      const unscaled = divisor ? value * divisor[row] : value;
      const whole = !base ? unscaled : by === "ratio" ? unscaled * base[row] : unscaled + base[row];
      return sign * (transform ? TRANSFORMS[transform].back(whole) : whole);
    },
  };
}

/** Refuses what the score cannot take, and says how it takes `relativeTo`. */
function checkAgainstScore(
  { transform, relativeTo, scale }: CompareOptions,
  score: Score,
): "difference" | "ratio" | null {
  if (transform !== undefined) checkChoice("transform", transform, Object.keys(TRANSFORMS) as Transform[]);
  if ((transform ?? scale) !== undefined && Number.isFinite(score.domain[1])) {
    const message = phrase`${option(transform ? "transform" : "scale")} cannot be used with ${score.name}, whose values must keep their range`;
    throw new SdiError("invalid-option", message);
  }
  const by = relativeTo === undefined ? null : relationOf(score);
  if (by || relativeTo === undefined) return by;
  const message = phrase`${option("relativeTo")} cannot be used with ${score.name}, since taking a series out of outcome and forecast would change that score; add the series to the recalibration with ${option("covariates")} instead`;
  throw new SdiError("invalid-option", message);
}

/** An option that is one of some words, or a series. */
function readSeries<Word extends string>(
  name: string,
  given: Word | ArrayLike<number> | NamedValues | undefined,
  words: readonly Word[],
  length: number,
):
  | { about: { kind: Word | "column"; name?: string; isForecast?: true }; label: string; values?: Float64Array }
  | undefined {
  if (given === undefined) return undefined;
  if (typeof given !== "object" || given === null) {
    return { about: { kind: checkChoice(name, given, words) }, label: `the ${given} outcome` };
  }
  const named = "length" in given ? undefined : given;
  const label = named ? `"${named.name}"` : `the series of ${name}`;
  return {
    about: { kind: "column", ...(named && { name: named.name }), ...(named?.isForecast && { isForecast: true }) },
    label,
    values: toColumn(label, "length" in given ? given : given.values, length, { gaps: true }),
  };
}

function checkPositive(label: string | undefined, values: Float64Array, weights: Given["weights"], why: string): void {
  const t = extent(values)[0] > 0 ? -1 : values.findIndex((value, row) => value <= 0 && weights?.[row] !== 0);
  if (t < 0) return;
  throw new SdiError("outside-domain", `${label} is ${values[t]} in row ${t + 1}, but must be above 0: ${why}`, t);
}

/** The weights, with 0 where a value is missing. */
function withoutGaps(values: Float64Array, weights: Given["weights"]): Given["weights"] {
  return values.includes(Number.NaN) ? values.map((x, t) => (Number.isNaN(x) ? 0 : (weights?.[t] ?? 1))) : weights;
}

function divided(values: Float64Array, by: Float64Array): Float64Array {
  const result = new Float64Array(values.length);
  for (let t = 0; t < values.length; t++) result[t] = values[t] / by[t];
  return result;
}

/**
 * values − base. A forecast of the last value plus a drift must come out constant, or the fit would regress on the
 * rounding of a large base. So while the differences, of all rows or of a series, stay within that rounding of the first
 * one, they are that one. Once they vary they are left alone, so that a forecast equal to its outcome stays equal to it.
 */
function lessBase(values: Float64Array, base: Float64Array, series: KeyedGroups | undefined): Float64Array {
  const result = new Float64Array(values.length);
  // The one difference so far in each series, and last in all rows: NaN before the first, and Infinity once they vary.
  const constant = new Float64Array((series?.count ?? 1) + 1).fill(Number.NaN);
  const hold = (place: number, difference: number, rounding: number): number => {
    if (Number.isNaN(constant[place])) constant[place] = difference;
    if (Math.abs(difference - constant[place]) <= rounding) return constant[place];
    constant[place] = Number.POSITIVE_INFINITY;
    return difference;
  };
  for (let t = 0; t < values.length; t++) {
    result[t] = values[t] - base[t];
    if (Number.isNaN(result[t])) continue;
    const rounding = ROUNDING * Math.abs(base[t]);
    result[t] = hold(series ? series.codes[t] : 0, hold(constant.length - 1, result[t], rounding), rounding);
  }
  return result;
}

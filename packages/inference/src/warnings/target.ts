import { binomialTail } from "@sdi/chisq";
import { type NamedColumn, option, type Phrase, phrase, type Suggestion, type Warning, warning } from "@sdi/core";
import { isConstant, mean, standardDeviation } from "@sdi/linalg";
import { levelInName, type Score } from "@sdi/scores";

/** A quantile this near either end is a tail. */
const TAIL = 0.1 + 1e-12;
/** A forecast of the mean has outcomes on one side in at most this share of the rows, or else is close to them. */
const ONE_SIDED = 0.9;
/** A tail quantile that is passed in a share of the rows within this range sits in the middle of the outcomes. */
const CENTRAL = [0.25, 0.75];
/** In a short sample chance alone can do that, so it must also be this unlikely for a true quantile. */
const BEYOND_CHANCE = 0.001;
/** A standard deviation that rests on fewer large outcomes than this, in under a quarter of the rows, is often far too small. */
const [FEW_LARGE, SKEWED] = [10, 0.25];
const USUAL_TAILS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1];

/** What seems wrong, and the options that would mend it. */
interface Doubt {
  readonly message: Phrase;
  readonly options?: Suggestion["options"];
  /** For a forecast that looks like a quantile: the side on which most outcomes lie, and the share on the other. */
  readonly tail?: { readonly side: number; readonly share: number };
}

/**
 * Is it the right question? Warns, once for each kind of sign, of forecasts that seem to aim at another target.
 * `isNegated` says whether `varSign` has negated them.
 */
export function targetWarnings(
  forecasts: readonly NamedColumn[],
  y: Float64Array,
  { target }: Score,
  isNegated = false,
): Warning[] {
  const first = (code: string, sign: (forecast: NamedColumn) => Doubt | null): Warning[] => {
    const doubts = forecasts.map(sign);
    const found = doubts.filter((doubt) => doubt !== null);
    if (found.length === 0) return [];
    const more = found.length === 1 ? "" : ` (so too for ${found.length - 1} more of the forecasts)`;
    const { message, options } = typicalDoubt(found);
    // Another score or sign would put the other forecasts in doubt, and the advice would run in a circle.
    const rest = forecasts.filter((_, j) => !doubts[j]);
    const fits = rest.every((forecast) => target.functional === "quantile" || !looksLikeQuantile(forecast, y));
    if (rest.length < found.length || !fits) return [warning(code, phrase`${message}${more}`, options && { options })];
    const names = rest.map(({ name }) => name);
    const without = phrase`; if not, keep the others alone with ${option("forecasts", names.join(","))}`;
    return code === "suspect-target"
      ? [warning(code, phrase`${message}${more}${without}`, { options: { forecasts: names } })]
      : [warning(code, phrase`${message}${more}`)];
  };
  if (target.functional !== "quantile") {
    const [centre, spread] = [mean(y), isConstant(y) ? Number.POSITIVE_INFINITY : standardDeviation(y)];
    const isFar = ({ values }: NamedColumn): boolean =>
      Math.abs(mean(values) - centre) > spread && !isInThinTail(mean(values), y, centre);
    return first(
      "suspect-target",
      (forecast) => (isFar(forecast) && looksLikeQuantile(forecast, y)) || namedAsQuantile(forecast),
    );
  }
  const { alpha } = target;
  return [
    ...first("suspect-target", (forecast) => looksCentral(forecast, y, alpha) ?? namedAtOtherLevel(forecast, alpha)),
    ...first("suspect-sign", (forecast) => looksNegated(forecast, y, alpha, isNegated)),
  ];
}

/**
 * The doubt to state, with options only if they serve all. Forecasts of one tail may look like different levels. Poor
 * ones tend to be passed too often, so the one that is passed least, but at all, speaks for them.
 */
function typicalDoubt(doubts: readonly Doubt[]): Doubt {
  const [first] = doubts;
  const share = ({ tail }: Doubt): number => tail?.share || 1;
  if (doubts.every(({ tail }) => tail && tail.side === first.tail?.side))
    return doubts.reduce((best, doubt) => (share(doubt) < share(best) ? doubt : best));
  const isShared = doubts.every(({ options }) => JSON.stringify(options) === JSON.stringify(first.options));
  return isShared ? first : { message: first.message };
}

/** Whether a level lies among the few large outcomes of a short, skewed sample, as the true mean may. */
function isInThinTail(level: number, y: Float64Array, centre: number): boolean {
  const side = Math.sign(level - centre);
  const large = y.filter((value) => side * value > side * centre);
  return large.length < Math.min(FEW_LARGE, SKEWED * y.length) && large.some((value) => side * value > side * level);
}

/** The outcomes strictly beyond a forecast, above it for side 1 and below it for −1. Ties are no sign of anything. */
function countBeyond(x: Float64Array, y: Float64Array, side: number): number {
  let count = 0;
  for (let t = 0; t < y.length; t++) count += Number(side * y[t] > side * x[t]);
  return count;
}

function looksLikeQuantile({ name, values }: NamedColumn, y: Float64Array): Doubt | null {
  const side = mean(values) < mean(y) ? 1 : -1;
  const share = countBeyond(values, y, side) / y.length;
  if (share <= ONE_SIDED) return null;
  const distance = (level: number): number => Math.abs(Math.log(level / Math.max(1 - share, 0.5 / y.length)));
  const stated = levelInName(name) ?? 0.5;
  const statedTail = Number(Math.min(stated, 1 - stated).toPrecision(12));
  const tail =
    statedTail <= TAIL
      ? statedTail
      : USUAL_TAILS.reduce((best, level) => (distance(level) < distance(best) ? level : best));
  const passed = { side, share: 1 - share };
  const [lower, upper] = [tail, 1 - tail].map((alpha) => option("score", `quantile:${alpha}`));
  const seen = `"${name}" is far ${side > 0 ? "below" : "above"} the outcome in ${percent(share)} of the rows, so it looks like a quantile and not a mean`;
  if (side > 0)
    return {
      message: phrase`${seen}; if it is one, use ${lower}`,
      options: { score: `quantile:${tail}` },
      tail: passed,
    };
  const ifVar = y.some((value) => value < 0)
    ? phrase`, or for a VaR quoted as a positive number beside returns, ${lower} with ${option("varSign", "loss")}`
    : "";
  const message = phrase`${seen}; if it is one, use ${upper}${ifVar}`;
  // Beside outcomes of both signs, only the user knows which tail is meant.
  return ifVar ? { message } : { message, options: { score: `quantile:${1 - tail}` }, tail: passed };
}

function namedAsQuantile({ name }: NamedColumn): Doubt | null {
  const level = /var|quantile/i.test(name) ? levelInName(name) : undefined;
  if (level === undefined || level === 0.5) return null;
  const message = phrase`the name "${name}" states the level of a quantile, but the score is not one for quantiles; if it is one, use ${option("score", `quantile:${level}`)}, or the level of the other tail`;
  return { message };
}

function looksCentral({ name, values }: NamedColumn, y: Float64Array, alpha: number): Doubt | null {
  const tail = Math.min(alpha, 1 - alpha);
  if (tail > TAIL) return null;
  const passed = countBeyond(values, y, alpha < 0.5 ? -1 : 1);
  const share = passed / y.length;
  if (share < CENTRAL[0] || share > CENTRAL[1] || binomialTail(passed, y.length, tail) > BEYOND_CHANCE) return null;
  const message = phrase`"${name}" is passed in ${percent(share)} of the rows, where a ${alpha} quantile would be in ${percent(tail)}, so it looks like a mean; if it is one, use ${option("score", "squared-error")}`;
  return { message, options: { score: "squared-error", varSign: null, hitLags: null } };
}

function namedAtOtherLevel({ name }: NamedColumn, alpha: number): Doubt | null {
  const level = levelInName(name);
  if (level === undefined || [level, 1 - level].some((same) => Math.abs(same - alpha) < 1e-9)) return null;
  const meant = Number((level < 0.5 === alpha < 0.5 ? level : 1 - level).toPrecision(12));
  const message = phrase`the name "${name}" states the level ${level}, but it is scored as the ${alpha} quantile; if the name is right, use ${option("score", `quantile:${meant}`)}`;
  return { message, options: { score: `quantile:${meant}` } };
}

/** A tail quantile that most outcomes pass is likely a Value-at-Risk quoted as a positive number. */
function looksNegated({ name, values }: NamedColumn, y: Float64Array, alpha: number, isNegated: boolean): Doubt | null {
  if (Math.min(alpha, 1 - alpha) > TAIL) return null;
  const passed = countBeyond(values, y, alpha < 0.5 ? -1 : 1);
  if (passed <= y.length / 2) return null;
  const message = phrase`${passed} of ${y.length} outcomes are beyond "${name}". Check that it is the ${alpha} quantile: a VaR quoted as a positive number beside returns needs ${option("varSign", "loss")}, and no other does`;
  const isMended =
    countBeyond(
      values.map((x) => -x),
      y,
      alpha < 0.5 ? -1 : 1,
    ) <
    CENTRAL[0] * y.length;
  return isMended ? { message, options: { varSign: isNegated ? null : "loss" } } : { message };
}

function percent(share: number): string {
  return `${Number((100 * share).toPrecision(3))}%`;
}

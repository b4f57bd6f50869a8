// Is it the right question? Signs that levels, the horizon or a transform make an exact answer a useless one.
import { type OptionValue, option, phrase, type Warning, warning } from "@sdi/core";
import type { Score } from "@sdi/scores";
import type { CompareOptions } from "../options.js";
import { relationOf } from "../sample/relation.js";
import { FEWEST_SERIES_TIMES } from "../sample/split-series.js";
import { FEWEST_TIMES } from "../sample/timeline.js";
import type { Rows } from "../sample/types.js";
import { describeVariation } from "./variation.js";

/** An outcome wanders if its variance is this many times the mean square of its changes. */
const WANDERS = 10;
/** Forecasts whose horizons overlap share their errors, so the times must span this many of the longest horizon. */
const FEWEST_ORIGINS = 4;

/** Scores of one's own have no `score`. */
export function questionWarnings(rows: Rows, score: Score | undefined, options: CompareOptions): Warning[] {
  const ofOutcome = score ? [...levelWarnings(rows, score, options), ...targetChangeWarnings(options, score)] : [];
  return [...originWarnings(rows, options), ...ofOutcome];
}

function levelWarnings(rows: Rows, score: Score, options: CompareOptions): Warning[] {
  const variation = options.relativeTo === undefined ? describeVariation(rows) : null;
  if (!variation) return [];
  const { within, between, changes, adjacent, times } = variation;
  const total = times.reduce((sum, count) => sum + count, 0);
  // Series that take turns in time, or are hardly longer than the horizon, have no outcome a horizon earlier.
  const hasLast = adjacent > 0.5 && total / times.length >= 2 * (rows.settings.horizon?.longest ?? 1);
  const toLast = hasLast && relationOf(score) ? { options: { relativeTo: "last" } } : undefined;
  const warnings: Warning[] = [];
  if (within > WANDERS * changes && relationOf(score)) {
    const message = phrase`the outcome wanders: its variance is ${Math.round(within / changes)} times the mean square of its changes, so DSC mostly says that the forecasts follow its level; to see what they know beyond that, use ${option("relativeTo", "last")}, with ${option("horizon")} if they look further than one step ahead`;
    warnings.push(warning("suspect-levels", message, toLast));
  }
  if (between > within && !options.within) {
    const seen = `${Math.round((100 * between) / (between + within))}% of the outcome's variance lies between the series, so DSC mostly says that the forecasts know their levels, and a bias that differs by series counts as a lack of information`;
    const longRows = times.reduce((sum, count) => sum + (count >= FEWEST_SERIES_TIMES ? count : 0), 0);
    if (2 * longRows >= total) {
      const message = phrase`${seen}; to recalibrate each series on its own, use ${option("within", true)}`;
      warnings.push(warning("suspect-levels", message, { options: { within: true, ...unset(options, ["isotonic"]) } }));
    } else {
      const instead = toLast ? phrase`, so use ${option("relativeTo", "last")}` : "";
      const message = phrase`${seen}; ${option("within", true)} mends that, but needs ${FEWEST_SERIES_TIMES} times in a series${instead}`;
      warnings.push(warning("suspect-levels", message, toLast));
    }
  }
  return warnings;
}

function originWarnings({ timeline, settings, series }: Rows, options: CompareOptions): Warning[] {
  const { times } = timeline;
  const horizon = settings.horizon?.longest ?? 1;
  if (settings.across || times >= FEWEST_ORIGINS * horizon) return [];
  const seen = `the rows have ${times} ${times === 1 ? "time" : "times"} and look up to ${horizon} ahead, so they hold under ${FEWEST_ORIGINS} independent errors, and tests over time find differences that are not there`;
  if (!series || series.count < FEWEST_TIMES)
    return [warning("few-origins", `${seen}; add forecasts from more origins`)];
  const message = phrase`${seen}; if the ${series.count} series share no shocks, test over them with ${option("across", series.columns?.join(","))}`;
  const overTime = unset(options, [
    "cosines",
    "fluctuation",
    "monitor",
    ...(options.dependsOn === "last" ? (["dependsOn"] as const) : []),
  ]);
  return [warning("few-origins", message, series.columns && { options: { across: series.columns, ...overTime } })];
}

export function targetChangeWarnings({ transform }: CompareOptions, { target }: Score): Warning[] {
  if (!transform || target.functional === "quantile") return [];
  const kind = target.functional;
  const message = phrase`the ${transform} of a forecast of the ${kind} is not the ${kind} of the outcome's ${transform}, so a correct forecast looks miscalibrated; unless the forecasts were made on that scale, leave out ${option("transform")}`;
  return [warning("changed-target", message, { options: { transform: null } })];
}

/** The part of a suggestion that unsets those of these options that are in force. */
function unset(options: CompareOptions, names: readonly (keyof CompareOptions)[]): Record<string, OptionValue | null> {
  return Object.fromEntries(names.filter((name) => options[name]).map((name) => [name, null]));
}

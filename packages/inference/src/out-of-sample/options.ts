import { checkInteger, option, phrase, SdiError } from "@sdi/core";
import type { CompareOptions } from "../options.js";
import { countRegressors, type Rows, rowsNeeded } from "../sample/rows.js";
import { FEWEST_SERIES_TIMES } from "../sample/split-series.js";

export const SHARED = [
  "score",
  "degree",
  "crossCalibration",
  "hitLags",
  "varSign",
  "transform",
  "relativeTo",
  "scale",
  "horizon",
  "within",
] as const;
export const OWN = ["train", "window", "refitEvery"] as const;

/** A row learns only from outcomes at least `horizon` times before it. In one plain series, a time is a row. */
export interface RecalibrateOptions extends Pick<CompareOptions, (typeof SHARED)[number]> {
  /** The number of first times that are only learnt from. */
  readonly train: number;
  /** Learn from the outcomes of this many of the latest times. Default: all. */
  readonly window?: number;
  /** The origins from one fit to the next. Default: 1 under squared error, else 2% of the times in the fit. */
  readonly refitEvery?: number;
}

/** The checked options that say which rows a fit may use, and how many rows and times it needs. */
export interface Timing {
  readonly train: number;
  readonly window: number | null;
  readonly refitEvery: number | null;
  readonly needs: { readonly rows: number; readonly times: number };
}

export function checkTiming(given: RecalibrateOptions, rows: Rows): Timing {
  const { times, layout } = rows.timeline;
  const { horizon } = rows.origins;
  const unit = layout.time ? "times" : "rows";
  const needs = { rows: rowsNeeded(countRegressors(rows)), times: rows.within ? FEWEST_SERIES_TIMES : 1 };
  const train = checkInteger("train", given.train, 1);
  const window = given.window === undefined ? null : checkInteger("window", given.window, 1);
  const least = layout.time ? needs.times : needs.rows;
  if (window !== null && window < least) {
    throw new SdiError(
      "invalid-option",
      phrase`${option("window", window)} is too small: a fit needs ${least} ${unit}`,
    );
  }
  // A history may count times that the rows lack, so the training part may span more steps than it has times.
  const steps = new Float64Array(new Set(rows.origins.steps())).sort();
  if (typeof horizon === "number" && horizon > (steps[train] - steps[0] || train)) {
    const fault = phrase`${option("horizon", horizon)} is beyond the ${train} ${unit} of ${option("train")}`;
    throw new SdiError("invalid-option", phrase`${fault}, so no outcome would be known in time for the first fit`);
  }
  if (train >= times) {
    const message = phrase`${option("train", train)} leaves no ${unit} to recalibrate: there are ${times}`;
    throw new SdiError("too-few-rows", message);
  }
  const refitEvery = given.refitEvery === undefined ? null : checkInteger("refitEvery", given.refitEvery, 1);
  return { train, window, refitEvery, needs };
}

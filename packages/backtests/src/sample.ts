import { checkLimit, type NamedColumn, type NamedSeries, SdiError, toColumn, toColumns } from "@sdi/core";
import { type ModelDays, modelDays, valuesAt } from "./days.js";
import { findHits, type Hits } from "./hits.js";
import type { Labels } from "./labels.js";
import { type Settings, tailOf } from "./options.js";

/** What stands beside the outcome, row for row. */
export interface RiskSeries {
  /** Value-at-Risk. */
  readonly forecasts: NamedSeries;
  /** Expected Shortfall at the same level, under the name of its VaR. */
  readonly shortfalls?: NamedSeries;
  /** Further regressors for `dqx`, each known when that day's forecast was made. */
  readonly instruments?: NamedSeries;
  readonly labels?: Labels;
}

export interface BacktestData extends RiskSeries {
  /** Returns, or losses, in time order. */
  readonly outcome: ArrayLike<number>;
}

/** A series as it was given, and turned to the lower tail of the returns: `lower` is `sign` × `given`. */
export interface Oriented {
  readonly given: Float64Array;
  readonly sign: 1 | -1;
  readonly lower: Float64Array;
}

export interface Forecast extends ModelDays {
  readonly name: string;
  readonly quantile: Oriented;
  readonly shortfall: Oriented | undefined;
  /** The outcome and the VaR on the days tested, as lower tails, and the hits among those days. */
  readonly y: Float64Array;
  readonly x: Float64Array;
  readonly hits: Hits;
}

/** Checked data. Every convention of signs ends here: the tests see the lower tail of returns alone. */
export interface Sample {
  readonly outcome: Oriented;
  /** The probability of a hit. */
  readonly alpha: number;
  readonly forecasts: readonly Forecast[];
  /** The models that have too few days to test. */
  readonly skipped: readonly Forecast[];
  readonly instruments: readonly NamedColumn[];
  readonly labels: Labels;
}

/** The factor that turns a column of VaR or ES to the lower tail of the returns. `label` names it in errors. */
export type SignRule = (label: string, values: Float64Array) => 1 | -1;

/** Fewer rows than this leave the regressions nothing to estimate a variance from. */
export const FEWEST_ROWS = 8;
/** An ES may lie inside its VaR by this share of it: the rounding of a mean of equal numbers. */
const ROUNDING = 1e-12;

/**
 * `level` is that of the outcome's quantile, so that above ½ the outcome holds losses. With a `convention` the data
 * are a bank's, and may have gaps.
 */
export function prepareSample(data: BacktestData, level: number, signOf: SignRule, settings: Settings): Sample {
  const { lags } = settings;
  const gaps = settings.convention !== undefined;
  const outcome = orient(toColumn("the outcome", data.outcome, undefined, { gaps }), level > 0.5 ? -1 : 1);
  const n = outcome.given.length;
  const quantiles = toColumns("forecast", data.forecasts, n, { gaps });
  const shortfalls = toColumns("shortfall", data.shortfalls ?? {}, n, { gaps });
  const instruments = toColumns("instrument", data.instruments ?? {}, n, { gaps });
  if (quantiles.length === 0) throw new SdiError("invalid-data", "there is no forecast to backtest");
  checkLimit("forecasts", quantiles.length);
  checkLimit("regressors", 1 + lags + instruments.length);
  checkLimit("values", n * (1 + lags + instruments.length));
  const stray = shortfalls.find(({ name }) => !quantiles.some((forecast) => forecast.name === name));
  if (stray) throw new SdiError("unknown-name", `there is a shortfall "${stray.name}", but no forecast of that name`);

  const alpha = tailOf(level);
  const all = quantiles.map(({ name, values }): Forecast => {
    const quantile = orient(values, signOf(`the VaR "${name}"`, values));
    const given = shortfalls.find((column) => column.name === name)?.values;
    const label = `the Expected Shortfall of "${name}"`;
    const shortfall = given && orient(given, signOf(label, given));
    if (shortfall) checkShortfall(label, shortfall, quantile);
    const days = modelDays(outcome.given, values);
    const [y, x] = [outcome, quantile].map(({ lower }) => valuesAt(lower, days.tested));
    return { name, quantile, shortfall, ...days, y, x, hits: findHits(y, x, alpha) };
  });
  const forecasts = all.filter(({ y }) => y.length >= FEWEST_ROWS);
  if (forecasts.length === 0) {
    const most = Math.max(...all.map(({ y }) => y.length));
    const found = most === n ? `there are ${n}` : `${most} of the ${n} have both a P&L and a VaR`;
    throw new SdiError("too-few-rows", `too few rows: ${found}, and at least ${FEWEST_ROWS} are needed`);
  }
  const skipped = all.filter(({ y }) => y.length < FEWEST_ROWS);
  return { outcome, alpha, forecasts, skipped, instruments, labels: data.labels ?? {} };
}

function orient(given: Float64Array, sign: 1 | -1): Oriented {
  return { given, sign, lower: sign === 1 ? given : given.map((value) => -value) };
}

/** An ES is the mean loss beyond the VaR, so it cannot be the smaller of the two, and its score needs it to be a loss. */
function checkShortfall(label: string, shortfall: Oriented, quantile: Oriented): void {
  const x = quantile.lower;
  const t = shortfall.lower.findIndex((e, day) => e >= 0 || e > x[day] + ROUNDING * Math.abs(x[day]));
  if (t < 0) return;
  const fault =
    shortfall.lower[t] > x[t]
      ? `inside its VaR of ${quantile.given[t]}; it must be a loss at least as large, at the same confidence`
      : `and must be a loss: ${shortfall.sign === 1 ? "below" : "above"} 0`;
  throw new SdiError("outside-domain", `${label} is ${shortfall.given[t]} in row ${t + 1}, ${fault}`, t);
}
